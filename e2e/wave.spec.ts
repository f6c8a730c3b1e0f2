import type { Page } from "@playwright/test";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test } from "./support/fixtures.ts";
import { atRest, picture } from "./support/plots.ts";
import { enter, modeRows, plotsDrawn, sceneLink, settledModes, visit } from "./support/shell.ts";
import { workersOf } from "./support/workers.ts";

test.use({ journey: true });

/** One shell of strength s has one mode, ω = −is/2, with Ψ = e^(s|x|/2) and δω/δV = −(i/2) e^(s|x|). */
function shell(strength: number, wave: object): string {
  const layers = [{ kind: "shell", at: { x: 0 }, strength }];
  const window = { re: [-1, 1], im: [-2, 2] };
  return `${sceneLink({ version: 1, background: { kind: "flat" }, layers, window, view: { wave } })}&mode=0:0`;
}

const legend = (page: Page) => page.getByRole("group", { name: "Wave function" });
const choice = (page: Page) => page.getByRole("combobox", { name: "Drawn on the potential" });
const flea = (page: Page) => page.getByRole("slider", { name: "Flea position" });
const canvas = (page: Page) => page.locator(".cell-potential .plot-stack canvas").first();
const plot = (page: Page) => page.locator(".cell-potential");
const workers = (page: Page) => workersOf(page, "wave.worker").length;

async function settled(page: Page): Promise<void> {
  await expect(legend(page)).toHaveAttribute("aria-busy", "false");
  await plotsDrawn(page);
}

async function reading(page: Page): Promise<{ x: number; re: number; im: number }> {
  const text = (await flea(page).innerText()).replaceAll("−", "-");
  const [, re, sign, im, x] = /^(\S+) ([+-]) (\S+)i at x = (\S+)$/.exec(text)!;
  return { x: Number(x), re: Number(re), im: Number(sign + im) };
}

/** For each column of pixels, the mean height above the wave's axis of what is drawn in the mode's full colour. */
async function heights(page: Page): Promise<number[]> {
  const colour = await choice(page).evaluate((element) => getComputedStyle(element).borderColor);
  await atRest(plot(page));
  return canvas(page).evaluate(({ width, height, parentElement }: HTMLCanvasElement, stroke: string) => {
    const columns = Array.from({ length: width }, (): number[] => []);
    for (const line of parentElement!.querySelectorAll<SVGPathElement>(".js-line")) {
      if (line.style.stroke !== stroke || Number(line.closest<SVGElement>(".trace")!.style.opacity) < 0.8) continue;
      for (let along = 0, length = line.getTotalLength(); along < length; along += 0.9) {
        const { x, y } = line.getPointAtLength(along);
        columns[Math.floor(x)]?.push(y);
      }
    }
    return columns.map((rows) => 0.45 * height - rows.reduce((sum, row) => sum + row, 0) / rows.length);
  }, colour);
}

/** The x of each column, from the ends of the flea's range. */
async function abscissae(page: Page, columns: number): Promise<number[]> {
  await choice(page).selectOption("sensitivity");
  const [low, high] = await Promise.all(["min", "max"].map((end) => flea(page).getAttribute(`aria-value${end}`)));
  return Array.from({ length: columns }, (_, k) => Number(low) + ((Number(high) - Number(low)) * (k + 0.5)) / columns);
}

test("the curve of a bound state is e^(−|x|), kink and all, in the mode's colour", async ({ page }) => {
  await visit(page, shell(-2, { modulus: false }));
  await settled(page);
  const drawn = await heights(page);
  const peak = 0.38 * (await canvas(page).evaluate((element: HTMLCanvasElement) => element.height));
  const xs = await abscissae(page, drawn.length);
  const misses = xs.map((x, k) => Math.abs(drawn[k] - peak * Math.exp(-Math.abs(x)))).filter(Number.isFinite);
  expect(misses.length).toBeGreaterThan(0.9 * drawn.length);
  expect(Math.max(...misses)).toBeLessThan(4);
});

test("dividing the growth out of e^|x| leaves 1 + tanh |x|", async ({ page }) => {
  await visit(page, shell(2, { modulus: false }));
  await page.getByRole("button", { name: "growth" }).click();
  await settled(page);
  const drawn = await heights(page);
  const peak = 0.38 * (await canvas(page).evaluate((element: HTMLCanvasElement) => element.height));
  const shape = (await abscissae(page, drawn.length)).map((x) => 1 + Math.tanh(Math.abs(x)));
  const misses = shape.map((y, k) => Math.abs(drawn[k] - (peak * y) / Math.max(...shape))).filter(Number.isFinite);
  expect(misses.length).toBeGreaterThan(0.9 * drawn.length);
  expect(Math.max(...misses)).toBeLessThan(4);
});

