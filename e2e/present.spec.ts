import { once } from "node:events";
import { createServer } from "node:http";
import jsQR from "jsqr";
import { slow, THOROUGH } from "../test/support/effort.ts";
import { axeOn, violations } from "./support/axe.ts";
import { expect, test as base } from "./support/fixtures.ts";
import {
  button,
  centreOf,
  copyLink,
  frames,
  modeRows,
  openScene,
  plotsDrawn,
  sceneLink,
  visit,
} from "./support/shell.ts";

const CUT = {
  version: 1,
  background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
  layers: [{ kind: "outer-cut", at: { r: 2 } }],
};

const test = base.extend({
  /** Shows some HTML on a long page of another site. */
  hostPage: async ({ page }, provide) => {
    let body = "";
    const server = createServer((_, response) => {
      response.setHeader("Content-Type", "text/html; charset=utf-8");
      response.end(`<!doctype html><link rel="icon" href="data:,"><body style="margin:100px;height:3000px">${body}`);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await provide(async (html, ready = solved) => {
      body = html;
      await page.goto(`http://localhost:${server.address().port}/`);
      const frame = await (await page.locator("iframe").elementHandle()).contentFrame();
      await ready(frame);
      return frame;
    });
    server.closeAllConnections();
    server.close();
  },
  embed: async ({ hostPage, baseURL }, provide) => {
    await provide((scene, size = 'width="800" height="450"') =>
      hostPage(`<iframe title="Lab" ${size} src="${baseURL}#${scene}&embed=1"></iframe>`),
    );
  },
});

test.use({ journey: true });

const cut = (page) => page.getByRole("slider", { name: "Cut radius", exact: true });
const omega = (page) => page.getByRole("region", { name: /ω plane/ });
const potential = (page) => page.getByRole("region", { name: "Potential" });
const hashOf = (page) => page.evaluate(() => location.hash);

async function solved(page) {
  await expect(omega(page)).toContainText(/modes? found/);
  await plotsDrawn(page);
  await expect(potential(page).locator(".xtick text").first()).toBeVisible();
}

async function expectAccessible(page) {
  expect(await violations(await axeOn(page), true)).toEqual([]);
}

async function expectPlotsFill(page) {
  for (const plot of [potential(page), omega(page)]) await expect(plot).toBeInViewport({ ratio: 0.995 });
  const { covered, overflow } = await page.evaluate(() => {
    const boxes = [...document.querySelectorAll(".plot-panel")].map((plot) => plot.getBoundingClientRect());
    const { scrollWidth, scrollHeight } = document.documentElement;
    return {
      covered: boxes.reduce((sum, box) => sum + box.width * box.height, 0) / (innerWidth * innerHeight),
      overflow: [scrollWidth - innerWidth, scrollHeight - innerHeight],
    };
  });
  expect(covered).toBeGreaterThan(0.9);
  expect(overflow).toEqual([0, 0]);
}

/** What a scanner reads from the pixels on the screen. It does not try light on dark. */
async function scan(page, code) {
  const png = (await code.screenshot()).toString("base64");
  const { bytes, width, height } = await page.evaluate(async (text) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(text)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return { bytes: new Uint8Array(data).toBase64(), width: image.width, height: image.height };
  }, png);
  const pixels = new Uint8ClampedArray(Buffer.from(bytes, "base64"));
  return jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data;
}

async function share(page) {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Share" }).click();
  return page.getByRole("dialog", { name: "Share" });
}

/** A scene whose link is long: its digits do not compress. */
function ragged(count) {
  const points = Array.from({ length: count }, (_, k) => [k / count, Math.sin(k * k) ** 2]);
  return {
    version: 1,
    background: { kind: "flat" },
    layers: [{ kind: "curve", points, join: "linear", hidden: true }],
  };
}

test("projector mode fills each screen with magnified plots, and the address follows it @slow", async ({ page }) => {
  await visit(page);
  await solved(page);
  // Found and measured at once, since a redraw replaces the ticks.
  const tick = () => omega(page).evaluate((plot) => plot.querySelector(".xtick text").getBoundingClientRect().height);
  const usual = await tick();
  await page.keyboard.press("f");
  await expect(page).toHaveURL(/&projector=1/);
  for (const [width, height, least] of [...slow([1920, 1080, 2.2]), [1024, 768, 1.3], [1280, 720, 1.5]]) {
    await page.setViewportSize({ width, height });
    await frames(page);
    await expectPlotsFill(page);
    await expect.poll(tick).toBeGreaterThan(least * usual);
    const canvas = omega(page).locator("canvas").first();
    await expect
      .poll(() => canvas.evaluate((each) => Math.abs(each.width - each.getBoundingClientRect().width)))
      .toBeLessThan(1);
  }
  await expectAccessible(page);

  await button(page, "Full screen").click();
  await expect(button(page, "Full screen")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Exit projector mode").click();
  await expect(page).not.toHaveURL(/projector/);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  await expect.poll(tick).toBe(usual);
});

test("on a projector the handle and the dots are where the pointer is", async ({ page }) => {
  await visit(page, "./#preset=outer-cut&projector=1");
  await solved(page);
  // The fundamental is at 0.726 − 0.355i.
  const tick = (axis, text) => centreOf(omega(page).locator(`.${axis}tick text`).getByText(text, { exact: true }));
  const [x0, x1, y0, y1] = [await tick("x", "0"), await tick("x", "1"), await tick("y", "0"), await tick("y", "−1")];
  // Further off than the usual 18 pixels.
  await page.mouse.click(x0.x + 0.726 * (x1.x - x0.x) + 23, y0.y + 0.355 * (y1.y - y0.y));
  await expect(page.locator(".wave-legend")).toBeVisible();

  const { x, y } = await centreOf(cut(page));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 90, y, { steps: 3 });
  await expect.poll(async () => Math.abs((await centreOf(cut(page))).x - x - 90)).toBeLessThan(2);
  await page.mouse.up();
});

test("the projector's panels are a click away, and Escape leaves only when nothing else wants it", async ({ page }) => {
  await visit(page, `${sceneLink({ ...CUT, view: { tab: "transmission" } })}&projector=1`);
  await expect(page.getByRole("tabpanel", { name: "Transmission" })).toBeInViewport();
  await button(page, "Results").click();
  await expect(page.getByRole("tablist")).toBeHidden();
  await button(page, "Scene").click();
  await page.getByRole("spinbutton", { name: "Cut radius" }).press("f");
  await page.keyboard.press("Escape");

  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Draw").click();
  await page.keyboard.press("Escape");
  await expect(button(page, "Move tool")).toHaveAttribute("aria-pressed", "true");
  await frames(page);
  await expect(button(page, "Exit projector mode")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Copy link")).toBeVisible();
});

test("the QR code holds the present link without the projector's flag, in the dark too", async ({ page, baseURL }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "./#preset=outer-cut&projector=1");
  await cut(page).press("PageUp");
  await expect(cut(page)).not.toHaveAttribute("aria-valuenow", "2");
  const link = `${baseURL}#preset=outer-cut&rc=${await cut(page).getAttribute("aria-valuenow")}`;
  await button(page, "Share").click();
  const code = page.getByRole("img", { name: "QR code" });
  expect(await scan(page, code)).toBe(link);
  await expect(page.getByRole("note")).toContainText("no phone can reach it");
  await expectAccessible(page);

  await button(page, "Show it large").click();
  const large = page.getByRole("dialog", { name: "Scan" }).getByRole("img");
  expect((await large.boundingBox()).height).toBeGreaterThan(600);
  await expect(large).toBeInViewport({ ratio: 1 });
  expect(await scan(page, large)).toBe(link);
  await page.keyboard.press("Escape");
  await expect(button(page, "Show it large")).toBeFocused();
});

test("a long link still scans when large, and one too long says so", async ({ page }) => {
  await visit(page, sceneLink(ragged(100)));
  const dialog = await share(page);
  const link = await dialog.locator(".share-link").textContent();
  expect(link.length).toBeGreaterThan(1500);
  await button(page, "Show it large").click();
  expect(await scan(page, page.getByRole("dialog", { name: "Scan" }).getByRole("img"))).toBe(link);
  await button(page, "Back").click();
  await button(page, "Close").click();

  await visit(page, sceneLink(ragged(300)));
  await share(page);
  await expect(dialog.getByRole("alert")).toContainText("too long for a QR code");
  await expect(dialog.getByRole("img")).toHaveCount(0);
  await expect(button(page, "Copy HTML")).toBeEnabled();
});

test("the copied snippet embeds the scene, and its title stays text @alone @slow", async ({
  page,
  context,
  hostPage,
}) => {
  const title = `"><b>&amp;'</iframe>`;
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(sceneLink({ ...CUT, title }));
  await share(page);
  await button(page, "Copy HTML").click();
  await expect(page.getByRole("dialog")).toContainText("Copied");
  const frame = await hostPage(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(page.locator("body > *")).toHaveCount(1);
  await expect(page.locator("iframe")).toHaveAttribute("title", `${title} · QNM Lab`);
  await expect(frame.getByRole("heading", { level: 1 })).toHaveText(title);
  await expectPlotsFill(frame);
});

test("a small embed works without storage, and leaves the host its wheel and history @alone @slow", async ({
  page,
  embed,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  });
  const frame = await embed("preset=outer-cut", 'width="360" height="480"');
  const entries = await page.evaluate(() => history.length);
  await expectPlotsFill(frame);
  await expect(frame.getByRole("tablist")).toHaveCount(0);
  await expect(frame.getByRole("alert")).toHaveCount(0);
  await cut(frame).press("PageUp");
  await expect.poll(() => hashOf(frame)).toMatch(/rc=.*embed=1/);

  const opening = page.context().waitForEvent("page");
  await frame.getByRole("link", { name: "Open in QNM Lab" }).click();
  const lab = await opening;
  await expect(lab).toHaveURL(frame.url().replace("&embed=1", ""));
  await lab.close();

  const before = await hashOf(frame);
  await omega(frame).locator(".plot-host").hover();
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);
  expect(await hashOf(frame)).toBe(before);
  await omega(frame).locator(".plot-host").hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 40);
  await expect.poll(() => hashOf(frame)).not.toBe(before);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.goto(frame.url());
  await solved(page);
  await expectAccessible(page);
});

