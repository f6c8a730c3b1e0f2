import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";
import { enter, modeRows, sceneLink, settledModes, visit } from "./support/shell.ts";

test.use({ journey: true, permissions: ["clipboard-read", "clipboard-write"] });

const checkButton = (page: Page) => page.getByRole("button", { name: "Check", exact: true });
const row = (page: Page, method: string) =>
  page.getByRole("table", { name: "Checks" }).getByRole("row", { name: new RegExp(`^${method}`) });
const summary = (page: Page) => page.getByRole("dialog").getByRole("status");

async function select(page: Page, link: string): Promise<void> {
  await visit(page, link);
  await settledModes(page);
  await modeRows(page).first().click();
}

async function copied(page: Page, from: Locator, format: string): Promise<string> {
  await from.getByRole("button", { name: "Copy value" }).click();
  await page.getByRole("menuitem", { name: format }).click();
  await expect(page.getByRole("menu")).toBeHidden();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a selected mode is confirmed by the methods that apply, and the rest say why not", async ({ page }) => {
  await visit(page);
  const before = await settledModes(page);
  await expect(checkButton(page)).toHaveCount(0);
  await modeRows(page).first().click();
  await checkButton(page).click();
  await expect(summary(page)).toContainText("Confirmed: 2 independent methods");
  await expect(row(page, "Closed form")).toContainText(/Does not apply\. \w+/);
  for (const method of ["Taylor series", "The paper’s matrix"]) {
    // Table 4 of the paper.
    await expect(row(page, method)).toContainText(/0\.7259507136139001[67]\d+-0\.3551795471188285[56]/);
    await expect(row(page, method)).toContainText(/1[345] digits agree/);
    await expect(row(page, method).locator("mark").first()).toHaveText(/^0\.72595071361390{0,2}$/);
  }
  await page.getByRole("combobox", { name: "Digits" }).selectOption("30");
  await expect(row(page, "Taylor series").locator("[data-part=re]")).toHaveText(/^0\.\d{30}$/);
  await page.keyboard.press("Escape");
  expect(await settledModes(page)).toEqual(before);
});

test("a value is copied with its trusted digits, in the labelled unit", async ({ page }) => {
  await select(page, "./");
  await page.getByRole("radio", { name: "Mω" }).check();
  const [, re, im] = await modeRows(page).first().getByRole("cell").allTextContents();
  const selected = page.getByRole("group", { name: "Selected mode" });
  expect(await copied(page, selected, "Plain text")).toBe(`M ω = ${re} - ${im.slice(1)}i`);
  expect(await copied(page, selected, "Python")).toBe(`M_omega = complex(${re}, ${im})`);
  await checkButton(page).click();
  await expect(summary(page)).toContainText("Confirmed");
  expect(await copied(page, row(page, "Taylor series"), "Mathematica")).toMatch(
    /^mOmega = 0\.3629753568069500\d+`(19|20) - 0\.1775897735594142\d+`(19|20) I$/,
  );
});

test("a check can be cancelled and run again, and ends with its scene @slow", async ({ page }) => {
  await select(page, "./");
  await enter(page, "Cut radius", "2.1");
  await settledModes(page);
  // Holds the worker back, so that there is always something to cancel.
  await page.route("**/methods.worker*", () => {});
  await checkButton(page).click();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(summary(page)).toHaveText("Cancelled.");
  await page.unroute("**/methods.worker*");
  await page.getByRole("button", { name: "Run again" }).click();
  await expect(summary(page)).toContainText("Confirmed");
  await page.getByRole("button", { name: "Close" }).press("Control+z");
  await expect(page.getByRole("dialog")).toBeHidden();
  await checkButton(page).click();
  await expect(row(page, "Taylor series")).toContainText("0.7259507136139001");
});

test("a table that is wrong beyond its bound is contradicted plainly @alone @slow", async ({ page }) => {
  // Stands in for a fault of the main solver: its worker is told of a slightly taller barrier.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options);
        if (options?.name !== "modes") return;
        const post = this.postMessage.bind(this);
        this.postMessage = (message: unknown, transfer?: never) => {
          const text = JSON.stringify(message);
          const taller = text.replaceAll('"height":1.5', '"height":1.500001');
          post(taller === text ? message : JSON.parse(taller), transfer);
        };
      }
    };
  });
  const layers = [{ kind: "box", from: { x: 0 }, to: { x: 1 }, height: 1.5 }];
  await select(
    page,
    sceneLink({ version: 1, background: { kind: "flat" }, layers, window: { re: [1, 6], im: [-6, 0] } }),
  );
  await checkButton(page).click();
  await expect(row(page, "Closed form")).toContainText(/Disagrees, by \d\.\de-[67]/);
  await expect(page.getByRole("alert")).toContainText("Do not quote this mode");
  await expect(summary(page)).toHaveText("Not confirmed.");
});
