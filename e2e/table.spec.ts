import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, field, modeRows, openScene, sceneLink, visit } from "./support/shell.ts";

test.use({ journey: true });

const dialogOf = (page: Page) => page.getByRole("dialog", { name: "Table for a paper" });

async function downloaded(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await file.path(), "utf8");
}

test("a metric typed from the first screen becomes LaTeX, whose link restores the table", async ({ page }) => {
  await openScene(page);
  await page.getByRole("combobox", { name: "Background" }).selectOption("Spacetime");
  await button(page, "Use the metric alone").click();
  await page.getByRole("combobox", { name: "Field" }).selectOption("Scalar");
  await page.getByRole("textbox", { name: "Metric A(r)" }).fill("1 - 2M r^2/(r^3 + g^3)");
  await expect(field(page, "Parameter g")).toBeVisible();
  await button(page, "Table for a paper").click();
  const dialog = dialogOf(page);
  await dialog.getByRole("button", { name: "Do not vary Multipole l" }).click();
  await dialog.getByRole("button", { name: "Set M = 1" }).click();
  const values = dialog.getByRole("textbox", { name: "Values of Parameter g" });
  await values.fill("0, x");
  await expect(dialog.getByRole("alert")).toHaveText('"x" is not a number.');
  await expect(button(page, "Download LaTeX")).toBeDisabled();
  await values.fill("0, 0.5, ..., 1");
  await values.press("Enter");
  await expect(dialog.getByRole("status")).toHaveText("12 of 12 modes found");

  const latex = await downloaded(page, "Download LaTeX");
  expect(latex).toContain("Scalar field, $M = 1$, $l = 2$.");
  expect(latex).toContain("$0$ & $0.483644$ & $0.0967588$ & $0.463851$");
  expect(await downloaded(page, "Download CSV")).toMatch(/^background.params.g,n,re,im,error\n0,0,0.4836438/);
  await button(page, "Figure…").click();
  await expect(page.getByRole("radio", { name: "Table: Re ω" })).toBeChecked();
  await expect(page.getByRole("img", { name: "Preview of the figure" })).toBeVisible();
  await page.keyboard.press("Escape");

  await dialog.getByRole("button", { name: /^0.505197/ }).click();
  await expect(field(page, "Parameter g")).toHaveValue("1");
  await expect(modeRows(page).first()).toContainText("0.50519");
  await visit(page, `./${/^% Link: [^#]*(.*)$/m.exec(latex)![1]}`);
  await expect(values).toHaveValue("0, 0.5, 1");
  await expect(dialog.getByRole("status")).toHaveText("12 of 12 modes found");
});

test("a failed cell says why, WKB stands beside the others, and a long table can be cancelled @slow", async ({
  page,
}) => {
  const table = { open: true, overtones: 1, wkb: 1, vary: [{ param: "background.height", values: [0.2, 1] }] };
  const background = { kind: "poschl-teller", height: 1, width: 1 };
  await visit(page, sceneLink({ version: 1, background, view: { table } }));
  const dialog = dialogOf(page);
  await expect(dialog.getByRole("status")).toHaveText("1 of 2 modes found");
  await expect(dialog.getByRole("row").nth(1)).toContainText("There are no more ringing modes");
  // ω = √3/2 − i/2, and at first order ω² = 1 − i.
  await expect(dialog.getByRole("row").nth(2)).toContainText(/0.866025 − 0.500000i.*1.09868 − 0.455090i.*off by 24%/);
  expect(await violations(await axeOn(page, "[role=dialog]"))).toEqual([]);

  const values = dialog.getByRole("textbox");
  await values.fill("1, 2, ..., 2000");
  await dialog.getByRole("combobox", { name: "Overtones" }).selectOption("n = 0 to 1");
  await expect(dialog.getByRole("alert")).toContainText("4,000 cells, past the limit of 2,000");
  await values.fill("1, 2, ..., 200");
  await dialog.getByRole("combobox", { name: "Digits" }).selectOption("30");
  await button(page, "Cancel").click();
  await expect(dialog.getByRole("status")).toHaveText(/^Stopped: \d+ of 200 rows/);
  await expect(button(page, "Run again")).toBeVisible();
});
