/** The system's Firefox, which Playwright drives over WebDriver BiDi. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { firefox } from "@playwright/test";
import { type Driver, VIEWPORT, program, takeDownload } from "./driver.ts";

export async function startFirefox(): Promise<Driver> {
  // Playwright hears nothing of the page's downloads in this Firefox, so their folder is watched.
  const downloads = mkdtempSync(join(tmpdir(), "qnm-firefox-"));
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath: program("firefox-esr", "firefox"),
    downloadsPath: downloads,
  });
  const page = await browser.newPage({ viewport: VIEWPORT });
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async stroke([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    press: (...keys) => page.keyboard.press(keys.join("+")),
    download: (start) => start().then(() => takeDownload(downloads)),
    screenshot: () => page.screenshot(),
    close: () => browser.close().finally(() => rmSync(downloads, { recursive: true })),
  };
}
