import type { Page } from "@playwright/test";
import { pseudospectrum } from "../src/index.ts";
import { presetScene } from "../src/scene/presets.ts";
import { expect, test } from "./support/fixtures.ts";
import { atRest } from "./support/plots.ts";
import { button, centreOf, enter, field, modeRows, sceneLink, visit } from "./support/shell.ts";

test.use({ journey: true });

async function exported(page: Page, table: string): Promise<number[][]> {
  await button(page, "Export").click();
  await page.getByRole("dialog").getByRole("tab", { name: /Table/ }).click();
  await page.getByRole("radio", { name: table }).check();
  const text = await page.getByRole("region", { name: "Preview of the file" }).innerText();
  await page.keyboard.press("Escape");
  const lines = text.split("\n").filter((line) => /^-?\d/.test(line));
  return lines.map((line) => line.split(",").map(Number));
}

test("the pseudospectrum follows its bracket, the cloud fills in, and the worst change does as forecast", async ({
  page,
}) => {
  const scene = presetScene("square-barrier");
  await visit(page, sceneLink({ ...scene, view: { tab: "stability", stability: { range: [0, 1] } } }));
  await expect(page.getByRole("table", { name: "Condition numbers" }).locator("tbody tr").first()).toBeVisible();
  await page.getByLabel("Cloud of modes").selectOption("20");
  await expect(page.getByText("20 of 20 solved.")).toBeVisible();

  const end = await centreOf(page.getByRole("slider", { name: "Range end" }));
  await page.mouse.move(end.x, end.y);
  await page.mouse.down();
  await page.mouse.move(end.x - 40, end.y, { steps: 3 });
  await page.mouse.up();
  const to = Number(await field(page, "Range end").inputValue());
  expect(to).toBeLessThan(0.95);
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  await atRest(page.locator(".cell-omega"));
  await expect(page.locator(".cell-omega .scatterlayer")).toContainText(/−\d/);
  const [[, , epsilon]] = await exported(page, "Pseudospectrum");
  expect(epsilon / pseudospectrum(scene, { range: [0, to], steps: 1 }).epsilon[0][0]!).toBeCloseTo(1, 3);
  expect((await exported(page, "Cloud")).at(0)?.[0]).toBe(1);

  await enter(page, "Range start", "2");
  await expect(page.getByRole("alert")).toContainText("must end to the right");
  await field(page, "Range start").press("Escape");
  await page.getByLabel("Cloud of modes").selectOption("0");
  await enter(page, "Size of the change", "1e-6");
  await expect(page.locator(".stability-worst")).toContainText(/e−[67]/);
  await button(page, "Add as a layer").click();
  await expect(page.locator(".stability-worst")).toContainText(/a shift of (.+), and the solve gives \1\./);
  await page.reload();
  await expect(field(page, "Range end")).toHaveValue(String(to));
  await expect(page.locator(".epsilon-key")).toContainText("No change in V smaller than ε");
});

test("a ripple's formula runs on to the ends once it decays, and takes its edges back", async ({ page }) => {
  await visit(
    page,
    sceneLink({ version: 1, background: { kind: "flat" }, layers: [], window: { re: [1, 3], im: [-0.9, 0] } }),
  );
  await button(page, "Add layer").click();
  await page.getByRole("menuitem", { name: "Ripple" }).click();
  await expect(field(page, "Layer 1, parameter A")).toHaveValue("0.01");
  const [left, right] = ["left", "right"].map((side) => page.getByRole("checkbox", { name: `${side} edge` }));
  await left.click();
  await expect(page.getByRole("alert")).toContainText("does not decay");
  const formula = page.getByRole("textbox", { name: "Layer 1, formula V(x)" });
  await formula.fill("4*sech(x)^2");
  await formula.press("Enter");
  await left.uncheck();
  await right.uncheck();
  // Pöschl and Teller's √15/2 − i/2.
  await expect(modeRows(page)).toHaveText([/1\.93649167.*-0\.5/]);
  await right.check();
  await expect(field(page, "Formula right edge")).toHaveValue("5");
});
