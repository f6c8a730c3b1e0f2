import { expect, test } from "./support/fixtures.ts";
import { centreOf, copyLink, modeRows, openScene, sceneLink } from "./support/shell.ts";
import { modesWorker } from "./support/workers.ts";

test.use({ journey: true });

const handle = (page) => page.getByRole("slider", { name: "Cut radius", exact: true });
const radius = async (page) => Number(await handle(page).getAttribute("aria-valuenow"));

/** Each row's decimals, to six places: a warm and a cold solve may differ in the last trusted digit. */
async function modes(page) {
  const cells = await modeRows(page).evaluateAll((all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent)),
  );
  return cells.map((row) => row.flatMap((text) => text.replaceAll(/\s/g, "").match(/\d+\.\d{6}/g) ?? []).join(" "));
}

async function open(page, link = "./") {
  await openScene(page, link);
  await expect(page.getByText(/(\d+) of \1 modes found/).first()).toBeVisible();
  await expect(handle(page)).toBeVisible();
}

test("the modes follow the drag before release, and its link gives the same modes", async ({ page, context }) => {
  await open(page);
  await expect(page.getByText("4 of 4 modes found")).toBeVisible();
  const before = await modes(page);
  const { x, y } = await centreOf(handle(page));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 50, y, { steps: 10 });
  await expect.poll(() => modes(page)).not.toEqual(before);
  await expect.poll(async () => Math.abs((await centreOf(handle(page))).x - x - 50)).toBeLessThan(1);
  await expect(page.getByText("drag me")).toBeHidden();
  await page.mouse.up();

  const link = await copyLink(page);
  expect(link).toContain(`rc=${await radius(page)}`);
  const other = await context.newPage();
  await open(other, link);
  const linked = await modes(other);
  expect(linked.length).toBeGreaterThan(before.length);
  expect(linked[0]).toMatch(/^\d\.\d{6} \d\.\d{6}/);
  await expect.poll(() => modes(page)).toEqual(linked);

  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => modes(page)).toEqual(before);
});

test("arrow keys move the cut, and never into the horizon", async ({ page }) => {
  await open(page);
  const before = await modes(page);
  await handle(page).press("ArrowRight");
  await expect.poll(() => radius(page)).toBeGreaterThan(2);
  await expect.poll(() => modes(page)).not.toEqual(before);
  await page.getByRole("button", { name: "Radius r", exact: true }).click();
  await expect(page.getByRole("region", { name: "Potential" })).toContainText("radius");
  await handle(page).press("Home");
  await expect.poll(() => radius(page)).toBeLessThan(1.001);
  expect(await radius(page)).toBeGreaterThan(1);
});

test("a finger moves the cut", async ({ page, context }) => {
  await open(page);
  const { x, y } = await centreOf(handle(page));
  const input = await context.newCDPSession(page);
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (const step of [20, 40, 60])
    await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + step, y }] });
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => Math.abs((await centreOf(handle(page))).x - x - 60)).toBeLessThan(1);
});

test("a window that the solver chose holds still through a drag", async ({ page }) => {
  const scene = {
    version: 1,
    background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
    layers: [{ kind: "outer-cut", at: { r: 2 } }],
  };
  await open(page, sceneLink(scene));
  const ticks = () =>
    page
      .getByRole("region", { name: /ω plane/ })
      .locator(".ytick")
      .allTextContents();
  const [axis, count] = [await ticks(), await modeRows(page).count()];
  const { x, y } = await centreOf(handle(page));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 200, y, { steps: 10 });
  await expect.poll(() => modeRows(page).count()).toBeGreaterThan(2 * count);
  expect(await ticks()).toEqual(axis);
  await page.mouse.up();
  await expect.poll(ticks).not.toEqual(axis);
});

const deaths = {
  silently: () => void setTimeout(() => self.close()),
  "with an error": () => void setTimeout(() => self.reportError(new Error("killed by the test"))),
};

for (const [death, die] of Object.entries(deaths)) {
  test(`a worker that dies ${death} is restarted`, async ({ page, consoleErrors }) => {
    await open(page);
    const before = await modes(page);
    const worker = await modesWorker(page);
    await Promise.all([worker.waitForEvent("close"), worker.evaluate(die)]);
    await handle(page).press("PageUp");
    await expect.poll(() => modes(page)).not.toEqual(before);
    consoleErrors.splice(0, Infinity, ...consoleErrors.filter((text) => !text.includes("killed by the test")));
  });
}
