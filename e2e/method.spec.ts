import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { picture } from "./support/plots.ts";
import { enter, visit } from "./support/shell.ts";
import { workersOf } from "./support/workers.ts";

test.use({ journey: true });

async function open(page: Page, preset: string): Promise<void> {
  await visit(page, `./#preset=${preset}`);
  await page.getByRole("tab", { name: "Method" }).click();
}

/** The least and the last error on a grid, from the chart's description. */
async function errors(page: Page, grid: string): Promise<number[]> {
  await expect(page.locator(".convergence")).toHaveAttribute("aria-busy", "false", { timeout: 45_000 });
  const label = await page.getByRole("img", { name: "Error against" }).getAttribute("aria-label");
  const found = new RegExp(`${grid}: least (\\S+) at \\d+ points, last (.+?) at 101`).exec(label ?? "");
  return (found ?? []).slice(1).map((text) => (text === "no root" ? Infinity : Number(text)));
}

const potential = (page: Page) => picture(page.locator(".cell-potential"));

test("the grid is drawn on the potential while the tab is open, and its worker ends with it @slow", async ({
  page,
}) => {
  await open(page, "outer-cut");
  await expect(page.getByRole("img", { name: "A 31 by 31 matrix with 2 boundary rows and 0 junction" })).toBeVisible();
  await errors(page, "Uniform");
  const chebyshev = await potential(page);
  await page.getByRole("radio", { name: "Uniform" }).check();
  await expect.poll(() => potential(page)).not.toBe(chebyshev);
  await page.getByRole("slider", { name: "Points in a block" }).fill("9");
  await expect(page.getByRole("img", { name: "A 9 by 9 matrix" })).toBeVisible();
  const uniform = await potential(page);
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect.poll(() => potential(page)).not.toBe(uniform);
  await expect.poll(() => workersOf(page, "methods")).toHaveLength(0);
});

test("in double precision Chebyshev points stay converged and uniform ones do not; extended precision cures it @slow", async ({
  page,
}) => {
  await open(page, "outer-cut");
  const [least, last] = await errors(page, "Uniform");
  expect(least).toBeLessThan(1e-6);
  expect(last).toBeGreaterThan(1e-4);
  expect((await errors(page, "Chebyshev"))[1]).toBeLessThan(1e-10);
  await page.getByRole("checkbox", { name: "Extended precision" }).check();
  expect((await errors(page, "Uniform"))[1]).toBeLessThan(1e-20);
});

test("junction rows are labelled", async ({ page }) => {
  await open(page, "double-barrier");
  await expect(
    page.getByRole("img", { name: "A 91 by 91 matrix with 2 boundary rows and 2 junction rows" }),
  ).toBeVisible();
  await expect(page.getByText("junction row", { exact: true })).toHaveCount(2);
});

test("where the paper's matrix does not apply, the tab says why and shows the solver's own blocks", async ({
  page,
}) => {
  await open(page, "de-sitter");
  await expect(page.getByText("does not cover this scene")).toBeVisible();
  await expect(page.getByRole("img", { name: /matrix with 2 boundary rows and \d+ junction rows/ })).toBeVisible();
  await expect(page.getByRole("slider", { name: "Points in a block" })).toHaveCount(0);
});

test("the spectrum is listed by a chosen method, for the present scene @slow", async ({ page }) => {
  await open(page, "inner-cut");
  const show = page.getByRole("combobox", { name: "Show" });
  await show.selectOption("closed-form");
  await expect(page.getByText("This method does not apply here.")).toBeVisible();
  await show.selectOption("continued-fraction");
  const table = page.getByRole("table", { name: "Spectrum: Continued fraction" });
  // Table 3 of the paper.
  await expect(table).toContainText(/0\.374316\d+-0\.210407\d+?1\d digits agree/);
  await enter(page, "Cut radius", "5");
  await expect(table).toContainText(/0\.235198\d+-0\.143472/);
});
