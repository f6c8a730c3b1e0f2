/** Every figure and physical claim of the lessons, on the scenes that they set and the values that they ask for. */
import { describe, expect, it } from "vitest";
import { THOROUGH } from "../../../../test/support/effort.ts";
import { evolve, map, solve, transmit } from "../../../index.ts";
import { modeAmplitudes, modeSignal } from "../../../observables/wave/amplitudes.ts";
import { modeFunction, plain } from "../../../observables/wave/mode-function.ts";
import { buildPotential } from "../../../potential/build.ts";
import { STAGES } from "../../../scene/lessons.ts";
import { setNumber } from "../../../scene/paths.ts";
import { firstEcho, probes, summit } from "../../../observables/arrivals.ts";
import { fullRange } from "../transmission/range.ts";
import { LESSONS } from "./content/index.ts";

/** The step's scene before and after its task, and at any other value. `says` ties a figure to the step's words. */
function step(id, number) {
  const { scene: start, mode } = STAGES[id][number - 1];
  const words = LESSONS[id].steps[number - 1];
  const at = (value) => setNumber(start, words.action.path, value);
  const says = (text) => expect(JSON.stringify(words)).toContain(text);
  return { start, mode, at, end: words.action.kind === "change" ? at(words.action.to) : start, says };
}

/** The lessons come back to the same scenes. */
function once(compute) {
  const known = new Map();
  return (problem) => {
    const key = JSON.stringify(problem);
    if (!known.has(key)) known.set(key, compute(problem));
    return known.get(key);
  };
}

const solved = once((scene) => solve({ version: 1, ...scene }));
const evolved = once(({ pulse, ...scene }) => evolve({ version: 1, ...scene }, pulse));

function modesOf({ background, layers, window }) {
  const { modes, complete } = solved({ background, layers, window });
  expect(complete).toBe(true);
  return modes;
}

const bare = (scene) => ({ ...scene, layers: [] });
const byPitch = (scene) => modesOf(scene).toSorted((a, b) => a.re - b.re);
const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);
/** From a mode to the nearest of these, as a fraction of its size. */
const miss = (mode, modes) => Math.min(...modes.map((each) => distance(each, mode))) / Math.hypot(mode.re, mode.im);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const gap = (row) => (row.at(-1).re - row[0].re) / (row.length - 1);
const signalOf = ({ background, layers, view }) => evolved({ background, layers, pulse: view.ringdown });
const peak = ({ t, psi }, from = 0, to = Infinity) =>
  Math.max(...psi.filter((_, k) => t[k] >= from && t[k] <= to).map(Math.abs));
const echoOf = (scene) => firstEcho(buildPotential(scene), scene.view.ringdown);

function minus(signal, other) {
  expect(signal.t).toEqual(other.t);
  return { t: signal.t, psi: signal.psi.map((value, k) => value - other.psi[k]) };
}

function sumOf(scene, modes, { t }) {
  const amplitudes = modeAmplitudes(scene, modes, scene.view.ringdown);
  return { t, psi: t.map((time) => modes.reduce((sum, mode, k) => sum + modeSignal(mode, amplitudes[k], time), 0)) };
}

/** How far a stretch of the signal is from the tones of these modes, relative to its size there. */
const unexplained = (signal, scene, modes, from, to) =>
  peak(minus(signal, sumOf(scene, modes, signal)), from, to) / peak(signal, from, to);

function hilltop(scene) {
  const potential = buildPotential(bare(scene));
  return summit(potential.value, probes(potential));
}

describe("what a quasinormal mode is", () => {
  it.runIf(THOROUGH)("the trap gives a fading tone, which is the sum of the dots' tones", () => {
    const { start } = step("modes", 1);
    const signal = signalOf(start);
    const sizes = [10, 20, 30].map((from) => peak(signal, from, from + 10));
    expect(sizes[1]).toBeLessThan(0.9 * sizes[0]);
    expect(sizes[2]).toBeLessThan(0.9 * sizes[1]);
    expect(sizes[2]).toBeGreaterThan(0.1 * peak(signal));
    expect(unexplained(signal, start, modesOf(start), 10, 40)).toBeLessThan(0.01);
  });

  it("about n half waves fit, so twice the length nearly halves each pitch", () => {
    const { start, end, mode, says } = step("modes", 2);
    const [before, after] = [byPitch(start), byPitch(end)];
    before.forEach(({ re }, n) => {
      expect(Math.round((start.layers[1].to.x * re) / Math.PI)).toBe(n + 1);
      expect(Math.abs(after[n].re / re - 0.5)).toBeLessThan(0.05);
    });
    expect(Math.abs(mode.re - before[0].re)).toBeLessThan(0.1);
    says(`from ${before[0].re.toFixed(2)} to ${after[0].re.toFixed(2)}`);
  });

  it("a lower barrier sinks every dot, and shifts it far less in proportion", () => {
    const { start, end, says } = step("modes", 3);
    const [before, after] = [byPitch(start), byPitch(end)];
    expect(after).toHaveLength(before.length);
    before.forEach(({ re, im }, n) => {
      expect(after[n].im / im).toBeGreaterThan(1.5);
      expect(Math.abs(after[n].re / re - 1)).toBeLessThan(0.2);
    });
    says(`about ${Math.round(after[0].im / before[0].im)} times as fast`);
  });
});

