/** The gestures that are timed, and their figures. */
import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { presetScene } from "../../src/scene/presets.ts";
import type { Scene } from "../../src/scene/types.ts";
import type { Figure } from "../support.ts";
import type { Open } from "./app.ts";
import { countFrames, countFramesDuring, toAndFro, type Frames, type Stroke } from "./frames.ts";

export interface Gesture {
  name: string;
  scene: Scene;
  stroke: (page: Page) => Promise<Stroke>;
  /** The least share of frames that must have fresh modes. */
  fresh?: number;
}

export interface Showing {
  tab: string;
  /** The least damped mode is selected, which draws its wave function. For the Modes tab only. */
  selected?: boolean;
}

/** Other processes only ever slow a round down, so the best one counts. */
const ROUNDS = 3;

function reference(name: string): Scene {
  const file = new URL(`../../test/reference/${name}.json`, import.meta.url);
  return (JSON.parse(readFileSync(file, "utf8")) as { scene: Scene }).scene;
}

export function linkTo(scene: Scene): string {
  return `#scene=${encodeURIComponent(JSON.stringify(scene))}`;
}

/** A wave across the middle of the potential plot and back, of another shape on each pass. */
async function scribble(page: Page): Promise<Stroke> {
  await page.getByRole("button", { name: "Freehand tool" }).click();
  const box = await page.locator(".cell-potential canvas").last().boundingBox();
  if (!box) throw new Error("The potential plot is not on screen.");
  return (seconds: number) => ({
    x: box.x + box.width * (0.7 - 0.4 * Math.abs(1 - (seconds % 2))),
    y: box.y + box.height * (0.45 + 0.15 * Math.sin(7 * seconds)),
  });
}

const LONG_CURVE: Scene = {
  version: 1,
  background: { kind: "flat" },
  layers: [
    {
      kind: "curve",
      join: "linear",
      points: Array.from({ length: 2000 }, (_, i) => [
        i / 400,
        Math.sin((Math.PI * i) / 1999) * (2 + Math.sin(i / 90)),
      ]),
    },
  ],
  window: { re: [0.1, 6], im: [-2, 0.1] },
};

export const OUTER_CUT: Gesture = {
  name: "the cut, 50 modes",
  scene: reference("outer-cut-50"),
  stroke: (page: Page): Promise<Stroke> => toAndFro(page, "Cut radius", 40),
  fresh: 0.8,
};

export const GESTURES: Gesture[] = [
  OUTER_CUT,
  {
    name: "a bump",
    scene: reference("flea-gaussian"),
    stroke: (page: Page): Promise<Stroke> => toAndFro(page, /^Bump/, -80),
    fresh: 0.8,
  },
  {
    name: "drawing",
    scene: { version: 1, background: { kind: "flat" }, layers: [], window: { re: [0.1, 6], im: [-2, 0.1] } },
    stroke: scribble,
  },
  { name: "drawing into 2,000 points", scene: LONG_CURVE, stroke: scribble, fresh: 0.8 },
  {
    name: "the inner cut",
    scene: reference("paper-inner-cut-3"),
    stroke: (page: Page): Promise<Stroke> => toAndFro(page, /cut/i, 80),
    fresh: 0.8,
  },
];

/** Each move of a junction or a parameter makes a new background. */
export const JUNCTIONS: Gesture[] = [
  {
    name: "a shell's radius",
    scene: presetScene("massive-shell"),
    stroke: (page) => toAndFro(page, "Junction radius", 80),
    fresh: 0.5,
  },
  {
    name: "a metric's charge",
    scene: presetScene("reissner-nordstrom"),
    stroke: (page) => toAndFro(page, /\bQ$/, -50, "body"),
    fresh: 0.5,
  },
  { name: "a star's radius", scene: presetScene("star"), stroke: (page) => toAndFro(page, "Junction radius", 60) },
];

/** Work that was still going on would lower the idle rate, and so flatter the drag's. */
async function atRest(page: Page): Promise<void> {
  const busy = page.locator('.tab-loading, .tab-panel [aria-busy="true"], [data-spectra]:not([data-map-done])');
  await busy.first().waitFor({ state: "detached", timeout: 120_000 });
  await page.locator('[class*="plot-moving"]').first().waitFor({ state: "detached" });
}

async function selectFirstMode(page: Page): Promise<void> {
  await atRest(page);
  const first = page.getByRole("table", { name: "Modes" }).locator(".mode-button").first();
  if ((await first.getAttribute("aria-pressed")) !== "true") await first.click();
}

export async function measureOne(open: Open, gesture: Gesture, { tab, selected }: Showing): Promise<Figure[]> {
  const { name, scene, stroke, fresh } = gesture;
  const page = await open(linkTo(scene));
  await page.getByRole("tab", { name: tab }).click();
  const rounds: Frames[] = [];
  let idle = 0;
  for (let round = 0; round < ROUNDS; round++) {
    // An undo, or a drag that takes the mode out of the window, may have ended the selection.
    if (selected) await selectFirstMode(page);
    await atRest(page);
    idle = Math.max(idle, (await countFrames(page)).perSecond);
    rounds.push(await countFramesDuring(page, await stroke(page)));
    // A drag that ends where it began leaves nothing to undo.
    const undo = page.getByRole("button", { name: "Undo" });
    if (await undo.isEnabled()) await undo.click();
  }
  const best = rounds.reduce((a: Frames, b: Frames): Frames => (b.perSecond > a.perSecond ? b : a));
  await page.close();
  const title = `${tab} tab${selected ? " with a wave function" : ""}, ${name}`;
  return [
    { name: `${title}: frame rate / idle`, value: best.perSecond / idle, atLeast: 0.9 },
    { name: `${title}: share of frames with fresh modes`, value: best.fresh, atLeast: fresh },
  ];
}

/** Every gesture, with this tab open. */
export async function measureGestures(open: Open, showing: Showing): Promise<Figure[]> {
  const figures: Figure[] = [];
  // A blank sheet has no mode to select.
  const gestures = GESTURES.filter(({ scene }: Gesture): boolean => !showing.selected || scene.layers.length > 0);
  for (const gesture of gestures) figures.push(...(await measureOne(open, gesture, showing)));
  return figures;
}
