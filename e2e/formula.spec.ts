import type { Page } from "@playwright/test";
import { THOROUGH } from "../test/support/effort.ts";
import { referenceCase } from "../test/support/reference.ts";
import { SPELLINGS } from "../test/support/formulas.ts";
import { expect, test } from "./support/fixtures.ts";
import {
  copyLink,
  enter,
  field,
  modeRows,
  openScene,
  sceneLink,
  settledModes,
  unfoldWindow,
  visit,
} from "./support/shell.ts";

test.use({ journey: true });

const formula = (page: Page, name: string) => page.getByRole("textbox", { name });

test("a typed metric gives Reissner-Nordström's modes, and survives its link @slow", async ({ page, context }) => {
  const { modes, scene } = referenceCase("metric-reissner-nordstrom");
  await visit(page, "./#preset=schwarzschild");
  await page.getByRole("combobox", { name: "Background" }).selectOption("metric");
  await expect(field(page, "Parameter M")).toHaveValue("0.5");
  await enter(page, "Parameter M", "1");
  await formula(page, "Metric V(r)").fill("f*(l*(l+1)/r^2 + df/r)");
  await expect(field(page, "Parameter s")).toHaveCount(0);
  await formula(page, "Metric f(r)").press("End");
  await formula(page, "Metric f(r)").pressSequentially(" + Q^2/r^2");
  await enter(page, "Parameter Q", "0.8");
  await expect(page.getByText("Horizon at")).toContainText(/=\s1\.6\./);
  await expect(page.locator(".formula-typeset .mfrac")).toHaveCount(4);
  await unfoldWindow(page);
  const { re, im } = scene.window!;
  for (const [name, edge] of Object.entries({
    "Highest Re": re[1],
    "Lowest Re": re[0],
    "Lowest Im": im[0],
    "Highest Im": im[1],
  }))
    await enter(page, name, String(edge));

  const rows = await settledModes(page);
  expect(rows).toHaveLength(modes.length);
  for (const [index, mode] of modes.entries()) {
    const cells = await modeRows(page).nth(index).getByRole("cell").allTextContents();
    expect(Math.hypot(Number(cells[1]) - mode.re, Number(cells[2]) - mode.im)).toBeLessThan(1e-8);
  }

  const link = await copyLink(page);
  const other = await context.newPage();
  await other.goto(link);
  await expect(formula(other, "Metric f(r)")).toHaveValue("1 - 2M/r + Q^2/r^2");
  expect((await settledModes(other)).map((row) => row.slice(0, 10))).toEqual(rows.map((row) => row.slice(0, 10)));
});

test("a refused metric is named, and its text and the last modes stay", async ({ page }) => {
  await visit(page, "./#preset=reissner-nordstrom");
  const before = await settledModes(page);
  await formula(page, "Metric f(r)").fill("1 + 2M/r");
  await expect(page.getByRole("alert")).toContainText("naked singularity");
  await formula(page, "Metric f(r)").fill("1 - 2M/(r + Q");
  await formula(page, "Metric f(r)").blur();
  await expect(page.getByRole("alert").locator("mark")).toHaveText("(");
  await expect(formula(page, "Metric f(r)")).toHaveValue("1 - 2M/(r + Q");
  await enter(page, "Parameter M", "2");
  expect(await settledModes(page)).toEqual(before);
  await expect(page.locator(".modes")).toHaveAttribute("data-stale", "true");
  await page.getByRole("button", { name: "Go back" }).click();
  await expect(page.locator(".modes")).toHaveAttribute("data-stale", "false");
  await enter(page, "Parameter Q", "1.2");
  await expect(page.getByRole("alert")).toContainText("naked singularity");
});

