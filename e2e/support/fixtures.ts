/** Every spec takes `test` and `expect` from here. */
import { type ConsoleMessage, type WebError, test as base, expect } from "@playwright/test";
import { browserOptions } from "./browser.ts";

interface Fixtures {
  /** Console errors and uncaught exceptions of every page. A test that provokes one takes it out of the list. */
  consoleErrors: string[];
}

export const test = base.extend<Fixtures>({
  launchOptions: [
    async ({ browserName, launchOptions }, provide): Promise<void> => {
      await provide(browserName === "chromium" ? { ...(await browserOptions()), ...launchOptions } : launchOptions);
    },
    { scope: "worker" },
  ],
  consoleErrors: [
    async ({ context }, provide): Promise<void> => {
      const errors: string[] = [];
      context.on("console", (message: ConsoleMessage): void => {
        if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
      });
      context.on("weberror", (event: WebError): void => {
        errors.push(event.error().stack ?? event.error().message);
      });
      await provide(errors);
      expect(errors, "errors in the browser's console").toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
