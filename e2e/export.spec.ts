import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import Papa from "papaparse";
import { parseScene, solve } from "../src/index.ts";
import { expect } from "./support/fixtures.ts";
import { test } from "./support/host.ts";
import { button, enter, sceneLink, settledModes, visit } from "./support/shell.ts";

test.use({ journey: true, fineMap: true });

const TITLE = '=1+1 <b>&amp;</b> \\input{x} 5% "ω"';
const SCENE = {
  version: 1,
  title: TITLE,
  background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
  layers: [{ kind: "outer-cut", at: { r: 2 } }],
  window: { re: [0.1, 1.5], im: [-1.3, 0.1] },
};
const SWEEP = { param: "layers.0.at.r", from: 8, to: 9, steps: 2 };
/** Of the light theme. */
const [INK, HANDLE] = ["rgb(28, 33, 39)", "rgb(184, 72, 10)"];

function choose(page: Page, name: string): Promise<void> {
  return page.getByRole("radio", { name, exact: true }).check();
}

async function openExport(page: Page, pane?: string): Promise<void> {
  await button(page, "Export").click();
  if (pane) await page.getByRole("dialog").getByRole("tab", { name: pane }).click();
}

async function download(page: Page, name = "Download") {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

/** The SVG of a plot, as an XML parser reads it. */
async function figure(page: Page, plot: string) {
  await choose(page, plot);
  await expect(page.locator(".export-preview[aria-busy=false] img")).toBeVisible();
  const { name, text } = await download(page, "Download SVG");
  expect(text.replaceAll(/base64,[^"]*|#z=[^<]*/g, "")).not.toMatch(
    /NaN|Infinity|undefined|oklch|var\(|href="(?!data:)/,
  );
  const read = await page.evaluate((svg) => {
    const tree = new DOMParser().parseFromString(svg, "image/svg+xml");
    const all = (selector: string) => [...tree.querySelectorAll(selector)];
    const hex = (rgb: string) =>
      `#${(rgb.match(/\d+/g) ?? []).map((part) => Number(part).toString(16).padStart(2, "0")).join("")}`;
    const area = tree.querySelector("#plot-xy rect");
    const [left, top] = ["x", "y"].map((key) => Number(area?.getAttribute(key)));
    // The traces are placed from the corner of the area.
    const marks = [...tree.querySelectorAll<SVGElement>("[clip-path*=plot-xyplot] path")].map((mark) => {
      const d = mark.getAttribute("d")!;
      const [x, y] = (mark.getAttribute("transform") ?? d).match(/-?[\d.]+/g)!.map(Number);
      const fill = mark.style.fillOpacity === "0" ? "none" : hex(mark.style.fill);
      return { d, cx: left + x, cy: top + y, fill, stroke: hex(mark.style.stroke) };
    });
    return {
      strays: all("parsererror, b, script, foreignObject").length,
      title: all("title")[0].textContent,
      link: all("source")[0].textContent,
      words: all("text").map((each) => each.textContent.replaceAll("\u200b", "").replaceAll(/\s+/g, " ")),
      area: ["x", "y", "width", "height"].map((key) => Number(area?.getAttribute(key))),
      circles: marks.filter(({ d }) => d.includes("A")),
      paths: marks.filter(({ d }) => !d.includes("A")),
      images: all("image[*|href^='data:image/png']").length,
    };
  }, text);
  expect(read).toMatchObject({ strays: 0, title: TITLE });
  expect(parseScene(read.link).title).toBe(TITLE);
  return { name, text, ...read };
}

async function tables(page: Page) {
  const texts = [];
  for (const format of ["CSV", "JSON", "LaTeX"]) {
    await choose(page, format);
    texts.push((await download(page)).text);
  }
  const [csv, json, latex] = [texts[0], JSON.parse(texts[1]), texts[2]];
  const facts = Object.fromEntries(Papa.parse<string[]>(csv).data.filter(([name]) => name.startsWith("#")));
  expect(facts).toMatchObject({ "# title": `'${TITLE}`, "# link": json.link, "# complete": "true" });
  expect(json).toMatchObject({ title: TITLE, complete: true, warnings: [] });
  for (const units of [facts["# units"], json.units]) expect(units).toContain("r_h omega");
  for (const convention of [facts["# convention"], json.convention]) expect(convention).toContain("exp(-i omega t)");
  for (const part of [
    "\\caption{=1+1 \\textless{}b\\textgreater{}\\&amp;\\textless{}/b\\textgreater{} \\textbackslash{}input\\{x\\} 5\\% ",
    `% Link: ${json.link}\n`,
    "e^{-i\\omega t}",
    "\\mathrm{Im}\\,r_h \\omega$ & error",
  ])
    expect(latex).toContain(part);
  const options = { header: true, comments: "#", dynamicTyping: true, skipEmptyLines: true };
  return { rows: Papa.parse<Record<string, number | string>>(csv, options).data, json, latex };
}

test("the ω plane and the potential print light from a dark page, with modes where they belong @alone @slow", async ({
  page,
  host,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  // Under the content security policy.
  await page.goto(host.url + sceneLink(SCENE));
  await settledModes(page);
  await enter(page, "Cut radius", "3");
  await openExport(page);
  await page.getByRole("checkbox", { name: "Print the title" }).check();
  const plane = await figure(page, "ω plane");
  expect(plane.name).toBe("1-1-b-amp-b-input-x-5-omega.svg");
  expect(plane.text).toContain('width="86mm"');
  expect(plane.words).toEqual(expect.arrayContaining([TITLE, "Re rhω", "Im rhω", "trails", "uncut black hole"]));
  expect(plane.words.join()).not.toContain("Not complete");
  expect(plane.images).toBe(1);
  // The dark theme's ink, ground and first two modes.
  expect(plane.text).not.toMatch(/#e7e5e0|#191d23|rgb\((231, 229, 224|25, 29, 35|74, 163, 232|245, 130, 58)\)/);
  expect(plane.text).toContain(`fill: ${INK}`);
  const { modes } = solve(parseScene(plane.link));
  const dots = plane.circles.filter(({ fill }) => fill !== "none");
  const [left, top, width, height] = plane.area;
  expect(dots).toHaveLength(3);
  for (const [k, { cx, cy }] of dots.entries()) {
    expect(0.1 + (1.4 * (cx - left)) / width).toBeCloseTo(modes[k].re, 3);
    expect(0.1 - (1.4 * (cy - top)) / height).toBeCloseTo(modes[k].im, 3);
  }
  const trails = plane.paths.filter(({ stroke }) => stroke === dots[0].fill);
  expect(trails).toHaveLength(1);

  const { bytes } = await download(page, "Download PNG");
  expect([bytes.readUInt32BE(16), bytes.readUInt32BE(bytes.indexOf("pHYs") + 4)]).toEqual([2031, 23_622]);
  for (const text of [TITLE, plane.link]) expect(bytes.includes(text)).toBe(true);
  const [, right, down] = /id="plot" transform="translate\((\d+) (\d+)\)"/.exec(plane.text)?.map(Number) ?? [];
  const colours = await page.evaluate(
    async ([png, x, y]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      context.drawImage(image, 0, 0);
      const at = (...place: number[]) => context.getImageData(place[0], place[1], 1, 1).data.slice(0, 3);
      return [at(0, 0), at(x, y)].map((rgb) => `#${[...rgb].map((c) => c.toString(16).padStart(2, "0")).join("")}`);
    },
    [bytes.toString("base64"), ((dots[0].cx + right) * 2031) / 378, ((dots[0].cy + down) * 2031) / 378] as const,
  );
  expect(colours).toEqual(["#ffffff", dots[0].fill]);

  await choose(page, "Two columns");
  const potential = await figure(page, "Potential");
  expect(potential.text).toContain('width="178mm"');
  expect(potential.words).toEqual(expect.arrayContaining(["tortoise coordinate x / rh", "rh2 V", "potential"]));
  expect(potential.paths.some(({ d }) => d.split("L").length > 500)).toBe(true);
  expect(potential.text).not.toContain(HANDLE);
});

test("modes in three formats, and a scene file that opens again @slow", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, sceneLink(SCENE));
  const shown = await settledModes(page);
  await openExport(page, "Table");
  const { rows, json, latex } = await tables(page);
  expect(rows).toEqual(json.modes);
  const { modes } = solve(parseScene(json.link));
  expect(modes.length).toBe(2);
  expect(rows).toHaveLength(2);
  for (const [k, { re, im, error }] of json.modes.entries())
    expect(Math.hypot(re - modes[k].re, im - modes[k].im)).toBeLessThanOrEqual(error + modes[k].error);
  const [, re, im] = /^0 & \$([\d.]+)\$ & \$-([\d.]+)\$ & \$\d \\times 10\^\{-1\d\}\$/m.exec(latex) ?? [];
  expect(shown[0]).toContain(`${re}-${im}`);
  await button(page, "Copy text").click();
  await expect(page.getByRole("dialog")).toContainText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(latex);

  await page.getByRole("dialog").getByRole("tab", { name: "Scene" }).click();
  const { name, bytes, text } = await download(page);
  expect(parseScene(text)).toEqual(SCENE);
  await page.keyboard.press("Escape");
  await enter(page, "Cut radius", "4");
  await button(page, "Open").click();
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/json", buffer: bytes });
  await expect(page.getByRole("spinbutton", { name: "Cut radius" })).toHaveValue("2");
});

test("a sweep is exported with its events, but not once the scene has changed", async ({ page }) => {
  const window = { re: [0.4, 0.9], im: [-0.2, 0] };
  await visit(page, sceneLink({ ...SCENE, window, view: { tab: "migration", map: "off", sweep: SWEEP } }));
  await expect(page.getByRole("list", { name: "Events" })).toContainText("Overtaking");
  await openExport(page);
  expect((await figure(page, "ω plane")).words).toEqual(expect.arrayContaining(["Cut radius", "overtaking"]));
  for (const part of ["Re", "Im"]) {
    const { words, text } = await figure(page, `Sweep of ${part} ω`);
    expect(words).toEqual(expect.arrayContaining([`${part} rhω`, "Cut radius (units in which rh = 1)", "overtaking"]));
    expect(text).not.toContain(HANDLE);
  }
  await page.getByRole("dialog").getByRole("tab", { name: "Table" }).click();
  const { rows, json, latex } = await tables(page);
  expect(parseScene(json.link).view?.sweep).toEqual(SWEEP);
  expect(json.tracks[0].points.map(({ value }) => value)).toEqual([8, 8.5, 9]);
  expect(rows[0]).toMatchObject({ track: 0, ...json.tracks[0].points[0] });
  expect(rows.at(-1)).toMatchObject({ event: "overtaking", value: expect.closeTo(8.4117, 3) });
  expect(latex).toContain("overtaking & $8.4117$");

  await page.keyboard.press("Escape");
  await enter(page, "Multipole l", "3");
  await openExport(page);
  expect((await figure(page, "ω plane")).words).not.toContain("Cut radius");
  await choose(page, "Sweep of Re ω");
  await expect(page.getByRole("dialog")).toContainText("The scene has changed");
  await expect(button(page, "Download SVG")).toBeDisabled();
  await page.getByRole("dialog").getByRole("tab", { name: "Table" }).click();
  await expect(button(page, "Download")).toBeDisabled();
});

test("when rh changes, a trail starts where the mode was in the unit shown", async ({ page }) => {
  await visit(page, sceneLink({ ...SCENE, view: { map: "off" } }));
  const before = await settledModes(page);
  await enter(page, "Horizon radius", "1.05");
  await expect.poll(() => settledModes(page)).not.toEqual(before);
  await openExport(page);
  const { circles, paths, area, link } = await figure(page, "ω plane");
  const { fill } = circles.find((circle) => circle.fill !== "none");
  const { cx: x } = paths.find(({ stroke }) => stroke === fill);
  const [low, high] = parseScene(link).window.re;
  expect(1.05 * (low + ((high - low) * (x - area[0])) / area[2])).toBeCloseTo(solve(SCENE).modes[0].re, 3);
});

test("a formula with an error is not exported unannounced", async ({ page }) => {
  await visit(page, "./#preset=reissner-nordstrom");
  await page.getByRole("textbox", { name: "f(r)" }).fill("1 - (");
  await openExport(page, "Table");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("the last formula that worked");
});

test("each tab's charts are exported with their legends @slow", async ({ page }) => {
  await visit(page, sceneLink({ ...SCENE, view: { map: "off" } }));
  const charts = {
    Ringdown: { Signal: ["signal Ψ", "sum of 2 modes"], "Log signal": ["difference"] },
    Transmission: { Transmission: ["frequency rhω", "transmission T", "reflection R"] },
    Method: { Convergence: ["error in rhω", "uniform", "Chebyshev"] },
  };
  for (const [tab, plots] of Object.entries(charts)) {
    await page.getByRole("tab", { name: tab }).click();
    await openExport(page);
    for (const [plot, expected] of Object.entries(plots)) {
      const { words, paths } = await figure(page, plot);
      expect(words).toEqual(expect.arrayContaining(expected));
      expect(paths.some(({ d }) => d.split("L").length > 12)).toBe(true);
    }
    await page.keyboard.press("Escape");
  }
});

test("an incomplete spectrum says so, and the modes of an earlier scene are not exported", async ({ page }) => {
  const window = { re: [0.5, 0.8], im: [-14, 0.1] };
  await visit(page, sceneLink({ ...SCENE, layers: [], window, view: { map: "off" } }));
  await openExport(page);
  expect((await figure(page, "ω plane")).words.join(" ")).toMatch(/Not complete: \d+ modes found; there may be more/);
  await visit(page, sceneLink({ ...SCENE, window: { re: [0, 1e6], im: [-1e6, 0] } }));
  await expect(page.getByRole("dialog")).toContainText("This scene was not solved");
  await expect(button(page, "Download PNG")).toBeDisabled();
  await page.getByRole("dialog").getByRole("tab", { name: "Table" }).click();
  await expect(button(page, "Download")).toBeDisabled();
});
