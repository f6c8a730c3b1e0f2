import type { Locator, Page } from "@playwright/test";
import { refusedCases } from "../test/fixtures/limits.ts";
import { referenceCase } from "../test/support/reference.ts";
import { expect, test } from "./support/fixtures.ts";
import { field, modeRows, sceneLink, settledModes, visit } from "./support/shell.ts";
import { readLink } from "../src/scene/links.ts";

test.use({ journey: true });

const DRAWN = referenceCase("drawn-linear");
/** That case's curve, as a German spreadsheet saves it, from right to left. */
const SAVED = "\uFEFFMein Potential;\r\n<b>x</b>;V\r\n3;1\r\n2,5;−0,5\r\n1,5;0,8\r\n0;0,3\r\n0;1,5\r\n-1;2\r\n-2;0\r\n";

const dialog = (page: Page): Locator => page.getByRole("dialog");
const importButton = (page: Page): Locator => dialog(page).getByRole("button", { name: "Import" });
const linkedScene = (page: Page) => readLink(page.url()).scene;

async function start(page: Page, address = "./#preset=outer-cut"): Promise<void> {
  await visit(page, address);
  await settledModes(page);
}

async function chooseFile(page: Page, name: string, buffer: Buffer): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await dialog(page).getByRole("button", { name: "Choose a file" }).click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer });
}

async function paste(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

async function drop(page: Page, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], "dropped.txt"));
    return data;
  }, text);
  await page.dispatchEvent("body", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop a table or a scene")).toBeVisible();
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("an imported table gives the reference modes and survives its link @slow", async ({ page, context }) => {
  await start(page, sceneLink({ ...DRAWN.scene, layers: [] }));
  await page.getByRole("button", { name: "Add layer" }).click();
  await page.getByRole("menuitem", { name: /^Table from a file/ }).click();
  await chooseFile(page, "drawn.csv", Buffer.from(SAVED, "utf16le"));
  await expect(dialog(page).getByRole("columnheader", { name: "<b>x</b>" })).toBeVisible();
  await expect(dialog(page).getByLabel("Use as")).toHaveValue("added");
  await importButton(page).click();
  await expect(modeRows(page)).toHaveCount(DRAWN.modes.length);
  const modes = await settledModes(page);
  for (const [index, parts] of DRAWN.text.entries()) {
    const digits = modes[index].replaceAll(/\s/g, "");
    for (const part of parts) expect(digits).toContain(part.replace("-", "").slice(0, 10));
  }

  await expect.poll(() => linkedScene(page)).toEqual(DRAWN.scene);
  const other = await context.newPage();
  await other.goto(page.url());
  expect(await settledModes(other)).toEqual(modes);
});

test("a dropped table of radii becomes the whole potential of its black hole, in one undo step", async ({ page }) => {
  await start(page);
  await drop(page, "r/M l V\n4 2 0.5\n6 2 0.25");
  await expect(importButton(page)).toBeDisabled();
  await dialog(page).getByLabel("Unit of V").selectOption("none");
  await expect(dialog(page).getByLabel("Positions are")).toHaveValue("r");
  await dialog(page).getByLabel("Join").selectOption("step");
  await importButton(page).click();
  const points = [
    [2, 0.5],
    [expect.closeTo(3 + Math.LN2, 12), 0.25],
  ];
  await expect
    .poll(() => linkedScene(page))
    .toMatchObject({ background: { V: "0" }, layers: [{ kind: "curve", join: "step", points }] });
  await expect(page.getByRole("textbox", { name: "Mass in solar masses" })).toBeVisible();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page).toHaveURL(/#preset=outer-cut$/);
});

test("a pasted link or scene opens at once", async ({ page }) => {
  await start(page);
  await paste(page, "https://example.org/#preset=outer-cut&rc=3.5");
  await expect(field(page, "Cut radius")).toHaveValue("3.5");
  await paste(page, JSON.stringify(DRAWN.scene));
  await expect(modeRows(page)).toHaveCount(DRAWN.modes.length);
  await expect(dialog(page)).toHaveCount(0);
  await paste(page, "https://example.org/#preset=outer-cut&mode=0.5:-0.5");
  await expect(modeRows(page).getByRole("button", { pressed: true })).toHaveCount(1);
  await paste(page, "https://example.org/#lesson=cut&step=2");
  await expect(page).toHaveURL(/#lesson=cut&step=2/);
});

test("a bad row or a doubtful number is named, and can be put right in the dialog", async ({ page }) => {
  await start(page);
  await paste(page, "x\tV\n0\t1\n1\t#N/A\n2\t0");
  await expect(dialog(page).getByRole("alert")).toContainText('Line 3: V (column 2) is "#N/A"');
  await expect(importButton(page)).toBeDisabled();
  await dialog(page).getByRole("textbox").fill("x\tV\n0\t1\n1\t1,250\n2\t0");
  await expect(dialog(page).getByRole("alert")).toContainText('"1,250" on line 3 could be');
  await dialog(page).getByLabel("Decimal mark").selectOption("comma");
  await expect(dialog(page)).toContainText("V from 0 to 1.25");
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toHaveCount(0);
  await expect(page).toHaveURL(/#preset=outer-cut$/);
});

test("a file past any limit is refused by name @slow", async ({ page }) => {
  await start(page);
  for (const { name, text, limit } of refusedCases()) {
    await page.getByRole("button", { name: "Open", exact: true }).click();
    await chooseFile(page, name, Buffer.from(text));
    await expect(page.getByRole("alert").filter({ hasText: limit }).first(), name).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(dialog(page)).toHaveCount(0);
  }
});
