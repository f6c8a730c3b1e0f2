import type { Locator, Page } from "@playwright/test";
import { LESSONS } from "../src/app/features/lessons/content/index.ts";
import { LESSON_IDS, stageAt } from "../src/scene/lessons.ts";
import { slow, THOROUGH } from "../test/support/effort.ts";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test } from "./support/fixtures.ts";
import {
  button,
  choosePreset,
  copyLink,
  enter,
  field,
  modeRows,
  openScene,
  sceneLink,
  settledModes,
  visit,
} from "./support/shell.ts";
import { holdWorker } from "./support/workers.ts";

test.use({ journey: true });

const panel = (page: Page): Locator => page.locator(".lesson-panel");
const verdict = (page: Page): Locator => page.locator(".lesson-verdict");

async function expectPlotsClear(page: Page, least = 180): Promise<void> {
  await expect(panel(page)).toBeInViewport({ ratio: 0.99 });
  const cover = (await panel(page).boundingBox())!;
  for (const plot of [page.locator(".cell-potential"), page.locator(".cell-omega")]) {
    await expect(plot).toBeInViewport({ ratio: 0.99 });
    const box = (await plot.boundingBox())!;
    expect(Math.min(box.width, box.height)).toBeGreaterThan(least);
    expect(box.x >= cover.x + cover.width - 1 || box.y + box.height <= cover.y + 2).toBe(true);
  }
}

/** The short walk: the first step, one that plays a pulse, and the last, each with the turn to what follows. */
function isSampled(id: (typeof LESSON_IDS)[number], index: number): boolean {
  const { steps } = LESSONS[id];
  if (id === LESSON_IDS.at(-1)) return index === steps.length - 1;
  if (id === "ringing") return index === steps.findIndex(({ action }) => action.kind === "play");
  return id === LESSON_IDS[0] && index === 0;
}

test("every step of every lesson is predicted, tried and explained @thorough", async ({ page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page);
  await button(page, "Lessons").click();
  await page.getByRole("region", { name: "Lessons" }).getByRole("button", { name: LESSONS.modes.title }).click();
  let skipped = false;
  for (const id of LESSON_IDS) {
    for (const [index, step] of LESSONS[id].steps.entries()) {
      const walked = THOROUGH || isSampled(id, index);
      if (walked && skipped) await visit(page, `./#lesson=${id}&step=${index + 1}`);
      if (walked || !skipped)
        await expect(panel(page).getByRole("heading", { name: step.title, level: 3 })).toBeVisible();
      skipped = !walked;
      if (skipped) continue;
      await expect(page).toHaveURL(new RegExp(`#lesson=${id}&step=${index + 1}$`));
      await panel(page).getByRole("radio").nth(index).check();
      await expect(verdict(page)).toHaveCount(0);
      await button(page, "Show me").click();
      await expect(verdict(page)).toContainText(step.choices[index].right ? "As you predicted" : "Not what you");
      await expect(verdict(page)).toBeInViewport();
      if (step.action.kind === "change") await expect(field(page, step.action.name)).toHaveValue(`${step.action.to}`);
      await expectPlotsClear(page);
      await expect(page.getByRole("alert")).toHaveCount(0);
      await panel(page).getByRole("navigation").getByRole("button").last().click();
    }
  }
  await expect(panel(page).getByRole("listitem")).toHaveCount(LESSON_IDS.length);
});

test("a lesson loads on demand, is done by keyboard, and leaves the reader's scene to undo @alone @slow", async ({
  page,
}) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto("./#preset=outer-cut&rc=5");
  const own = await settledModes(page);
  expect(fetched.join()).not.toContain("LessonPanel");
  await button(page, "Lessons").press("Enter");
  await panel(page).getByRole("button", { name: "Cutting the tail" }).press("Enter");
  expect(fetched.join()).toContain("LessonPanel");
  await expect(panel(page).getByRole("heading", { name: /Cutting the tail\s*, step 1 of 3/ })).toBeFocused();
  for (const key of ["Tab", "Tab", "Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await panel(page).getByRole("slider").press("End");
  await expect(verdict(page)).toContainText("As you predicted");
  await expect(modeRows(page)).toHaveCount(10);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(await axeOn(page, ".lesson-panel"))).toEqual([]);
  }
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(panel(page)).toHaveCount(0);
  await expect(page).toHaveURL(/#preset=outer-cut&rc=5$/);
  await expect(modeRows(page)).toHaveCount(own.length);

  await page.goto("./#lesson=flea&step=2");
  await page.reload();
  await button(page, "List the lessons").click();
  await button(page, "Back to my scene").click();
  await expect(field(page, "Cut radius")).toHaveValue("5");
});

