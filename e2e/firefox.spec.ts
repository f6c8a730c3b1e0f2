import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, firefox, test } from "@playwright/test";
import { centreOf, openScene } from "./support/shell.ts";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["firefox-esr", "firefox"].map((name) => join(folder, name)))
  .find(existsSync);

test("in Firefox the modes follow the cut, and every tab opens", async ({ baseURL }) => {
  test.skip(executablePath === undefined, "Firefox is not installed.");
  test.slow();
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await openScene(page, `${baseURL}#preset=outer-cut`);
    const table = page.getByRole("table", { name: "Modes" });
    await expect(table).toContainText("0.725950713613");

    const { x, y } = await centreOf(page.getByRole("slider", { name: "Cut radius" }));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 80, y, { steps: 8 });
    await expect(table).not.toContainText("0.725950713613");
    await page.mouse.up();

    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await expect(page.getByRole("tabpanel").locator("canvas, table, select").first()).toBeVisible();
    }
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
