/** WebKitGTK's MiniBrowser on a virtual screen, over plain WebDriver. Playwright drives only its own build of WebKit. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { type Driver, type Point, VIEWPORT, program, takeDownload } from "./driver.ts";

const KEYS: Record<string, string | undefined> = { Control: "\uE009", Enter: "\uE007", Escape: "\uE00C" };

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function call<Value>(url: string, body?: object, method: string = body ? "POST" : "GET"): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

export async function startWebKit(): Promise<Driver> {
  const programs = [program("Xvfb"), program("WebKitWebDriver")];
  const home = mkdtempSync(join(tmpdir(), "qnm-webkit-"));
  const downloads = join(home, "Downloads");
  mkdirSync(downloads);
  writeFileSync(join(home, "user-dirs.dirs"), `XDG_DOWNLOAD_DIR="${downloads}"\n`);
  const screen = spawn(programs[0], ["-displayfd", "1", "-screen", "0", "1600x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const DISPLAY = `:${String(await once(screen.stdout, "data")).trim()}`;
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY,
    GDK_BACKEND: "x11",
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CACHE_HOME: home,
  };
  // A group of its own, so that the browser ends with it.
  const server = spawn(programs[1], [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore", detached: true });
  const stop = (): void => {
    process.off("exit", stop);
    if (server.exitCode === null) process.kill(-server.pid!);
    screen.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  };
  process.on("exit", stop);

  await expect(() => call(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 30_000 });
  const { sessionId } = await call<{ sessionId: string }>(`http://127.0.0.1:${port}/session`, { capabilities: {} });
  const session = `http://127.0.0.1:${port}/session/${sessionId}`;
  const evaluate = (expression: string): Promise<unknown> =>
    call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
  const act = (type: string, actions: object[]): Promise<void> =>
    call(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const moveTo = ({ x, y }: Point): object => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });

  const [across, down] = (await evaluate("[outerWidth - innerWidth, outerHeight - innerHeight]")) as number[];
  await call(`${session}/window/rect`, { width: VIEWPORT.width + across, height: VIEWPORT.height + down });

  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate,
    stroke: ([first, ...rest]) =>
      act("pointer", [
        moveTo(first),
        { type: "pointerDown", button: 0 },
        ...rest.map(moveTo),
        { type: "pointerUp", button: 0 },
      ]),
    press(...keys) {
      const values = keys.map((key) => KEYS[key] ?? key);
      return act("key", [
        ...values.map((value) => ({ type: "keyDown", value })),
        ...values.toReversed().map((value) => ({ type: "keyUp", value })),
      ]);
    },
    download: (start) => start().then(() => takeDownload(downloads)),
    screenshot: async () => Buffer.from(await call<string>(`${session}/screenshot`), "base64"),
    close: () => call<void>(session, undefined, "DELETE").finally(stop),
  };
}
