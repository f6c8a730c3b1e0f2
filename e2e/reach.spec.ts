import type { Locator, Page } from "@playwright/test";
import { TOOLS } from "../src/app/state/tools.ts";
import { GLOSSARY } from "../src/app/ui/glossary.ts";
import { THOROUGH } from "../test/support/effort.ts";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, centreOf, field, modeRows, openScene, sceneLink, settledModes } from "./support/shell.ts";

test.use({ journey: true });

/** Each tab, and something that it shows once it has computed. */
const TABS = {
  Modes: ".mode-button",
  Migration: ".sweep-play",
  Ringdown: ".ringdown-all",
  Transmission: ".transmission .xtitle",
  Stability: ".stability-bar",
  Method: ".convergence .xtitle",
};

const tab = (page: Page, name: string): Locator => page.getByRole("tab", { name, exact: true });
const slider = (page: Page, name: string): Locator => page.getByRole("slider", { name, exact: true });
const cut = (page: Page): Locator => slider(page, "Cut radius");
const plane = (page: Page): Locator => page.getByRole("application", { name: "Axes of ω" });
const speech = (page: Page): Locator => page.locator(".cell-omega").getByRole("status");
const valueOf = async (control: Locator): Promise<number> => Number(await control.getAttribute("aria-valuenow"));
const scrolled = (page: Page): Promise<number> => page.evaluate(() => scrollY);

/** Lowest and highest Re ω, then Im ω. */
function windowOf(page: Page): Promise<number[]> {
  return page.locator(".window-side input").evaluateAll((all) => all.map((input) => Number(input.ariaValueNow)));
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function expectAccessible(page: Page, state: string, within = "html"): Promise<void> {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  // A change of theme redraws every plot, so the short run takes the dark one only for the whole page.
  for (const colorScheme of THOROUGH || within === "html" ? (["dark", "light"] as const) : (["light"] as const)) {
    await page.emulateMedia({ colorScheme });
    const axe = await axeOn(page, within);
    // The themes differ in nothing but colour.
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    expect.soft(await violations(axe, true), `${state}, ${colorScheme}`).toEqual([]);
  }
}

test("axe finds nothing serious on any tab, in either theme @thorough", async ({ page }) => {
  test.slow();
  await openScene(page);
  await expect(page.getByRole("tab")).toHaveText(Object.keys(TABS));
  for (const [name, result] of Object.entries(TABS)) {
    await tab(page, name).click();
    if (name === "Migration") {
      await page.getByLabel("Steps", { exact: true }).fill("10");
      await button(page, "Sweep").click();
    }
    await expect(page.locator(result).first()).toBeVisible();
    // Beyond its own pane, a tab adds only to the plots.
    await expectAccessible(page, name, name === "Modes" ? "html" : ".cell-tabs, .plot-body");
  }
});

test("nor in a dialog or a menu @slow", async ({ page }) => {
  test.slow();
  await openScene(page);
  for (const name of ["Help", "Open", "Export", "Share", "My scenes"]) {
    if (await button(page, name).isVisible()) await button(page, name).click();
    else {
      await button(page, "More").click();
      await page.getByRole("menuitem", { name }).click();
    }
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page, name, "[role=dialog]");
    await page.getByRole("dialog").getByRole("button", { name: "Close", exact: true }).click();
  }
  await button(page, "Add layer").click();
  await expect(page.getByRole("menu")).toBeVisible();
  await expectAccessible(page, "A menu long enough to scroll", "[role=menu]");
  await press(page, "Escape");
});

test("the keyboard alone moves the cut, and a screen reader hears the spectrum when it settles @alone", async ({
  page,
}) => {
  await page.clock.install();
  const before = await openScene(page);
  await expect(speech(page)).toContainText(
    "4 modes in the window, none missing. Least damped of these: real part 0.726, imaginary part minus 0.355",
  );
  await press(page, "Tab", "Enter");
  await expect(cut(page)).toBeFocused();
  await expect(cut(page).locator(".handle-knob")).toHaveCSS("outline-style", "solid");

  const summary = await speech(page).textContent();
  await page.keyboard.down("PageUp");
  await expect.poll(() => valueOf(cut(page))).toBeGreaterThan(2);
  await expect.poll(() => settledModes(page)).not.toEqual(before);
  await page.clock.fastForward(5000);
  await expect(speech(page), "silent while the key is held").toHaveText(summary!);
  await page.keyboard.up("PageUp");
  await expect(speech(page)).not.toHaveText(summary!);
  await expect(speech(page)).toContainText(`${await modeRows(page).count()} modes in the window, none missing.`);
  const re = Number(await modeRows(page).first().getByRole("cell").nth(1).textContent());
  const heard = /real part ([\d.]+),/.exec((await speech(page).textContent())!);
  expect(Number(heard?.[1])).toBeCloseTo(re, 2);

  await press(page, "ControlOrMeta+z");
  await expect(speech(page)).toHaveText(summary!);
  await press(page, "ArrowRight");
  await expect.poll(() => valueOf(cut(page))).toBeGreaterThan(2);
  const step = (await valueOf(cut(page))) - 2;
  await press(page, "Shift+ArrowRight");
  await expect.poll(() => valueOf(cut(page))).toBeGreaterThan(2 + 5 * step);
  await press(page, "ControlOrMeta+z", "ControlOrMeta+z", "ControlOrMeta+Shift+z");
  await expect.poll(() => valueOf(cut(page))).toBeCloseTo(2 + step);
});

