/** Every spec takes `test` and `expect` from here. */
import { type BrowserContext, type Page, test as base, expect } from "@playwright/test";
import { browserOptions } from "./browser.ts";

interface Fixtures {
  /** Console errors and uncaught exceptions of every page. A test that provokes one takes it out of the list. */
  consoleErrors: string[];
  /** The ω plane's map costs more than the modes do, and so is coarse unless a spec that looks at it asks. */
  fineMap: boolean;
  /**
   * The tests of this file or `describe` block are steps in one page, since starting the app costs more than most do.
   * A step opens its scene with `visit`, as a link is pasted, and must also pass by itself, as it runs after a failure.
   * Undo's history and storage carry over. A test with `@alone` in its title has a fresh page, as an init script or a
   * fake clock needs.
   */
  journey: boolean;
}

/** The page that is kept open, and the file or `describe` block whose steps share it. */
interface Kept {
  name?: string;
  page?: Page;
}

const errorLogs = new WeakMap<BrowserContext, string[]>();

/** Runs in the page. The worker's call is `map(scene, window, columns, rows)`. */
function coarsenMaps(): void {
  const post = Reflect.get(Worker.prototype, "postMessage");
  Worker.prototype.postMessage = function (message, ...rest: unknown[]): void {
    if (message.path?.[0] === "map") [message.argumentList[2].value, message.argumentList[3].value] = [24, 16];
    Reflect.apply(post, this, [message, ...rest]);
  };
}

/** Sets a context up, once. Its list of errors lasts as long as it does, so that one between two steps is not lost. */
async function watch(context: BrowserContext, fineMap: boolean): Promise<string[]> {
  const known = errorLogs.get(context);
  if (known) return known;
  if (!fineMap) await context.addInitScript(coarsenMaps);
  const errors: string[] = [];
  errorLogs.set(context, errors);
  context.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (event) => errors.push(event.error().stack ?? event.error().message));
  return errors;
}

/** Puts away what a step may leave behind, and a link does not replace. */
async function tidy(page: Page): Promise<void> {
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  await page.mouse.move(0, 0);
  const overlays = page.locator("[role=dialog], [role=menu]");
  for (let open = await overlays.count(); open > 0; open--) await page.keyboard.press("Escape");
  await expect(overlays).toHaveCount(0);
  await page.evaluate(() => {
    (document.activeElement as HTMLElement | null)?.blur();
    scrollTo(0, 0);
  });
}

export const test = base.extend<Fixtures, { kept: Kept }>({
  launchOptions: [
    async ({ browserName, launchOptions }, provide): Promise<void> => {
      await provide(browserName === "chromium" ? { ...(await browserOptions()), ...launchOptions } : launchOptions);
    },
    { scope: "worker" },
  ],
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  kept: [({}, provide): Promise<void> => provide({}), { scope: "worker" }],
  fineMap: [false, { option: true }],
  journey: [false, { option: true }],
  context: async ({ browser, journey, kept, viewport }, provide, { tags, titlePath }): Promise<void> => {
    if (!journey || tags.includes("@alone")) {
      const context = await browser.newContext();
      await provide(context);
      return context.close();
    }
    const name = titlePath.slice(0, -1).join();
    if (kept.name === name && kept.page) {
      if (viewport) await kept.page.setViewportSize(viewport);
      await tidy(kept.page);
    } else {
      await kept.page?.context().close();
      kept.page = await (await browser.newContext()).newPage();
      kept.name = name;
    }
    await provide(kept.page.context());
  },
  page: async ({ context }, provide): Promise<void> => provide(context.pages()[0] ?? (await context.newPage())),
  consoleErrors: [
    async ({ context, fineMap }, provide): Promise<void> => {
      const errors = await watch(context, fineMap);
      await provide(errors);
      expect(errors, "errors in the browser's console").toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
