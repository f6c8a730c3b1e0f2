import { expect, test } from "./support/fixtures.ts";
import { modesWorker } from "./support/workers.ts";
import { centreOf, modeRows, openScene, sceneLink, settledModes } from "./support/shell.ts";

test.use({ journey: true });

const cutAt = (r) => ({
  version: 1,
  background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
  layers: [{ kind: "outer-cut", at: { r } }],
  window: { re: [0.05, 2], im: [-3, 0.1] },
});
const handle = (page) => page.getByRole("slider", { name: "Cut radius", exact: true });

/** The colour of the one row whose frequency has these leading digits. */
function colourOf(page, digits) {
  const row = modeRows(page).filter({ hasText: digits });
  return row.locator(".mode-dot").evaluate((dot) => getComputedStyle(dot).color);
}

async function open(page) {
  await openScene(page, sceneLink(cutAt(2)));
  const colours = { fundamental: await colourOf(page, /0\.72[56]/), overtone: await colourOf(page, /0\.814/) };
  expect(colours.overtone).not.toBe(colours.fundamental);
  return colours;
}

test("after one flick of the cut from 2 to 10 the first overtone is the least damped, and undo takes it back", async ({
  page,
}) => {
  const { fundamental, overtone } = await open(page);
  const { x, y } = await centreOf(handle(page));
  const tortoise = (r) => r + Math.log(r - 1);
  const ticks = await page.locator(".cell-potential .xtick text").evaluateAll((all) =>
    all.map((tick) => {
      const box = tick.getBoundingClientRect();
      return [Number(tick.textContent.replace("−", "-")), box.x + box.width / 2];
    }),
  );
  const scale = (ticks.at(-1)[1] - ticks[0][1]) / (ticks.at(-1)[0] - ticks[0][0]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + scale * (tortoise(10) - tortoise(2)), y);
  await page.mouse.up();
  await expect(handle(page)).toHaveAttribute("aria-valuenow", "10");
  await settledModes(page);
  await expect(modeRows(page).first()).toContainText("0.707");
  expect(await colourOf(page, /0\.707/)).toBe(overtone);
  expect(await colourOf(page, /0\.481/)).toBe(fundamental);

  await page.getByRole("button", { name: "Undo" }).click();
  expect(await colourOf(page, /0\.814/)).toBe(overtone);
});

test("modes keep their colours through a typed value and a worker's restart", async ({ page }) => {
  const { fundamental, overtone } = await open(page);
  const worker = await modesWorker(page);
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(() => void setTimeout(() => self.close()))]);
  const radius = page.getByRole("spinbutton", { name: /radius/i }).last();
  await radius.fill("10");
  await radius.press("Enter");
  expect(await colourOf(page, /0\.707/)).toBe(overtone);
  expect(await colourOf(page, /0\.481/)).toBe(fundamental);
});
