import { describe, expect, it } from "vitest";
import { THOROUGH } from "../../../../test/support/effort.ts";
import { map, solve } from "../../../index.ts";
import { setNumber } from "../../../scene/paths.ts";
import { presetScene } from "../../../scene/presets.ts";
import { minus, modulus, over, plus, scaled, times } from "../../scan/arithmetic.ts";
import { distance } from "../../scan/contour.ts";

const shell = (x, strength) => ({ kind: "shell", at: { x }, strength });
const SHELLS = {
  version: 1,
  background: { kind: "flat" },
  layers: [shell(0, 20), shell(1, 10), shell(1.9, 4)],
  window: { re: [2, 3.6], im: [-0.8, 0.1] },
};
const [STRENGTH, PLACE] = ["layers.1.strength", "layers.2.at.x"];
const AXES = { x: `${STRENGTH}=4:24:10`, y: `${PLACE}=1.7:2.1:10` };
const at = ({ x, y }) => setNumber(setNumber(SHELLS, STRENGTH, x), PLACE, y);
const fundamentalOf = (scene) => solve(scene).modes.find(({ kind }) => kind === "ringing");

/** The incoming amplitude behind a row of shells, from Ψ = a e^(iωx) + b e^(−iωx) between them. It vanishes at a mode. */
function incoming({ layers }, omega) {
  let [a, b] = [0, 1].map((re) => ({ re, im: 0 }));
  for (const { at: place, strength } of layers) {
    const size = Math.exp(-omega.im * place.x);
    const wave = { re: size * Math.cos(omega.re * place.x), im: size * Math.sin(omega.re * place.x) };
    const kick = over(scaled(plus(times(a, wave), over(b, wave)), strength), times({ re: 0, im: 2 }, omega));
    [a, b] = [plus(a, over(kick, wave)), minus(b, times(kick, wave))];
  }
  return b;
}

function expectDoubleZero(point) {
  const step = 1e-5;
  const [left, here, right] = [-step, 0, step].map((by) => incoming(at(point), { re: point.re + by, im: point.im }));
  const curvature = modulus(minus(plus(left, right), scaled(here, 2))) / step ** 2;
  expect(modulus(here) / curvature).toBeLessThan(1e-11);
  expect(modulus(minus(right, left)) / (2 * step) / curvature).toBeLessThan(1e-8);
}

describe("a map", () => {
  const shells = map(SHELLS, AXES);

  it("has the fundamental of a whole solve in each cell, a row for each y", () => {
    const cut = { ...presetScene("outer-cut"), window: { re: [-1.5, 1.5], im: [-2, 0.1] } };
    const cuts = map(cut, { x: "layers.0.at.r=8:2:3:log", y: { param: "background.l", from: 2, to: 4, steps: 2 } });
    expect([shells.x.length, shells.y.at(1), shells.complete, cuts.complete]).toEqual([11, 1.74, true, true]);
    const cases = [
      [shells, at],
      [cuts, ({ x, y }) => setNumber(setNumber(cut, "layers.0.at.r", x), "background.l", y)],
    ];
    for (const [{ x, y, fundamental }, sceneAt] of cases)
      for (const [row, cells] of fundamental.entries())
        for (const [column, cell] of cells.entries()) {
          const whole = fundamentalOf(sceneAt({ x: x[column], y: y[row] }));
          if (!whole) expect(cell).toBeNull();
          else expect(distance(cell, whole)).toBeLessThanOrEqual(cell.error + whole.error);
        }
  });

  it.each([
    [AXES.x, AXES.y, 1],
    [`${STRENGTH}=24:4:1`, `${PLACE}=2.1:1.7:1`, 1],
    [`${STRENGTH}=1:100:1:log`, `${PLACE}=1.2:3.1:2`, 2],
    [`${STRENGTH}=20.8483:20.8484:2`, `${PLACE}=1.88:1.8801:2`, 1],
    [`${STRENGTH}=4:20.8:2`, AXES.y, 0],
  ])("finds each double zero of the closed form on %s, %s", (x, y, count) => {
    const { exceptional } = map(SHELLS, { x, y });
    expect(exceptional).toHaveLength(count);
    exceptional.forEach(expectDoubleZero);
  });

  it("draws its line where two modes are damped alike, and ends it at the exceptional point", () => {
    const [{ x, y }] = shells.exceptional;
    const points = shells.overtaken.flat();
    expect(points).toContainEqual({ x, y });
    expect(Math.min(...points.map((point) => point.x))).toBeLessThan(5);
    for (const point of points) {
      const [first, second] = solve(at(point)).modes;
      expect(first.im - (second ?? first).im).toBeLessThan(0.02);
    }
  });

  it("marks the cells that are refused, and keeps the rest", () => {
    const result = map("#preset=outer-cut", { x: "layers.0.at.r=0:3:3", y: "background.l=2:3:2" });
    const refused = [true, true, false, false];
    expect(result.fundamental.map((row) => row.map((cell) => cell === null))).toEqual([
      refused,
      refused.map(() => true),
      refused,
    ]);
    expect([result.complete, result.failed.length]).toEqual([false, 8]);
    expect(result.warnings[0]).toMatch(/^8 cells could not be solved, first at layers.0.at.r = 0, background.l = 2: /);
  });

  it("does not pass an empty cell for sure where the window is too deep, yet trusts a mode above the trouble", () => {
    const bump = { kind: "bump", shape: "poschl-teller", at: { x: 3 }, width: 1, height: 1 };
    const scene = (top) => ({ ...presetScene("outer-cut"), layers: [bump], window: { re: [0.5, 1.5], im: [-3, top] } });
    const axes = { x: "layers.0.at.x=3:4:1", y: "layers.0.height=1:1.1:1" };
    const deep = map(scene(-2), axes);
    expect([deep.complete, deep.failed.map(({ kind }) => kind)]).toEqual([false, Array(4).fill("incomplete")]);
    if (THOROUGH) expect(map(scene(0), axes).complete).toBe(true);
  });

  it.each([
    [{ x: `${STRENGTH}=4:4:3` }, "x: the range is empty"],
    [{ x: `${STRENGTH}=4:24` }, "x: expected PATH=A:B:N"],
    [{ y: `${PLACE}=0:2:3:log` }, "y: a logarithmic range"],
    [{ y: `${PLACE}=1:2:0` }, "y: steps: must be a whole number"],
    [{ y: "layers.7.strength=1:2:2" }, 'y: layers.7.strength: there is no "7"'],
    [{ y: "window.re.0=1:2:2" }, "no number of the potential"],
    [{ y: AXES.x }, "the same number"],
    [{ y: undefined }, "y: give a number"],
    [{ x: `${STRENGTH}=4:24:10000` }, "past the limit of 100,000 cells"],
    [{ y: `${PLACE}=1e7:2e7:1` }, "no cell of the map can be solved: window: "],
  ])("refuses %o", (axes, cause) => {
    expect(() => map(SHELLS, { ...AXES, ...axes })).toThrow(cause);
  });

  it.runIf(THOROUGH)("finds the whole ladder of a distant bump's exceptional points on one square", () => {
    const axes = { x: "layers.0.at.x=4:40:1", y: "layers.0.height=1e-7:0.1:1:log" };
    const places = map("#preset=phase-diagram", axes).exceptional.map(({ x }) => x);
    const ladder = places.toSorted((a, b) => a - b).slice(-7);
    expect(ladder.map(Math.round)).toEqual([7, 12, 16, 20, 25, 29, 33]);
  });
});
