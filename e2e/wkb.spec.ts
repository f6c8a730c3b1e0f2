import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { button, copyLink, enter, visit } from "./support/shell.ts";

test.use({ journey: true });

async function openWkb(page: Page, link: string): Promise<void> {
  await visit(page, `./${link}`);
  await page.getByRole("tab", { name: "Method" }).click();
  await page.getByRole("combobox", { name: "Show" }).selectOption("WKB and light ring");
  await expect(page.locator(".wkb")).toHaveAttribute("aria-busy", "false");
}

async function download(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await file.path(), "utf8");
}

const fundamental = (page: Page) => page.locator(".wkb tbody tr").first().getByRole("cell");

test("WKB stands beside the true mode, goes into links and files, and declines two peaks @slow", async ({ page }) => {
  await openWkb(page, "#preset=schwarzschild");
  await page.getByRole("slider", { name: "Order of WKB" }).fill("3");
  const third = ["0", "0.746324 − 0.178435i", "0.747343 − 0.177925i", "1.5e-3"];
  await expect(fundamental(page)).toHaveText(third);
  await expect(page.getByRole("region", { name: "Eikonal limit" })).toContainText(/= 1\.5.*0\.3849.*0\.3849.*2\.59808/);

  await button(page, "Export").click();
  await page.getByRole("dialog").getByRole("tab", { name: "Table" }).click();
  await page.getByRole("radio", { name: "WKB", exact: true }).check();
  expect(await download(page, "Download")).toMatch(/^0,3,0\.746324\d+,-0\.178434\d+,0\.00148/m);
  await page.keyboard.press("Escape");

  const link = await copyLink(page);
  await openWkb(page, "#preset=damour-solodukhin");
  await expect(page.locator(".wkb").getByRole("status")).toContainText("V has two");
  await visit(page, link);
  await expect(fundamental(page)).toHaveText(third);
});

test("the manual's figure for a paper shows WKB as blind to the cut", async ({ page }) => {
  const manual = await readFile(new URL("../docs/recipes.md", import.meta.url), "utf8");
  const recipe = /## A figure for a paper\n(.*?)\n## /s.exec(manual)![1];
  const [map, tab, view, mark, exporting, size, save] = [...recipe.matchAll(/\*\*(.+?)\*\*/g)].map(([, name]) => name);
  await visit(page, `./${/`(#.+?)`/.exec(recipe)![1]}`);
  await page.getByRole("combobox", { name: "Map" }).selectOption(map);
  await page.getByRole("tab", { name: tab }).click();
  await page.getByRole("combobox", { name: "Show" }).selectOption(view);
  await page.getByRole("checkbox", { name: mark }).check();
  await button(page, exporting).click();
  await page.getByRole("radio", { name: size }).check();
  await expect(page.locator(".export-preview[aria-busy=false] img")).toBeVisible();
  const svg = await download(page, save);
  expect(svg).toContain('width="86mm"');
  const words = svg.replaceAll(/<[^>]*>|\u200b/g, " ").replaceAll(/\s+/g, " ");
  for (const said of ["uncut black hole", "WKB order 6", "blind to the discontinuity at r = 5."])
    expect(words).toContain(said);
  await page.keyboard.press("Escape");

  const before = await fundamental(page).allTextContents();
  await enter(page, "Cut radius", "2");
  await expect(page.locator(".wkb .caution")).toContainText("r = 2.");
  await expect(fundamental(page).nth(2)).toHaveText("0.725951 − 0.355180i");
  await expect(fundamental(page).nth(1)).toHaveText(before[1]);
  await page.getByRole("tab", { name: "Modes" }).click();
  await expect(page.locator(".omega-key-wkb")).toHaveText("WKB order 6");
});
