import { referenceCase } from "../test/support/reference.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, modeRows, openScene, sceneLink } from "./support/shell.ts";
import { holdWorker } from "./support/workers.ts";

const { scene, modes } = referenceCase("../deep/poschl-teller-cut");
const window = { re: [0.3, 9], im: [-29, 0.1] };
const inside = modes.filter(({ im }) => im > window.im[0]);

test("deep modes fill in after the shallow ones, can be cancelled, and come singly at a click", async ({ page }) => {
  const release = await holdWorker(page, "methods.worker");
  await openScene(page, sceneLink({ ...scene, window }));
  const plane = page.getByRole("region", { name: /ω plane/ });
  await expect(page.getByRole("progressbar", { name: /Going deeper/ })).toBeVisible();
  await expect(plane.getByRole("status")).toContainText("Not complete");
  const shallow = await modeRows(page).count();
  expect(shallow).toBeGreaterThan(5);
  expect(shallow).toBeLessThan(inside.length - 1);

  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  release();
  const { x, y, width, height } = (await plane.locator("canvas").last().boundingBox())!;
  // Beside the deepest mode.
  await page.mouse.click(x + (width * (7.5 - 0.3)) / 8.7, y + (height * (0.1 + 28.3)) / 29.1);
  await expect(modeRows(page)).toHaveCount(shallow + 1, { timeout: 30_000 });
  await expect(modeRows(page).last()).toContainText("7.236297150137");

  await button(page, "Go on").click();
  await expect(modeRows(page)).toHaveCount(inside.length, { timeout: 30_000 });
  await expect(modeRows(page).last()).toContainText(new RegExp(`^\\D*${inside.length - 1}`), { timeout: 30_000 });
  await expect(page.getByText("Not complete")).toHaveCount(0);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});
