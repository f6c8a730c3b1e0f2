/** The production build, served as `qnm-lab serve` does and open in Chromium. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import sirv from "sirv";
import { launchBrowser } from "../../e2e/support/browser.ts";

/** Opens a link's hash in a new page, and waits for its modes. */
export type Open = (hash: string) => Promise<Page>;

/** QNM_APP_DIR names a folder that holds a built app; `npm run bench` builds one. */
export async function withApp<Value>(measure: (open: Open) => Promise<Value>): Promise<Value> {
  const browser = await launchBrowser();
  const server = createServer(sirv(process.env.QNM_APP_DIR ?? "dist/app"));
  try {
    await once(server.listen(Number(process.env.QNM_PORT ?? 0), "127.0.0.1"), "listening");
    const { port } = server.address() as AddressInfo;
    return await measure(async (hash: string): Promise<Page> => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(`http://127.0.0.1:${port}/${hash}`);
      await page.locator("[data-spectra]").waitFor();
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}
