import { Complex } from "complex.js";
import { describe, expect, test } from "vitest";
import { type Scene, solve, transmit } from "../../index.ts";
import { buildPotential } from "../../potential/build.ts";
import { presetScene } from "../../scene/presets.ts";
import { Cache } from "../../spectrum/cache.ts";
import { withDetours } from "../../spectrum/detours.ts";
import { layOut } from "../../spectrum/layout.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import { Line } from "./line.ts";
import { logOfOutgoing } from "./outgoing.ts";

const flat = (...layers: Scene["layers"]): Scene => ({ version: 1, background: { kind: "flat" }, layers });
const factors = (scene: object, re: number[], im: number[]) =>
  solve({ ...scene, window: { re, im } }, { excitation: true }).modes;
const apart = (a: number | null | undefined, b: number) => Math.abs(Math.sin((a ?? NaN) / 2 - b / 2));

/** By Stirling's series, after 20 steps of the recurrence. */
function logGamma(start: Complex) {
  let [z, sum] = [start, Complex.ZERO];
  for (let k = 0; k < 20; k++) [sum, z] = [sum.sub(z.log()), z.add(1)];
  for (const [k, c] of [1 / 12, -1 / 360, 1 / 1260, -1 / 1680].entries()) sum = sum.add(z.pow(-2 * k - 1).mul(c));
  return sum.add(z.sub(0.5).mul(z.log()).sub(z)).add(Math.log(2 * Math.PI) / 2);
}

describe("the excitation factor", () => {
  const hole = (background: object) => ({ version: 1, background });
  const field = { kind: "axial", l: 2 };
  test.each([
    [1, { kind: "regge-wheeler", rh: 1, l: 2, s: 2 }],
    [60, { kind: "regge-wheeler", rh: 60, l: 2, s: 2 }],
    [2, { kind: "spacetime", regions: [{ A: "1 - 2/r" }], field, params: {} }],
  ])("of Schwarzschild's fundamental is Leaver's, for a horizon at %d", (rh, background) => {
    const [mirror, mode] = factors(hole(background), [-1 / rh, 1 / rh], [-0.3 / rh, 0]).toSorted((a, b) => a.re - b.re);
    expect(new Complex(mode.excitation!).sub(0.1269024, 0.0203151).abs()).toBeLessThan(7e-8);
    expect(mirror.excitation).toEqual({ re: mode.excitation!.re, im: -mode.excitation!.im });
  });

  test("of a shell at a is e^(−strength · a) / 2", () => {
    const [mode] = factors(flat({ kind: "shell", at: { x: 3 }, strength: 2 }), [-1, 1], [-2, 0]);
    expect(mode.excitation!.re / Math.exp(-6)).toBeCloseTo(0.5, 10);
  });

  test("of Pöschl-Teller's overtones is the ratio of gamma functions, within its estimate", () => {
    const modes = factors(hole({ kind: "poschl-teller", height: 1, width: 1 }), [0.1, 2], [-4, 0]);
    expect(modes).toHaveLength(4);
    for (const [n, mode] of modes.entries()) {
      // A_in = Γ(1 − iω) Γ(−iω) / Γ(β − iω) Γ(1 − β − iω) with β = 1/2 + i√3/2, and A_out = Γ(1 − iω) Γ(iω) / Γ(β) Γ(1 − β).
      const [omega, beta] = [new Complex(mode), new Complex(0.5, Math.sqrt(0.75))];
      const s = omega.mul(0, 1);
      const log = logGamma(s)
        .sub(logGamma(s.neg()))
        .add(logGamma(Complex.ONE.sub(beta).sub(s)));
      const slope = new Complex(0, -((-1) ** n) * [1, 1, 2, 6][n]);
      const exact = log
        .sub(logGamma(beta))
        .sub(logGamma(Complex.ONE.sub(beta)))
        .exp()
        .div(omega.mul(2).mul(slope));
      expect(exact.sub(mode.excitation!).abs()).toBeLessThan(mode.excitationError!);
      expect(mode.excitationError).toBeLessThan(1e-8 * exact.abs());
    }
  });

  test.each([
    [/finite x/, presetScene("anti-de-sitter")],
    [/massive/, presetScene("massive-field")],
    [/merged/, { ...hole({ kind: "poschl-teller", height: 0.25, width: 1 }), window: { re: [-1, 1], im: [-1, 0.1] } }],
  ])("is null where it has no meaning: %s", (reason, scene) => {
    const [mode] = solve(scene, { excitation: true }).modes;
    expect(mode).toMatchObject({ excitation: null, excitationReason: expect.stringMatching(reason) });
  });
});