test("the readout names the worst place, and gives δω/δV under pointer and keys", async ({ page }) => {
  await visit(page, shell(-2, { show: "sensitivity" }));
  await expect(flea(page)).toHaveText("0.000 − 0.500i at x = 0");
  await flea(page).press("PageUp");
  const keyed = await reading(page);
  const box = (await canvas(page).boundingBox())!;
  await page.mouse.move(box.x + 0.35 * box.width, box.y + 20);
  await expect(flea(page)).toHaveAttribute("aria-valuenow", /^-/);
  expect(keyed.x).toBeGreaterThan(0);
  for (const { x, re, im } of [keyed, await reading(page)]) {
    expect(re).toBe(0);
    expect(im).toBeCloseTo(-Math.exp(-2 * Math.abs(x)) / 2, 2);
  }
});

test("it is computed only while shown, follows a drag, and a link restores it @slow", async ({ page }) => {
  await visit(page);
  await settledModes(page);
  expect(workers(page)).toBe(0);
  await expect(legend(page)).toHaveCount(0);
  await modeRows(page).nth(1).click();
  await choice(page).selectOption("sensitivity");
  await settled(page);
  await expect.poll(() => workers(page)).toBe(1);
  const box = (await page.locator(".cell-potential").getByRole("slider", { name: "Cut radius" }).boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + 30);
  await expect(flea(page)).toContainText("at x = 2");
  const before = await flea(page).innerText();
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + 25, box.y + 30, { steps: 5 });
  await expect(flea(page)).not.toHaveText(before);
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await enter(page, "Cut radius", "3");
  await expect(page).toHaveURL(/mode=/);
  await settledModes(page);
  await settled(page);

  const other = await page.context().newPage();
  await expect(async () => {
    await other.goto(page.url());
    await expect(flea(other)).toHaveText(await flea(page).innerText(), { timeout: 3000 });
  }).toPass();
  await other.close();
  await choice(page).selectOption("off");
  await expect.poll(() => workers(page)).toBe(0);
});

test("a wave whose answer is late is dimmed", async ({ page }) => {
  await visit(page, shell(-2, {}));
  await settled(page);
  expect((await heights(page)).some(Number.isFinite)).toBe(true);
  const worker = workersOf(page, "wave.worker").at(-1)!;
  await worker.evaluate(() => {
    const send = self.postMessage.bind(self);
    self.postMessage = (message) => (message.value?.psi ? undefined : send(message));
  });
  await page.getByRole("button", { name: "Zoom out of the potential" }).click();
  await expect.poll(async () => (await heights(page)).some(Number.isFinite)).toBe(false);
  await expect(legend(page)).toHaveAttribute("aria-busy", "true");
});

test("it moves only when asked, and gives way to the travelling pulse @slow", async ({ page }) => {
  await visit(page, "./#preset=echoes&mode=0.3:0");
  await settled(page);
  const still = await picture(plot(page));
  await settled(page);
  expect(await picture(plot(page))).toBe(still);
  await page.getByRole("button", { name: "Animate in time" }).click();
  await expect(plot(page).locator(".plot-stack")).toHaveClass(/plot-moving-below/);
  const painted = () => canvas(page).evaluate((element: HTMLCanvasElement) => element.toDataURL());
  const first = await painted();
  await expect.poll(painted).not.toBe(first);

  await page.getByRole("tab", { name: "Ringdown" }).click();
  await expect(page.locator(".ringdown")).toHaveAttribute("aria-busy", "false");
  await page.getByRole("slider", { name: "Time" }).press("End");
  await expect.poll(() => workers(page)).toBe(0);
  await page.getByRole("button", { name: "Rewind the pulse" }).click();
  await expect.poll(async () => (await heights(page)).some(Number.isFinite)).toBe(true);
});

test("a double mode's sensitivity is refused in words, and the controls fit a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const background = { kind: "poschl-teller", height: 0.25, width: 1 };
  const scene = { version: 1, background, layers: [], view: { wave: { show: "nonsense", level: 7 } } };
  await visit(page, `${sceneLink(scene)}&mode=0:-0.5`);
  await settled(page);
  for (const button of await legend(page).getByRole("button").all()) await expect(button).toBeInViewport({ ratio: 1 });
  expect(await violations(await axeOn(page, ".cell-potential"))).toEqual([]);
  await choice(page).selectOption("sensitivity");
  await expect(legend(page).getByRole("status")).toContainText("merged");
  await expect(legend(page).getByRole("status")).toBeInViewport({ ratio: 1 });
  await expect(flea(page)).toHaveCount(0);
});