test("keys steer the ω plane, select modes, step numbers and choose tools @slow", async ({ page }) => {
  await openScene(page);
  const preset = await windowOf(page);
  await plane(page).press("0");
  await expect.poll(() => windowOf(page)).not.toEqual(preset);
  const fitted = await windowOf(page);
  await press(page, "ArrowRight");
  await expect.poll(async () => (await windowOf(page))[0]).toBeGreaterThan(fitted[0]);
  const width = async () => (await windowOf(page))[1] - (await windowOf(page))[0];
  await press(page, "+");
  await expect.poll(width).toBeLessThan(0.7 * (fitted[1] - fitted[0]));
  await press(page, "-");
  await expect.poll(width).toBeCloseTo(fitted[1] - fitted[0], 1);
  await press(page, "0");
  await expect.poll(() => windowOf(page)).toEqual(fitted);
  await settledModes(page);
  await press(page, "PageDown", "PageDown", "PageUp");
  await expect(modeRows(page).first().getByRole("button")).toHaveAttribute("aria-pressed", "true");
  await modeRows(page).first().getByRole("button").focus();
  await press(page, "ArrowDown", "Enter");
  await expect(speech(page)).toContainText("Selected overtone 1: real part 0.814, imaginary part minus 1.11,");

  await plane(page).focus();
  for (const { key, name } of TOOLS.toReversed()) {
    await press(page, key.toLowerCase());
    await expect(button(page, `${name} tool`)).toHaveAttribute("aria-pressed", "true");
  }
  await press(page, "b", "Escape");
  await expect(button(page, "Move tool")).toHaveAttribute("aria-pressed", "true");
  await field(page, "Multipole l").press("ArrowUp");
  await expect(field(page, "Multipole l")).toHaveValue("3");
});

test("the keyboard adds a curve and edits its points", async ({ page }) => {
  await openScene(page);
  await button(page, "Add layer").press("Enter");
  await page.getByRole("menuitem", { name: /^Curve/ }).press("Enter");
  const point = slider(page, "Point of the curve");
  await expect(point).toBeVisible();
  await expect(page.getByRole("menu")).toBeHidden();
  const count = Number(await point.getAttribute("aria-valuemax"));
  await point.press("PageDown");
  await expect(point).toHaveAttribute("aria-valuenow", "2");
  const height = await valueOf(field(page, "V of point 2"));
  await press(page, "ArrowUp");
  await expect.poll(() => valueOf(field(page, "V of point 2"))).toBeGreaterThan(height);
  await press(page, "Enter");
  await expect(point).toHaveAttribute("aria-valuemax", String(count + 1));
  await press(page, "Delete");
  await expect(point).toHaveAttribute("aria-valuemax", String(count));
});

test("keys size a layer, out to the edge of the plot", async ({ page }) => {
  const barrier = { kind: "box", from: { x: -1 }, to: { x: 1 }, height: 1 };
  await openScene(page, sceneLink({ version: 1, background: { kind: "flat" }, layers: [barrier] }));
  const top = slider(page, "Top of the barrier");
  await top.press("ArrowDown");
  await expect.poll(() => valueOf(top)).toBeLessThan(1);
  const edge = Number(await top.getAttribute("aria-valuemax"));
  expect(edge).toBeGreaterThan(1);
  await top.press("End");
  await expect.poll(() => valueOf(top)).toBe(edge);
});

test("terms explain themselves on hover and focus, and ? lists the shortcuts", async ({ page }) => {
  await openScene(page);
  const tip = page.getByRole("tooltip");
  await page.locator("[data-term=bound]").hover();
  await expect(tip).toContainText(GLOSSARY.bound.name);
  await page.mouse.move(0, 0);
  await expect(tip).toBeHidden();

  await plane(page).focus();
  await press(page, "Tab");
  const term = page.locator("[data-term=mode]");
  await expect(term).toBeFocused();
  await expect(term).toHaveAccessibleDescription(new RegExp(GLOSSARY.mode.meaning));
  await expect(tip).toBeInViewport({ ratio: 1 });
  await press(page, "Escape");
  await expect(tip).toBeHidden();

  await press(page, "?");
  const help = page.getByRole("dialog", { name: "Help" });
  await expect(help.getByRole("tabpanel", { name: "Shortcuts" })).toContainText("Undo");
  for (const topic of ["Gestures", "Glossary"]) {
    await press(page, "ArrowRight");
    await expect(tab(page, topic)).toBeFocused();
  }
  await expect(help.getByRole("term")).toHaveCount(Object.keys(GLOSSARY).length);
  await press(page, "Escape");
  await expect(term).toBeFocused();
  await field(page, "Cut radius").press("?");
  await expect(field(page, "Cut radius")).toHaveValue(/\?/);
});

