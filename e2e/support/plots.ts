/** Reads what a plot draws. `plot` is any element that holds one. */
import type { Locator } from "@playwright/test";
import { expect } from "./fixtures.ts";
import { frames } from "./shell.ts";

/** Waits until Plotly draws all of it. */
export async function atRest(plot: Locator): Promise<void> {
  await frames(plot.page());
  await expect(plot.locator(".plot-stack")).toHaveClass("plot-stack");
}

/** The traces at rest, as a text that changes when they do. */
export async function picture(plot: Locator): Promise<string> {
  await atRest(plot);
  return plot
    .locator(".scatterlayer path")
    .evaluateAll((all) => all.map((each) => `${each.getAttribute("transform")} ${each.getAttribute("d")}`).join());
}

/** The colour and opacity of the topmost marker that is centred within a pixel of this place on the page. */
export async function markerAt(plot: Locator, x: number, y: number): Promise<[string, number] | undefined> {
  await atRest(plot);
  return plot.locator(".scatterlayer .point").evaluateAll(
    (all, at): [string, number] | undefined => {
      const marker = all.findLast((each) => {
        const box = each.getBoundingClientRect();
        return Math.hypot(box.x + box.width / 2 - at.x, box.y + box.height / 2 - at.y) < 1;
      });
      return marker && [marker.style.fill, Number(marker.style.opacity)];
    },
    { x, y },
  );
}