test("a drag of g past extremal leaves no error, and a new g by a typo dims the modes", async ({ page }) => {
  const charged = { f: "1 - 2M/r + g^2/r^2", V: "6f/r^2", params: { M: 1, g: 0.9 } };
  const window = { re: [0.1, 0.8], im: [-0.2, 0] };
  await openScene(page, sceneLink({ version: 1, background: { kind: "metric", ...charged }, window }));
  const box = (await page.getByRole("slider", { name: "Parameter g" }).boundingBox())!;
  await page.mouse.move(box.x + box.width / 4, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 3 });
  await expect(page.getByRole("alert")).toContainText("naked singularity");
  await page.mouse.up();
  await expect(page.getByRole("alert")).toHaveCount(0);
  const modes = await settledModes(page);
  await expect(page.locator(".modes-scroller")).toHaveCSS("opacity", "1");

  const f = formula(page, "Metric f(r)");
  await f.fill(`${charged.f} +`);
  await enter(page, "Parameter g", "0.1");
  await expect(page.locator(".modes-scroller")).not.toHaveCSS("opacity", "1");
  expect(await settledModes(page)).toEqual(modes);
  await f.fill(charged.f);
  await expect(page.locator(".modes-scroller")).toHaveCSS("opacity", "1");
  expect(await settledModes(page)).not.toEqual(modes);
  await expect(field(page, "Parameter g")).toHaveValue("0.1");
});

test("a formula layer gains and loses parameters, and an edit is one undo step", async ({ page }) => {
  const layers = [{ kind: "formula", from: { x: 0 }, to: { x: 1 }, V: "2" }];
  await visit(page, sceneLink({ version: 1, background: { kind: "flat" }, layers }));
  const text = formula(page, "formula V(x)");
  await text.fill("dirac(x)");
  await expect(page.getByRole("alert")).toContainText("shell layer");
  await text.fill("a*x");
  await expect(page.getByRole("slider", { name: "parameter a" })).toBeVisible();
  await text.fill("b*x");
  await expect(field(page, "parameter b")).toHaveValue("1");
  await expect(field(page, "parameter a")).toHaveCount(0);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(text).toHaveValue("2");
});

test("every spelling has its twin's modes, from a link and typed, and a doubt is shown and settled @thorough", async ({
  page,
}) => {
  test.slow();
  const readings = page.getByRole("group", { name: "Two readings" });
  const warning = page.locator(".modes").getByText("two readings");
  const modes = async () => {
    await settledModes(page);
    const cells = await modeRows(page).first().getByRole("cell").allTextContents();
    return cells.slice(1, 3).map((cell) => Number(cell.replace("−", "-")).toFixed(8));
  };
  // The last is the doubt that is settled below.
  const spellings = THOROUGH ? SPELLINGS : [SPELLINGS[0], SPELLINGS.at(-1)!];
  for (const { field: key, text, plain, doubtful, scene, twin } of spellings) {
    const input = formula(page, `Metric ${key}(r)`);
    await visit(page, sceneLink(scene));
    await expect(input).toHaveValue(text);
    const linked = await modes();
    await expect(warning).toHaveCount(Number(doubtful));
    await visit(page, sceneLink(twin));
    await expect(input).toHaveValue(plain);
    expect(await modes(), text).toEqual(linked);
    await input.fill(text);
    await input.press("Enter");
    expect(await modes(), text).toEqual(linked);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(warning).toHaveCount(Number(doubtful));
    await expect(readings.locator(".katex")).toHaveCount(doubtful ? 2 : 0);
  }
  await readings.getByRole("button", { name: "Read as (Lambda/3) r^2" }).click();
  await expect(formula(page, "Metric f(r)")).toHaveValue("1 - 2 M/r - (Lambda/3) r^2");
  await expect(page.getByText("cosmological horizon at")).toBeVisible();
  await expect(warning).toHaveCount(0);
  await expect(readings).toHaveCount(0);

  await formula(page, "Metric V(r)").fill(`f${"/r*r".repeat(490)}/r^2`);
  await expect(page.getByRole("group", { name: "As understood" }).last().locator(".katex-html")).toContainText("r/r");
});
