import { LAYER_KINDS } from "../src/scene/layers.ts";
import { readLink, writeLink } from "../src/scene/links.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, enter, field, sceneLink, visit } from "./support/shell.ts";

test.use({ journey: true });

const HOLE = { version: 1, background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 }, layers: [] };
const FLAT = {
  version: 1,
  background: { kind: "flat" },
  window: { re: [0.5, 0.6], im: [-0.1, 0] },
  view: { map: "off" },
};

const layersOf = (page) => readLink(page.url()).scene.layers;
const press = (page, name) => button(page, name).click();

test("every kind of layer can be added, hidden, duplicated and removed @slow", async ({ page }) => {
  await visit(page, sceneLink({ ...HOLE, window: { re: [0.5, 1], im: [-0.3, 0] } }));
  for (const [kind, { label }] of Object.entries(LAYER_KINDS)) {
    const name = label.toLowerCase();
    await press(page, "Add layer");
    await page.getByRole("menuitem", { name: new RegExp(`^${label}`) }).click();
    await press(page, `Duplicate ${name}`);
    await press(page, `Hide ${name} 2`);
    await expect
      .poll(() => layersOf(page).map((layer) => [layer.kind, layer.hidden]))
      .toEqual([
        [kind, undefined],
        [kind, true],
      ]);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await press(page, `Remove ${name}`);
    await press(page, `Remove ${name}`);
  }
  await expect.poll(() => layersOf(page)).toEqual([]);
});

test("the last of 2,000 layers can be reached and edited, and one more is refused @slow", async ({ page }) => {
  const layers = Array.from({ length: 2000 }, (_, k) => ({ kind: "shell", at: { x: k / 1000 }, strength: 0.001 }));
  await visit(page, `./${writeLink({ ...FLAT, layers })}`);
  await page.getByRole("slider", { name: "Page of layers" }).press("End");
  await page.getByRole("button", { name: "Shell x = 1.999" }).click();
  await enter(page, "Shell strength 2000", "0.5");
  await expect.poll(() => layersOf(page)[1999].strength).toBe(0.5);
  await expect(page.locator(".handle")).toHaveCount(1);
  await press(page, "Duplicate shell 2000");
  await expect(page.getByRole("alert")).toContainText("2,000");
});

test("the last of 20,000 points can be reached and typed", async ({ page }) => {
  const points = Array.from({ length: 20_000 }, (_, k) => [k / 10_000, 1]);
  await visit(page, `./${writeLink({ ...FLAT, layers: [{ kind: "curve", points, join: "linear" }] })}`);
  await page.getByRole("slider", { name: "Page of points" }).press("End");
  await enter(page, "V of point 20000", "0.5");
  await expect.poll(() => layersOf(page)[0].points.at(-1)).toEqual([1.9999, 0.5]);
  await expect(field(page, "V of point")).toHaveCount(5);
});

test("a bump of 1e-6 can be taken by its magnified top", async ({ page }) => {
  const bump = { kind: "bump", shape: "gaussian", at: { x: 20 }, width: 1, height: 1e-6 };
  await visit(page, sceneLink({ ...HOLE, layers: [bump] }));
  await page.getByRole("slider", { name: "Top of the bump" }).press("ArrowUp");
  await expect.poll(() => layersOf(page)[0].height).toBeGreaterThan(1e-6);
  expect(layersOf(page)[0].height).toBeLessThan(2e-6);
});
