import type { Locator, Page } from "@playwright/test";
import { expect } from "./fixtures.ts";

export function modeRows(page: Page): Locator {
  return page.getByRole("table", { name: "Modes" }).locator("tbody tr");
}

/** The text of the Modes table, once it is that of the present scene. */
export async function settledModes(page: Page): Promise<string[]> {
  await expect(page.locator(".modes")).toHaveAttribute("aria-busy", "false");
  return modeRows(page).allTextContents();
}

export function field(page: Page, name: string): Locator {
  return page.getByRole("spinbutton", { name });
}

export async function enter(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

export async function choosePreset(page: Page, title: string): Promise<void> {
  await page.getByRole("button", { name: "Preset" }).click();
  await page.getByRole("menuitem", { name: title }).click();
}

export function sceneLink(scene: object): string {
  return `./#scene=${encodeURIComponent(JSON.stringify(scene))}`;
}
