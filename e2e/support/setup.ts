/** Runs once before the tests. Two of them would otherwise unpack the same browser, and start it half written. */
import { browserOptions } from "./browser.ts";

export default async function unpackBrowser(): Promise<void> {
  await browserOptions();
}
