import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { field, visit } from "./support/shell.ts";

test.use({ journey: true });

/** The first row of numbers in a curve's preview, by the names of its columns. */
async function exported(page: Page, curve: string, column: string, row = 1): Promise<Record<string, number>> {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("tab", { name: "Curves" }).click();
  await page.getByRole("radio", { name: curve }).check();
  const preview = page.getByRole("region", { name: "Preview of the file" });
  await expect(preview).toContainText(column, { timeout: 30_000 });
  const lines = (await preview.innerText()).split("\n").map((line) => line.split(","));
  await page.keyboard.press("Escape");
  return Object.fromEntries(lines[0].map((name, k) => [name, Number(lines[row][k])]));
}

test("an ingoing pulse's fit finds the fundamental, on a span that moves, and comes out as data", async ({ page }) => {
  await visit(page, "./#preset=schwarzschild");
  await page.getByRole("tab", { name: "Ringdown" }).click();
  await page.getByRole("combobox", { name: "Pulse direction" }).selectOption("ingoing");
  await page.getByRole("button", { name: "Fitted ω" }).click();
  const first = page.getByRole("table", { name: "Fitted frequencies" }).locator("tbody tr").first();
  await expect(first).toContainText(/n = 0, off by \de−[5-9]/);

  const before = Number(await field(page, "Start of the span").inputValue());
  const box = (await page.getByRole("slider", { name: "Start of the fit" }).boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 60, box.y + box.height / 2, { steps: 3 });
  await page.mouse.up();
  expect(Number(await field(page, "Start of the span").inputValue())).toBeGreaterThan(before + 2);
  const fitted = await exported(page, "Fitted frequencies", "spread");

  await page.getByRole("button", { name: "Amplitudes" }).click();
  await expect(page.getByRole("table", { name: "Amplitudes of the modes" })).toContainText("0.126902 + 0.020315i");
  const mode = await exported(page, "Amplitudes", "excitation_re");
  expect(Math.hypot(fitted.re - mode.re, fitted.im - mode.im)).toBeLessThan(1e-5);
  expect(fitted.amplitude / mode.amplitude).toBeCloseTo(1, 3);
});

test("a barrier's potential and grey-body factors come out as data", async ({ page }) => {
  await visit(page, "./#preset=poschl-teller");
  const { x, V } = await exported(page, "Potential", "x,V", 300);
  expect(V * Math.cosh(x) ** 2).toBeCloseTo(1, 12);
  await page.getByRole("tab", { name: "Transmission" }).click();
  const row = await exported(page, "Grey-body factors", "reflection_phase", 50);
  const [sinh, cosh] = [Math.sinh(Math.PI * row.omega), Math.cosh((Math.PI * Math.sqrt(3)) / 2)];
  expect(row.transmission).toBeCloseTo(sinh ** 2 / (sinh ** 2 + cosh ** 2), 10);
  expect(Math.sin(row.transmission_phase - row.reflection_phase)).toBeCloseTo(1, 10);
});
