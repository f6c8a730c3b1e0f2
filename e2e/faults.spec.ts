/** Faults are injected through the browser's own functions, so the built app is tested as it ships. */
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { button, enter, field, openScene, settledModes } from "./support/shell.ts";
import { holdWorker, modesWorker, workersOf } from "./support/workers.ts";

test.afterEach(({ consoleErrors }) => {
  const unprovoked = consoleErrors.filter(
    (text) => !/injected|could not be started|Failed to (load|fetch)|Unable to preload/.test(text),
  );
  consoleErrors.splice(0, Infinity, ...unprovoked);
});

/** Runs in a page or a worker. Makes a function such as `Math.log` throw, until `mend()` is called there. */
function sabotage(path: string): void {
  const names = path.split(".");
  const name = names.pop()!;
  const owner = names.reduce((object, key) => Reflect.get(object, key), globalThis as object);
  const sound = Reflect.get(owner, name);
  Reflect.set(owner, name, () => {
    throw new TypeError("injected");
  });
  Reflect.set(globalThis, "mend", () => Reflect.set(owner, name, sound));
}

async function mendAndRetry(page: Page): Promise<void> {
  await page.evaluate("globalThis.mend?.()");
  await button(page, "Try again").first().click();
  await expect(page.getByRole("alert")).toHaveCount(0);
}

test("an exception in a worker, a listener, a drawing or a link gives a message and keeps the scene", async ({
  page,
}) => {
  const alert = page.getByRole("alert").first();
  const atTwo = await openScene(page);

  await (await modesWorker(page)).evaluate(sabotage, "Math.hypot");
  await enter(page, "Cut radius", "3");
  await expect(alert).toContainText(/not solved.*injected/);
  await expect(page.locator(".modes-scroller")).not.toHaveCSS("opacity", "1");
  await mendAndRetry(page);
  const atThree = await settledModes(page);
  expect(atThree).not.toEqual(atTwo);

  // The address hears of an edit before the solver does.
  await page.evaluate(sabotage, "history.replaceState");
  await enter(page, "Cut radius", "2");
  await expect(alert).toContainText("injected");
  await expect.poll(async () => (await settledModes(page)).length).toBe(atTwo.length);
  expect(await settledModes(page)).not.toEqual(atThree);
  await mendAndRetry(page);

  const dots = page.locator(".cell-omega .plot-stack");
  await page.evaluate(sabotage, "Path2D.prototype.arc");
  await enter(page, "Cut radius", "4");
  await expect(alert).toContainText("injected");
  await expect(dots).toHaveCSS("visibility", "hidden");
  await mendAndRetry(page);
  await expect(dots).toHaveCSS("visibility", "visible");

  await expect(page).toHaveURL(/rc=4/);
  await page.evaluate(sabotage, "Math.log");
  await page.evaluate(() => (location.hash = "#preset=inner-cut"));
  await expect(page.getByText("This link was not opened")).toBeVisible();
  await expect(field(page, "Cut radius")).toHaveValue("4");
});

test("an exception at start-up, in a handler or in a render leaves the rest of the page at work @slow", async ({
  page,
}) => {
  const alert = page.getByRole("alert");
  await page.addInitScript(() => {
    const listen = addEventListener;
    window.addEventListener = (...given: Parameters<typeof listen>) => {
      if (given[0] === "hashchange") throw new TypeError("injected at start-up");
      listen(...given);
    };
  });
  await openScene(page, "./#preset=outer-cut&rc=3");
  await expect(alert).toContainText("injected at start-up");
  await button(page, "Dismiss").click();

  await page.evaluate(sabotage, "Element.prototype.setPointerCapture");
  await page.getByRole("separator", { name: "Height of the lower pane" }).click();
  await expect(alert).toContainText("may not have taken effect");
  await mendAndRetry(page);

  await page.getByRole("tab", { name: "Transmission" }).click();
  await expect(page.locator(".transmission-story")).toBeVisible();
  await workersOf(page, "transmission")[0].evaluate(sabotage, "Math.hypot");
  await enter(page, "Cut radius", "4");
  await expect(alert).toContainText("injected");
  await mendAndRetry(page);
  await expect(page.locator(".transmission-story")).toBeVisible();

  await page.evaluate(sabotage, "HTMLTableElement.prototype.appendChild");
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect(alert).toContainText("The Modes tab stopped working");
  await page.evaluate("mend()");
  await enter(page, "Cut radius", "5");
  await expect(alert).toHaveCount(0);
  expect(await settledModes(page)).not.toEqual([]);
});

test("Try again recovers from scripts that failed to load, and waits while the site is out of reach @slow", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.route("**/spectrum.worker*", (route) => route.abort());
  await page.goto("./#preset=outer-cut&rc=3");
  await expect(page.getByRole("alert")).toContainText("could not be started");
  await page.unrouteAll();
  await mendAndRetry(page);
  const modes = await settledModes(page);

  await page.route("**/*", (route) => route.abort());
  await page.keyboard.press("?");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(page.getByRole("alert")).toBeInViewport({ ratio: 1 });
  await button(page, "Try again").click();
  await expect(page.getByRole("alert")).toContainText("still out of reach");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.getByRole("dialog", { name: "Help" })).toBeVisible();
  await page.keyboard.press("Escape");
  expect(await settledModes(page)).toEqual(modes);

  // A chunk that the tab needs in its turn.
  await page.route("**/Chart-*.js", (route) => route.abort());
  await page.getByRole("tab", { name: "Ringdown" }).click();
  await expect(page.getByRole("alert")).toContainText("Ringdown tab could not be loaded");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.locator(".ringdown-story")).toBeVisible();
  await expect(page).not.toHaveURL(/#preset=outer-cut$/);
});

test("modes that are long in coming have a progress bar, and a newer scene does not wait for them @slow", async ({
  page,
}) => {
  const release = await holdWorker(page, "spectrum.worker");
  await page.goto("./");
  const bar = page.getByRole("progressbar", { name: "Finding the modes" });
  await expect(bar).toBeInViewport();
  release();
  await settledModes(page);
  await expect(bar).toHaveCount(0);

  // Each reading of this worker's clock is a second later, and its solve stalls for ever once it has reported.
  await (
    await modesWorker(page)
  ).evaluate(() => {
    let now = 0;
    performance.now = () => (now += 1000);
    const send = Reflect.get(MessagePort.prototype, "postMessage");
    MessagePort.prototype.postMessage = function (...given: unknown[]) {
      Reflect.apply(send, this, given);
      for (;;);
    };
  });
  await enter(page, "Cut radius", "9");
  await expect(bar).toHaveAttribute("value", /\d/);
  await enter(page, "Cut radius", "3");
  expect(await settledModes(page)).not.toEqual([]);
  await expect(bar).toHaveCount(0);
});
