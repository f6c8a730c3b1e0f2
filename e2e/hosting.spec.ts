import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expect } from "./support/fixtures.ts";
import { test } from "./support/host.ts";

const table = (page: Page) => page.getByRole("table", { name: "Modes" });
const isKept = (page: Page) => page.evaluate(() => navigator.serviceWorker.controller !== null);

async function sweepTheCut(page: Page): Promise<void> {
  await page.getByRole("tab", { name: "Migration" }).click();
  await page.getByRole("textbox", { name: "Steps" }).fill("2");
  await page.getByRole("button", { name: "Sweep", exact: true }).click();
  await expect(page.getByText(/\d+ tracks/)).toBeVisible({ timeout: 40_000 });
}

test("every tab runs under a sub-path and a strict policy, and asks no other place for anything @slow", async ({
  page,
  host,
  context,
}) => {
  const requests: string[] = [];
  context.on("request", (request) => requests.push(request.url()));
  await page.goto(`${host.url}#preset=reissner-nordstrom`);
  await expect(table(page)).toContainText("0.553052569");
  await expect(page.locator(".katex").first()).toBeVisible();
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.getByRole("tabpanel").locator("canvas, table, select").first()).toBeVisible();
  }
  expect(requests.filter((url) => !url.startsWith(host.url) && !/^(data|blob):/.test(url))).toEqual([]);

  const notices = await (await page.request.get(`${host.url}licences.txt`)).text();
  // From the page, a part loaded later, the workers, the fonts and the service worker.
  const packages = ["react-dom", "plotly.js", "katex", "comlink", "@fontsource-variable/stix-two-text", "workbox-core"];
  for (const name of packages) expect(notices).toMatch(new RegExp(`^${name} \\d[^=]*Copyright`, "m"));
  expect(notices).toMatch(/KaTeX's fonts[^=]*SIL OPEN FONT LICENSE/);
});

test("a page that cannot start says why: as a file, or without its script", async ({ page, host, consoleErrors }) => {
  await page.goto(pathToFileURL(join(host.folder, "index.html")).href);
  await expect(page.getByRole("alert")).toContainText(/needs a web server.*qnm-lab serve/);
  for (const answer of [{ status: 404 }, { contentType: "text/javascript", body: "too new syntax" }]) {
    await page.route("**/assets/index-*.js", (route) => route.fulfill(answer));
    await page.goto(host.url);
    await expect(page.getByRole("alert")).toContainText("did not load");
  }
  consoleErrors.length = 0;
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the app is installable, and works offline after one visit @slow", async ({ page, host }) => {
    await page.goto(host.url);
    await expect.poll(() => isKept(page)).toBe(true);
    const manifest = new URL((await page.locator("link[rel=manifest]").getAttribute("href")) ?? "", host.url);
    const { icons, start_url, display } = await (await page.request.get(manifest.href)).json();
    expect([new URL(start_url, manifest).href, display]).toEqual([host.url, "standalone"]);
    for (const { src } of icons) await expect(await page.request.get(new URL(src, manifest).href)).toBeOK();

    host.stop();
    await page.goto(`${host.url}?from=slides#preset=outer-cut&rc=1.8`);
    await page.reload();
    await expect(table(page)).toContainText("0.66438473");
    await sweepTheCut(page);
  });

  test("an update never breaks an open tab, and starts once no other tab is open @slow", async ({
    page,
    host,
    context,
  }) => {
    await page.goto(host.url);
    await expect.poll(() => isKept(page)).toBe(true);

    // A new version: another page, and the old version's sweep script gone from the host.
    const edit = (name: string, change: (text: string) => string) =>
      writeFileSync(join(host.folder, name), change(readFileSync(join(host.folder, name), "utf8")));
    const sweeper = readdirSync(join(host.folder, "assets")).find((name) => name.startsWith("sweep.worker")) ?? "";
    rmSync(join(host.folder, "assets", sweeper));
    edit("index.html", (html) => html.replace("<html", '<html data-version="next"'));
    edit("sw.js", (code) =>
      code.replace(`assets/${sweeper}`, "icon.svg?next").replace(/(url:"index\.html",revision:")\w/, "$1z"),
    );
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null))
      .toBe(true);

    const second = await context.newPage();
    await second.goto(host.url);
    await expect(table(second)).toBeVisible();
    await page.bringToFront();
    await sweepTheCut(page);
    await expect(second.locator("html")).not.toHaveAttribute("data-version");

    await page.close();
    // The browser lets go of a closed tab's lock a moment later.
    await expect.poll(() => second.evaluate(async () => (await navigator.locks.query()).held?.length)).toBe(1);
    await second.reload();
    await expect(second.locator("html")).toHaveAttribute("data-version", "next");
  });
});