describe("a black hole's ringing", () => {
  it.runIf(THOROUGH)("the top of the ladder is all that is heard late", () => {
    const { start, says } = step("ringing", 1);
    const modes = modesOf(start);
    says(`${modes[0].re.toFixed(3)} − ${(-modes[0].im).toFixed(3)}i`);
    says(`fades ${Math.round(modes[1].im / modes[0].im)} times as fast`);
    expect(byPitch(start)[0]).toEqual(modes.at(-1));
    expect(unexplained(signalOf(start), start, [modes[0]], 30, 60)).toBeLessThan(0.02);
    expect(start.view.ringdown.without).toEqual([...modes.keys()].slice(1));
    const late = evolve(start, { ...start.view.ringdown, until: 180 });
    const tail = late.psi.filter((_, k) => late.t[k] > 150);
    expect(new Set(tail.map(Math.sign)).size).toBe(1);
  });

  it("the toneless tail is Price's, t^−(2l+4) for a pulse at rest", () => {
    const { start } = step("ringing", 1);
    // The step's own tail is 1e-11, near the noise. From further out it is hundreds of times larger.
    const { t, psi } = evolve(start, { ...start.view.ringdown, pulseAt: 15, observer: 20, until: 240 });
    const from = t.findIndex((time) => time >= 200);
    expect(Math.log(psi.at(-1) / psi[from]) / Math.log(t.at(-1) / t[from])).toBeCloseTo(-8, 0);
  });

  it("a narrower pulse rings the same tone at another loudness", () => {
    const { start, end } = step("ringing", 2);
    const [wide, narrow] = [signalOf(start), signalOf(end)];
    expect(unexplained(narrow, end, [modesOf(start)[0]], 30, 60)).toBeLessThan(0.02);
    expect(peak(narrow, 30) / peak(wide, 30)).toBeLessThan(0.8);
  });

  it("twice the mass halves every ω, and 10 Suns ring at 1.2 kHz", () => {
    const { start, end, says } = step("ringing", 3);
    const [before, after] = [modesOf(start), modesOf(end)];
    before.forEach(({ re, im }, n) => expect(distance(after[n], { re: re / 2, im: im / 2 })).toBeLessThan(1e-8));
    // GM☉/c³ is 4.9255 µs, and rh = 2M.
    says(`${(before[0].re / (2 * Math.PI * 2 * 10 * 4.9255e-6) / 1000).toFixed(1)} kHz`);
  });
});

describe("cutting the tail", () => {
  it("a far cut is a small cliff, yet leaves a row and no mode in its place", () => {
    const { start, end, says } = step("cut", 1);
    const [modes, own] = [modesOf(end), modesOf(bare(end))];
    const { background, locate } = buildPotential(end);
    says(`only ${Math.round((100 * background.value(locate(end.layers[0].at))) / hilltop(end).height)}%`);
    for (const mode of own) expect(miss(mode, modes)).toBeGreaterThan(0.1);
    expect(modes.length).toBeGreaterThan(4 * modesOf(start).length);
    expect(modes.filter(({ im }) => im > own[0].im).length).toBeGreaterThan(4);
  });

  it("the gaps are about π/L, and the row rises", () => {
    const { start, end, says } = step("cut", 2);
    const rows = [byPitch(start), byPitch(end)];
    const lengths = [start, end].map((scene) => buildPotential(scene).locate(scene.layers[0].at) - hilltop(scene).x);
    rows.forEach((row, k) => expect(Math.abs((gap(row) * lengths[k]) / Math.PI - 1)).toBeLessThan(0.2));
    says(`from ${lengths[0].toFixed(0)} to ${lengths[1].toFixed(0)}`);
    says(`from ${gap(rows[0]).toFixed(2)} to ${gap(rows[1]).toFixed(2)}`);
    expect(Math.round(rows[1].length / rows[0].length)).toBe(2);
    expect(mean(rows[1].map(({ im }) => im))).toBeGreaterThan(0.8 * mean(rows[0].map(({ im }) => im)));
  });

  it("the signal is the black hole's until the echo, and the new modes' after it", () => {
    const { start } = step("cut", 3);
    const [signal, modes] = [signalOf(start), modesOf(start)];
    const change = minus(signal, signalOf(bare(start)));
    for (const mode of modesOf(bare(start))) expect(miss(mode, modes)).toBeGreaterThan(0.1);
    expect(peak(change, 0, echoOf(start))).toBeLessThan(1e-4 * peak(signal));
    expect(peak(change)).toBeLessThan(0.03 * peak(signal));
    expect(peak(change, 60)).toBeGreaterThan(0.9 * peak(signal, 60));
    expect(unexplained(signal, start, modes, 75, 90)).toBeLessThan(0.05);
  });
});

