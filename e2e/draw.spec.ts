import Complex from "complex.js";
import { readLink } from "../src/scene/links.ts";
import { expect, test } from "./support/fixtures.ts";
import { enter, field, plotsDrawn, sceneLink, settledModes, visit } from "./support/shell.ts";

test.use({ journey: true });

const BLANK = { version: 1, background: { kind: "flat" }, layers: [], window: { re: [0.1, 4], im: [-2, 0.1] } };
/** Up, across and down, as a hand does it: no side is quite straight. */
const BARRIER = [
  [-2, 0],
  [-1.03, 0.005],
  [-0.97, 1],
  [0, 1.004],
  [1.02, 1],
  [0.98, 0],
  [2, 0],
];

const tool = (page, name) => page.getByRole("button", { name: `${name} tool` });
const layersOf = (page) => readLink(page.url()).scene?.layers;

/** Opens a blank sheet, which shows −5 < x < 5 and −0.5 < V < 1.5, and returns the map from these to the page. */
async function openBlank(page) {
  await visit(page, sceneLink(BLANK));
  await plotsDrawn(page);
  await expect(page.locator("[data-tool=freehand]")).toBeVisible();
  const { x, y, width, height } = await page.locator(".cell-potential canvas").last().boundingBox();
  return ([at, V]) => ({ x: x + (width * (at + 5)) / 10, y: y + (height * (1.5 - V)) / 2 });
}

async function drag(page, [start, ...rest], release = true) {
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y, { steps: 4 });
  if (release) await page.mouse.up();
}

/** Newton's method on (ω − k) e^(ikL) = ±(ω + k), k² = ω² − V: the n-th mode of a barrier of width L. */
function exactMode(n, height, width) {
  const sides = (k) => {
    const omega = k.mul(k).add(height).sqrt();
    return omega
      .sub(k)
      .mul(k.mul(0, width).exp())
      .sub(omega.add(k).mul((-1) ** n));
  };
  let k = new Complex(
    ((n - 0.2) * Math.PI) / width,
    -(2 * Math.log(1 + (2 * n * Math.PI) / width / Math.sqrt(height))) / width,
  );
  for (let step = 0; step < 50; step++)
    k = k.sub(
      sides(k)
        .mul(1e-7)
        .div(sides(k.add(1e-7)).sub(sides(k))),
    );
  return k.mul(k).add(height).sqrt();
}

async function shownModes(page) {
  await settledModes(page);
  const cells = await page
    .getByRole("table", { name: "Modes" })
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.replaceAll(/\s/g, ""))));
  return cells.map((row) =>
    row
      .flatMap((text) => text.match(/\d+\.\d{7}/g) ?? [])
      .slice(0, 2)
      .map(Number),
  );
}

async function expectBarrier(page) {
  await expect.poll(() => layersOf(page)?.[0]?.points.length).toBe(2);
  const [[from, height], [to, end]] = layersOf(page)[0].points;
  expect(end).toBe(height);
  for (const miss of [from + 1, to - 1, height - 1]) expect(Math.abs(miss)).toBeLessThan(0.05);
  const exact = [1, 2, 3, 4].map((n) => exactMode(n, height, to - from)).filter(({ re, im }) => re < 4 && im > -2);
  expect(exact.length).toBeGreaterThan(0);
  const near = (value) => expect.closeTo(value, 6);
  await expect
    .poll(() => shownModes(page))
    .toEqual(expect.arrayContaining(exact.map(({ re, im }) => [near(re), near(-im)])));
}

