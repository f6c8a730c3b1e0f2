import { beforeEach, expect, it, vi } from "vitest";
import { solve } from "../../../index.ts";
import { presetScene } from "../../../scene/presets.ts";
import { guessColumns } from "../../../scene/table/columns.ts";
import { readTable } from "../../../scene/table/table.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { useLab } from "../../state/store.ts";
import { applyTable } from "./apply.ts";
import { holeOf, importedCurve, meaningOf } from "./reading.ts";

vi.mock("../../state/saved/autosave.ts", () => ({ loadAsWork: (scene) => useLab.getState().load(scene) }));

/** M = 2. */
const HOLE = { version: 1, background: { kind: "regge-wheeler", rh: 4, l: 2, s: 2 }, layers: [] };
const tortoise = (r) => r + 4 * Math.log(r / 4 - 1);
const near = (...points) => points.map((point) => point.map((number) => expect.closeTo(number, 11)));
const POINTS = near([tortoise(6), 0.25], [tortoise(10), 0.125]);

function read(text, answers = {}) {
  const table = readTable(text);
  const { columns } = guessColumns(table);
  const hole = holeOf(useLab.getState().scene.background);
  const meaning = meaningOf(table, columns, hole, answers);
  return { ...meaning, curve: importedCurve(table, { columns }, hole, meaning) };
}

beforeEach(() => useLab.getState().load(HOLE));

it.each([
  "r,V\n6,0.25\n10,0.125",
  "r/M,M^2 V\n3,1\n5,0.5",
  "r/r_h,M^2 V\n1.5,1\n2.5,0.5",
  "r/2M,V rh^2\n1.5,4\n2.5,2",
  `r (tortoise),V\n${tortoise(6)},0.25\n${tortoise(10)},0.125`,
  `r_*/M,M^2 V\n${tortoise(6) / 2},1\n${tortoise(10) / 2},0.5`,
])("%j is one and the same potential", (text) => {
  expect(read(text).curve.points).toEqual(POINTS);
});

it("a unit that the headings leave open is asked for", () => {
  const text = "r/M,V\n3,1\n5,0.5";
  expect(read(text)).toMatchObject({ curve: undefined, questions: [expect.stringContaining('unit of "V"')] });
  expect(read(text, { value: "M" }).curve.points).toEqual(POINTS);
  expect(read("r [km],V\n6,1\n10,0").curve).toBeUndefined();
});

it("radii are not read as x unasked where there is no black hole", () => {
  useLab.getState().load(presetScene("square-barrier"));
  expect(read("r,V\n3,1\n5,0").curve).toBeUndefined();
  expect(read("r,V\n3,1\n5,0", { axis: "x" }).curve.points).toEqual(near([3, 1], [5, 0]));
});

it("a table of radii keeps its black hole, and so its units and its meaning, but not that hole's potential", () => {
  const text = "r,V\n6,0.25\n10,0.125";
  for (let round = 0; round < 2; round++) {
    applyTable(read(text).curve, { join: "linear", use: "whole" });
    const { scene } = useLab.getState();
    expect(scene.layers).toEqual([{ kind: "curve", join: "linear", points: POINTS }]);
    expect(frequencyUnit(scene.background, "M")).toMatchObject({ id: "M", length: expect.closeTo(2, 13) });
  }
  const scene = { ...useLab.getState().scene, window: { re: [0.1, 2], im: [-1, 0] } };
  const { modes } = solve({ ...scene, background: { kind: "flat" } });
  expect(modes.length).toBeGreaterThan(2);
  expect(solve(scene)).toMatchObject({
    complete: true,
    modes: modes.map(({ re, im }) => ({ re: expect.closeTo(re, 11), im: expect.closeTo(im, 11) })),
  });
});

it("a table as a layer leaves the rest of the scene as it was", () => {
  useLab.getState().load(presetScene("outer-cut"));
  const { scene } = useLab.getState();
  applyTable(read("3,1\n5,0").curve, { join: "step", use: "added" });
  expect(useLab.getState()).toMatchObject({
    scene: { background: scene.background, layers: [...scene.layers, { kind: "curve" }], window: scene.window },
    selectedLayer: 1,
  });
});
