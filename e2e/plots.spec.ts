import { expect, test } from "./support/fixtures.ts";
import { atRest, markerAt } from "./support/plots.ts";
import { enter, modeRows, openScene, sceneLink } from "./support/shell.ts";

test.use({ journey: true, fineMap: true });

const plane = (page) => page.getByRole("region", { name: /ω plane/ });
const area = (panel) => panel.locator("canvas").last().boundingBox();

/** The page position of a frequency in the outer cut's window. */
async function pixelOf(page, re, im) {
  const { x, y, width, height } = await area(plane(page));
  return [x + (width * (re + 0.1)) / 3.1, y + (height * (0.1 - im)) / 3.3];
}

test("panning sets the window, as one undo step", async ({ page }) => {
  await openScene(page);
  const before = await modeRows(page).count();
  await page.mouse.move(...(await pixelOf(page, 2.5, -0.3)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, 2.5, -2.8)), { steps: 8 });
  await page.mouse.up();
  // The window now ends at Im ω = −0.7, above every overtone.
  await expect(modeRows(page)).toHaveCount(1);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(modeRows(page)).toHaveCount(before);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("the canvases lie on Plotly's axes, also after a resize", async ({ page }) => {
  await openScene(page);
  for (const width of [1280, 1100]) {
    await page.setViewportSize({ width, height: 720 });
    await expect(async () => {
      const [x, y] = await pixelOf(page, 0, 0);
      const lines = await plane(page)
        .locator(".xzl, .yzl")
        .evaluateAll((all) => all.map((line) => line.getBoundingClientRect().toJSON()));
      const [upright, level] = lines.toSorted((a, b) => a.width - b.width);
      expect(Math.abs(upright.x - x) + Math.abs(level.y - y)).toBeLessThan(1);
      expect(level.right).toBeLessThan(width);
    }).toPass();
  }
});

test("a dot is painted at each mode, and pointing at it finds it", async ({ page }) => {
  await openScene(page);
  const cells = await modeRows(page).first().locator("td").allTextContents();
  const [re, depth] = cells.flatMap((text) => text.match(/\d\.\d{3}/) ?? []).map(Number);
  const [x, y] = await pixelOf(page, re, -depth);
  expect(await markerAt(plane(page), x, y)).toEqual(["rgb(0, 114, 178)", 1]);
  await page.mouse.move(x + 5, y);
  await expect(plane(page).locator(".plot-host")).toHaveCSS("cursor", "pointer");
});

test("wheel, buttons and pinch zoom the window, and Fit brings the modes back", async ({ page, context }) => {
  await openScene(page, "./#preset=square-barrier");
  const count = () => modeRows(page).count();
  const first = await count();
  await page.getByRole("button", { name: "Zoom out of the ω plane" }).click();
  await expect.poll(count).toBeGreaterThan(first);

  const second = await count();
  const box = await area(plane(page));
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 4];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -200);
  await expect.poll(count).toBeLessThan(second);

  const input = await context.newCDPSession(page);
  const fingers = (gap) => [
    { x: x - gap, y, id: 0 },
    { x: x + gap, y, id: 1 },
  ];
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(20) });
  for (const gap of [60, 150])
    await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(gap) });
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(plane(page)).toContainText("No modes in this window");

  await page.getByRole("button", { name: "Fit the ω plane" }).click();
  await expect(plane(page)).toContainText(/([4-9]) of \1 modes found/);
});

test("the map is drawn, and can be switched off", async ({ page }) => {
  await openScene(page);
  const inked = async () => {
    await atRest(plane(page));
    return (await plane(page).locator("[class*=tracebelow], image").count()) > 0;
  };
  for (const label of ["Contours", "No map", "Zero curves", "No map", "Phase"]) {
    await page.getByRole("combobox", { name: "Map of the determinant" }).selectOption({ label });
    await expect.poll(inked).toBe(label !== "No map");
  }
});

test("a window too deep to trust says so", async ({ page }) => {
  const scene = {
    version: 1,
    background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
    layers: [
      { kind: "outer-cut", at: { r: 2 } },
      { kind: "bump", shape: "poschl-teller", at: { x: 10 }, width: 1, height: 0.01 },
    ],
    window: { re: [0.1, 2], im: [-60, 0] },
  };
  await openScene(page, sceneLink(scene));
  await expect(plane(page)).toContainText("there may be more");
  await expect(plane(page).getByRole("status")).toContainText("Not complete");
});

test("a scene that the solver refuses leaves the last modes on show, dimmed", async ({ page }) => {
  await openScene(page);
  const [x, y] = await pixelOf(page, 1.0354, -1.9339);
  const opacity = async () => (await markerAt(plane(page), x, y))?.[1];
  expect(await opacity()).toBe(1);
  await enter(page, "Cut radius", "1000000");
  await expect(plane(page)).toContainText("Not solved");
  await expect.poll(opacity).toBeLessThan(0.5);
  expect(await opacity()).toBeGreaterThan(0);
});
