import { PRESETS } from "../src/scene/presets.ts";
import { expect, test } from "./support/fixtures.ts";
import { choosePreset, enter, field, modeRows, sceneLink, settledModes, visit } from "./support/shell.ts";

test.use({ journey: true });

test("the page opens on the outer cut, solved; the table follows a slider, whose drag is one undo step", async ({
  page,
}) => {
  await visit(page);
  await expect(modeRows(page)).toHaveCount(4);
  await expect(modeRows(page).first()).toContainText(/0\.72595071\d*-0\.35517954/);
  await expect(page.getByRole("slider", { name: "Cut radius" })).toHaveCount(1);
  await expect(field(page, "Cut radius")).toHaveValue("2");
  await expect(page.getByRole("region", { name: "Potential" })).toBeInViewport({ ratio: 0.999 });
  await expect(page.getByRole("region", { name: "ω plane" })).toBeInViewport({ ratio: 0.999 });
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();

  const before = await settledModes(page);
  const box = (await page.getByRole("slider", { name: "Layer 1" }).boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.65 * box.width, box.y + 60, { steps: 6 });
  await expect.poll(() => modeRows(page).allTextContents()).not.toEqual(before);
  await page.mouse.up();
  const dragged = await field(page, "Cut radius").inputValue();
  expect(Number(dragged)).toBeGreaterThan(3);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(field(page, "Cut radius")).toHaveValue("2");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await expect(modeRows(page)).toHaveText([/0\.72595071361/, /0\.81414693463/, /1\.03539630201/, /1\.34356207416/]);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(field(page, "Cut radius")).toHaveValue(dragged);
});

test("purely damped modes are listed apart, and a row selects its mode", async ({ page }) => {
  await visit(page);
  await choosePreset(page, "Square barrier");
  await expect(modeRows(page)).toHaveCount(10);
  const damped = page.getByRole("table", { name: "Modes" }).locator("tbody").last().locator("tr");
  await expect(damped).toHaveText([/purely damped/, /purely damped/]);
  await modeRows(page).first().click();
  await modeRows(page).first().getByRole("button").press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(modeRows(page).getByRole("button", { pressed: true })).toHaveText("1");
});

test("the gallery shows each preset with a thumbnail and a sentence", async ({ page }) => {
  await visit(page);
  await page.getByRole("button", { name: "Preset" }).click();
  await expect(page.getByRole("menuitem").locator("svg")).toHaveCount(PRESETS.length);
  await expect(page.getByRole("menuitem", { name: "Tiny distant bump" })).toHaveAccessibleDescription(/2111\.05415/);
});

test("a preset opens complete, under its short link", async ({ page }) => {
  await visit(page);
  await choosePreset(page, "Bardeen");
  await expect(page).toHaveURL(/#preset=bardeen$/);
  const { length } = await settledModes(page);
  await expect(page.getByText(`${length} of ${length} modes found`)).toBeVisible();
});

test("sliders stop where the scene would become unphysical", async ({ page }) => {
  await visit(page);
  await page.getByRole("slider", { name: "Multipole l" }).press("Home");
  await expect(field(page, "Multipole l")).toHaveValue("2");
  await page.getByRole("slider", { name: "Horizon radius" }).press("End");
  await expect(field(page, "Horizon radius")).toHaveValue(/^1\.99/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("layers and backgrounds can be changed, and each change undone", async ({ page }) => {
  await visit(page);
  await enter(page, "Cut radius", "5,5");
  await page.getByRole("button", { name: "Add layer" }).click();
  await page.getByRole("menuitem", { name: "Inner cut" }).click();
  await expect(field(page, "Cut radius 2")).toHaveValue("1.25");
  await page.getByRole("button", { name: "Remove outer cut" }).click();
  await page.getByRole("combobox", { name: "Background" }).selectOption("Pöschl-Teller");
  await expect(field(page, "Cut position")).toHaveValue("-0.136294");
  for (let step = 0; step < 3; step++) await page.getByRole("button", { name: "Undo" }).click();
  await expect(field(page, "Cut radius")).toHaveValue("5.5");
});

test("the table holds a thousand modes, one row each", async ({ page }) => {
  // A barrier of width L has modes π / L apart.
  const layers = [{ kind: "box", from: { x: 0 }, to: { x: 1 }, height: 1 }];
  const window = { re: [2, 1001.5 * Math.PI], im: [-19, 0] };
  await visit(page, sceneLink({ version: 1, background: { kind: "flat" }, layers, window }));
  await expect(modeRows(page)).toHaveCount(1000);
});

test("on a phone both plots stay in view while the scene sheet is used", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page);
  const before = await settledModes(page);
  await page.getByRole("button", { name: "Scene" }).click();
  await enter(page, "Cut radius", "3");
  expect(await settledModes(page)).not.toEqual(before);
  const sheet = (await page.getByRole("region", { name: "Scene" }).boundingBox())!;
  const plot = (await page.getByRole("region", { name: "ω plane" }).boundingBox())!;
  expect(plot.y + plot.height).toBeLessThanOrEqual(sheet.y + 2);
  await expect(page.getByRole("region", { name: "Potential" })).toBeInViewport({ ratio: 0.999 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("on a phone Back closes a dialog, then the sheet, keeps their edits, and only then leaves @alone @slow", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./icon.svg");
  await page.goto("./#preset=outer-cut");
  const [sheet, dialog] = [page.getByRole("button", { name: "Scene", exact: true }), page.getByRole("dialog")];
  const back = () => page.evaluate(() => history.back());
  await sheet.click();
  await enter(page, "Cut radius", "3");
  await expect(page).toHaveURL(/rc=3/);
  await sheet.press("?");
  await expect(dialog).toBeVisible();
  await back();
  await expect(dialog).toHaveCount(0);
  await expect(sheet).toHaveAttribute("aria-expanded", "true");
  await back();
  await expect(sheet).toHaveAttribute("aria-expanded", "false");
  await expect(page).toHaveURL(/rc=3/);

  // What was closed by hand leaves no Back that does nothing.
  await sheet.click();
  await expect(field(page, "Cut radius")).toHaveValue("3");
  await sheet.click();
  await back();
  await expect(page).toHaveURL(/icon\.svg$/);
});
