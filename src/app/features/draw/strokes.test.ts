import fc from "fast-check";
import { expect, test } from "vitest";
import { buildPotential } from "../../../potential/build.ts";
import { writeLink } from "../../../scene/links.ts";
import { presetScene } from "../../../scene/presets.ts";
import { restoreScene } from "../../../scene/restore.ts";
import { addLayer, anchorAt } from "../../state/edits.ts";
import { Frame } from "../../plots/base/frame.ts";
import { arrowTip, strengthAt } from "../../plots/potential/arrow.ts";
import { freehandInk, stepsInk } from "./ink.ts";
import { place } from "./place.ts";
import { movedPoint } from "./points.ts";
import { Sheet } from "./sheet.ts";
import { draw, erase, smoothedInk } from "./strokes.ts";

const BLANK = { version: 1, background: { kind: "flat" }, layers: [] };
/** A pixel is 0.025 wide and 0.005 high; x = 0 is at 200 and V = 0 at 300. */
const FRAME = new Frame({ left: 0, top: 0, width: 400, height: 400 }, { x: [-5, 5], y: [-0.5, 1.5] });
const RADIAL = new Frame(FRAME.area, { x: [0, 8], y: [-0.5, 1.5] });

const sheetOf = (scene, axis = "x") => new Sheet(axis === "x" ? FRAME : RADIAL, buildPotential(scene), axis);
const pairs = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
const pointsOf = (scene) => scene.layers.at(-1).points;

function stroke(scene, path, axis = "x") {
  const sheet = sheetOf(scene, axis);
  const inside = (typeof path === "string" ? pairs(path) : path).map(([x, y]) => [sheet.inside(x), y]);
  return draw(scene, undefined, freehandInk(inside), sheet).scene;
}

test.each([
  ["upright", "100,300 200,300 200,100 280,100 280,300 350,300"],
  ["leaning in", "100,300 194,300 206,100 274,100 286,300 350,300"],
  ["overhanging", "100,300 220,300 180,100 300,100 260,300 350,300"],
  ["wobbly", "100,301 200,299 204,250 196,150 200,100 280,100 280,298"],
  ["from the right", "350,300 280,300 280,100 200,100 200,300 100,300"],
  ["as its top alone", "200,100 280,100"],
])("a barrier drawn %s is two points", (_, path) => {
  expect(pointsOf(stroke(BLANK, path))).toEqual(pairs("0,1 2,1"));
});

test("a barrier traced pixel by pixel with a trembling hand is still two points", () => {
  const corners = pairs("100,300 198,300 202,100 278,100 282,300 350,300");
  for (let seed = 0; seed < 100; seed++) {
    const tremor = (k) => 1.2 * Math.sin(k / (5 + (seed % 7)) + seed) + 0.5 * Math.sin(k * 1.7 + seed);
    const path = corners.slice(1).flatMap(([x1, y1], side) => {
      const [x0, y0] = corners[side];
      return Array.from({ length: 80 }, (_, k) => [
        Math.round(x0 + ((x1 - x0) * k) / 80 + tremor(80 * side + k)),
        Math.round(y0 + ((y1 - y0) * k) / 80 + tremor(80 * side + k + 999)),
      ]);
    });
    const near = (value) => expect.closeTo(value, 0.8);
    expect(pointsOf(stroke(BLANK, path)), `seed ${seed}`).toEqual([
      [near(0), near(1)],
      [near(2), near(1)],
    ]);
  }
});

test("a slope stays a slope", () => {
  expect(pointsOf(stroke(BLANK, "160,300 200,100 240,300"))).toEqual(pairs("-1,0 0,1 1,0"));
});

test.each([12, 15, 20, 40])("a tall bell %i pixels wide has no jump", (width) => {
  const path = Array.from({ length: 400 }, (_, x) => [x, 300 - 200 * Math.exp(-(((x - 200) / width) ** 2) / 2)]);
  const xs = pointsOf(stroke(BLANK, path)).map(([x]) => x);
  expect(new Set(xs).size).toBe(xs.length);
});

test("where a stroke turns back, the later pass holds", () => {
  const { value } = buildPotential(stroke(BLANK, "100,200 300,200 270,100 200,100"));
  expect([value(-1), value(1)]).toEqual([0.5, 1]);
});

test("a stroke replaces its stretch of a curve, and one beside it leaves 0 between them", () => {
  const twice = stroke(stroke(BLANK, "40,200 240,200"), "120,100 160,100");
  expect(pointsOf(stroke(twice, "320,340 360,340"))).toEqual(
    pairs("-4,0.5 -2,0.5 -2,1 -1,1 -1,0.5 1,0.5 1,0 3,0 3,-0.2 4,-0.2"),
  );
});

test.each(["x", "r"])("on the %s axis the total follows a stroke across a black hole and its cut", (axis) => {
  const scene = stroke(presetScene("outer-cut"), "60,250 380,90", axis);
  const sheet = sheetOf(scene, axis);
  const cut = sheet.px(sheet.potential.locate({ r: 2 }));
  const pixels = [cut - 1e-6, cut + 1e-6, ...Array.from({ length: 630 }, (_, k) => 62 + k / 2)];
  const misses = pixels.map((px) => FRAME.py(sheet.potential.value(sheet.x(px))) - (250 - (px - 60) / 2));
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(1.5);
  expect(pointsOf(scene).length).toBeLessThan(40);
});

