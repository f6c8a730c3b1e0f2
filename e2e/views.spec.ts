import { expect, test } from "./support/fixtures.ts";
import { modeRows, visit } from "./support/shell.ts";

test.use({ journey: true });

test("a star rings through its centre, and says why it has no transmission @slow", async ({ page }) => {
  await visit(page, "./#preset=gravastar");
  await page.getByRole("tab", { name: "Transmission" }).click();
  await expect(page.getByText(/has a centre and no far side/)).toBeVisible();
  await page.getByRole("tab", { name: "Ringdown" }).click();
  await expect(page.getByText(/comes back through the centre/)).toBeVisible({ timeout: 30_000 });
});

test("a wall's reflectivity becomes a formula and a number again", async ({ page }) => {
  await visit(page, "./#preset=echoes");
  await page.getByRole("tab", { name: "Modes" }).click();
  const first = modeRows(page).first();
  await expect(first).toContainText("0.1");
  const mirror = await first.innerText();
  await page.getByRole("button", { name: "Use a formula in ω" }).click();
  const formula = page.getByRole("textbox", { name: "Layer 1, formula R(ω)" });
  await formula.fill("abs(i omega)");
  await expect(page.getByRole("alert")).toContainText("not analytic");
  await formula.fill("gain exp(i omega) 2");
  await formula.press("Enter");
  await expect(page.getByRole("spinbutton", { name: /gain/ })).toHaveValue("1");
  await expect(page.getByText("Instability.")).toBeVisible();
  await page.getByRole("tab", { name: "Ringdown" }).click();
  await expect(page.getByText(/cannot be evolved before this wall/)).toBeVisible();
  await page.getByRole("tab", { name: "Modes" }).click();
  await page.getByRole("button", { name: "Use a number" }).click();
  await expect(first).toHaveText(mirror, { useInnerText: true });
});
