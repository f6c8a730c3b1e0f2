import { expect, test } from "./support/fixtures.ts";
import { copyLink, enter, field, modeRows, settledModes } from "./support/shell.ts";

test("plot, table and window agree on the unit", async ({ page }) => {
  await page.goto("./#preset=outer-cut&rh=2&rc=4&re=0:1.5&im=-1.6:0");
  await page.getByText("Window", { exact: true }).click();
  const plot = page.getByRole("region", { name: "ω plane" });
  await expect(modeRows(page).first()).toContainText("0.72595071");
  await expect(page.getByRole("columnheader", { name: "Re" })).toHaveText("Re rhω");
  await expect(field(page, "Highest Re")).toHaveValue("3");

  await page.getByRole("radio", { name: "Mω" }).check();
  await expect(modeRows(page).first()).toContainText("0.36297535");
  await expect(plot.locator(".xtitle")).toContainText(/Re M.?ω/);
  await expect(field(page, "Highest Re")).toHaveValue("1.5");
  await page.getByRole("radio", { name: "rhω" }).check();
  await enter(page, "Highest Re", "5");
  await expect(page).toHaveURL(/#z=/);
  await page.getByRole("radio", { name: "ω", exact: true }).check();
  await expect(field(page, "Highest Re")).toHaveValue("2.5");
});

test("a mass gives hertz and milliseconds, and the link keeps it with the mirror modes", async ({ page, context }) => {
  await page.goto("./#preset=schwarzschild");
  await page.getByRole("textbox", { name: "Mass" }).fill("10");
  await page.getByRole("checkbox", { name: "Mirror modes" }).check();
  const link = await copyLink(page);
  const other = await context.newPage();
  await other.goto(link);
  const rows = await settledModes(other);
  expect(rows).toHaveLength(14);
  expect(rows[0]).toMatch(/1207\.4\d*0\.55366/);
  expect(rows[1]).toMatch(/-0\.747343.*mirror/);
});

test("a growing mode is called an instability, also outside the window", async ({ page }) => {
  const flag = page.getByRole("region", { name: "ω plane" }).getByText("Unstable:");
  await page.goto("./#preset=square-well");
  await expect(flag).toBeVisible();
  await expect(modeRows(page).first()).toContainText("unstable");
  await page.goto("./#preset=square-well&im=-3:-0.1");
  await expect(page.getByRole("tabpanel")).toContainText("outside the window");
  await expect(flag).toBeVisible();
  await page.goto("./#preset=square-barrier");
  await expect(modeRows(page)).toHaveCount(10);
  await expect(flag).toHaveCount(0);
});
