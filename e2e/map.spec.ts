import { expect, test } from "./support/fixtures.ts";
import { button, copyLink, enter, field, sceneLink, visit } from "./support/shell.ts";

test.use({ journey: true });

const shell = (x: number, strength: number) => ({ kind: "shell" as const, at: { x }, strength });

test("a second parameter makes a map that can be clicked, linked, exported and cancelled", async ({ page }) => {
  const layers = [shell(0, 20), shell(1, 10), shell(1.9, 4)];
  const window = { re: [2, 3.6], im: [-0.8, 0.1] };
  await visit(page, sceneLink({ version: 1, background: { kind: "flat" }, layers, window }));
  await page.getByRole("tab", { name: "Migration" }).click();
  await button(page, "Add a second parameter").click();
  const fill = async (axis: string, param: string, ...texts: string[]): Promise<void> => {
    const group = page.getByRole("group", { name: axis, exact: true });
    await group.getByRole("combobox").selectOption(param);
    for (const [k, text] of texts.entries()) await group.getByRole("textbox").nth(k).fill(text);
    await group.getByRole("checkbox").uncheck();
  };
  await fill("Across", "layers.1.strength", "4", "24", "10");
  await fill("Up", "layers.2.at.x", "1.7", "2.1", "10");
  await button(page, "Map").click();
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("11 × 11 cells; 1 exceptional point found.");
  await page.getByRole("combobox", { name: "Colour" }).selectOption("damping");

  const chart = page.getByRole("img", { name: "Map of the fundamental mode" });
  const strength = field(page, "Shell strength").nth(1);
  await chart.click({ position: { x: 70, y: 20 } });
  await expect(strength).toHaveValue("4");
  await page.getByRole("button", { name: /merge at \(20\.848366, 1\.8800206\)/ }).click();
  await expect(strength).toHaveValue(/^20\.84836/);

  await visit(page, await copyLink(page));
  await expect(page.getByRole("combobox", { name: "Colour" })).toHaveValue("damping");
  await expect(panel).toContainText("1 exceptional point found.");
  await button(page, "Export").click();
  await page.getByRole("tab", { name: "Table" }).click();
  await expect(page.getByRole("dialog")).toContainText("x,y,re,im,error,note,shift");
  await page.keyboard.press("Escape");

  await fill("Up", "layers.2.at.x", "1.7", "2.1", "10000");
  await button(page, "Map").click();
  await expect(page.getByRole("alert")).toContainText("past the limit of 100,000 cells");
  await fill("Up", "layers.2.at.x", "1.7", "2.1", "9000");
  await button(page, "Map").click();
  await button(page, "Cancel").click();
  await expect(panel).toContainText(/Cancelled after \d+ cells/);
});

test("a link shows one track alone, with its distance on a logarithmic axis @slow", async ({ page }) => {
  await visit(page);
  await button(page, "Sweep Cut radius").click();
  await page.getByRole("combobox", { name: "Tracks shown" }).selectOption("1");
  await page.getByRole("combobox", { name: "What is charted" }).selectOption("start");
  await visit(page, await copyLink(page));
  await expect(page.getByRole("img", { name: "The track in the ω plane" })).toBeVisible();
  const chart = page.getByRole("img", { name: "|ω − ω₀| against Cut radius" });
  await expect(chart.locator(".ytick text").filter({ hasText: /10.−2/ }).first()).toBeVisible();
  await enter(page, "Cut radius", "3");
  await expect(page.getByRole("combobox", { name: "Tracks shown" })).toHaveValue("1");
});
