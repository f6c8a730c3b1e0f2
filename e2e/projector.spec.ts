import { slow } from "../test/support/effort.ts";
import { expect, test } from "./support/fixtures.ts";
import { CUT, cut, expectAccessible, expectPlotsFill, omega, solved } from "./support/present.ts";
import { button, centreOf, frames, sceneLink, visit } from "./support/shell.ts";

test.use({ journey: true });

test("projector mode fills each screen with magnified plots, and the address follows it @slow", async ({ page }) => {
  await visit(page);
  await solved(page);
  // Found and measured at once, since a redraw replaces the ticks.
  const tick = () => omega(page).evaluate((plot) => plot.querySelector(".xtick text").getBoundingClientRect().height);
  const usual = await tick();
  await page.keyboard.press("f");
  await expect(page).toHaveURL(/&projector=1/);
  for (const [width, height, least] of [...slow([1920, 1080, 2.2]), [1024, 768, 1.3], [1280, 720, 1.5]]) {
    await page.setViewportSize({ width, height });
    await frames(page);
    await expectPlotsFill(page);
    await expect.poll(tick).toBeGreaterThan(least * usual);
    const canvas = omega(page).locator("canvas").first();
    await expect
      .poll(() => canvas.evaluate((each) => Math.abs(each.width - each.getBoundingClientRect().width)))
      .toBeLessThan(1);
  }
  await expectAccessible(page);

  await button(page, "Full screen").click();
  await expect(button(page, "Full screen")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Exit projector mode").click();
  await expect(page).not.toHaveURL(/projector/);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  await expect.poll(tick).toBe(usual);
});

test("on a projector the handle and the dots are where the pointer is", async ({ page }) => {
  await visit(page, "./#preset=outer-cut&projector=1");
  await solved(page);
  // The fundamental is at 0.726 − 0.355i.
  const tick = (axis, text) => centreOf(omega(page).locator(`.${axis}tick text`).getByText(text, { exact: true }));
  const [x0, x1, y0, y1] = [await tick("x", "0"), await tick("x", "1"), await tick("y", "0"), await tick("y", "−1")];
  // Further off than the usual 18 pixels.
  await page.mouse.click(x0.x + 0.726 * (x1.x - x0.x) + 23, y0.y + 0.355 * (y1.y - y0.y));
  await expect(page.locator(".wave-legend")).toBeVisible();

  const { x, y } = await centreOf(cut(page));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 90, y, { steps: 3 });
  await expect.poll(async () => Math.abs((await centreOf(cut(page))).x - x - 90)).toBeLessThan(2);
  await page.mouse.up();
});

test("the projector's panels are a click away, and Escape leaves only when nothing else wants it", async ({ page }) => {
  await visit(page, `${sceneLink({ ...CUT, view: { tab: "transmission" } })}&projector=1`);
  await expect(page.getByRole("tabpanel", { name: "Transmission" })).toBeInViewport();
  await button(page, "Results").click();
  await expect(page.getByRole("tablist")).toBeHidden();
  await button(page, "Scene").click();
  await page.getByRole("spinbutton", { name: "Cut radius" }).press("f");
  await page.keyboard.press("Escape");

  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Draw").click();
  await page.keyboard.press("Escape");
  await expect(button(page, "Move tool")).toHaveAttribute("aria-pressed", "true");
  await frames(page);
  await expect(button(page, "Exit projector mode")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Copy link")).toBeVisible();
});
