import type { Locator, Page } from "@playwright/test";
import { presetScene } from "../src/scene/presets.ts";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test } from "./support/fixtures.ts";
import { enter, field, keepCutMoving, modeRows, openScene, plotsDrawn, sceneLink, visit } from "./support/shell.ts";
import { workersOf } from "./support/workers.ts";

test.use({ journey: true });

async function settled(page: Page): Promise<void> {
  await expect(page.locator(".transmission")).toHaveAttribute("aria-busy", "false");
}

async function open(page: Page, link: string): Promise<void> {
  await visit(page, link);
  await page.getByRole("tab", { name: "Transmission" }).click();
  await settled(page);
  await plotsDrawn(page);
}

function readout(page: Page): Locator {
  return page.getByRole("table", { name: "Readout" }).locator("tbody td");
}

async function range(page: Page): Promise<number[]> {
  const ends = ["Lowest frequency", "Highest frequency"];
  return Promise.all(ends.map(async (name) => Number(await field(page, name).inputValue())));
}

/** Where a fraction of the range and a probability lie on the linear chart. */
async function place(page: Page, fraction: number, probability: number): Promise<[number, number]> {
  const canvas = page.locator(".transmission .chart canvas").first();
  await expect(canvas).toHaveAttribute("style", /width/);
  const { x, y, width, height } = (await canvas.boundingBox())!;
  return [x + fraction * width, y + (height * (1.07 - probability)) / 1.14];
}

test("the readout is the square barrier's closed form, and bad frequencies are refused", async ({ page }) => {
  await open(page, "./#preset=square-barrier");
  await expect(page.locator(".transmission .chart")).toBeInViewport({ ratio: 0.99 });
  // At the barrier's top, T = 1 / (1 + V a² / 4).
  await enter(page, "Readout frequency", "1");
  await expect(readout(page)).toHaveText(["0.8", "0.2"]);
  await enter(page, "Lowest frequency", "50");
  await expect(page.getByRole("alert")).toContainText("must end above");
  await field(page, "Lowest frequency").press("Escape");
  await enter(page, "Highest frequency", "1e9");
  await expect(page.getByRole("alert")).toContainText("past the limit");
  await page.getByRole("button", { name: "Whole range" }).click();
  await expect(readout(page)).toHaveText(["0.8", "0.2"]);

  // Text that is being typed outlasts a new value.
  const [, highest] = await range(page);
  await field(page, "Lowest frequency").fill("0.125");
  await page.getByRole("button", { name: "Narrow the range" }).dispatchEvent("click");
  await expect(field(page, "Highest frequency")).not.toHaveValue(String(highest));
  await expect(field(page, "Lowest frequency")).toHaveValue("0.125");
});

test("a narrow peak outside the window is found and zoomed into, and a link restores that @slow", async ({ page }) => {
  await open(page, sceneLink({ ...presetScene("double-barrier"), window: { re: [4, 7], im: [-0.6, 0.1] } }));
  await expect(page.locator(".transmission-story")).toContainText("5.8e−6 wide");
  await expect(page.getByText("modes outside the window")).toBeVisible();
  expect(await violations(await axeOn(page, ".transmission"))).toEqual([]);
  await page.getByRole("button", { name: "Zoom to a peak" }).press("Enter");
  await page.getByRole("menuitem", { name: /^1\.186258 .*height 1$/ }).press("Enter");
  await expect(field(page, "Lowest frequency")).toHaveValue(/^1\.1862/);
  await expect(field(page, "Readout frequency")).toHaveValue(/^1\.1862/);
  await enter(page, "Readout frequency", "1.1862578035142");
  await expect(readout(page).first()).toHaveText("1");
  await page.getByRole("button", { name: "Log", exact: true }).click();
  const [from, to] = await range(page);
  expect(to - from).toBeLessThan(1e-4);

  const other = await page.context().newPage();
  await expect(async () => {
    await other.goto(page.url());
    await settled(other);
    expect(await other.getByRole("button", { name: "Log", exact: true }).getAttribute("aria-pressed")).toBe("true");
  }).toPass();
  expect(await range(other)).toEqual([from, to]);
  await expect(readout(other).first()).toHaveText("1");

  await enter(page, "Lowest frequency", "1.18627");
  await expect(page.locator(".transmission-story")).toContainText(/outside this range, at ω\s=\s1\.186258/);
  await expect(page.getByRole("button", { name: "Zoom to a peak" })).toBeVisible();
});

test("a dot selects its mode everywhere, and the wheel and a drag move the range @slow", async ({ page }) => {
  await open(page, "./#preset=double-barrier");
  const second = await place(page, 2.3186 / 7, 1);
  await page.mouse.move(...second);
  await expect(page.locator(".transmission-mode")).toHaveText("n = 1");
  await page.mouse.click(...second);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await range(page))[0]).toBeGreaterThan(0.5);
  const [before] = await range(page);
  await page.mouse.down();
  await page.mouse.move(second[0] - 100, second[1] + 60, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await range(page))[0]).toBeGreaterThan(before + 0.3);
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect(modeRows(page).nth(1).getByRole("button", { pressed: true })).toBeVisible();
});

test("the range is in the page's units, and the uncut black hole is read beside the scene", async ({ page }) => {
  await open(page, sceneLink({ ...presetScene("outer-cut"), view: { unit: "M" } }));
  expect(await range(page)).toEqual([0, 1.5]);
  // Page's law for l = s = 2: T = (2 rh ω)⁶ / 3600, and here rh ω = 2 Mω.
  await enter(page, "Readout frequency", "1e-9");
  await expect(readout(page).nth(2)).toHaveText("1.13778e−54");
});

test("before a perfect mirror the curve is the intensity that reaches it", async ({ page }) => {
  await open(page, "./#preset=echoes");
  await expect(page.locator(".transmission-story")).toContainText("sends every wave back");
  const [inside, bare] = (await readout(page).allInnerTexts()).map((text) => Number(text.replace("−", "-")));
  expect(inside * bare).toBeCloseTo(4, 2);
});

test("nothing is computed while the tab is closed or the hand moves @alone @slow", async ({ page }) => {
  const workers = () => workersOf(page, "transmission").length;
  await page.clock.install();
  await openScene(page);
  expect(workers()).toBe(0);
  await page.getByRole("tab", { name: "Transmission" }).click();
  await settled(page);
  expect(workers()).toBe(1);
  const before = await readout(page).allInnerTexts();
  await keepCutMoving(page);
  await expect(page.locator(".transmission .chart")).toHaveCSS("opacity", "0.35");
  await expect(readout(page)).toHaveText(before);
  await page.clock.resume();
  await settled(page);
  await expect(readout(page).first()).not.toHaveText(before[0]);
  await page.mouse.up();
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect.poll(workers).toBe(0);
});
