import { expect, test } from "vitest";
import { named } from "../../methods/spectra/wording.ts";
import { buildPotential } from "../../potential/build.ts";
import { powerAt } from "../../scene/handles.ts";
import { presetScene } from "../../scene/presets.ts";
import { CAVEATS } from "../../spectrum/caveats.ts";
import { sweptIn } from "./sweep/units.ts";
import { switched } from "../features/panel/coordinates.ts";
import { restoreView } from "./view.ts";
import { bareName } from "../plots/comparison.ts";
import { modeLabel, modeTag } from "../plots/mode-name.ts";
import { folded, planeOf } from "./mirror.ts";
import { POWER, fromShown, lengthsIn, quantity, roundedIn, symbolIn, toShown, unitOf, warningsOf } from "./units.ts";

const cut = presetScene("outer-cut");
const inMasses = unitOf({ scene: cut, view: { unit: "M" } });
const inRadii = unitOf({ scene: presetScene("reissner-nordstrom"), view: { unit: "rh" } });

test("each quantity goes with its own power of the unit, and names it", () => {
  const powers = [POWER.length, POWER.frequency, POWER.potential, 0];
  expect(powers.map((power) => quantity(-2, power, inMasses))).toEqual(["−4\u00a0M", "−1/M", "−0.5/M²", "−2"]);
  expect(powers.map((power) => symbolIn("q", power, inRadii))).toEqual(["q/r_h", "r_hq", "r_h^2q", "q"]);
  expect(quantity(27.84, POWER.length, inRadii)).toBe("17.4\u00a0rh");
  expect(quantity(2, POWER.length, unitOf({ scene: cut, view: { unit: "auto" } }))).toBe("2");
});

test("a typed number is shown as it was typed, and a dragged one is short", () => {
  for (const power of Object.values(POWER))
    for (const typed of [0.1, 3, -17.4, 1e-9, 1.23456789012345, 9.99999999999999])
      expect(toShown(fromShown(typed, power, inRadii), power, inRadii)).toBe(typed);
  expect(toShown(roundedIn(5, 0.02, POWER.length, inRadii), POWER.length, inRadii)).toBeOneOf([3.12, 3.13]);
});

test("only the background and a formula's parameters stay in the scene's units", () => {
  const layers = [presetScene("distant-bump").layers[0], { kind: "curve" }, { kind: "formula" }, { kind: "shell" }];
  const powers = {
    "layers.0.at.x": 1,
    "layers.0.width": 1,
    "layers.0.height": -2,
    "layers.1.points.1.0": 1,
    "layers.1.points.0.1": -2,
    "layers.2.to.r": 1,
    "layers.2.params.A": 0,
    "layers.3.strength": -1,
    "window.im.0": -1,
    "background.rh": 0,
  };
  for (const [path, power] of Object.entries(powers)) expect(powerAt({ layers }, path), path).toBe(power);
});

test("warnings, refusals and sweeps are in the page's unit", () => {
  expect(warningsOf({ warnings: [CAVEATS.tooDeep(-0.862, "why")] }, inMasses)[0]).toContain("Im ω = −0.431/M: why");
  expect(warningsOf({ warnings: [named([{ re: 3, im: -2e-7 }])] }, inMasses)).toEqual(["ω = (1.5 − 1e−7i)/M"]);
  expect(lengthsIn("r = 0.75 is inside; rh = 1", inMasses)).toBe("r = 1.5\u00a0M is inside; rh = 2\u00a0M");
  const run = { scene: cut, name: "Cut radius", options: { param: "layers.0.at.r" } };
  expect(sweptIn(run, "M")).toMatchObject({ name: "Cut radius (M)", factor: 2 });
});

test("a rank in the window is never called n", () => {
  const mode = { kind: "ringing", overtone: 0, n: 2 };
  expect(modeLabel(mode)).toBe("n = 2");
  expect([0, 25, 26, 702].map((overtone) => modeTag({ ...mode, overtone, n: null }))).toEqual(["a", "z", "aa", "aaa"]);
});

test("the background is called uncut only beside cuts", () => {
  const names = ["outer-cut", "distant-bump"].map((id) => {
    const scene = presetScene(id);
    return bareName({ scene, potential: buildPotential(scene) });
  });
  expect(names).toEqual(["uncut black hole", "black hole alone"]);
});

test("a position given in the other coordinate is the same place, or is refused", () => {
  const { chart } = buildPotential(cut).background;
  const at = switched({ r: 3 }, chart);
  expect(at.x).toBeCloseTo(3 + Math.LN2, 12);
  expect(switched(at, chart)).toEqual({ r: 3 });
  for (const x of [-30, -1000]) expect(switched({ x }, chart)).toBeUndefined();
});

test("with mirror modes the plane stays where it was panned, and the window covers it", () => {
  const window = { re: [-0.1, 3], im: [-1, 0] };
  const pans = [
    { across: [-1, 5], re: [-0.1, 5] },
    { across: [-5, 1], re: [-0.1, 5] },
    { across: [2, 8], re: [2, 8] },
    { across: [-8, -2], re: [2, 8] },
  ];
  for (const { across, re } of pans) {
    const view = restoreView({ mirror: true, across });
    expect(folded(across, window)).toEqual(re);
    expect(planeOf({ ...window, re }, view).re).toEqual(across);
    expect(planeOf(window, view).re).toEqual([-3, 3]);
  }
});
