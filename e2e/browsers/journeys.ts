import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { type Visitor, test } from "./visitor.ts";

const CUT = "#preset=outer-cut";
const FUNDAMENTAL = "0.725950713613";
const HANDLE = [".cell-potential [role=slider]", "Cut radius"] as const;

const hashOf = (visitor: Visitor): Promise<string> => visitor.run(() => location.hash);

async function dragTheCut(visitor: Visitor): Promise<void> {
  const { x, y } = await visitor.centre(...HANDLE);
  await visitor.driver.stroke([0, 20, 40, 60].map((shift) => ({ x: x + shift, y })));
  await expect.poll(() => hashOf(visitor)).toContain("rc=");
  await expect.poll(async () => Math.abs((await visitor.centre(...HANDLE)).x - x - 60)).toBeLessThan(3);
}

async function sweep(visitor: Visitor): Promise<void> {
  await visitor.click("Migration", "[role=tab]");
  await visitor.click("Sweep", "[role=tabpanel] button.primary");
  await expect.poll(() => visitor.sees("[role=tabpanel]"), { timeout: 120_000 }).toMatch(/\d+ tracks/);
}

test("the modes follow the cut, and every tab computes", async ({ visitor }) => {
  await visitor.open(CUT);
  await visitor.sees(".modes", FUNDAMENTAL);
  await visitor.picture("first-screen");
  expect(await visitor.read("h2 .term", "", (term) => getComputedStyle(term).textDecorationLine)).toBe("underline");
  await dragTheCut(visitor);
  await expect.poll(() => visitor.sees(".modes")).not.toContain(FUNDAMENTAL);
  await visitor.click("Undo");
  await visitor.click(FUNDAMENTAL, ".modes tbody tr");
  await visitor.sees(".wave-legend");
  await visitor.picture("mode");
  await sweep(visitor);
  await visitor.picture("Migration");
  for (const tab of ["Ringdown", "Transmission", "Method"]) {
    await visitor.click(tab, "[role=tab]");
    await visitor.sees(`[role=tabpanel][id$=${tab.toLowerCase()}] :is(.xtick, table)`);
    await visitor.picture(tab);
  }
});

test("a stroke is drawn, a metric typeset, and the lessons and the paper open", async ({ visitor }) => {
  await visitor.open(CUT);
  await visitor.click("Freehand tool");
  const { x, y } = await visitor.centre(".cell-potential .plot-host", "");
  await visitor.driver.stroke([0, 1, 2, 3, 4].map((k) => ({ x: x + 60 + 15 * k, y: y - 15 * (k % 2) })));
  await visitor.sees(".layer", "Curve");
  await visitor.open("#preset=reissner-nordstrom");
  await visitor.sees(".modes", "0.553052569");
  await visitor.sees(".katex");
  await visitor.picture("metric");
  await visitor.click("Lessons");
  await visitor.click("", ".lesson-body button");
  await visitor.sees(".lesson-pages");
  await visitor.picture("lesson");
  await visitor.click("The paper");
  await visitor.sees("article table");
  await visitor.picture("paper");
});

test("on a projector things are where the pointer is, and a menu opens clear of its button", async ({ visitor }) => {
  await visitor.open(`${CUT}&projector=1`);
  await dragTheCut(visitor);
  await visitor.picture("plots");
  await visitor.click("Results");
  await visitor.click("Scene", "header button");
  await visitor.sees(".modes tbody tr");
  await visitor.picture("panels");
  const { x, y } = await visitor.centre("button", "Add layer");
  await visitor.click("Add layer");
  const menu = await visitor.read("[role=menu]", "", (list) => {
    const { left, right, top, bottom } = list.getBoundingClientRect();
    return top < 0 ? null : { left, right, top, bottom };
  });
  await visitor.picture("menu");
  expect(x > menu.left && x < menu.right && (y < menu.top || y > menu.bottom)).toBe(true);
  expect(await visitor.run(() => document.querySelectorAll(".layer").length)).toBe(1);
});

test("a link goes through the clipboard, and is offered selected where that is refused", async ({ visitor }) => {
  await visitor.open(`${CUT}&rc=3`);
  await visitor.click("Copy link");
  await visitor.sees("output", "Link copied");
  await visitor.picture("copied");
  await visitor.click("More");
  await visitor.click("My scenes");
  await visitor.click("", "[role=dialog] input");
  for (const key of ["a", "v"]) await visitor.driver.press("Control", key);
  const typed = (): Promise<string> => visitor.run(() => (document.activeElement as HTMLInputElement).value);
  await expect.poll(typed).toBe(await visitor.run(() => location.href));

  await visitor.open(CUT);
  await visitor.run(() => void Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await visitor.click(FUNDAMENTAL, ".modes tbody tr");
  await visitor.click("Copy value");
  await visitor.click("Python");
  await visitor.click("Value to copy", "textarea");
  await visitor.picture("refused");
  const selected = await visitor.read("textarea:focus", "", (field) => {
    const { value, selectionStart, selectionEnd } = field as HTMLTextAreaElement;
    return value.slice(selectionStart, selectionEnd);
  });
  expect(selected).toMatch(/^\w+ = complex\(0\.7259507.*\)$/);
});

test("figures and tables are downloaded", async ({ visitor }) => {
  const download = (label: string): Promise<Buffer> => visitor.driver.download(() => visitor.click(label));
  await visitor.open(CUT);
  await visitor.click("Export");
  await visitor.sees(".export-preview[aria-busy=false] img");
  await visitor.picture("figure");
  expect(String(await download("Download SVG"))).toContain("</svg>");
  const png = await download("Download PNG");
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  // A blank picture of this size packs into far less.
  expect(png.length).toBeGreaterThan(40_000);
  await visitor.click("Table", "[role=dialog] [role=tab]");
  expect(String(await download("Download"))).toContain("0.7259507136");
});

test("the ringdown is played to its end", async ({ visitor }) => {
  await visitor.open(CUT);
  await visitor.click("Ringdown", "[role=tab]");
  await visitor.sees(".ringdown-story");
  await visitor.click("Listen");
  await visitor.sees(".ringdown", "Sped up");
  await visitor.sees("button[aria-pressed=false]", "Listen");
  expect(await visitor.sees(".ringdown"), "this needs a sound device").toContain("Sped up");
});

test("work comes back, with the host gone too", async ({ visitor, host }) => {
  await visitor.open();
  await visitor.enter("Cut radius", "1.8");
  await visitor.sees(".modes", "0.66438473");
  await expect.poll(() => visitor.run(() => navigator.serviceWorker.controller !== null)).toBe(true);
  host.stop();
  await visitor.open();
  await visitor.sees("body", "Your saved work is back");
  await visitor.sees(".modes", "0.66438473");
  await sweep(visitor);
});

test("opened as a file, the page says what to do", async ({ visitor, host }) => {
  await visitor.driver.goto(pathToFileURL(join(host.folder, "index.html")).href);
  await visitor.sees("[role=alert]", "needs a web server");
});
