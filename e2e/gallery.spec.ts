import { PRESETS } from "../src/scene/presets.ts";
import { expect, test } from "./support/fixtures.ts";
import { choosePreset, settledModes } from "./support/shell.ts";

test("the gallery shows each preset with a thumbnail and a sentence", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Preset" }).click();
  await expect(page.getByRole("menuitem").locator("svg")).toHaveCount(PRESETS.length);
  await expect(page.getByRole("menuitem", { name: "Tiny distant bump" })).toHaveAccessibleDescription(/2111\.05415/);
});

test("a preset opens complete, under its short link", async ({ page }) => {
  await page.goto("./");
  await choosePreset(page, "Bardeen");
  await expect(page).toHaveURL(/#preset=bardeen$/);
  const { length } = await settledModes(page);
  await expect(page.getByText(`${length} of ${length} modes found`)).toBeVisible();
});
