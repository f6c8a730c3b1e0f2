import { expect, test } from "./support/fixtures.ts";
import { button, centreOf, enter, field, modeRows, openScene, settledModes } from "./support/shell.ts";

test.use({ journey: true });

test("a metric typed from the first screen gives its scalar and Maxwell modes", async ({ page }) => {
  await openScene(page);
  const background = page.getByRole("combobox", { name: "Background" });
  await background.selectOption("Spacetime");
  await button(page, "Use the metric alone").click();
  const A = page.getByRole("textbox", { name: "Metric A(r)" });
  await A.fill("(1 - M/r)^");
  await expect(page.locator(".formula").getByRole("alert")).toBeVisible();
  await background.selectOption("Zerilli");
  await background.selectOption("Spacetime");
  await expect(A).toHaveValue("(1 - M/r)^");

  await A.fill("(1 - M/r)^2");
  await expect(page.getByText("Extremal horizon at")).toBeVisible();
  await page.getByRole("combobox", { name: "Field" }).selectOption("Scalar");
  await expect(modeRows(page).first()).toContainText("0.6265727");
  await A.fill("1 - 2M/r");
  await page.getByRole("combobox", { name: "Field" }).selectOption("Maxwell");
  await enter(page, "Multipole l", "1");
  await expect(modeRows(page).first()).toContainText("0.2482632");
});

test("a black hole becomes a wormhole as its parameter moves", async ({ page }) => {
  await openScene(page, "./#preset=simpson-visser");
  await expect(page.getByText("Horizon at")).toBeVisible();
  await enter(page, "Parameter a", "2.2");
  await expect(page.getByText("Infinity at")).toHaveCount(2);
  await expect(modeRows(page).first()).toContainText("0.2395039");
});

test("a shell found in the gallery is dragged by its junction, as one undo step", async ({ page }) => {
  await openScene(page);
  await page.getByRole("button", { name: "Preset" }).click();
  await page.keyboard.type("hole in a shell");
  await expect(page.getByRole("menuitem").first()).toHaveAccessibleName("Black hole in a shell");
  await page.keyboard.press("Enter");
  await expect(page.getByText("A shell of density")).toContainText("energy conditions hold");
  const before = await settledModes(page);
  const { x, y } = await centreOf(page.getByRole("slider", { name: "Junction radius" }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/#preset=massive-shell&a=1\d/);
  expect(await settledModes(page)).not.toEqual(before);
  await button(page, "Undo").click();
  await expect(field(page, "Parameter a")).toHaveValue("10");
});
