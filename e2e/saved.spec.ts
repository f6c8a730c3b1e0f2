import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { enter, field, modeRows, settledModes } from "./support/shell.ts";

const DUMP = JSON.parse(readFileSync("test/fixtures/stored/v1/storage.json", "utf8"));

async function openSaved(page: Page): Promise<void> {
  await page.getByRole("button", { name: "More", exact: true }).click();
  await page.getByRole("menuitem", { name: "My scenes" }).click();
}

function rows(page: Page, list: string): Locator {
  return page.getByRole("list", { name: list }).getByRole("listitem");
}

async function download(page: Page, row: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), row.getByText("Download").click()]);
  return readFileSync(await file.path(), "utf8");
}

test("work comes back without a link, and outlasts links and a second tab @slow", async ({ page, context }) => {
  await page.goto("./");
  await enter(page, "Cut radius", "3.5");
  await page.goto("./#preset=inner-cut&rc=5");
  await expect(field(page, "Cut radius")).toHaveValue("5");

  const other = await context.newPage();
  await other.goto("./");
  await expect(field(other, "Cut radius")).toHaveValue("3.5");
  await expect(other.getByText("Your saved work is back")).toBeVisible();
  await expect(other).toHaveURL(/#preset=outer-cut&rc=3.5$/);
  await enter(other, "Cut radius", "4");
  await openSaved(other);
  await enter(page, "Cut radius", "6");
  await expect(rows(other, "Recent work")).toHaveText([/inner cut at r\s=\s6/, /r\s=\s4/, /r\s=\s3.5/]);
  await other.close();

  await page.goto("./?again#z=q1YqSy0q");
  await expect(page.getByRole("alert")).toContainText("damaged");
  await expect(modeRows(page)).toHaveCount(0);
  await openSaved(page);
  await page.getByRole("button", { name: /r\s=\s3.5/ }).click();
  await expect(field(page, "Cut radius")).toHaveValue("3.5");

  await page.goto("./?framed#embed=1");
  await expect(page.getByRole("slider", { name: "Cut radius" })).toHaveAttribute("aria-valuenow", "2");
});

test("a reload just after a key press keeps the edit, in the same entry @slow", async ({ page }) => {
  await page.goto("./");
  for (const typed of ["3", "4"]) {
    await enter(page, "Cut radius", typed);
    // While the key is down the address is not written, however slow the machine.
    await page.keyboard.down("ArrowUp");
    await expect(field(page, "Cut radius")).not.toHaveValue(typed);
    const nudged = await field(page, "Cut radius").inputValue();
    await page.reload();
    await page.keyboard.up("ArrowUp");
    await expect(field(page, "Cut radius")).toHaveValue(nudged);
  }
  await openSaved(page);
  await expect(rows(page, "Recent work")).toHaveText([/r\s=\s4\.\d/]);
  await expect(page.getByRole("dialog")).toContainText(new RegExp(`Safari.*seven days.*${new URL(page.url()).host}`));
});

test("a scene is named, renamed, deleted, restored and opened, and its name stays text", async ({ page }) => {
  await page.goto("./#preset=outer-cut&rc=3");
  await openSaved(page);
  await page.getByRole("textbox", { name: "Name for this scene" }).fill("<b>Mine</b>");
  await page.keyboard.press("Enter");
  const row = rows(page, "Named scenes");
  await expect(row).toHaveText([/^<b>Mine<\/b>/]);
  await row.getByRole("button", { name: "Rename" }).click();
  await page.keyboard.type("=1+1");
  await page.keyboard.press("Enter");
  await expect(row.getByRole("button", { name: "Rename" })).toBeFocused();
  await row.getByRole("button", { name: "Delete" }).click();
  await expect(row.getByRole("button", { name: "=1+1" })).toBeDisabled();
  expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain("=1+1");
  await row.getByRole("button", { name: "Restore" }).click();
  expect(JSON.parse(await download(page, row))).toMatchObject({ title: "=1+1", layers: [{ at: { r: 3 } }] });
  await row.getByRole("button", { name: "=1+1" }).click();
  await expect(page.getByRole("button", { name: "Preset" })).toHaveText("=1+1");
});

test("the first release's storage opens beside an entry that is damaged and one that is newer @slow", async ({
  page,
}) => {
  const items = { ...DUMP, "qnm-lab:named:a": '{"version":1,"sa', "qnm-lab:recent:b": '{"version":99}' };
  await page.addInitScript((all) => Object.assign(localStorage, all), items);
  await page.goto("./");
  await expect(field(page, "Cut radius")).toHaveValue("1.8");
  await expect(page.getByRole("alert")).toContainText("2 saved scenes cannot be read");
  await page.getByRole("button", { name: "Show", exact: true }).click();
  await expect(rows(page, "Named scenes")).toHaveCount(6);
  const broken = rows(page, "Cannot be read");
  await expect(broken).toHaveText([/not valid JSON/, /version 99, newer/]);
  expect(await download(page, broken.first())).toBe('{"version":1,"sa');
  await broken.first().getByRole("button", { name: "Delete" }).click();
  expect(await page.evaluate(() => localStorage.getItem("qnm-lab:named:a"))).toBeNull();
  await page.getByRole("button", { name: /^Zerilli, cut/ }).click();
  await expect(modeRows(page)).toHaveCount(7);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

const BREAKAGES = {
  "storage is full": (): void => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  },
  "blocks storage": (): void => {
    Object.defineProperty(window, "localStorage", {
      get: (): never => {
        throw new DOMException("Access is denied for this document.", "SecurityError");
      },
    });
  },
};

for (const [cause, breakStorage] of Object.entries(BREAKAGES)) {
  test(`"${cause}" is said once, and the app works`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await page.goto("./");
    await enter(page, "Cut radius", "3");
    await expect(page.getByRole("alert")).toContainText(cause);
    await page.getByRole("button", { name: "Dismiss" }).click();
    await enter(page, "Cut radius", "1.5");
    expect((await settledModes(page)).length).toBeGreaterThan(0);
    // Opening the dialog tries the write that was waiting.
    await openSaved(page);
    if (cause === "storage is full") {
      await page.getByRole("textbox", { name: "Name for this scene" }).fill("Mine");
      await page.keyboard.press("Enter");
    }
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText(cause);
    await expect(page.locator(".notice")).toHaveCount(0);
  });
}
