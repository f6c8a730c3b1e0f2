import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import {
  button,
  centreOf,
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

test("plot, table and window agree on the unit", async ({ page }) => {
  await visit(page, "./#preset=outer-cut&rh=2&rc=4&re=0:1.5&im=-1.6:0");
  await unfoldWindow(page);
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

test("a mass gives hertz and milliseconds, and the link keeps it with the mirror modes @slow", async ({
  page,
  context,
}) => {
  await visit(page, "./#preset=schwarzschild");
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
  await visit(page, "./#preset=square-well");
  await expect(flag).toBeVisible();
  await expect(modeRows(page).first()).toContainText("unstable");
  await visit(page, "./#preset=square-well&im=-3:-0.1");
  await expect(page.getByRole("tabpanel")).toContainText("outside the window");
  await expect(flag).toBeVisible();
  await visit(page, "./#preset=square-barrier");
  await expect(modeRows(page)).toHaveCount(10);
  await expect(flag).toHaveCount(0);
});

async function drag(page: Page, { x, y }: { x: number; y: number }, by: number): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + by, y, { steps: 3 });
  await page.mouse.up();
}

test("one unit holds on the potential, its handles, the fields, the warnings and the sensitivity @slow", async ({
  page,
}) => {
  const background = { kind: "regge-wheeler", rh: 1, l: 2, s: 2 };
  const layers = [
    { kind: "shell", at: { r: 3 }, strength: 0.066 },
    { kind: "bump", shape: "poschl-teller", at: { x: 12 }, width: 2, height: 0.004 },
  ];
  await openScene(page, sceneLink({ version: 1, background, layers, window: { re: [0.1, 1], im: [-2, 0] } }));
  const potential = page.locator(".cell-potential");
  const line = async () => Number(/Im ω = [-−]([\d.]*\d)/.exec(await page.locator(".omega-warning").innerText())![1]);
  const depth = await line();

  await page.getByRole("radio", { name: "Mω" }).check();
  await expect(potential.locator(".xtitle")).toContainText("x / M");
  await expect(potential.getByRole("slider", { name: "Shell radius" })).toHaveAttribute("aria-valuetext", /r = 6\sM/);
  await expect(field(page, "Shell radius")).toHaveValue("6");
  await expect(field(page, "Shell strength")).toHaveValue("0.033");
  await expect(potential.getByText("0.033 δ")).toBeVisible();
  await expect(field(page, "Bump height")).toHaveValue("0.001");
  await expect(page.getByRole("region", { name: "Scene" })).toContainText(/own units, where M\s=\s0.5/);
  expect(await line()).toBeCloseTo(depth / 2, 4);
  await expect(page.locator(".omega-legend")).toContainText(/black hole alone.*log \|det\|/);
  await enter(page, "Shell radius", "1.5");
  await expect(page.getByRole("alert")).toContainText(/r = 1.5\sM is inside .* rh = 2\sM/);
  await enter(page, "Shell radius", "8");

  await button(page, "Give Shell radius as r or x").click();
  await page.getByRole("menuitem", { name: "Tortoise" }).click();
  await expect(field(page, "Shell position")).toHaveValue(/^10\.197224577/);
  await page.getByRole("radio", { name: "ω", exact: true }).check();
  await expect(field(page, "Shell position")).toHaveValue(/^5\.098612288/);

  await openScene(page, "./#preset=reissner-nordstrom");
  await modeRows(page).first().click();
  await page.getByRole("combobox", { name: "Drawn on the potential" }).selectOption("sensitivity");
  await expect(page.getByRole("slider", { name: "Flea position" })).toContainText(/at x = 2[78](\.\d+)?$/);
  await page.getByRole("radio", { name: "rhω" }).check();
  await expect(page.getByRole("slider", { name: "Flea position" })).toContainText(/at x = 17\.\d+\srh$/);
});

test("the table gives the true overtone number, whatever the window", async ({ page }) => {
  await openScene(page, "./#preset=schwarzschild&re=0.1:1&im=-1.2:-0.7");
  await expect(modeRows(page).getByRole("button")).toHaveText(["2"]);
  await modeRows(page).first().click();
  await expect(page.getByRole("group", { name: "Selected mode" })).toContainText("mode n = 2");

  // Trapped so well that the order of their dampings is lost in the bounds.
  const layers = [0, 2].map((x) => ({ kind: "box", from: { x }, to: { x: x + 1 }, height: 900 }));
  const window = { re: [1, 7], im: [-0.5, 0.1] };
  await visit(page, sceneLink({ version: 1, background: { kind: "flat" }, layers, window }));
  await expect(modeRows(page).getByTitle("overtone number is not known")).toHaveText(["– (a)", "– (b)"]);

  await visit(page, sceneLink({ version: 1, background: { kind: "poschl-teller", height: 0.25, width: 1 } }));
  await expect(modeRows(page).first()).toContainText("2 modes in one");
});

test("a comma with two readings is refused", async ({ page }) => {
  await openScene(page);
  const mass = page.getByRole("textbox", { name: "Mass" });
  await mass.fill("1,000");
  await mass.press("Enter");
  await expect(page.getByRole("alert")).toContainText("write 1000 or 1.000");
  await expect(page.getByRole("columnheader", { name: "Frequency" })).toHaveCount(0);
  await mass.fill("1,5");
  await mass.blur();
  await expect(mass).toHaveValue("1.5");
  await enter(page, "Cut radius", "2,500");
  await expect(page.getByRole("alert")).toContainText("write 2500 or 2.500");
});

test("a number typed without Enter and the drag that follows are two undo steps", async ({ page }) => {
  await openScene(page);
  for (const name of ["Cut radius", "Layer 1, r c"]) {
    const start = await centreOf(page.getByRole("slider", { name }));
    await field(page, "Multipole").fill("3");
    await drag(page, start, 20);
    await expect(field(page, "Cut radius")).not.toHaveValue("2");
    await button(page, "Undo").click();
    await expect(field(page, "Cut radius")).toHaveValue("2");
    await expect(field(page, "Multipole")).toHaveValue("3");
    await button(page, "Undo").click();
    await expect(field(page, "Multipole")).toHaveValue("2");
    await settledModes(page);
  }
});

test("with mirror modes the plane pans sideways", async ({ page }) => {
  await openScene(page);
  await page.getByRole("checkbox", { name: "Mirror modes" }).check();
  const zero = page.locator(".cell-omega .xtick").getByText("0", { exact: true });
  const middle = await centreOf(page.getByRole("application", { name: "Axes of ω" }));
  const offset = async () => Math.round((await centreOf(zero)).x - middle.x);
  await expect.poll(async () => Math.abs(await offset())).toBeLessThan(2);
  await drag(page, middle, 60);
  await expect.poll(async () => Math.abs((await offset()) - 60)).toBeLessThan(2);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a swipe up from a slider's track only scrolls; a slide or a tap moves it", async ({ page }) => {
    await openScene(page);
    await button(page, "Scene").tap();
    const slider = page.getByRole("slider", { name: "Multipole" });
    const session = await page.context().newCDPSession(page);
    const swipe = async (dx, dy) => {
      await slider.scrollIntoViewIfNeeded();
      const { x, y } = await centreOf(slider);
      for (let step = 0; step <= 6; step++) {
        const touchPoints = [{ x: x + (dx * step) / 6, y: y + (dy * step) / 6 }];
        await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await slider.tap();
    await expect(field(page, "Multipole")).toHaveValue("5");
    await swipe(-100, 0);
    await expect(field(page, "Multipole")).toHaveValue("2");
    await swipe(4, -60);
    await expect.poll(() => page.locator(".scene-panel-body").evaluate((body) => body.scrollTop)).toBeGreaterThan(0);
    await expect(field(page, "Multipole")).toHaveValue("2");
  });
});
