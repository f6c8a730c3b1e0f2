import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { difference } from "../src/app/state/digits/decimal.ts";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test } from "./support/fixtures.ts";
import { enter, field, modeRows, settledModes, visit } from "./support/shell.ts";
import { holdWorker, workersOf } from "./support/workers.ts";

test.use({ journey: true });

const article = (page: Page) => page.getByRole("dialog", { name: "The paper" });
const opener = (page: Page) => page.getByRole("button", { name: "The paper" });
const table = (page: Page, number: number) => page.getByRole("table", { name: `Table ${number}.` });
const remarks = (page: Page, number: number) => page.getByLabel(`Remarks on Table ${number}`);
const paperWorkers = (page: Page) => workersOf(page, "methods").length;

function reference(name: string, count: number): string[][] {
  const file = new URL(`../test/reference/paper-${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, "utf8")).modes.slice(0, count);
}

async function values(cells: Locator): Promise<string[][]> {
  return (await cells.allTextContents()).map((text) => text.replace("− ", "-").replace(/i$/, "").split(" "));
}

function column(page: Page, number: number, by: string, side: "printed" | "ours"): Promise<string[][]> {
  const has = page.getByRole("rowheader", { name: by, exact: true });
  return values(table(page, number).getByRole("row").filter({ has }).locator(`.paper-${side}`));
}

function expectClose(found: string[][], wanted: string[][], tolerance: number): void {
  expect(found).toHaveLength(wanted.length);
  for (const [k, mode] of found.entries())
    for (const part of [0, 1])
      expect(Math.abs(difference(mode[part], wanted[k][part])), mode.join(" ")).toBeLessThan(tolerance);
}

async function computed(page: Page): Promise<void> {
  for (const number of [1, 2, 3, 4])
    await expect(table(page, number)).toHaveAttribute("aria-busy", "false", { timeout: 50_000 });
}

test("the page answers while it computes, and leaving stops the work and keeps the scene @slow", async ({ page }) => {
  await visit(page);
  await enter(page, "Cut radius", "3");
  const before = await settledModes(page);
  await modeRows(page).nth(1).click();
  const untouched = async () => {
    await expect(article(page)).toBeHidden();
    await expect(page).toHaveURL(/#preset=outer-cut&rc=3$/);
    await expect(field(page, "Cut radius")).toHaveValue("3");
    await expect(modeRows(page).nth(1)).toHaveAttribute("data-selected", "true");
    await expect.poll(() => paperWorkers(page)).toBe(0);
  };

  const release = await holdWorker(page, "methods.worker");
  await opener(page).click();
  await expect(page).toHaveURL(/#preset=outer-cut&rc=3&page=paper$/);
  // What the page saw at the moment that it answered, so that no timing is asserted.
  const watch = await article(page).evaluateHandle((element) => ({
    seen: new Promise((resolve) =>
      element.addEventListener("scroll", () => resolve(element.querySelector("progress") !== null), { once: true }),
    ),
  }));
  release();
  // Checked on every frame, so that the other tables are still at work.
  await page.waitForFunction(() => document.querySelector(".paper-table [aria-busy=false]"));
  await page.keyboard.press("PageDown");
  expect(await watch.evaluate(({ seen }) => seen)).toBe(true);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Escape");
  await untouched();
  await expect(opener(page)).toBeFocused();

  await page.goForward();
  await computed(page);
  await page.goBack();
  await untouched();
  expect(await settledModes(page)).toEqual(before);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(field(page, "Cut radius")).toHaveValue("2");
});

test("every table is recomputed, and agrees with the reference modes and with print @slow", async ({ page }) => {
  await visit(page, "./#page=paper");
  await computed(page);
  const barrier = reference("square-barrier", 10);
  const outer = ["2", "1.8", "1.5"].flatMap((cut) => reference(`outer-cut-${cut}`, 3));
  const inner = ["3", "5", "8"].flatMap((cut) => reference(`inner-cut-${cut}`, 2));
  expectClose(await column(page, 1, "RF", "ours"), barrier, 1e-10);
  expectClose(await column(page, 2, "RT", "ours"), outer, 1e-11);
  expectClose(await column(page, 3, "MCF", "ours"), inner, 1e-12);

  // A finite matrix has the true modes, and the printed ones, only where it resolves them.
  const fundamentals = (modes: string[][]) => modes.filter((_, k) => k % 2 === 0);
  expectClose((await column(page, 1, "MM", "ours")).slice(0, 6), barrier.slice(0, 6), 1e-7);
  expectClose(await column(page, 2, "MM", "ours"), outer, 1e-9);
  expectClose(fundamentals(await column(page, 3, "MM", "ours")), fundamentals(inner), 1e-9);
  expectClose((await column(page, 1, "RF", "printed")).slice(2), barrier.slice(2), 1e-4);
  expectClose(fundamentals(await column(page, 3, "MM", "printed")), fundamentals(inner), 1e-6);

  for (const [points, tolerance] of Object.entries({
    25: 1e-17,
    31: 2e-12,
    35: 1e-13,
    41: 1e-15,
    51: 1e-17,
    81: 1e-17,
  }))
    expectClose(await column(page, 4, points, "ours"), await column(page, 4, points, "printed"), 1.01 * tolerance);
  for (const points of ["81", "∞"]) expectClose(await column(page, 4, points, "ours"), outer.slice(0, 2), 2e-19);

  await test.step("agreeing digits are marked", async () => {
    const last = table(page, 1).locator("tbody").last();
    await expect(last.locator("tr").last().locator(".paper-ours mark")).toHaveText(["27.72158", "8.107418"]);
    await expect(table(page, 2).locator("tbody").nth(2).locator("tr").last().locator(".paper-printed mark")).toHaveText(
      ["1.036", "1.9340"],
    );
    await expect(last.locator("mark").first()).toHaveCSS("text-decoration-line", "underline");
  });

  await test.step("missing and under-converged modes are remarked on, with two methods each", async () => {
    await expect(remarks(page, 1).locator("li")).toHaveText([
      /purely damped/,
      /purely damped/,
      /n = 6: the printed MM value/,
      /n = 7: the printed MM value/,
    ]);
    await expect(remarks(page, 2)).toContainText("rc = 2, n = 2: the printed RT value had not yet converged");
    await expect(remarks(page, 3).locator("li")).toHaveText(
      [3, 5, 8].map((cut) => new RegExp(`rc = ${cut}, n = 1: the printed MM and MCF`)),
    );
    expectClose(
      await values(remarks(page, 3).locator("dd")),
      [1, 1, 3, 3, 5, 5].map((k) => inner[k]),
      1e-11,
    );
    await expect(remarks(page, 4)).toContainText(
      "With 25, 51 and 81 points we obtain every printed digit. With 31, 35 and 41",
    );
  });

  const rings = page.getByRole("img", { name: "The square barrier's modes" }).locator(".point[d*=A]");
  await expect(rings).toHaveCount(barrier.length);
  expect(await violations(await axeOn(page, ".paper-page"))).toEqual([]);

  await test.step("a phone needs no sideways scrolling", async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    for (const box of await page.locator(".paper-page, .paper-table, .header").all())
      expect(await box.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    await page.setViewportSize({ width: 1280, height: 720 });
  });

  await test.step("a row opens as a scene with its mode selected, and Back finds the place and the results kept", async () => {
    await table(page, 3).getByRole("link").last().click();
    await expect(article(page)).toBeHidden();
    await expect(modeRows(page).and(page.locator("[data-selected=true]"))).toContainText("0.01300955");
    await page.goBack();
    await expect(table(page, 3).getByRole("link").last()).toBeInViewport();
    expect(await table(page, 4).getAttribute("aria-busy")).toBe("false");
    await expect.poll(() => paperWorkers(page)).toBe(0);
    const [, [ours]] = await column(page, 4, "41", "ours");
    await table(page, 4).getByRole("link", { name: "41" }).last().click();
    await expect(page.getByRole("tab", { name: "Method" })).toHaveAttribute("aria-selected", "true");
    await expect(page.getByRole("table", { name: "Spectrum" })).toContainText(ours.slice(0, -2), { timeout: 50_000 });
  });
});

test("opened by its own link, the page closes onto that link's scene @alone", async ({ page }) => {
  await page.goto("./#preset=square-barrier&page=paper");
  await page.getByRole("button", { name: "Back to the scene" }).click();
  await expect(page).toHaveURL(/#preset=square-barrier$/);
  expect(await settledModes(page)).toHaveLength(10);
});