describe("the staircase", () => {
  it.runIf(THOROUGH)("100 steps get the fundamental and no overtone, and 400 still have the row", () => {
    const { end, at, says } = step("staircase", 1);
    const [fundamental, ...overtones] = modesOf(bare(end));
    const [modes, finer] = [modesOf(end), modesOf(at(400))];
    expect(miss(fundamental, modes)).toBeLessThan(1e-3);
    says("right to 0.1%");
    expect(overtones).toHaveLength(2);
    for (const mode of overtones) expect(miss(mode, modes)).toBeGreaterThan(0.1);
    expect(finer.length).toBeGreaterThan(20);
    expect(finer[1].im).toBeLessThan(modes[1].im);
  });

  it("transmission converges, and a mode's wave grows outwards", () => {
    const { start, end, says } = step("staircase", 2);
    const [from, to] = fullRange(buildPotential(end), end.window);
    const share = (scene) => transmit(scene, { from: from + 0.01, to, steps: 150 }).transmission;
    const smooth = share(bare(end));
    const error = (scene) => Math.max(...share(scene).map((value, k) => Math.abs(value - smooth[k])));
    expect(smooth[0]).toBeLessThan(1e-3);
    expect(smooth.at(-1)).toBeGreaterThan(0.999);
    expect(error(start)).toBeGreaterThan(0.1);
    expect(error(end)).toBeLessThan(1e-3);
    says("within 0.1 of a percentage point");
    const { at } = modeFunction(buildPotential(bare(end)), modesOf(bare(end))[1], [-8, 16]);
    expect(plain(at(16)).abs()).toBeGreaterThan(100 * plain(at(hilltop(end).x)).abs());
  });

  it.runIf(THOROUGH)(
    "48 steps have one right mode and the right signal; 8 are a tenth off",
    () => {
      const { start, says } = step("staircase", 3);
      const own = modesOf(bare(start));
      expect(modesOf(start).filter((mode) => miss(mode, own) < 0.05)).toHaveLength(1);
      const smooth = signalOf(bare(start));
      const error = (scene) => peak(minus(signalOf(scene), smooth)) / peak(smooth);
      expect(error(start)).toBeLessThan(0.002);
      says("at most 0.2%");
      expect(error(setNumber(start, "layers.0.steps", 8))).toBeCloseTo(0.1, 1);
    },
    30_000,
  );
});

