import { expect, test } from "./support/fixtures.ts";
import { enter, field, modeRows, sceneLink, settledModes, unfoldWindow, visit } from "./support/shell.ts";

test.use({ journey: true });

const GOOD = { version: 1, background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 }, layers: [] };

test("a bad entry is explained beside its field, and the last good modes stay", async ({ page }) => {
  await visit(page);
  const modes = await settledModes(page);
  await unfoldWindow(page);
  for (const [name, text, cause] of [
    ["Cut radius", "0.5", "inside the horizon"],
    ["Horizon radius", "3", "inside the horizon"],
    ["Multipole l", "1", "less than s"],
    ["Multipole l", "2.5", "whole number"],
    ["Lowest Re ω", "3", "empty"],
    ["Highest Im ω", "-4", "reversed"],
    ["Cut radius", "two", "not a number"],
  ]) {
    await enter(page, name, text);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(field(page, name)).toHaveAccessibleDescription(new RegExp(cause));
    await expect(field(page, name)).toHaveValue(text);
    expect(await settledModes(page)).toEqual(modes);
  }
  await field(page, "Cut radius").press("Escape");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(field(page, "Cut radius")).toHaveValue("2");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("a bad link names its cause, and the last good modes stay", async ({ page }) => {
  await visit(page, "./#preset=inner-cut");
  const modes = await settledModes(page);
  for (const [link, cause] of [
    ["./#preset=outer-cut&rc=0.5", /inside the horizon/],
    ["./#preset=outer-cut&l=1", /less than s/],
    [sceneLink({ ...GOOD, window: { re: [1, 1], im: [-1, 0] } }), /window\.re.*empty/],
    [sceneLink({ ...GOOD, window: { re: [0, 1], im: [0, -1] } }), /window\.im.*reversed/],
    [sceneLink({ ...GOOD, colour: "red" }), /colour.*unknown field/],
    [sceneLink({ ...GOOD, version: 2 }), /version 2, newer/],
  ] as const) {
    await visit(page, link);
    await expect(page.getByRole("alert")).toContainText(cause);
    expect(await settledModes(page)).toEqual(modes);
  }
  await page.getByRole("button", { name: "Dismiss" }).click();
  await expect(page).toHaveURL(/#preset=inner-cut$/);
});

test("a window with too many modes is refused, and the old ones are dimmed until it is undone", async ({ page }) => {
  await visit(page, "./#preset=square-barrier&im=-40:0.3");
  const modes = await settledModes(page);
  await unfoldWindow(page);
  await enter(page, "Highest Re ω", "1e6");
  await expect(page.getByRole("alert")).toContainText("5,000");
  await expect(modeRows(page)).toHaveText(modes);
  await expect(page.locator(".modes-scroller")).not.toHaveCSS("opacity", "1");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".modes-scroller")).toHaveCSS("opacity", "1");
});
