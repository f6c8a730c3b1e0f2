/** Plotly draws the plots at rest and canvases while they move. Nobody should be able to tell which. */
import type { Page } from "@playwright/test";
import { parseScene, solve } from "../src/index.ts";
import { expect, test } from "./support/fixtures.ts";
import { atRest } from "./support/plots.ts";
import { frames, openScene, sceneLink, settledModes } from "./support/shell.ts";

const SCENE = {
  version: 1,
  background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
  layers: [{ kind: "outer-cut", at: { r: 2 } }],
  window: { re: [-0.1, 3], im: [-3.2, 0.1] },
};
/** With a growing and a damped mode, arrows and hatching. */
const SHELLS = {
  version: 1,
  background: { kind: "flat" },
  layers: [
    { kind: "shell", at: { x: 1 }, strength: -3 },
    { kind: "shell", at: { x: 2 }, strength: 1 },
    { kind: "wall", at: { x: 0 }, reflectivity: -1 },
  ],
  window: { re: [-0.5, 6], im: [-2, 2] },
};

const plots = (page: Page) => [".cell-potential", ".cell-omega"].map((cell) => page.locator(cell));
const knob = (page: Page) => page.locator(".cell-potential .handle-knob").first();

async function allAtRest(page: Page): Promise<void> {
  await expect(page.locator("[data-map-done]")).toBeVisible();
  for (const plot of plots(page)) await atRest(plot);
}

/** Whether each canvas holds anything, and whether each plane's traces are on show. */
function shown(): { canvas: boolean; traces: boolean }[] {
  return [...document.querySelectorAll(".plot-panel .plot-stack")].flatMap((stack) =>
    [...stack.querySelectorAll("canvas")].map((canvas, k) => ({
      canvas: canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
      traces: [...stack.querySelectorAll(`[class*=trace${["below", "above"][k]}]`)].some(
        (trace) => trace.getBoundingClientRect().width > 0,
      ),
    })),
  );
}

/**
 * How two screenshots differ, in levels of 255: the most in any mean over 5 × 5 pixels, and the sum of squares with the
 * second in place and then moved by a pixel each way.
 */
function difference(page: Page, pngs: Buffer[]): Promise<{ most: number; squares: number[] }> {
  return page.evaluate(
    async (texts) => {
      const [{ data: a, width }, { data: b }] = await Promise.all(
        texts.map(async (text) => {
          const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(text)]));
          const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height);
        }),
      );
      const row = 4 * width;
      const around = Array.from({ length: 25 }, (_, k) => row * Math.floor(k / 5) + 4 * (k % 5));
      const shifts = [0, -4, 4, -row, row];
      const squares = shifts.map(() => 0);
      let most = 0;
      for (let k = row; k + around[24] < a.length; k++) {
        let sum = 0;
        for (let n = 0; n < 25; n++) sum += a[k + around[n]] - b[k + around[n]];
        most = Math.max(most, Math.abs(sum) / 25);
        for (let n = 0; n < 5; n++) squares[n] += (a[k] - b[k + shifts[n]]) ** 2;
      }
      return { most, squares };
    },
    pngs.map((png) => png.toString("base64")),
  );
}

test("the traces hold the modes, and through a drag every frame shows each plane exactly once", async ({ page }) => {
  await openScene(page, sceneLink(SCENE));
  await allAtRest(page);
  const rest = Array.from({ length: 4 }, () => ({ canvas: false, traces: true }));
  expect(await page.evaluate(shown)).toEqual(rest);
  const points = await page
    .locator(".cell-omega .js-plotly-plot")
    .evaluate(({ data }) =>
      data.filter(({ mode }) => mode === "markers").flatMap(({ x, y }) => x.map((re, k) => [re, y[k]])),
    );
  const { modes } = solve(parseScene(JSON.stringify(SCENE)));
  expect(modes.length).toBeGreaterThan(3);
  for (const { re, im } of modes) expect(points).toContainEqual([expect.closeTo(re, 8), expect.closeTo(im, 8)]);

  await page.evaluate(`{
    window.seen = new Set();
    const look = () => (seen.add(JSON.stringify((${String(shown)})())), requestAnimationFrame(look));
    look();
  }`);
  await knob(page).hover();
  const { x, y } = (await knob(page).boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps: 4 });
  // The uncut curve does not move, and so stays with Plotly.
  await expect(plots(page)[0].locator(".plot-stack")).toHaveClass("plot-stack plot-moving-above");
  await expect(plots(page)[1].locator(".plot-stack")).toHaveClass(/plot-moving-above/);
  await page.mouse.up();
  await settledModes(page);
  await expect.poll(() => page.evaluate(shown)).toEqual(rest);
  const seen = (await page.evaluate<string[]>("[...seen]")).flatMap((frame) => JSON.parse(frame));
  expect(seen).toContainEqual({ canvas: true, traces: false });
  expect(seen.filter(({ canvas, traces }) => canvas === traces)).toEqual([]);
});

// A magnified canvas lies between the screen's pixels, and so is a little softer than the traces.
for (const [name, link, colorScheme, levels, share] of [
  ["a black hole", sceneLink(SCENE), "light", 15, 0.02],
  ["shells on a dark projector", `${sceneLink(SHELLS)}&projector=1`, "dark", 45, 0.25],
] as const)
  test(`canvas and Plotly give the same pixels for ${name}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(link);
    await allAtRest(page);
    const shoot = async () => {
      const pngs = [];
      for (const plot of plots(page)) {
        const clip = (await plot.locator(".plot-area").boundingBox())!;
        pngs.push(await page.screenshot({ clip, style: ".plot-host > :not(.plot-stack) { opacity: 0 }" }));
      }
      return pngs;
    };
    // A held handle keeps on the canvases all that a typeface's arrival redraws.
    await knob(page).hover();
    await page.mouse.down();
    await page.evaluate(() => document.fonts.dispatchEvent(new Event("loadingdone")));
    await frames(page);
    const painted = await shoot();
    expect(await page.locator(".plot-panel .plot-moving-below.plot-moving-above").count()).toBe(2);
    await page.mouse.up();
    await allAtRest(page);
    const traced = await shoot();
    for (const k of [0, 1]) {
      const { most, squares } = await difference(page, [painted[k], traced[k]]);
      expect(most).toBeLessThan(levels);
      expect(squares[0]).toBeLessThan(share * Math.min(...squares.slice(1)));
    }
  });
