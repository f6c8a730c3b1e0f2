import { expect, test } from "./support/fixtures.ts";
import { choosePreset, copyLink, enter, field, modeRows, sceneLink, settledModes, visit } from "./support/shell.ts";

test.use({ journey: true });

const SCENE = {
  version: 1,
  title: "<b>Mine</b>",
  background: { kind: "regge-wheeler", rh: 1, l: 3, s: 1 },
  layers: [{ kind: "outer-cut", at: { r: 4 } }],
  window: { re: [0.1, 3], im: [-1, 0] },
  view: { axis: "r", map: "unheard of", later: 7 },
};

test("the address follows the scene and keeps its flags, and a new address opens its scene", async ({ page }) => {
  await visit(page, "./#preset=outer-cut&rc=3&projector=1");
  await page.getByRole("button", { name: "Scene", exact: true }).click();
  await expect(field(page, "Cut radius")).toHaveValue("3");
  await enter(page, "Cut radius", "4");
  await enter(page, "Multipole l", "3");
  await expect(page).toHaveURL(/#preset=outer-cut&rc=4&l=3&projector=1$/);
  await visit(page, "./#preset=inner-cut&rc=2.5");
  await expect(field(page, "Cut radius")).toHaveValue("2.5");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page).toHaveURL(/#preset=outer-cut&rc=4&l=3$/);
});

test("a copied link restores the modes, the title and the view", async ({ page, context }) => {
  await visit(page, sceneLink(SCENE));
  const modes = await settledModes(page);
  expect(modes.length).toBeGreaterThan(0);
  const link = await copyLink(page);
  expect(link).toContain("#z=");

  const other = await context.newPage();
  await other.goto(link);
  expect(await settledModes(other)).toEqual(modes);
  await expect(other.getByRole("button", { name: "Preset" })).toHaveText("<b>Mine</b>");
  await expect(other.getByRole("button", { name: "Radius r", pressed: true })).toBeVisible();
});

test("when the clipboard is blocked the link is offered as text @alone", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto("./#preset=inner-cut");
  await page.getByRole("button", { name: "Copy link" }).click();
  const text = page.getByRole("textbox", { name: "Link to this scene" });
  await expect(text).toHaveValue(/#preset=inner-cut$/);
  await expect(text).toBeFocused();
});

test("a damaged link shows an error and no scene, until one is chosen @alone", async ({ page }) => {
  await page.goto("./#z=q1YqSy0q");
  await expect(page.getByRole("alert")).toContainText("damaged");
  await expect(modeRows(page)).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Copy link" })).toBeDisabled();
  await expect(page).toHaveURL(/#z=q1YqSy0q$/);
  await choosePreset(page, "Inner cut");
  await expect(modeRows(page)).toHaveCount(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await expect(page).toHaveURL(/#preset=inner-cut$/);
});
