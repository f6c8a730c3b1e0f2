/** The system's Firefox, which Playwright drives over WebDriver BiDi. */
import { readFile } from "node:fs/promises";
import { firefox } from "@playwright/test";
import { type Driver, VIEWPORT, program } from "./driver.ts";

export async function startFirefox(): Promise<Driver> {
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: program("firefox-esr", "firefox") });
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
    async download(start) {
      const [file] = await Promise.all([page.waitForEvent("download"), start()]);
      return readFile(await file.path());
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