test("a drawn barrier has the modes of the exact one, before release and through its link", async ({
  page,
  context,
}) => {
  const at = await openBlank(page);
  await drag(page, BARRIER.map(at), false);
  await expect.poll(async () => (await shownModes(page)).length).toBeGreaterThan(0);
  await page.mouse.up();
  await expectBarrier(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await expectBarrier(other);
  await other.close();
  await page.keyboard.press("Control+z");
  await expect.poll(() => layersOf(page)).toEqual([]);
});

test("Escape cancels a stroke and leaves nothing to redo", async ({ page }) => {
  const at = await openBlank(page);
  await drag(page, BARRIER.map(at), false);
  await expect(field(page, "x of point 1")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(field(page, "x of point 1")).toBeHidden();
  await expect(page.getByRole("button", { name: "Redo" })).toBeDisabled();
  await expect(tool(page, "Freehand")).toHaveAttribute("aria-pressed", "true");
});

test("lines go from click to click, and their points can be dragged, added, deleted, nudged and typed", async ({
  page,
}) => {
  const at = await openBlank(page);
  const points = () => layersOf(page)[0]?.points.map((point) => point.map((value) => Math.round(value * 10) / 10 || 0));
  await page.keyboard.press("l");
  for (const { x, y } of [
    [-2, 0],
    [0, 1],
    [2, 0],
  ].map(at))
    await page.mouse.click(x, y);
  await expect.poll(points).toEqual([
    [-2, 0],
    [0, 1],
    [2, 0],
  ]);
  await tool(page, "Move").click();
  await drag(
    page,
    [
      [0, 1],
      [1, 0.6],
    ].map(at),
  );
  await drag(
    page,
    [
      [-0.5, 0.3],
      [-1, 1.2],
    ].map(at),
  );
  await expect.poll(points).toEqual([
    [-2, 0],
    [-1, 1.2],
    [1, 0.6],
    [2, 0],
  ]);
  await page.keyboard.press("Shift+ArrowDown");
  await expect.poll(() => points()[1][1]).toBeLessThan(1.2);
  await page.keyboard.press("Delete");
  await expect.poll(points).toEqual([
    [-2, 0],
    [1, 0.6],
    [2, 0],
  ]);
  await page.mouse.dblclick(at([2, 0]).x, at([2, 0]).y);
  await enter(page, "V of point 1", "0,4");
  await expect.poll(points).toEqual([
    [-2, 0.4],
    [1, 0.6],
  ]);
  await enter(page, "x of point 1", "3");
  await expect(page.getByRole("alert")).toContainText("ascending order");
});

test("a click places a bump, whose top can be dragged and which the eraser removes", async ({ page }) => {
  const at = await openBlank(page);
  await tool(page, "Bump").click();
  await drag(page, [at([1, 0.5])]);
  await expect.poll(() => layersOf(page)[0]?.height).toBeCloseTo(0.5, 1);
  await expect(page.getByRole("slider", { name: "Top of the bump" })).toBeVisible();
  await drag(
    page,
    [
      [1, 0.5],
      [1, 1],
    ].map(at),
  );
  await expect.poll(() => layersOf(page)[0].height).toBeCloseTo(1, 1);
  await tool(page, "Eraser").click();
  await drag(
    page,
    [
      [0, 0.5],
      [2, 0.5],
    ].map(at),
  );
  await expect.poll(() => layersOf(page)).toEqual([]);
  await drag(page, [at([1, 0.5])]);
  await expect(page.getByRole("status").filter({ hasText: "Nothing to erase" })).toBeVisible();
});

test("a pen draws a barrier while a hand rests on the screen", async ({ page, context }) => {
  const at = await openBlank(page);
  const session = await context.newCDPSession(page);
  const pen = (type, place, buttons) =>
    session.send("Input.dispatchMouseEvent", { type, ...at(place), button: "left", buttons, pointerType: "pen" });
  await pen("mousePressed", BARRIER[0], 1);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [at([4, 0.2])] });
  for (const place of BARRIER.slice(1)) await pen("mouseMoved", place, 1);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await pen("mouseReleased", BARRIER.at(-1), 0);
  await expectBarrier(page);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger draws a barrier, and two fingers zoom without drawing", async ({ page, context }) => {
    const at = await openBlank(page);
    const session = await context.newCDPSession(page);
    const touch = (type, ...places) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: places.map((place, id) => ({ ...at(place), id })),
      });
    await touch("touchStart", BARRIER[0]);
    for (const place of BARRIER.slice(1)) await touch("touchMove", place);
    await touch("touchEnd");
    await expectBarrier(page);
    const drawn = page.url();
    const ticks = () => page.locator(".cell-potential .xtick").allTextContents();
    const before = await ticks();
    await touch("touchStart", [-2, 0.5]);
    await touch("touchMove", [-1, 0.5]);
    await touch("touchStart", [-1, 0.5], [1, 0.5]);
    await touch("touchMove", [-4, 0.5], [4, 0.5]);
    await touch("touchEnd");
    await expect.poll(ticks).not.toEqual(before);
    expect(page.url()).toBe(drawn);
  });
});
