import { Complex } from "complex.js";
import { describe, expect, test } from "vitest";
import { eikonal, solve, wkb } from "../../index.ts";
import { presetScene } from "../../scene/presets.ts";

const hole = (l: number, s: number, layers: object[] = [], rh = 2) => ({
  version: 1,
  background: { kind: "regge-wheeler", rh, l, s },
  layers,
});
const flat = (...layers: object[]) => ({ version: 1, background: { kind: "flat" }, layers });
const formula = (V: string, edge = 1) => flat({ kind: "formula", from: { x: -edge }, to: { x: edge }, V });
const spacetime = (regions: object[], more: object = {}) => ({
  version: 1,
  background: { kind: "spacetime", regions, field: { kind: "axial", l: 2 }, params: {}, ...more },
  layers: [],
});
const gap = (a: { re: number; im: number }, b: { re: number; im: number }) =>
  Math.hypot(a.re - b.re, a.im - b.im) / Math.hypot(b.re, b.im);

function values(scene: object, order: number, overtones = [0], pade = false) {
  const result = wkb(scene, { overtones, order, pade });
  if (result.declined !== undefined) throw new Error(result.declined);
  return result;
}

function ringsOf(scene: object) {
  const result = eikonal(scene);
  if (result.declined !== undefined) throw new Error(result.declined);
  return result;
}

describe("the values", () => {
  test.each([
    [3, 2, 2, 0, "0.373162 -0.089217"],
    // As tabulated for the sixth order.
    [6, 2, 2, 0, "0.3736 -0.0889"],
    [6, 2, 2, 1, "0.3463 -0.2735"],
    [6, 0, 0, 0, "0.1105 -0.1008"],
  ])("Schwarzschild at order %i, l = %i, s = %i, n = %i is %s", (order, l, s, n, text) => {
    const [{ re, im }] = values(hole(l, s), order, [n]).modes;
    expect([re, im].map((part) => part.toFixed(text.indexOf(" ") - 2)).join(" ")).toBe(text);
  });

  test("every order for Pöschl–Teller is its closed form, expanded that far", () => {
    // With K = n + ½ and ε counting the order, ω² = V₀ − ε² (K² + ¼) − 2iεK √(V₀ − ε²/4).
    const height = 0.4;
    const scene = { version: 1, background: { kind: "poschl-teller", height, width: 1 }, layers: [] };
    for (const { n, orders } of values(scene, 13, [0, 1, 7]).modes) {
      let [square, odd] = [new Complex(height), -2 * (n + 0.5) * Math.sqrt(height)];
      expect(orders).toHaveLength(13);
      for (const [k, omega] of orders.entries()) {
        if (k === 1) square = square.sub((n + 0.5) ** 2 + 0.25);
        if (k % 2 === 0) [square, odd] = [square.add(0, odd), (odd * (k - 1)) / (k + 2) / (4 * height)];
        expect(gap(omega, square.sqrt())).toBeLessThan(1e-14);
      }
    }
  });

  test("at high l every order gains on the last but one, down to the true mode's rounding", () => {
    const [{ orders }] = values(hole(12, 2), 13, [1]).modes;
    const { modes } = solve({ ...hole(12, 2), window: { re: [2.2, 2.5], im: [-0.35, -0.2] } });
    const errors = orders.map((omega) => gap(omega, modes[0]));
    for (let k = 2; k < 11; k++) expect(errors[k]).toBeLessThan(errors[k - 2] / 5);
    expect(errors[12]).toBeLessThan(1e-13);
  });

  test("Padé's approximants converge where the plain series has begun to diverge", () => {
    const truth = { re: 0.373671684418042, im: -0.088962315688936 };
    const [plain, pade] = [false, true].map((each) => values(hole(2, 2), 13, [0], each).modes[0]);
    expect(gap(plain, truth)).toBeGreaterThan(1e-2);
    expect(gap(pade, truth)).toBeLessThan(2e-5);
  });

  test("the approximant of order 2 is [1/1] of the plain terms", () => {
    const { peak, modes } = values(hole(2, 2), 2);
    const [first, second] = modes[0].orders.map((omega) => new Complex(omega).mul(omega));
    const [a, b] = [first.sub(peak.height), second.sub(first)];
    const expected = a.mul(a).div(a.sub(b)).add(peak.height).sqrt();
    expect(gap(values(hole(2, 2), 2, [0], true).modes[0], expected)).toBeLessThan(1e-14);
  });

  test("a parabola has no corrections, and its degenerate approximants say so", () => {
    const { orders } = values(formula("4 - x^2"), 13, [1], true).modes[0];
    for (const omega of orders.slice(2)) expect(gap(omega, new Complex(4, -3).sqrt())).toBeLessThan(1e-15);
  });

  test("they do not depend on the unit of length, nor on how the metric is written", () => {
    const [expected] = values(hole(2, 2), 13).modes;
    for (const M of [1e-6, 1e6]) {
      const [{ re, im }] = values(hole(2, 2, [], 2 * M), 13).modes;
      expect(gap({ re: re * M, im: im * M }, expected)).toBeLessThan(1e-13);
    }
    const isotropic = { A: "((1 - 1/(2r))/(1 + 1/(2r)))^2", B: "(1 + 1/(2r))^(-4)", R: "r (1 + 1/(2r))^2" };
    for (const region of [{ A: "1 - 2/r" }, isotropic])
      expect(gap(values(spacetime([region]), 13).modes[0], expected)).toBeLessThan(1e-12);
  });

  test("a peak at a 0/0 keeps its digits", () => {
    const [quotient, product] = ["sin(x)/x", "cos(x/2) (1 - cos(x))/(x sin(x/2))"].map(
      (V) => values(formula(V), 13).modes[0],
    );
    expect(gap(quotient, product)).toBeLessThan(1e-13);
    // V = 1 − x²/6 + x⁴/120 gives ω² = 1 − i/√6 − 3/80 at second order.
    expect(gap(quotient.orders[1], new Complex(1 - 3 / 80, -1 / Math.sqrt(6)).sqrt())).toBeLessThan(1e-14);
  });

  test("a peak on a throat has the values of the same V on a plain line", () => {
    const field = { kind: "scalar", l: 1 };
    const throat = values(spacetime([{ A: "1", B: "1 - 1/r^2" }], { field }), 13);
    const line = values(formula("2/(1 + x^2) + 1/(1 + x^2)^2"), 13);
    expect(throat.blind).toBeUndefined();
    expect(gap(throat.modes[0], line.modes[0])).toBeLessThan(1e-10);
  });
});

