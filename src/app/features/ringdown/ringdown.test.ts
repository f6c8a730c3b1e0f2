import { expect, it } from "vitest";
import { THOROUGH } from "../../../../test/support/effort.ts";
import { evolve } from "../../../observables/evolve/evolve.ts";
import { buildPotential } from "../../../potential/build.ts";
import { PRESETS, presetScene } from "../../../scene/presets.ts";
import { abscissaOf } from "../../plots/potential/abscissa.ts";
import { fittedBox } from "../../plots/potential/viewport.ts";
import { firstEcho, sumHoldsFrom } from "../../../observables/arrivals.ts";
import { chooseSetup, settingsOf } from "./settings.ts";
import { SAMPLE_RATE, soundOf } from "./sound.ts";
import { peakOf } from "./story.ts";

const SETUP = { pulseAt: 6, pulseWidth: 1, observer: 9, until: 100 };

it.each(PRESETS)("pulse and observer start within the plot of $id", ({ scene }) => {
  const potential = buildPotential(scene);
  const { pulseAt, observer, until } = chooseSetup(potential, {}, 0);
  const [left, right] = fittedBox(potential, abscissaOf(potential, "x")).x;
  expect([left, pulseAt, observer, right]).toEqual([left, pulseAt, observer, right].toSorted((a, b) => a - b));
  expect(until).toBeGreaterThan(observer - pulseAt);
});

it("an echo takes the way to a wall and back, less the pulse's front", () => {
  const potential = buildPotential(presetScene("echoes"));
  expect(firstEcho(potential, SETUP)).toBe(26 + 29 - 3);
  expect(sumHoldsFrom(potential, SETUP)).toBe(26 + 29 + 3);
});

it("a layer under the pulse acts at once, and no layer never", () => {
  expect(firstEcho(buildPotential(presetScene("outer-cut")), SETUP)).toBe("direct");
  expect(firstEcho(buildPotential(presetScene("schwarzschild")), SETUP)).toBeUndefined();
});

it.runIf(THOROUGH)("the distant bump is silent until the marked echo, and heard after it", () => {
  const scene = presetScene("distant-bump");
  const potential = buildPotential(scene);
  const setup = chooseSetup(potential, {}, 0);
  const { t, psi } = evolve(scene, setup);
  const bare = evolve({ ...scene, layers: [] }, { ...setup, samples: t.length }).psi;
  const difference = psi.map((value, k) => value - bare[k]);
  const before = peakOf(t, difference, Number(firstEcho(potential, setup)));
  expect(before).toBeLessThan(1e-7);
  // Born's estimate with no background: half the bump's area times that of the pulse's outgoing half.
  const { height, width } = scene.layers[0];
  const born = (Math.PI / 2) * height * width * setup.pulseWidth;
  expect(peakOf(t, difference)).toBeGreaterThan(born / 4);
  expect(peakOf(t, difference)).toBeLessThan(born);
});

it("settings that make no sense fall back one by one", () => {
  const restored = (ringdown) => settingsOf({ view: { ringdown } });
  expect(restored({ pulseAt: 3, pulseWidth: -1, until: "long", without: 2 })).toEqual({ pulseAt: 3 });
  expect(restored("loud")).toEqual({});
});

it("a tone is played at the pitch that is stated, softly, from and to silence", () => {
  const tone = Array.from({ length: 4001 }, (_, k) => 50 * Math.cos(0.75 * k * 0.1));
  const { samples, pitch, omega } = soundOf(tone, 400)!;
  const crossings = samples.filter((value, k) => value * samples[k + 1] < 0).length;
  expect(omega).toBeCloseTo(0.75, 2);
  expect(crossings / 2 / (samples.length / SAMPLE_RATE) / pitch).toBeCloseTo(1, 1);
  expect(Math.max(...samples)).toBeLessThanOrEqual(0.25);
  expect([samples[0], samples.at(-1)!].map(Math.abs)).toEqual([0, 0]);
  expect(soundOf([0, 0, 0], 1)).toBeUndefined();
});
