import type { Frame, Locator, Page } from "@playwright/test";
import { expect } from "./fixtures.ts";

export function modeRows(page: Page): Locator {
  return page.getByRole("table", { name: "Modes" }).locator("tbody tr");
}

/** The text of the Modes table, once it is that of the present scene. */
export async function settledModes(page: Page): Promise<string[]> {
  await expect(page.locator(".modes")).toHaveAttribute("aria-busy", "false");
  return modeRows(page).allTextContents();
}

/** Plots follow the page's state in the next frame. */
export async function frames(page: Page | Frame): Promise<void> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Waits for the first modes and the typeface, after which axes and handles stay where they are. */
export async function plotsDrawn(page: Page | Frame): Promise<void> {
  await expect(page.locator("[data-spectra]")).toBeVisible();
  await page.evaluate(async () => (await document.fonts.ready).status);
  await frames(page);
}

/** Opens a link of the form `./#…`: in the running app if there is one, and afresh even if it is the one on show. */
export async function visit(page: Page, link: string = "./"): Promise<void> {
  if (!page.url().startsWith("http")) {
    await page.goto(link);
    return;
  }
  await page.evaluate(async (hash) => {
    const go = (to: string): Promise<unknown> =>
      new Promise((done) => {
        addEventListener("hashchange", done, { once: true });
        location.hash = to;
      });
    if (hash === location.hash) await go(hash === "" ? "#preset=outer-cut" : "");
    await go(hash);
  }, new URL(link, page.url()).hash);
  await frames(page);
  await expect(page.locator(".modes[aria-busy=true]")).toHaveCount(0);
}

/** For a scene that has modes. Returns the text of their table. */
export async function openScene(page: Page, link: string = "./"): Promise<string[]> {
  await visit(page, link);
  await plotsDrawn(page);
  await expect(modeRows(page).first()).toBeVisible();
  return settledModes(page);
}

export async function centreOf(locator: Locator): Promise<{ x: number; y: number }> {
  await locator.waitFor();
  const box = await locator.boundingBox();
  // A redraw replaces a plot's ticks, at times between finding one and measuring it.
  if (!box) return centreOf(locator);
  const { x, y, width, height } = box;
  return { x: x + width / 2, y: y + height / 2 };
}

export function button(page: Page | Frame, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export function field(page: Page, name: string): Locator {
  return page.getByRole("spinbutton", { name });
}

export async function enter(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

export async function unfoldWindow(page: Page): Promise<void> {
  if (await field(page, "Lowest Re ω").isHidden()) await page.getByText("Window", { exact: true }).click();
}

export async function choosePreset(page: Page, title: string): Promise<void> {
  await page.getByRole("button", { name: "Preset" }).click();
  await page.getByRole("menuitem", { name: title }).click();
}

export async function copyLink(page: Page): Promise<string> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

export function sceneLink(scene: object): string {
  return `./#scene=${encodeURIComponent(JSON.stringify(scene))}`;
}

/** Pauses the installed clock, and drags the cut for 0.8 s of it. The pointer stays down and the clock paused. */
export async function keepCutMoving(page: Page): Promise<void> {
  const box = (await page.locator(".cell-potential").getByRole("slider", { name: "Cut radius" }).boundingBox())!;
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.mouse.move(box.x + box.width / 2, box.y + 30);
  await page.mouse.down();
  for (let step = 1; step <= 8; step++) {
    await page.mouse.move(box.x + box.width / 2 + 4 * step, box.y + 30);
    await page.clock.runFor(100);
  }
}