describe("what it cannot see", () => {
  const bare = values(hole(2, 2), 6);
  test.each([
    [{ kind: "outer-cut", at: { r: 4 } }, "the discontinuity at r = 4."],
    [{ kind: "shell", at: { r: 20 }, strength: 1 }, "the discontinuity at r = 20."],
    [{ kind: "box", from: { r: 20 }, to: { r: 22 }, height: 0.01 }, "the discontinuities at r = 20 and r = 22."],
    [{ kind: "wall", at: { x: -40 }, reflectivity: -1 }, "the wall at x = -40."],
    [{ kind: "bump", shape: "gaussian", at: { r: 30 }, width: 1, height: 1e-6 }, "the bump at r = 30."],
  ])("%j changes nothing, and is named", (layer, words) => {
    const { modes, blind } = values(hole(2, 2, [layer]), 6);
    expect(gap(modes[0], bare.modes[0])).toBeLessThan(1e-15);
    expect(blind).toContain(`blind to ${words}`);
    expect(bare.blind).toBeUndefined();
  });

  test("a layer under the peak does count", () => {
    const [lifted] = values(hole(2, 2, [{ kind: "box", from: { r: 3 }, to: { r: 4 }, height: 0.1 }]), 6).modes;
    expect(gap(lifted, new Complex(bare.modes[0]).pow(2).add(0.1).sqrt())).toBeLessThan(1e-14);
  });

  test.each([
    [
      hole(2, 2, [{ kind: "bump", shape: "gaussian", at: { x: 3000 }, width: 0.1, height: 1e-5 }]),
      /has two, at r = 3.281 and/,
    ],
    [presetScene("damour-solodukhin"), /has two, at x = -/],
    [presetScene("square-well"), /has none/],
    [flat(), /has none/],
    [hole(2, 2, [{ kind: "outer-cut", at: { r: 3 } }]), /highest at a discontinuity, at r = 3\./],
    [formula("1 - x^4"), /flat or not smooth/],
    [formula("2 - abs(x - 0.1)"), /not smooth|discontinuity/],
    [formula("sin(x)/x + abs(x)^5/20"), /not smooth/],
    [
      flat(...[-1, 1].map((x) => ({ kind: "bump", shape: "gaussian", at: { x }, width: 0.5, height: -1 }))),
      /not positive/,
    ],
    [presetScene("star"), /centre/],
    [presetScene("anti-de-sitter"), /boundary/],
  ])("scene %# is declined with its reason", (scene, reason) => {
    expect(wkb(scene, { overtones: [0], order: 3 })).toEqual({ declined: expect.stringMatching(reason) });
  });

  test("a bad option is refused by name", () => {
    for (const order of [0, 14, 2.5, NaN]) expect(() => values(hole(2, 2), order)).toThrow(/^order: .* 1 to 13/);
    for (const n of [-1, 0.5, 1001]) expect(() => values(hole(2, 2), 3, [n])).toThrow(/^overtones: /);
  });
});