describe("the flea", () => {
  it.runIf(THOROUGH)("its effect grows exponentially along a spiral, until another mode is on top", () => {
    const { start, end, at, says } = step("flea", 1);
    const [own] = modesOf(bare(start));
    says(`${Math.round(hilltop(start).height / start.layers[0].height / 1000)},000 times lower`);
    expect(miss(own, modesOf(start))).toBeLessThan(1e-3);
    const shifts = [8, 9, 10, 11, 12, 13].map((x) => modesOf(at(x))[0]).map(({ re, im }) => [re - own.re, im - own.im]);
    for (let k = 1; k < shifts.length; k++)
      expect(shifts[k - 1][0] * shifts[k][1] - shifts[k - 1][1] * shifts[k][0]).toBeGreaterThan(0);
    const doubling = 5 / Math.log2(Math.hypot(...shifts[5]) / Math.hypot(...shifts[0]));
    expect(doubling).toBeCloseTo(Math.LN2 / (-2 * own.im), 0);
    says(`doubles for about every ${doubling.toFixed(0)} units`);
    says(`${modesOf(end)[0].re.toFixed(2)} instead of ${own.re.toFixed(2)}`);
  });

  it.runIf(THOROUGH)("the row sinks as the logarithm of the height, and distance undoes that", () => {
    const { start, end, at, says } = step("flea", 2);
    const [fundamental, overtone] = modesOf(bare(start));
    const rowTop = (scene) => modesOf(scene).find(({ re }) => re < 0.6).im;
    const depths = [start, at(1e-5), at(1e-6), at(1e-7), end].map(rowTop);
    expect(depths[0]).toBeGreaterThan(fundamental.im);
    for (let k = 1; k < 5; k++) expect(depths[k - 1] - depths[k]).toBeCloseTo((depths[0] - depths[4]) / 4, 2);
    says(`−${(-depths[0]).toFixed(2)}$ to $−${(-depths[4]).toFixed(2)}`);
    expect(Math.round(depths[4] / depths[0])).toBe(2);
    expect(miss(fundamental, modesOf(end))).toBeLessThan(1e-3);
    expect(miss(overtone, modesOf(end))).toBeGreaterThan(0.1);
    says("x = 60");
    expect(rowTop(setNumber(end, "layers.0.at.x", 60))).toBeGreaterThan(fundamental.im);
  });

  it("no mode is in its place, and the signal changes faintly and late", () => {
    const { start, says } = step("flea", 3);
    for (const mode of modesOf(bare(start))) expect(miss(mode, modesOf(start))).toBeGreaterThan(0.05);
    const signal = signalOf(start);
    const change = minus(signal, signalOf(bare(start)));
    expect(peak(change, 0, echoOf(start))).toBeLessThan(1e-6 * peak(signal));
    expect(peak(change)).toBeLessThan(3e-4 * peak(signal));
    says("under 0.03%");
    expect(peak(change, 70)).toBeGreaterThan(0.5 * peak(signal, 70));
  });
});

describe("the phase diagram", () => {
  it.runIf(THOROUGH)(
    "a bump a millionth as high turns the fundamental once in half a wavelength, ever farther out",
    () => {
      const { start, end, at, says } = step("phases", 1);
      const [own] = modesOf(bare(start));
      expect((1e6 * start.layers[0].height) / hilltop(start).height).toBeCloseTo(1, 1);
      const [first, turned, last] = [start, at(10 + Math.PI / own.re), end].map((scene) => modesOf(scene)[0]);
      expect(Math.round(1e6 * distance(first, own))).toBe(2);
      const angle = ({ re, im }) => Math.atan2(im - own.im, re - own.re);
      expect(Math.cos(angle(turned) - angle(first))).toBeGreaterThan(0.9);
      expect(Math.cos(angle(modesOf(at(12))[0]) - angle(first))).toBeLessThan(-0.9);
      says(`about ${Math.round(distance(last, own) / distance(first, own) / 1000)},000 times`);
    },
  );

  it("a fiftieth of the hill puts another tone on top", () => {
    const { start, end, says } = step("phases", 2);
    expect(end.layers[0].height).toBeLessThan(hilltop(start).height / 50);
    says(`${modesOf(end)[0].re.toFixed(2)} instead of ${modesOf(start)[0].re.toFixed(2)}`);
  });

  it.runIf(THOROUGH)("the exceptional points step outwards and down", () => {
    const { start, end, says } = step("phases", 3);
    says(`${Math.round(hilltop(start).height / start.layers[0].height / 1000)},000 times lower`);
    const [own] = modesOf(bare(start));
    expect([start, end].map((scene) => miss(own, modesOf(scene).slice(0, 1)) < 0.01)).toEqual([true, false]);
    const [far, near] = map(start, { x: "layers.0.at.x=19:26:1", y: "layers.0.height=5e-6:1e-4:1:log" }).exceptional;
    says(`Every ${(far.x - near.x).toFixed(1)} units`);
    expect(Math.floor(near.y / far.y)).toBe(5);
  });
});