describe("the outgoing wave", () => {
  const means = () => ({ scheme: MAIN, cache: new Cache() });
  test.each([2, 40])("of V = l(l+1)/x² is Hankel's finite sum, for l = %d", (l) => {
    const scene = flat({ kind: "formula", from: { x: 1 }, V: `${l * (l + 1)}/x^2` });
    const potential = buildPotential(scene);
    for (const omega of [
      new Complex(l === 2 ? 1e-3 : 0.1, 0),
      new Complex(0, 0.7),
      new Complex(3 * l, -2),
      new Complex(4 * l, 0),
    ]) {
      const x = layOut(potential, 0, MAIN).to;
      let [term, sum] = [Complex.ONE, Complex.ONE];
      for (let k = 1; k <= l; k++)
        sum = sum.add((term = term.mul(0, ((l + k) * (l - k + 1)) / (2 * k * x)).div(omega)));
      const log = logOfOutgoing(potential.ends.right, "right", x, omega, means());
      expect(log.sub(omega.mul(0, x)).sub(sum.log()).exp().sub(1).abs()).toBeLessThan(l === 2 ? 1e-9 : 1e-7);
    }
  });

  test("is the same by a detour as along the real axis to a distant horizon", () => {
    const scene = presetScene("de-sitter");
    const params = { ...scene.background.params, Lambda: 1e-4 };
    const direct = buildPotential({ ...scene, background: { ...scene.background, params } });
    const detoured = withDetours(direct);
    expect(detoured.ends.right.kind).toBe("distant");
    const omega = new Complex(0.4, 0);
    const places = [layOut(detoured, 0, MAIN).to + 30, layOut(direct, 0, MAIN).to];
    const [near, far] = [detoured, direct].map(({ ends }, k) =>
      logOfOutgoing(ends.right, "right", places[k], omega, means()),
    );
    const line = new Line(direct, omega, [places[0], places[1]]);
    const [here, there] = places.map(line.interpolant(line.solution("right", omega).patches));
    const ratio = here.value.div(there.value).mul(Math.exp(here.log - there.log));
    expect(near.sub(far).exp().div(ratio).sub(1).abs()).toBeLessThan(1e-8);
  });
});

describe("the phases of transmission and reflection", () => {
  test("of a shell at a are those of t = 1/(1 + is/2ω) and r = (t − 1) e^(−2iωa), and odd in ω", () => {
    const scene = flat({ kind: "shell", at: { x: 1.3 }, strength: 2 });
    const { omega, transmissionPhase, reflectionPhase } = transmit(scene, { from: -2, to: 3, steps: 4, phases: true });
    for (const [k, w] of omega.entries()) {
      const t = new Complex(1, 1 / w).inverse();
      expect(apart(transmissionPhase![k], t.arg())).toBeLessThan(1e-13);
      expect(apart(reflectionPhase![k], t.sub(1).arg() - 2.6 * w)).toBeLessThan(1e-13);
    }
  });

  test("of Pöschl-Teller's barrier are those of its gamma functions", () => {
    const result = transmit(presetScene("poschl-teller"), { from: 0.01, to: 3, steps: 5, phases: true });
    for (const [k, w] of result.omega.entries()) {
      const [s, beta] = [new Complex(0, -w), new Complex(0.5, Math.sqrt(0.75))];
      const t = logGamma(beta.add(s))
        .add(logGamma(beta.conjugate().add(s)))
        .sub(logGamma(s.add(1)))
        .sub(logGamma(s)).im;
      expect(apart(result.transmissionPhase![k], t)).toBeLessThan(1e-10);
      expect(apart(result.reflectionPhase![k], t - Math.PI / 2)).toBeLessThan(1e-9);
    }
  });

  test("a mirror has one of reflection alone", () => {
    const scene = flat({ kind: "wall", at: { x: -2 }, reflectivity: -1 });
    const result = transmit(scene, { from: 0, to: 1, steps: 1, phases: true });
    expect(result).toMatchObject({ transmissionPhase: [null, null], phaseReason: expect.stringMatching(/left/) });
    expect(result.reflectionPhase![0]).toBeNull();
    expect(apart(result.reflectionPhase![1], Math.PI + 4)).toBeLessThan(1e-13);
  });

  test("Zerilli's t is Regge-Wheeler's, and his r differs by Chandrasekhar's factor", () => {
    const [axial, polar] = [{ kind: "regge-wheeler", s: 2 }, { kind: "zerilli" }].map((kind) =>
      transmit({ version: 1, background: { ...kind, rh: 1, l: 2 } }, { from: 0.05, to: 1.25, steps: 3, phases: true }),
    );
    for (const [k, w] of axial.omega.entries()) {
      expect(apart(polar.transmissionPhase![k], axial.transmissionPhase![k]!)).toBeLessThan(1e-8);
      expect(apart(polar.reflectionPhase![k], axial.reflectionPhase![k]! + 2 * Math.atan2(w, 4))).toBeLessThan(1e-8);
    }
  });
});
