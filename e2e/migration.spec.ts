import type { Page } from "@playwright/test";
import { readLink } from "../src/scene/links.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, copyLink, enter, field, modeRows, sceneLink, settledModes, visit } from "./support/shell.ts";

test.use({ journey: true });

async function sweep(page: Page, from: string, to: string, steps: string): Promise<void> {
  await page.getByRole("tab", { name: "Migration" }).click();
  for (const [name, text] of Object.entries({ From: from, To: to, Steps: steps }))
    await page.getByRole("textbox", { name, exact: true }).fill(text);
  await button(page, "Sweep").click();
}

test("one click sweeps the cut; playing is one undo step; another change dims the sweep", async ({ page }) => {
  await visit(page);
  await button(page, "Sweep Cut radius").click();
  await expect(page.getByRole("list", { name: "Events" })).toContainText("Overtaking");
  await expect(page.getByRole("img", { name: "Im ω against Cut radius" })).toBeInViewport({ ratio: 0.99 });
  await button(page, "Play").click();
  await expect(field(page, "Cut radius")).toHaveValue(/^[3-9]/);
  await button(page, "Pause").click();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(field(page, "Cut radius")).toHaveValue("2");
  await page.getByRole("slider", { name: "Place in the sweep" }).press("End");
  await expect(field(page, "Cut radius")).toHaveValue("10");
  await enter(page, "Multipole l", "3");
  await expect(page.getByRole("tabpanel")).toContainText("The scene has changed");
});

test("a link restores the sweep, and a click goes to its collision @slow", async ({ page }) => {
  await visit(page, "./#preset=square-barrier");
  await page.getByRole("tab", { name: "Migration" }).click();
  await page.getByRole("combobox", { name: "Number to sweep" }).selectOption({ label: "Barrier height" });
  const before = page.url();
  await sweep(page, "1", "3", "4");
  await expect(page.getByRole("tabpanel")).toContainText("tracks");
  await expect(page).not.toHaveURL(before);
  await expect(async () => {
    await page.reload();
    await expect(page.getByRole("textbox", { name: "Steps" })).toHaveValue("4");
  }).toPass();
  await page.getByRole("button", { name: /Collision at 1\.75691536/ }).click();
  await expect(field(page, "Barrier height")).toHaveValue(/^1\.7569153/);
});

test("a sweep can be cancelled for good, and a bad range is refused by name", async ({ page }) => {
  await visit(page);
  await sweep(page, "2", "40", "10000");
  await button(page, "Cancel").dblclick();
  await expect(page.getByRole("tabpanel")).toContainText(/Cancelled after \d+ of 10000 steps/);
  await page.reload();
  await expect(page.getByRole("tabpanel")).toContainText(/Cancelled after \d+ of 10000 steps/);
  await sweep(page, "0.5", "3", "10");
  await expect(page.getByRole("alert")).toContainText("Cut radius = 0.5");
});

test("a sweep outlasts a refused range, and its link a zoom; its numbers are in the page's unit @slow", async ({
  page,
}) => {
  const events = page.getByRole("list", { name: "Events" });
  await visit(page);
  await sweep(page, "2", "10", "8");
  await expect(page.getByRole("tabpanel")).toContainText("tracks");
  const found = (await events.textContent())!;
  expect(found).toContain("Overtaking");
  await sweep(page, "0.5", "10", "8");
  await expect(page.getByRole("alert")).toContainText("Cut radius = 0.5");
  await expect(events).toHaveText(found);
  await expect(page.getByRole("textbox", { name: "From", exact: true })).toHaveValue("0.5");
  for (let time = 0; time < 3; time++)
    await page.locator(".cell-omega").getByRole("button", { name: "Zoom in" }).click();
  const link = await copyLink(page);
  await page.goto("about:blank");
  await visit(page, link);
  await expect(events).toHaveText(found);

  const { scene } = readLink(link);
  await visit(page, sceneLink({ ...scene, view: { ...scene!.view, unit: "M" } }));
  await expect(page.getByRole("textbox", { name: "To (M)" })).toHaveValue("20");
  await page.getByRole("textbox", { name: "From (M)" }).fill("1");
  await button(page, "Sweep").click();
  await expect(page.getByRole("alert")).toContainText("Cut radius = 1 M");
});

test("settings that are not yet swept keep to their layer", async ({ page }) => {
  const layers = [0, 1, 2].map((x) => ({ kind: "shell", at: { x }, strength: 1 }));
  await visit(page, sceneLink({ version: 1, background: { kind: "flat" }, layers, view: { tab: "migration" } }));
  const number = page.getByRole("combobox", { name: "Number to sweep" });
  await number.selectOption("layers.1.strength");
  await button(page, "Remove shell").click();
  await expect(number).toHaveValue("layers.0.strength");
  await button(page, "Undo").click();
  await expect(number).toHaveValue("layers.1.strength");
});

test("the table gives each mode's shift from the pinned spectrum", async ({ page }) => {
  await visit(page);
  await settledModes(page);
  await button(page, "Pin").click();
  await enter(page, "Cut radius", "2.05");
  await expect(modeRows(page).first()).not.toContainText("0.72595071");
  await expect(modeRows(page)).toHaveCount(4);
  const cells = (await modeRows(page).first().locator("td").allTextContents()).map(Number);
  expect(cells[4]).toBeCloseTo(cells[1] - 0.72595071, 6);
  await button(page, "Unpin").click();
  await expect(page.getByRole("columnheader", { name: "Δ" })).toHaveCount(0);
});

test("the keyboard moves the divider", async ({ page }) => {
  await visit(page);
  const height = async () => (await page.getByRole("tabpanel").boundingBox())?.height ?? 0;
  const before = await height();
  await page.getByRole("separator", { name: "lower pane" }).press("ArrowUp");
  await expect.poll(height).toBeGreaterThan(before + 10);
});
