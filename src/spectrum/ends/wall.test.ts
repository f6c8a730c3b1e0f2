import { Complex } from "complex.js";
import { expect, test } from "vitest";
import { AXIAL, FLAT, shell } from "../../../test/support/scenes.ts";
import { evolve, parseScene, solve, transmit } from "../../index.ts";
import { FUNCTIONS } from "../../math/formula/expression.ts";
import { sensitivity } from "../../observables/wave/mode-function.ts";
import { buildPotential } from "../../potential/build.ts";

const WINDOW = { re: [-1, 3], im: [-0.6, 0.3] };
/** A shell of strength 2, at a distance 3 from the wall. */
const cavity = (reflectivity, window = WINDOW, x = 0) =>
  parseScene({
    version: 1,
    background: FLAT,
    layers: [{ kind: "wall", at: { x }, reflectivity }, shell(3, 2)],
    window,
  });
const lawOf = (text) => buildPotential(cavity(text)).wall.reflectivity;

/** The zeros of 1 + R e^(6iω) − iω at Re ω > 0, by Newton's method from a grid. */
function cavityModes(R) {
  const equation = (z) => R(z).mul(z.mul(0, 6).exp()).add(1).sub(z.mul(0, 1));
  // Newton's method is thrown off by a pole, which the second form does not have.
  const forms = [equation, (z) => equation(z).div(R(z))];
  const found = [];
  for (let k = 0; k < 180; k++) {
    const f = forms[Math.floor(k / 90)];
    let z = new Complex(0.1 + 0.1 * (k % 30), 0.2 - 0.35 * (Math.floor(k / 30) % 3));
    for (let step = 0; step < 30; step++)
      z = z.sub(
        f(z)
          .mul(2e-6)
          .div(f(z.add(1e-6)).sub(f(z.sub(1e-6)))),
      );
    const isInside = z.re > 1e-6 && z.re < 3 && z.im > -0.6 && z.im < 0.3 && f(z).abs() < 1e-12;
    if (isInside && found.every((other) => other.sub(z).abs() > 1e-8)) found.push(z);
  }
  return found;
}

test.each([
  ["exp(-omega/2)", (z) => z.div(-2).exp(), true],
  ["exp(-abs(ω)/2)", (z) => z.div(-2).exp(), true],
  ["exp(-sqrt(omega))", (z) => z.sqrt().neg().exp(), true],
  ["2.5 exp(0.7 i)", () => new Complex({ abs: 2.5, arg: 0.7 }), true],
  ["0.2/(omega - 1.5 + 0.1 i)", (z) => z.sub(1.5, -0.1).inverse().mul(0.2), false],
  ["abs(omega - 1.5)/2", (z) => z.sub(1.5).mul(Math.sign(z.re - 1.5) / 2), false],
])("R = %s has the modes of the cavity's own equation", (text, R, isComplete) => {
  const { modes, complete, unstable } = solve(cavity(text));
  const exact = cavityModes(R);
  const listed = modes.filter(({ re }) => re > 0);
  expect(listed).toHaveLength(exact.length);
  for (const mode of listed) {
    expect(Math.min(...exact.map((z) => z.sub(mode.re, mode.im).abs()))).toBeLessThan(mode.error + 1e-15);
    expect(mode.error).toBeLessThan(1e-12);
    expect(mode.kind).toBe(mode.im > 0 ? "growing" : "ringing");
  }
  expect(complete).toBe(isComplete);
  expect(unstable).toBe(exact.some(({ im }) => im > 0));
});

test("a delay is a mirror further back, with no mode at 0, in every view", () => {
  const [delayed, moved] = [cavity("-exp(40 i omega)"), cavity(-1, WINDOW, -20)];
  const [own, other] = [delayed, moved].map((scene) => solve(scene));
  expect(own).toMatchObject({ complete: true, count: other.count, excluded: [] });
  own.modes.forEach(({ re, im }, k) =>
    expect(Math.hypot(re - other.modes[k].re, im - other.modes[k].im)).toBeLessThan(1e-13),
  );
  const [a, b] = [delayed, moved].map(
    (scene) => new Complex(sensitivity(buildPotential(scene), own.modes[0], [0, 3])(1)),
  );
  expect(a.div(b).sub(1).abs()).toBeLessThan(1e-9);
  const [c, d] = [cavity("0.5 exp(40 i omega)"), cavity(0.5, WINDOW, -20)].map((scene) =>
    transmit(scene, { from: 0, to: 2, steps: 7 }),
  );
  expect(c.transmission).toEqual(d.transmission.map((T) => expect.closeTo(T, 12)));
  expect(c.reflection).toEqual(d.transmission.map((T) => expect.closeTo(1 - T, 12)));
});