test("a sandboxed embed works with its own origin, and else says what it needs @alone", async ({
  embed,
  hostPage,
  baseURL,
  consoleErrors,
}) => {
  const frame = await embed("preset=outer-cut", 'width="800" height="450" sandbox="allow-scripts allow-same-origin"');
  await cut(frame).press("PageUp");
  await expect.poll(() => hashOf(frame)).toMatch(/rc=.*embed=1/);
  await solved(frame);
  expect(consoleErrors).toEqual([]);

  for (const sandbox of ["allow-scripts", ""]) {
    await hostPage(`<iframe sandbox="${sandbox}" src="${baseURL}#embed=1"></iframe>`, (inner) =>
      expect(inner.locator("code").filter({ visible: true }).first()).toContainText("allow-scripts allow-same-origin"),
    );
  }
  consoleErrors.length = 0;
});

test("a copied link says that it is local, and a refused copy stays selected under the mouse @alone @slow", async ({
  page,
}) => {
  await openScene(page);
  await copyLink(page);
  await expect(page.getByText("It opens only on this computer")).toBeVisible();

  await page.evaluate(() => void Object.defineProperty(navigator, "clipboard", { value: undefined }));
  async function expectSelected(name, text) {
    const field = page.getByRole("textbox", { name });
    const selection = () => page.evaluate(() => String(getSelection()));
    await expect.poll(selection).toMatch(text);
    await field.click();
    await page.mouse.move(5, 5, { steps: 4 });
    await expect(field).toBeFocused();
    expect(await selection()).toBe(await field.inputValue());
    await page.keyboard.press("Escape");
  }
  await button(page, "Copy link").click();
  await expect(page.getByRole("alert")).toContainText("only on this computer");
  await expectSelected("Link to this scene", /^http/);
  await expect(button(page, "Copy link")).toBeFocused();
  await modeRows(page).first().click();
  await button(page, "Copy value").click();
  await page.getByRole("menuitem", { name: "Python" }).click();
  await expectSelected("Value to copy", /complex\(0\.7259507/);
  await share(page);
  await button(page, "Copy HTML").click();
  await expectSelected("HTML to embed", /^<iframe/);
});

const DRAGS = {
  "the cut": { scene: "preset=outer-cut", target: cut },
  "a grip": {
    scene: "preset=square-barrier",
    target: (frame) => frame.getByRole("slider", { name: "Top of the barrier" }),
  },
  "the ω plane": { scene: "preset=outer-cut", target: (frame) => omega(frame).locator(".plot-host") },
  "a stroke": { scene: "preset=outer-cut", tool: "Draw", target: (frame) => potential(frame).locator(".plot-host") },
};

test("a drag that is released outside the frame does not stick @alone @thorough", async ({ page, context, embed }) => {
  const frame = await embed("preset=outer-cut");
  for (const [name, { scene, tool, target }] of Object.entries(DRAGS)) {
    if (!THOROUGH && name !== "the cut") continue;
    await test.step(name, async () => {
      if ((await hashOf(frame)) !== `#${scene}&embed=1`) {
        const spectra = omega(frame).locator("[data-spectra]");
        const count = await spectra.getAttribute("data-spectra");
        await frame.evaluate((hash) => (location.hash = hash), `#${scene}&embed=1`);
        await expect(spectra).not.toHaveAttribute("data-spectra", count);
        await solved(frame);
      }
      if (tool) await button(frame, tool).click();
      const input = await context.newCDPSession(page);
      const releases = {
        delivered: () => page.mouse.up(),
        // The frame learns of it only when the mouse comes back with no button down.
        lost: ({ x, y }) => input.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y, buttons: 0 }),
      };
      for (const [how, release] of Object.entries(releases)) {
        const start = await centreOf(target(frame));
        await page.mouse.move(start.x, start.y);
        await page.mouse.down();
        await page.mouse.move(start.x + 20, start.y - 20, { steps: 2 });
        await page.mouse.move(start.x + 40, 80, { steps: 3 });
        await release(start);
        // The address is written only when a gesture has ended.
        await expect.poll(() => hashOf(frame), how).not.toBe(`#${scene}&embed=1`);
        const link = frame.getByRole("link", { name: "Open in QNM Lab" });
        const ended = await link.getAttribute("href");
        for (const shift of [-30, 60]) {
          const [x, y] = [start.x + shift, start.y + shift];
          await input.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y, buttons: 0 });
        }
        await frames(frame);
        await expect(frame.locator(".handle-held, .plot-panning")).toHaveCount(0);
        await expect(link).toHaveAttribute("href", ended);
        await page.mouse.up();
        await button(frame, "Undo").click();
        await expect.poll(() => hashOf(frame), "one undo step").toBe(`#${scene}&embed=1`);
        await frames(frame);
      }
    });
  }
});
