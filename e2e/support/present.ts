/** For the pages that are shown to others: on a projector, by a QR code, or embedded. */
import type { Locator, Page } from "@playwright/test";
import { axeOn, violations } from "./axe.ts";
import { expect } from "./fixtures.ts";
import { button, plotsDrawn } from "./shell.ts";

export const cut = (page: Page): Locator => page.getByRole("slider", { name: "Cut radius", exact: true });
export const omega = (page: Page): Locator => page.getByRole("region", { name: /ω plane/ });
export const potential = (page: Page): Locator => page.getByRole("region", { name: "Potential" });

export async function solved(page: Page): Promise<void> {
  await expect(omega(page)).toContainText(/modes? found/);
  await plotsDrawn(page);
  await expect(potential(page).locator(".xtick text").first()).toBeVisible();
}

export async function expectAccessible(page: Page): Promise<void> {
  expect(await violations(await axeOn(page), true)).toEqual([]);
}

export async function expectPlotsFill(page: Page): Promise<void> {
  for (const plot of [potential(page), omega(page)]) await expect(plot).toBeInViewport({ ratio: 0.995 });
  const { covered, overflow } = await page.evaluate(() => {
    const boxes = [...document.querySelectorAll(".plot-panel")].map((plot) => plot.getBoundingClientRect());
    const { scrollWidth, scrollHeight } = document.documentElement;
    return {
      covered: boxes.reduce((sum, box) => sum + box.width * box.height, 0) / (innerWidth * innerHeight),
      overflow: [scrollWidth - innerWidth, scrollHeight - innerHeight],
    };
  });
  expect(covered).toBeGreaterThan(0.9);
  expect(overflow).toEqual([0, 0]);
}

export async function share(page: Page): Promise<Locator> {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Share" }).click();
  return page.getByRole("dialog", { name: "Share" });
}

export const CUT = {
  version: 1,
  background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
  layers: [{ kind: "outer-cut", at: { r: 2 } }],
};
