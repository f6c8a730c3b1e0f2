/** Makes the README's picture: the first screen, just after the cut was dragged outwards. */
import type { Page } from "@playwright/test";
import { withApp, type Open } from "../bench/browser/app.ts";

const DRAG_PIXELS = 110;

async function dragTheCut(page: Page): Promise<void> {
  const handle = await page.getByRole("slider", { name: "Cut radius" }).boundingBox();
  if (!handle) throw new Error("The page has no cut to drag.");
  const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let pixel = 1; pixel <= DRAG_PIXELS; pixel++) {
    await page.mouse.move(x + pixel, y);
    await page.waitForTimeout(25);
  }
  await page.mouse.up();
  await page.mouse.move(0, 0);
}

await withApp(async (open: Open): Promise<void> => {
  const page = await open("#preset=outer-cut");
  await dragTheCut(page);
  // Time for the map to sharpen.
  await page.waitForTimeout(2000);
  await page.screenshot({ path: "docs/screenshot.png" });
});