test("a pole too faint for any contour to see is never passed over", () => {
  for (const scene of [
    cavity("0.5 + 1e-12/(omega - 1 + 0.3 i)"),
    { ...cavity("1/(1 - 4 i omega)"), layers: cavity("1/(1 - 4 i omega)").layers.slice(0, 1) },
  ]) {
    const { complete, excluded } = solve(scene);
    expect(complete).toBe(false);
    const boxes = excluded.filter(({ reason }) => reason === "wall-singular");
    expect(Math.max(...boxes.map(({ im }) => im[1] - im[0]))).toBeLessThan(0.01);
  }
});

test("a growing mode outside the window is announced", () => {
  const { modes, unstable, warnings } = solve(cavity("3 exp(0.7 i)", { re: [4, 6], im: [-1, -0.001] }));
  expect(modes.every(({ kind }) => kind === "ringing")).toBe(true);
  expect(unstable).toBe(true);
  expect(warnings.join()).toMatch(/wall is unstable/);
});

test("a formula that loses digits widens the bound", () => {
  const [clean, noisy] = ["omega/4", "(omega/4 + 1e7) - 1e7"].map((text) => solve(cavity(text)).modes[0]);
  expect(noisy.error).toBeGreaterThan(Math.max(1e-11, Math.hypot(noisy.re - clean.re, noisy.im - clean.im)));
});

test("the checks agree, in both half-planes", () => {
  const wall = { kind: "wall", at: { x: -5 }, reflectivity: "exp(-omega/T) cos(omega)", params: { T: 0.5 } };
  const hole = {
    version: 1,
    background: AXIAL,
    layers: [wall, { kind: "outer-cut", at: { r: 3 } }],
    window: { re: [-0.5, 0.5], im: [-0.2, -0.01] },
  };
  for (const result of [
    solve(hole, { method: "taylor" }),
    solve(cavity("tanh(omega/9) + i/3"), { method: "closed-form" }),
  ]) {
    expect(result.complete).toBe(true);
    expect(result.modes.some(({ re }) => re < 0)).toBe(true);
  }
  expect(() => solve(hole, { method: "literal" })).toThrow(/reflectivity is a number/);
});

test.each(FUNCTIONS.filter((name) => !/^(abs|sign|cbrt|erfc?|log10)$/.test(name)))(
  "a disc holds %s on its principal branch",
  (name) => {
    const { at } = lawOf(`${name}(omega - 1)`);
    for (const z of [new Complex(0.4, 0.3), new Complex(-0.6, -0.5), new Complex(1.5, -2)]) {
      const { re, im, radius } = at(z.re + 1, z.im, 0.01);
      expect(radius).toBeLessThan(0.5);
      expect(z[name]().sub(re, im).abs()).toBeLessThan(1e-13);
      for (const arg of [0, 1, 2, 3, 4, 5])
        expect(z.add({ abs: 0.01, arg })[name]().sub(re, im).abs()).toBeLessThan(radius);
    }
  },
);

test("what cannot be done is refused with its cause", () => {
  const pulse = { pulseAt: 2, pulseWidth: 0.3, observer: 4, until: 3 };
  expect(() => evolve(cavity("exp(-omega)"), pulse)).toThrow(/formula in ω/);
  expect(evolve(cavity("1/2"), pulse)).toEqual(evolve(cavity(0.5), pulse));
  expect(() => cavity("abs(1 + i omega)")).toThrow(/layers.0.reflectivity: abs of a complex/);
  expect(() => cavity("sqrt(-1)")).toThrow(/write i/);
  expect(() => cavity("exp(-r)")).toThrow(/written in omega/);
  expect(() => cavity("exp(-omega/T)")).toThrow(/"T" has no value/);
  expect(() => cavity(true)).toThrow(/layers.0.reflectivity: expected/);
});