test("Show me glides with the handle in view, can be stopped, and is one undo step @alone @slow", async ({ page }) => {
  await page.clock.install();
  await openScene(page, "./#lesson=flea");
  const position = field(page, "Bump position");
  // The glide goes only as far as the test lets it.
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Show me").click();
  const advanced = async () => {
    await page.clock.runFor(50);
    return Number(await position.inputValue());
  };
  await expect.poll(advanced, { intervals: [20] }).toBeGreaterThan(9);
  await button(page, "Stop").click();
  await page.clock.resume();
  expect(Number(await position.inputValue())).toBeLessThan(30);
  await button(page, "Undo").click();
  await expect(position).toHaveValue("8");
  await panel(page).getByRole("slider").focus();
  await page.keyboard.down("End");
  await expect(page.getByRole("slider", { name: "Bump position" }).locator(".handle-knob")).toBeInViewport();
  await page.keyboard.up("End");
  await expect(verdict(page)).toContainText("It becomes huge");
});

test("a copied link keeps the step and an edited scene; another scene ends the lesson @alone @slow", async ({
  page,
}) => {
  await page.goto("./#lesson=modes&step=3&at=-1");
  await enter(page, "Barrier height", "3");
  const link = await copyLink(page);
  expect(link).toContain("#lesson=modes&step=3&z=");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(field(page, "Barrier height")).toHaveValue("3");
  await expect(panel(page).getByRole("status")).toContainText("changed more than this step asks");
  await button(page, "Reset the step").click();
  await expect(page).toHaveURL(/#lesson=modes&step=3$/);
  await page.goto("./#lesson=modes&step=9");
  await expect(page.getByRole("alert")).toContainText("the lesson modes has steps 1 to 3");
  await choosePreset(page, "Inner cut");
  await expect(panel(page)).toHaveCount(0);
  await expect(page).toHaveURL(/#preset=inner-cut$/);
  await page.goto(
    `${sceneLink({ ...stageAt({ id: "ringing", step: 3 }).scene, view: { unit: "M" } })}&lesson=ringing&step=3`,
  );
  await button(page, "Use the step’s unit").click();
  await expect(page).toHaveURL(/#lesson=ringing&step=3$/);
});

test("both plots stay clear of the lesson on a phone, a projector and in an embed @slow", async ({ page }) => {
  for (const flag of ["", ...slow("&projector=1", "&embed=1")]) {
    await visit(page, `./#lesson=ringing&step=1${flag}`);
    for (const size of [
      { width: 1280, height: 720 },
      { width: 390, height: 844 },
    ]) {
      await page.setViewportSize(size);
      await expect(() => expectPlotsClear(page)).toPass();
    }
    await page.setViewportSize({ width: 320, height: 568 });
    await expect(() => expectPlotsClear(page, 150)).toPass();
    await page.setViewportSize({ width: 390, height: 844 });
    await panel(page).getByRole("radio").first().check();
    await button(page, "See the chart").click();
    await expect(page.locator(".cell-tabs .chart").first()).toBeInViewport({ ratio: 0.9 });
    await button(page, "See the plots").click();
  }
});

test("on a phone, See the chart opens the step's tab and waits for a chart that is late @alone @slow", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const release = await holdWorker(page, "ringdown.worker");
  await page.goto("./#lesson=ringing&step=1");
  await panel(page).getByRole("radio").first().check();
  await button(page, "See the chart").click();
  await expect(page.getByText("Evolving the wave…")).toBeInViewport();
  release();
  const chart = page.locator(".ringdown .chart").first();
  await expect(chart).toBeInViewport({ ratio: 0.9 });
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect(chart).toBeHidden();
  await page.evaluate(() => scrollTo(0, 0));
  await button(page, "See the chart").click();
  await expect(chart).toBeInViewport({ ratio: 0.9 });
});