test("a minute of wiggles, in one stroke or sixty, makes a link under 2,000 characters", () => {
  const noise = fc.sample(fc.integer({ min: -40, max: 40 }), { seed: 1, numRuns: 7200 });
  const path = noise.map((jolt, k) => [k / 18, 180 + 90 * Math.sin(k / 23) * Math.cos(k / 301) + jolt / 2]);
  for (const strokes of [1, 60]) {
    let scene = presetScene("outer-cut");
    for (let k = 0; k < 7200; k += 7200 / strokes) scene = stroke(scene, path.slice(k, k + 7200 / strokes));
    expect(pointsOf(scene).length).toBeGreaterThan(100);
    expect(`https://example.org/physics/qnm-lab/${writeLink(scene)}`.length).toBeLessThan(2000);
  }
});

test("a long table keeps every point outside the stroke", () => {
  const points = Array.from({ length: 5000 }, (_, k) => [-4 + k / 700, Math.sin(k / 900) ** 2]);
  const drawn = pointsOf(stroke({ ...BLANK, layers: [{ kind: "curve", points, join: "linear" }] }, "200,40 240,40"));
  const outside = ([x]) => x < -0.2 || x > 1.2;
  expect(drawn.filter(outside)).toEqual(points.filter(outside));
});

test("the steps tool makes level treads", () => {
  const ink = stepsInk(pairs("100,200 160,203 160,100 240,98"));
  expect(ink.map((point) => point.map(Math.round))).toEqual(pairs("100,201 160,201 160,100 240,100"));
});

test("the eraser opens a gap, and takes a curve that it covers", () => {
  const scene = stroke(BLANK, "120,100 280,100");
  expect(pointsOf(erase(scene, [160, 200], sheetOf(scene)))).toEqual(pairs("-2,1 -1,1 -1,0 0,0 0,1 2,1"));
  expect(erase(scene, [100, 300], sheetOf(scene)).layers).toEqual([]);
  expect(erase(scene, [10, 50], sheetOf(scene))).toBe(scene);
});

test("smoothing rounds the jump that it touches and no other", () => {
  const scene = stroke(BLANK, "120,100 280,100");
  const sheet = sheetOf(scene);
  const { value } = buildPotential(draw(scene, 0, smoothedInk([110, 130], 1, sheet), sheet, false).scene);
  expect(Math.abs(value(-2) - 0.5)).toBeLessThan(0.06);
  expect([value(-3), value(0), value(1.999), value(2)]).toEqual([0, 1, 1, 0]);
});

test("a jump moves as one, and stops at its neighbour", () => {
  expect(movedPoint(pairs("0,1 1,1 1,2 3,2"), 1, [5, 0.5])).toEqual(pairs("0,1 3,0.5 3,2 3,2"));
});

test("a shell's tip gives back its strength", () => {
  for (const strength of [0.01, -0.5, 30]) expect(strengthAt(arrowTip(strength, FRAME, 2), FRAME, 2)).toBe(strength);
});

test("any scribble, rubbed and smoothed anywhere, leaves a valid scene", () => {
  const pixel = fc.integer({ min: 0, max: 400 });
  const paths = fc.array(fc.array(fc.tuple(pixel, pixel), { minLength: 1, maxLength: 12 }), { maxLength: 4 });
  const holds = (all, axis, at) => {
    let scene = presetScene("outer-cut");
    for (const path of all) {
      scene = stroke(scene, path, axis);
      const sheet = sheetOf(scene, axis);
      scene = draw(scene, undefined, stepsInk(path.map(([x, y]) => [sheet.inside(x), y])), sheet).scene;
    }
    scene = erase(scene, [at, at + 18], sheetOf(scene, axis));
    const sheet = sheetOf(scene, axis);
    scene = draw(scene, undefined, smoothedInk([at - 30, at + 30], 2, sheet), sheet, false).scene;
    expect(buildPotential(restoreScene(scene)).junctions).toContain(sheet.potential.locate({ r: 2 }));
  };
  fc.assert(fc.property(paths, fc.constantFrom("x", "r"), pixel, holds), { seed: 3, numRuns: 60 });
});

test("every tool and the menu place a layer in r on a black hole, on either axis, and in x without one", () => {
  const hole = presetScene("schwarzschild");
  for (const tool of ["shell", "bump", "cut", "wall"]) {
    const placed = (scene, axis) => place(scene, tool, [300, 100], [300, 100], sheetOf(scene, axis)).scene.layers[0].at;
    expect(buildPotential(hole).locate({ r: placed(hole, "x").r })).toBeCloseTo(2.5, 1);
    expect(placed(hole, "r")).toEqual({ r: 6 });
    expect(placed(BLANK, "x")).toEqual({ x: 2.5 });
  }
  for (const kind of ["shell", "bump", "outer-cut", "wall"])
    expect(addLayer(hole, kind, buildPotential(hole).background).layers[0].at).toEqual({ r: expect.any(Number) });
});

test("a place too near the horizon for a radius to name stays in x", () => {
  expect(anchorAt(-60, 0.1, buildPotential(presetScene("schwarzschild")).background)).toEqual({ x: -60 });
});
