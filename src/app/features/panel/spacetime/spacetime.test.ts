import { beforeEach, expect, test } from "vitest";
import { buildPotential } from "../../../../potential/build.ts";
import { BACKGROUND_KINDS } from "../../../../scene/backgrounds.ts";
import { constrain, junctionHandles } from "../../../../scene/handles.ts";
import { LAYER_KINDS } from "../../../../scene/layers.ts";
import { presetScene } from "../../../../scene/presets.ts";
import { abscissaOf } from "../../../plots/potential/abscissa.ts";
import { fittedBox } from "../../../plots/potential/viewport.ts";
import { addLayer } from "../../../state/edits.ts";
import { useDrafts } from "../../../state/formulas.ts";
import { frequencyUnit } from "../../../state/frequency.ts";
import { useLab } from "../../../state/store.ts";
import { parametersOf, suggestSweep } from "../../../state/sweep/parameters.ts";
import { valueIn } from "../../../state/sweep/range.ts";
import { applyDraft, restructure, setParameter, setText } from "../formula/drafts.ts";
import { switchBackground } from "../switch-background.ts";
import { withRegion, withoutRegion } from "./structure.ts";

const lab = () => useLab.getState();
const spec = () => lab().scene.background;
const draft = () => useDrafts.getState().get(spec());
function typeIn(key: string, text: string) {
  setText("background", key, text);
  applyDraft("background");
}

beforeEach(() => lab().load(presetScene("massive-shell")));

test("a built-in black hole carries over with its field", () => {
  lab().load(presetScene("outer-cut"));
  const before = lab().potential;
  switchBackground("spacetime");
  expect(spec().field).toEqual({ kind: "axial", l: 2 });
  for (const x of [-3, 0, 1]) expect(lab().potential.value(x)).toBeCloseTo(before.value(x), 12);
});

test.each(Object.keys(BACKGROUND_KINDS).filter((kind) => kind !== "spacetime"))(
  "going to %s and back loses nothing, not even refused text",
  (kind) => {
    typeIn("regions.1.A", "1 - (");
    const { background, window } = lab().scene;
    switchBackground(kind);
    expect(spec().kind).toBe(kind);
    switchBackground("spacetime");
    expect(lab().scene).toMatchObject({ background, window });
    expect(draft().changes.regions[1].A).toBe("1 - (");
  },
);

test("a new region changes no potential, and its junction stays beyond the last", () => {
  const { background, value } = lab().potential;
  restructure(withRegion(spec(), background.chart, 10));
  expect(junctionHandles(lab().scene).map(({ symbol, value: r }) => [symbol, r])).toEqual([
    ["a", 10],
    ["b", 18],
  ]);
  expect(lab().potential.value(40) / value(40)).toBeCloseTo(1, 11);
  expect(constrain(lab().scene, "background.params.b", 5, background.chart)).toBeCloseTo(10.01, 9);
  restructure(withoutRegion(spec(), 2));
  expect(spec()).toEqual(presetScene("massive-shell").background);
});

test("a definition takes a parameter's place, and brings its own", () => {
  typeIn("definitions.m", "k*M");
  expect(Object.keys(spec().params).toSorted()).toEqual(["M", "a", "k"]);
  typeIn("definitions.m", "2m");
  expect(draft().fault).toMatchObject({ path: "background.definitions.m", reason: '"m" uses itself' });
});

test("a refused junction names its field, and a parameter can cure it", () => {
  typeIn("regions.0.to", "1.5");
  expect(draft().fault.path).toBe("background.regions.0.to");
  setParameter("background", "M", 0.5);
  expect(junctionHandles(lab().scene)).toMatchObject([{ path: "background.regions.0.to", value: 1.5 }]);
  expect(parametersOf(lab().scene).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Junction radius", "Multipole l", "Parameter m"]),
  );
});

test("another sheet is another potential, and not that of a sweep", () => {
  lab().load(presetScene("massive-field"));
  const { scene } = lab();
  lab().edit({ ...scene, sheet: "bound" });
  expect(lab().potential.ends.right.mass.sheet).toBe("bound");
  expect(valueIn({ scene, options: { param: "background.params.M" } }, lab().scene)).toBeUndefined();
});

test("a suggested sweep keeps a black hole a black hole", () => {
  expect(suggestSweep(presetScene("simpson-visser"), "background.params.a").to).toBeLessThan(2);
});

test("a star has the unit M, and no horizon's", () => {
  expect(frequencyUnit(presetScene("star").background, "rh").id).toBe("M");
});

const ENDS = ["star", "ellis", "anti-de-sitter", "simpson-visser"].map((id) => {
  const scene = presetScene(id);
  if (id === "simpson-visser") scene.background.params.a = 2.2;
  return { id, scene };
});

test.each(ENDS)("$id takes every new layer, and has a finite view on both axes", ({ scene }) => {
  const potential = buildPotential(scene);
  for (const kind of Object.keys(LAYER_KINDS)) {
    const { junctions, extent } = buildPotential(addLayer(scene, kind, potential.background));
    for (const x of [...junctions, ...extent]) expect(x >= potential.range[0] && x <= potential.range[1]).toBe(true);
  }
  for (const axis of ["x", "r"]) {
    const { x, y } = fittedBox(potential, abscissaOf(potential, axis));
    expect(x[1] - x[0]).toBeGreaterThan(1);
    expect(x[1] - x[0]).toBeLessThan(200);
    expect(y[1]).toBeLessThan(200);
  }
});
