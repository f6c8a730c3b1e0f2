import { expect, test } from "./support/fixtures.ts";
import { modesWorker } from "./support/workers.ts";

const handle = (page) => page.getByRole("slider", { name: "Cut radius", exact: true });
const radius = async (page) => Number(await handle(page).getAttribute("aria-valuenow"));
const rows = (page) => page.getByRole("table", { name: "Modes" }).locator("tbody tr");

/** Each row's decimals, to six places: a warm and a cold solve may differ in the last trusted digit. */
async function modes(page) {
  const cells = await rows(page).evaluateAll((all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent)),
  );
  return cells.map((row) => row.flatMap((text) => text.replaceAll(/\s/g, "").match(/\d+\.\d{6}/g) ?? []).join(" "));
}

async function centre(page) {
  const { x, y, width, height } = await handle(page).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function open(page, hash = "") {
  await page.goto(`/${hash}`);
  await expect(page.getByText(/(\d+) of \1 modes found/).first()).toBeVisible();
  await expect(handle(page)).toBeVisible();
  await expect(rows(page).first()).toBeVisible();
  await expect(page.locator("[data-spectra]")).toBeVisible();
}

test("the modes follow the drag before release, and its link gives the same modes", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  const before = await modes(page);
  const { x, y } = await centre(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 50, y, { steps: 10 });
  await expect.poll(() => modes(page)).not.toEqual(before);
  await expect.poll(async () => Math.abs((await centre(page)).x - x - 50)).toBeLessThan(1);
  await expect(page.getByText("drag me")).toBeHidden();
  await page.mouse.up();

  await page.getByRole("button", { name: "Copy link" }).click();
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).toContain(`rc=${await radius(page)}`);
  const link = await clipboard();
  const other = await context.newPage();
  await open(other, new URL(link).hash);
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
  const { x, y } = await centre(page);
  const input = await context.newCDPSession(page);
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (const step of [20, 40, 60])
    await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + step, y }] });
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => Math.abs((await centre(page)).x - x - 60)).toBeLessThan(1);
});

test("a window that the solver chose holds still through a drag", async ({ page }) => {
  const scene = {
    version: 1,
    background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
    layers: [{ kind: "outer-cut", at: { r: 2 } }],
  };
  await open(page, `#scene=${encodeURIComponent(JSON.stringify(scene))}`);
  const ticks = () =>
    page
      .getByRole("region", { name: /ω plane/ })
      .locator(".ytick")
      .allTextContents();
  const [axis, count] = [await ticks(), await rows(page).count()];
  const { x, y } = await centre(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 200, y, { steps: 10 });
  await expect.poll(() => rows(page).count()).toBeGreaterThan(2 * count);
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
