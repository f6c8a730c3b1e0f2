import { once } from "node:events";
import { createServer } from "node:http";
import { THOROUGH } from "../test/support/effort.ts";
import { expect, test as base } from "./support/fixtures.ts";
import { CUT, cut, expectAccessible, expectPlotsFill, omega, potential, share, solved } from "./support/present.ts";
import { button, centreOf, copyLink, frames, modeRows, openScene, sceneLink } from "./support/shell.ts";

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

const hashOf = (page) => page.evaluate(() => location.hash);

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