describe("the eikonal limit", () => {
  const close = (value: number) => expect.closeTo(value, 12);

  test("Schwarzschild's ring is at 3M, whatever the field and the layers", () => {
    const rate = close(1 / Math.sqrt(27));
    expect(ringsOf(hole(3, 0, [{ kind: "outer-cut", at: { r: 2.5 } }]))).toEqual({
      rings: [{ r: close(3), x: close(3 - 2 * Math.LN2), frequency: rate, lyapunov: rate }],
      shadow: close(Math.sqrt(27)),
    });
  });

  test("Reissner–Nordström's has its closed form", () => {
    const background = { kind: "metric", f: "1 - 2/r + Q^2/r^2", V: "f*l*(l+1)/r^2", params: { Q: 0.8, l: 2 } };
    const r = (3 + Math.sqrt(9 - 8 * 0.64)) / 2;
    const frequency = Math.sqrt(1 - 2 / r + 0.64 / r ** 2) / r;
    expect(ringsOf({ version: 1, background, layers: [] })).toMatchObject({
      rings: [{ r: close(r), frequency: close(frequency), lyapunov: close(frequency * Math.sqrt(2 - 3 / r)) }],
      shadow: close(1 / frequency),
    });
  });

  test("a massive shell redshifts the ring within it", () => {
    const { rings } = ringsOf(spacetime([{ A: "1 - 2/r", to: 10 }, { A: "1 - 2.2/r" }]));
    expect(rings).toMatchObject([{ r: close(3), frequency: close(Math.sqrt(0.78 / 0.8 / 27)) }]);
  });

  test("the shadow does not depend on the unit of t, and needs a flat infinity", () => {
    expect(ringsOf(spacetime([{ A: "4 (1 - 2/r)", B: "1 - 2/r" }])).shadow).toEqual(close(Math.sqrt(27)));
    expect(ringsOf(presetScene("de-sitter")).shadow).toBeUndefined();
  });

  test("a wormhole's ring is listed once, on its throat or beside it", () => {
    const { rings } = ringsOf(spacetime([{ A: "1", B: "1 - 1/r^2" }]));
    expect(rings).toEqual([{ r: close(1), x: close(0), frequency: close(1), lyapunov: close(1) }]);
    expect(ringsOf(presetScene("damour-solodukhin")).rings).toHaveLength(1);
  });

  test("without a metric or a ring it declines", () => {
    expect(eikonal(presetScene("poschl-teller")).declined).toMatch(/no metric/);
    expect(eikonal(spacetime([{ A: "1" }])).declined).toMatch(/no smooth, unstable light ring/);
  });
});
