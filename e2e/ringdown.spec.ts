import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { picture } from "./support/plots.ts";
import { enter, field, keepCutMoving, openScene, plotsDrawn, settledModes, visit } from "./support/shell.ts";
import { workersOf } from "./support/workers.ts";

test.use({ journey: true });

async function settled(page: Page): Promise<void> {
  await expect(page.locator(".ringdown")).toHaveAttribute("aria-busy", "false");
}

async function open(page: Page, preset: string): Promise<void> {
  await visit(page, `./#preset=${preset}`);
  await page.getByRole("tab", { name: "Ringdown" }).click();
  await settled(page);
  await plotsDrawn(page);
}

function slider(page: Page, name: string): Locator {
  return page.locator(".cell-potential").getByRole("slider", { name });
}

/** Counts the evolutions that the page asks of any worker. */
async function countEvolutions(page: Page): Promise<() => Promise<number>> {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      override postMessage(message: { path?: string[] }, transfer?: never): void {
        const { dataset } = document.documentElement;
        if (message.path?.[0] === "signals") dataset.evolutions = String(Number(dataset.evolutions ?? 0) + 1);
        super.postMessage(message, transfer);
      }
    };
  });
  return async () => Number(await page.locator("html").getAttribute("data-evolutions"));
}

test("the distant bump throws the mode far, and leaves the signal alone until its echo @slow", async ({ page }) => {
  await open(page, "distant-bump");
  const story = page.locator(".ringdown-story");
  await expect(story).toContainText("Yet until the first echo");
  const text = await story.innerText();
  expect(Number(/moved by (\d+)%/.exec(text)?.[1])).toBeGreaterThan(10);
  expect(text).toMatch(/less than (\d\s×\s)?10⁻[⁴-⁹] of its peak/);
  for (const chart of await page.locator(".ringdown .chart").all()) await expect(chart).toBeInViewport({ ratio: 0.99 });
  for (let zoom = 0; zoom < 2; zoom++) await page.getByRole("button", { name: "Zoom in on the ω plane" }).click();
  await settled(page);
  expect(await story.innerText()).toBe(text);
});

test("nothing is evolved while the tab is closed, or while a hand moves @alone @slow", async ({ page }) => {
  const evolutions = await countEvolutions(page);
  const workers = () => workersOf(page, "ringdown").length;
  await page.clock.install();
  await openScene(page);
  expect([await evolutions(), workers()]).toEqual([0, 0]);
  await page.getByRole("tab", { name: "Ringdown" }).click();
  await settled(page);
  expect([await evolutions(), workers()]).toEqual([1, 1]);

  await plotsDrawn(page);
  await keepCutMoving(page);
  await expect(page.locator(".ringdown")).toHaveAttribute("aria-busy", "true");
  expect(await evolutions()).toBe(1);
  await page.clock.resume();
  await settled(page);
  expect(await evolutions(), "it catches up with a resting hand").toBe(2);
  await page.mouse.up();
  await settled(page);

  const evolved = await evolutions();
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect.poll(workers).toBe(0);
  await expect(slider(page, "Pulse position")).toHaveCount(0);
  await enter(page, "Cut radius", "3");
  await settledModes(page);
  expect([await evolutions(), workers()]).toEqual([evolved, 0]);
});

test("pulse and observer move by pointer and keys, and a link restores them with the sum's modes @slow", async ({
  page,
}) => {
  await open(page, "outer-cut");
  const pulseBefore = Number(await field(page, "Pulse position").inputValue());
  const box = (await slider(page, "Pulse position").boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x - 20, box.y, { steps: 3 });
  await page.mouse.up();
  const pulse = await field(page, "Pulse position").inputValue();
  expect(Number(pulse)).toBeLessThan(pulseBefore);
  await enter(page, "Observer position", "10");
  await slider(page, "Observer position").press("PageUp");
  const observer = await field(page, "Observer position").inputValue();
  expect(Number(observer)).toBeGreaterThan(10.5);
  await settled(page);

  const chart = page.locator(".ringdown .chart").last();
  const fundamental = page.getByRole("group", { name: "Modes in the sum" }).getByRole("button").first();
  const before = await picture(chart);
  await fundamental.press("Enter");
  await expect.poll(() => picture(chart)).not.toBe(before);

  await expect(async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await settled(other);
    expect(await other.getByRole("button", { name: /^Mode n = 0/ }).getAttribute("aria-pressed")).toBe("false");
    await expect(field(other, "Pulse position")).toHaveValue(pulse);
    await expect(field(other, "Observer position")).toHaveValue(observer);
  }).toPass();
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expect(field(page, "Pulse position")).toHaveValue(String(pulseBefore));
});

test("the wave plays, pauses and scrubs over the potential, and can be heard @slow", async ({ page }) => {
  await open(page, "echoes");
  const plot = page.locator(".cell-potential");
  const time = page.getByRole("slider", { name: "Time" });
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect(time).not.toHaveValue("0");
  await page.getByRole("button", { name: "Pause" }).click();
  const paused = await picture(plot);
  await time.press("End");
  await expect.poll(() => picture(plot)).not.toBe(paused);
  await page.getByRole("button", { name: "Listen" }).click();
  await expect(page.locator(".ringdown").getByRole("status")).toContainText(/Sped up to [\d,]+ .* sounds at 2\d0\sHz/);
});

test("a bad width and an endless duration are refused, and the tab recovers @slow", async ({ page }) => {
  await open(page, "square-barrier");
  await enter(page, "Pulse width", "-1");
  await expect(page.getByRole("alert")).toContainText("greater than 0");
  await field(page, "Pulse width").press("Escape");
  await enter(page, "Duration", "1e9");
  await expect(page.locator(".tab-waiting")).toHaveRole("alert");
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expect(page.locator(".ringdown-story")).toBeVisible();
});
