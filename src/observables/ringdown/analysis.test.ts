import { describe, expect, test } from "vitest";
import { expectRefusal, run } from "../../../test/support/command.ts";
import { THOROUGH } from "../../../test/support/effort.ts";
import { type Layer, evolve, potential, solve, wave } from "../../index.ts";
import { presetScene } from "../../scene/presets.ts";
import { fitWaves, mismatchOf } from "./fit.ts";

const flat = (...layers: Layer[]) => ({ version: 1, background: { kind: "flat" }, layers });
const bell = (x: number) => Math.exp((-x * x) / 2);
const worst = (t: number[], psi: number[], exact: (time: number) => number) =>
  Math.max(...t.map((time, k) => Math.abs(psi[k] - exact(time))));

describe("a moving pulse", () => {
  test("goes whole to one side", () => {
    const shot = { pulseAt: 0, pulseWidth: 1, observer: 3, until: 10 };
    for (const [direction, speed] of [
      ["outgoing", 1],
      ["ingoing", -1],
    ] as const) {
      const { t, psi } = evolve(flat(), { ...shot, direction });
      expect(worst(t, psi, (time) => bell(3 - speed * time))).toBeLessThan(1e-7);
    }
  });

  test("that starts on a wall comes back as its image, and a step that keeps Ψ continuous", () => {
    const scene = flat({ kind: "wall", at: { x: 0 }, reflectivity: 0.5 });
    const { t, psi } = evolve(scene, { pulseAt: 1, pulseWidth: 1, observer: 2, until: 9, direction: "ingoing" });
    const exact = (time: number) => bell(1 + time) + (time > 2 ? (bell(time - 3) - bell(1)) / 2 : 0);
    expect(worst(t, psi, exact)).toBeLessThan(1e-7);
  });

  test.runIf(THOROUGH).each([
    ["ingoing", { kind: "box", from: { x: 0 }, to: { x: 1 }, height: 2 }],
    ["outgoing", { kind: "shell", at: { x: 1 }, strength: 1.5 }],
  ] as const)("%s across a junction is the sum of its modes, to within its error", (direction, layer) => {
    const scene = {
      ...flat({ kind: "wall", at: { x: -1 }, reflectivity: 0.6 }, layer),
      window: { re: [-1, 60], im: [-4, 1] },
    };
    const shot = { pulseAt: 0.4, pulseWidth: 0.6, observer: 2, until: 16, direction, amplitudes: true };
    const { t, psi, error, amplitudes } = evolve(scene, shot);
    const { at, modes } = amplitudes!;
    const sum = (time: number) =>
      modes.reduce(
        (total, m) => total + m.amplitude * Math.exp(m.im * (time - at)) * Math.cos(m.re * (time - at) + m.phase),
        0,
      );
    expect(worst(t.slice(-40), psi.slice(-40), sum)).toBeLessThan(Math.min(error, 1e-6));
  });
});

describe("the fit", () => {
  const t = Array.from({ length: 401 }, (_, k) => k / 10);
  test("recovers ringing, plain decay and growth, with their amplitudes and phases", () => {
    const waves = [
      { re: 1.1, im: -0.1, amplitude: 2, phase: 0.7 },
      { re: 0, im: -0.3, amplitude: 0.5, phase: Math.PI },
      { re: 2.5, im: 0.02, amplitude: 1e-3, phase: -2 },
    ];
    const psi = t.map((time) =>
      waves.reduce(
        (sum, w) => sum + w.amplitude * Math.exp(w.im * (time - 5)) * Math.cos(w.re * (time - 5) + w.phase),
        0,
      ),
    );
    const fit = fitWaves({ t, psi, error: 0 }, [5, 35]);
    expect(fit.waves).toHaveLength(3);
    for (const [k, exact] of waves.entries())
      for (const key of ["re", "im", "amplitude", "phase"] as const)
        expect(fit.waves[k][key]).toBeCloseTo(exact[key], 8);
    expect(fit.residual).toBeLessThan(1e-9);
  });

  test("finds nothing in silence, nor in a power law", () => {
    for (const psi of [t.map(() => 0), t.map((time) => (time + 30) ** -7)])
      expect(fitWaves({ t, psi, error: 0 }, [0, 40]).waves).toEqual([]);
  });

  test("gives Schwarzschild's fundamental, with the amplitude of its residue, however few samples are printed", () => {
    const shot = { pulseAt: 6, pulseWidth: 1.5, observer: 9, until: 60, direction: "ingoing", samples: 3 } as const;
    const { fit, amplitudes } = evolve(presetScene("schwarzschild"), { ...shot, fit: [25, 60], amplitudes: true });
    const [[found], [mode]] = [fit!.waves, amplitudes!.modes];
    expect(Math.hypot(found.re - 0.747343369, found.im + 0.177924631)).toBeLessThan(1e-6);
    expect(found.amplitude / mode.amplitude).toBeCloseTo(1, 4);
    expect(found.phase).toBeCloseTo(mode.phase, 4);
  });
});

