/** Someone at a browser. An element is named by a selector, and by words in its label or text. */
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { type Host, hostFixture } from "../support/host.ts";
import type { Driver, Point } from "./driver.ts";
import { startFirefox } from "./firefox.ts";
import { startWebKit } from "./webkit.ts";

/** WebDriver has no log of errors, so the host's copy of the app keeps one, across reloads. */
const ERROR_LOG = `for (const type of ["error", "unhandledrejection"]) addEventListener(type, (event) => {
  if (event.message?.startsWith("ResizeObserver loop")) return; // A notice that a frame was put off.
  sessionStorage.errors = (sessionStorage.errors ?? "") + (event.message ?? event.reason) + "\\n";
});`;

function find(selector: string, words: string): Element | undefined {
  return [...document.querySelectorAll(selector)].find(
    (element) => element.getClientRects().length > 0 && (element.ariaLabel ?? element.textContent).includes(words),
  );
}

/** The element's centre, if a click there would reach it and it is where it was at the last look. */
function reachableAt(element: Element & { lastSeen?: Point }): Point | null {
  element.scrollIntoView({ block: "nearest", behavior: "instant" });
  const { x, y, width, height } = element.getBoundingClientRect();
  const at = { x: x + width / 2, y: y + height / 2 };
  const ready = element.lastSeen?.x === at.x && element.lastSeen.y === at.y && !element.matches(":disabled");
  element.lastSeen = ready ? undefined : at;
  return ready && element.contains(document.elementFromPoint(at.x, at.y)) ? at : null;
}

export class Visitor {
  readonly driver: Driver;
  private readonly url: string;
  private visits: number = 0;

  constructor(driver: Driver, url: string) {
    this.driver = driver;
    this.url = url;
  }

  /** Loads the page afresh, and waits for its modes. */
  async open(hash: string = ""): Promise<void> {
    await this.driver.goto(`${this.url}?visit=${++this.visits}${hash}`);
    await this.sees(".cell-omega", "found");
    await expect.poll(() => this.run(() => document.fonts.status)).toBe("loaded");
  }

  run<Value>(inPage: () => Value): Promise<Awaited<Value>> {
    return this.driver.evaluate(`(${String(inPage)})()`) as Promise<Awaited<Value>>;
  }

  /** Waits until there is such an element, and `inPage` gives something other than null for it. */
  async read<Value>(
    selector: string,
    words: string,
    inPage: (element: Element) => Value,
  ): Promise<NonNullable<Awaited<Value>>> {
    const found = `(${String(find)})(...${JSON.stringify([selector, words])})`;
    const expression = `((element) => element ? (${String(inPage)})(element) : null)(${found})`;
    let value: unknown;
    await expect
      .poll(async () => (value = await this.driver.evaluate(expression)), `${selector} "${words}"`)
      .not.toBeNull();
    return value as NonNullable<Awaited<Value>>;
  }

  /** Returns the element's whole text. */
  sees(selector: string, words: string = ""): Promise<string> {
    return this.read(selector, words, (element) => element.textContent);
  }

  centre(selector: string, words: string): Promise<Point> {
    return this.read(selector, words, reachableAt);
  }

  async click(words: string, selector: string = "button, [role=menuitem]"): Promise<void> {
    await this.driver.stroke([await this.centre(selector, words)]);
  }

  /** Replaces a field's text, and presses Enter. */
  async enter(label: string, text: string): Promise<void> {
    await this.click(label, "input:not([type=range])");
    await this.driver.press("Control", "a");
    for (const key of [...text.split(""), "Enter"]) await this.driver.press(key);
  }

  /** Saves a screenshot among the test's results, to be looked at. */
  async picture(name: string): Promise<void> {
    writeFileSync(base.info().outputPath(`${name}.png`), await this.driver.screenshot());
  }
}

export const test = base.extend<{ host: Host; visitor: Visitor }>({
  host: hostFixture,
  visitor: async ({ host }, provide, { project }): Promise<void> => {
    const assets = join(host.folder, "assets");
    const entry = join(
      assets,
      readdirSync(assets).find((name) => /^index-.*\.js$/.test(name))!,
    );
    writeFileSync(entry, ERROR_LOG + readFileSync(entry, "utf8"));
    const driver = await (project.name === "webkit" ? startWebKit() : startFirefox());
    try {
      const visitor = new Visitor(driver, host.url);
      await provide(visitor);
      await visitor.picture("last");
      expect(await visitor.run(() => sessionStorage.getItem("errors")), "uncaught errors").toBeNull();
    } finally {
      await driver.close();
    }
  },
});