describe("echoes", () => {
  const roundTrip = (scene) => 2 * (hilltop(scene).x - scene.layers[0].at.x);

  it("a black hole's burst comes first, then ever weaker echoes a little over a round trip apart", () => {
    const { start, says } = step("echoes", 1);
    const signal = signalOf(start);
    const echoes = minus(signal, signalOf(bare(start)));
    const [first, trip] = [echoOf(start), roundTrip(start)];
    expect(peak(echoes, 0, first - 5)).toBeLessThan(1e-7);
    says(`about ${trip.toFixed(0)} units`);
    const bursts = [0, 1, 2].map((n) => {
      const energy = echoes.psi.map((value, k) => (Math.floor((echoes.t[k] - first) / trip) === n ? value ** 2 : 0));
      return { size: mean(energy), time: mean(energy.map((value, k) => value * echoes.t[k])) / mean(energy) };
    });
    for (const n of [1, 2]) {
      expect(bursts[n].size).toBeLessThan(bursts[n - 1].size);
      const delay = bursts[n].time - bursts[n - 1].time;
      expect(delay).toBeGreaterThan(trip);
      expect(delay).toBeLessThan(1.2 * trip);
    }
  });

  it("twice the distance gives twice the tones, 2π over the round trip apart", () => {
    const { start, end, says } = step("echoes", 2);
    says(`held ${modesOf(start).length} tones and now holds ${modesOf(end).length}`);
    expect(Math.round(roundTrip(end) / roundTrip(start))).toBe(2);
    for (const scene of [start, end]) {
      expect(Math.abs((gap(byPitch(scene)) * roundTrip(scene)) / (2 * Math.PI) - 1)).toBeLessThan(0.15);
      expect(byPitch(scene)[0].im).toBeGreaterThan(-1e-5);
    }
    expect(buildPotential(end).background.chart.radius(end.layers[0].at.x) - 1).toBeLessThan(1e-9);
  });

  it.runIf(THOROUGH)("the row outlives all but the last per cent of the reflection", () => {
    const { start, end, at } = step("echoes", 3);
    const [own] = modesOf(bare(start));
    expect(modesOf(at(-0.5))).toHaveLength(modesOf(start).length);
    expect(modesOf(at(-0.5))[0].im).toBeGreaterThan(0.1 * own.im);
    expect(modesOf(at(-0.01)).filter(({ im }) => im > own.im).length).toBeGreaterThan(5);
    expect(modesOf(end)).toHaveLength(1);
    expect(miss(own, modesOf(end))).toBeLessThan(1e-5);
    const { view } = step("echoes", 1).start;
    const hole = signalOf({ ...bare(end), view });
    const change = (scene) => peak(minus(signalOf({ ...scene, view }), hole)) / peak(hole);
    expect(change(at(-0.01))).toBeLessThan(0.01);
    expect(change(end)).toBeLessThan(1e-6);
  });
});

describe("a shell of matter", () => {
  const own = () => modesOf(step("shell", 1).start);
  const depth = (scene) => -mean(modesOf(scene).flatMap(({ re, im }) => (re < 0.3 ? [im] : [])));
  const cavity = (scene) => buildPotential(scene).shells[0].x - summit(buildPotential(scene).value, [1, 2, 3, 4, 5]).x;

  it("steps V down by 6Am/a³, and adds 4πσ√A of a delta function", () => {
    const { start, end, says } = step("shell", 1);
    const { shells, value, background } = buildPotential(end);
    const [{ x, strength }, A] = [shells[0], 1 - 2.1 / 20];
    const jump = value(x - 1e-9) - value(x);
    expect(jump / ((6 * A * 0.05) / 20 ** 3)).toBeCloseTo(1, 5);
    expect(strength / (4 * Math.PI * background.geometry.junctions[0].density * Math.sqrt(A))).toBeCloseTo(1, 10);
    expect(strength / (0.05 / 20 ** 2)).toBeCloseTo(1, 2);
    says(`here ${jump.toExponential(1)}`);
    says(`here ${strength.toExponential(1)}`);
    expect(buildPotential(start).shells).toEqual([]);
    expect(modesOf(end).filter(({ im }) => im > own()[1].im).length).toBeGreaterThan(4);
  });

  it("further out, its row rises and crowds", () => {
    const { start, end, says } = step("shell", 2);
    expect(depth(end)).toBeLessThan(0.7 * depth(start));
    for (const scene of [start, end]) {
      // Below the fundamental, which is no part of the row.
      const row = byPitch(scene).filter(({ re }) => re < 0.36);
      expect(Math.abs((gap(row) * cavity(scene)) / Math.PI - 1)).toBeLessThan(0.15);
    }
    says(`by ${Math.round(100 * (1 - modesOf(end)[0].im / own()[0].im))}%`);
  });

  it("lighter, its row sinks as the logarithm", () => {
    const { start, end, says } = step("shell", 3);
    says(`which is ${(depth(end) - depth(start)).toFixed(2)}`);
    says(`which is ${(Math.log(100) / (2 * cavity(end))).toFixed(2)}`);
    expect(miss(own()[0], modesOf(end))).toBeLessThan(1e-3);
    expect(depth(end)).toBeLessThan(-0.6 * own()[1].im);
  });
});