test("colours and motion follow the system", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await openScene(page, "./#lesson=cut&step=1");
  const title = page.locator(".cell-omega .xtitle");
  const brightness = (): Promise<number> => title.evaluate((text) => Number(/\d+/.exec(getComputedStyle(text).fill)));
  await expect.poll(brightness).toBeGreaterThan(128);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(brightness).toBeLessThan(128);

  await page.locator(".lesson-panel").getByRole("radio").first().check();
  const start = await valueOf(cut(page));
  const stops = await cut(page).evaluateHandle((handle) => {
    const seen = new Set([handle.ariaValueNow]);
    new MutationObserver(() => seen.add(handle.ariaValueNow)).observe(handle, { attributes: true });
    return seen;
  });
  await button(page, "Show me").click();
  await expect(page.locator(".lesson-verdict")).toBeVisible();
  await expect.poll(() => valueOf(cut(page))).not.toBe(start);
  expect(await stops.evaluate((seen) => seen.size), "the cut jumps, and does not glide").toBe(2);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** Moves each finger from its place by its offset. Returns the function that lifts them. */
  async function touch(page: Page, ...fingers: { x: number; y: number; by: number[] }[]) {
    const session = await page.context().newCDPSession(page);
    for (let step = 0; step <= 6; step++) {
      const touchPoints = fingers.map(({ x, y, by }, id) => ({
        id,
        x: x + (by[0] * step) / 6,
        y: y + (by[1] * step) / 6,
      }));
      await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
    }
    return () => session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("a pinch sets the window, and leaves the page as it is", async ({ page }) => {
    await openScene(page);
    const before = await windowOf(page);
    const { x, y } = await centreOf(plane(page));
    const lift = await touch(page, { x: x - 30, y, by: [-30, 0] }, { x: x + 30, y, by: [30, 0] });
    await lift();
    await expect(page).toHaveURL(/&re=.+&im=/);
    const after = await windowOf(page);
    for (const k of [0, 2]) expect((after[k + 1] - after[k]) / (before[k + 1] - before[k])).toBeCloseTo(0.5, 1);
    expect(await page.evaluate(() => [visualViewport!.scale, scrollY])).toEqual([1, 0]);
  });

  test("every tab fits, a tap explains a term, and the sheet leaves the plots in view @slow", async ({ page }) => {
    await openScene(page);
    await page.locator("[data-term=count]").tap();
    await expect(page.getByRole("tooltip")).toContainText(GLOSSARY.count.name);
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });

    await button(page, "Scene").tap();
    await expect(page.getByRole("tooltip")).toBeHidden();
    const omega = (await page.locator(".cell-omega").boundingBox())!;
    const sheet = (await page.getByRole("region", { name: "Scene" }).boundingBox())!;
    expect(sheet.y).toBeGreaterThan(omega.y + omega.height - 2);
    await expectAccessible(page, "The phone's sheet", ".scene-panel");
    await page.locator("summary[data-term=window]").focus();
    await press(page, "Tab");
    await expect(button(page, "Scene")).toHaveAttribute("aria-expanded", "false");

    for (const name of Object.keys(TABS).toReversed()) {
      await expect(tab(page, name)).toBeInViewport({ ratio: 1 });
      await tab(page, name).tap();
      await expect(page.locator(`.tab-panel .${name.toLowerCase()}`)).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });

  // Last, since its swipe leaves the page gliding.
  test("a finger moves the cut with both plots in view, and only a swipe outside the axes scrolls", async ({
    page,
  }) => {
    const before = await openScene(page);
    const start = await centreOf(cut(page));
    // More up than sideways, which anywhere else would scroll.
    let lift = await touch(page, { ...start, by: [40, -70] });
    await expect.poll(async () => (await centreOf(cut(page))).x).toBeCloseTo(start.x + 40, -0.5);
    await expect.poll(() => settledModes(page)).not.toEqual(before);
    for (const plot of [".cell-potential", ".cell-omega"])
      await expect(page.locator(plot)).toBeInViewport({ ratio: 0.99 });
    await lift();

    const fitted = await windowOf(page);
    const middle = await centreOf(plane(page));
    lift = await touch(page, { ...middle, by: [0, -60] });
    await lift();
    await expect.poll(async () => (await windowOf(page))[3]).toBeLessThan(fitted[3]);
    expect(await scrolled(page)).toBe(0);

    lift = await touch(page, { x: 10, y: middle.y, by: [0, -90] });
    await lift();
    await expect.poll(() => scrolled(page)).toBeGreaterThan(0);
  });
});