test("the mismatch of two tones is 1 − cos of their phase, even where that is below rounding", () => {
  const t = Array.from({ length: 201 }, (_, k) => (k * Math.PI) / 50);
  for (const phase of [2, 1e-9]) {
    const other = t.map((time) => 7 * Math.cos(time + phase));
    const { value } = mismatchOf({ t, psi: t.map(Math.cos), error: 0 }, other, [0, 4 * Math.PI])!;
    expect(value / (2 * Math.sin(phase / 2) ** 2)).toBeCloseTo(1, 5);
  }
  expect(mismatchOf({ t, psi: t.map(() => 1e-9), error: 1e-6 }, t, [0, 9])).toBeUndefined();
});

describe("curves as data", () => {
  const shell = { ...flat({ kind: "shell", at: { x: 0 }, strength: 2 }), window: { re: [-1, 1], im: [-2, 2] } };
  test("a shell's wave squares to δω/δV = −(i/2) e^(2|x|), and the command prints the same", async () => {
    const result = wave(shell, { mode: 0, range: [-2, 3], steps: 5 });
    expect(result.x).toEqual([-2, -1, 0, 1, 2, 3]);
    for (const [k, x] of result.x.entries())
      expect([result.re[k], -result.im[k]]).toEqual([0, 0].map(() => expect.closeTo(Math.exp(Math.abs(x)) / 2, 9)));
    const printed = await run(
      ["wave", "-", "--mode", "0", "--range=-2:3", "--steps", "5", "--json"],
      JSON.stringify(shell),
    );
    expect([printed.status, JSON.parse(printed.stdout)]).toEqual([0, result]);
  });

  test("V has no value behind a wall", () => {
    const scene = flat(
      { kind: "wall", at: { x: 0 }, reflectivity: 1 },
      { kind: "box", from: { x: 1 }, to: { x: 2 }, height: 3 },
    );
    expect(potential(scene, { range: [-1, 2], steps: 3 }).V).toEqual([null, 0, 3, 0]);
  });

  test("solve's CSV gains the excitation factor", async () => {
    const { stdout } = await run(["solve", "-", "--excitation", "--csv"], JSON.stringify(shell));
    const [names, cells] = stdout.split("\n").map((line) => line.split(","));
    expect(Number(cells[names.indexOf("excitation_re")])).toBeCloseTo(0.5, 10);
    expect(solve(shell).modes[0]).not.toHaveProperty("excitation");
  });

  const shot = "--pulse-at 3 --pulse-width 1 --observer 4 --until 20";
  test.each([
    ["wave - --mode 1 --range=0:1 --steps 2", /--mode: there is no mode 1/],
    ["wave - --mode 0.5 --range=0:1 --steps 2", /--mode: must be a whole/],
    ["wave - --mode 0 --range=1:0 --steps 2", /--range: it must end above/],
    ["wave - --mode 0 --range=0:900 --steps 2", /--range: .* outgrown/],
    ["wave - --mode 0 --range=0:1e9 --steps 2", /--range: .* limit/],
    ["potential - --range=0:1 --steps 1e6", /--steps: .* limit/],
    [`evolve - ${shot} --fit=5:30`, /--fit: the span must lie/],
    [`evolve - ${shot} --fit=5:6`, /--fit: .* lengthen/],
    [`evolve - ${shot} --direction up`, /--direction/],
  ])("%s is refused", async (line, cause) => {
    expectRefusal(await run(line.split(" "), JSON.stringify(shell)), cause);
  });
});
