/** A strict static host of a test's own: a copy of the app under a sub-path, with a content security policy. */
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { test as base } from "./fixtures.ts";

/** The policy that docs/recipes.md gives. */
const POLICY =
  "default-src 'self'; img-src 'self' data: blob:; font-src 'self' data:; style-src 'self' 'unsafe-inline'";
const SUB_PATH = "courses/gr 101/lab";

export interface Host {
  url: string;
  /** Where the app's files are. */
  folder: string;
  stop: () => void;
}

// oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
export async function hostFixture({}: object, provide: (host: Host) => Promise<void>): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), "qnm-host-"));
  const folder = join(root, SUB_PATH);
  cpSync(process.env.QNM_APP_DIR ?? "dist/app", folder, { recursive: true });
  const files = sirv(root, { dev: true });
  const server = createServer((request, response) => {
    response.setHeader("Content-Security-Policy", POLICY);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = (): void => {
    server.closeAllConnections();
    server.close();
  };
  await provide({
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${encodeURI(SUB_PATH)}/`,
    folder,
    stop,
  });
  stop();
  rmSync(root, { recursive: true });
}

export const test = base.extend<{ host: Host }>({ host: hostFixture });
