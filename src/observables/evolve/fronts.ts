/** A pulse that overlaps a shell or a wall does not meet its junction condition, and a kink or a jump travels off. */
import { lastAtMost, sortedDistinct } from "../../math/search.ts";
import type { Potential, Shell } from "../../potential/types.ts";
import { type BareProblem, FAINT_FRONT, type Mirror, type Wave, freeWave } from "./bare.ts";
import { gaussRule } from "./basis.ts";
import { pulseStart, pulseSupport, pulseValue } from "./pulse.ts";
import type { Pulse } from "./types.ts";

/** Each costs one more evolution. */
const MAX_SHELLS = 4;
/** The e-folds by which a bare shell may outgrow the scene before its error swamps the signal. */
const SAFE_GROWTH = 5;
/** The e-folds after which a shell has forgotten the wave, and those that one quadrature spans. */
const MEMORY = 40;
const PANEL = 5;
const RULE = gaussRule(10);

/** The shell sends w(t − |x − at|) both ways, where ẇ = −rate (w + the free wave at the shell). */
function shellWave(pulse: Pulse, wall: Mirror, { x: at, strength }: Shell): Wave {
  const free = freeWave(pulseStart(pulse), wall);
  const rate = (strength * (1 + wall.reflectivity)) / 2;
  const [from, to] = pulseSupport(pulse);
  const passed = to - from;
  const carried = (value: number, start: number, end: number): number => {
    const decayed = value * Math.exp(-rate * (end - start));
    if (start >= passed) return decayed + free(at, end) * Math.expm1(-rate * (end - start));
    const span = Math.min(end - start, rate > 0 ? MEMORY / rate : Infinity);
    const panels = Math.max(1, Math.ceil((Math.abs(rate) * span) / PANEL));
    let sum = 0;
    for (let panel = 0; panel < panels; panel++) {
      for (let k = 0; k < RULE.nodes.length; k++) {
        const ago = (span * (panel + RULE.nodes[k])) / panels;
        sum += RULE.weights[k] * Math.exp(-rate * ago) * free(at, end - ago);
      }
    }
    return decayed - (rate * sum * span) / panels;
  };
  const times = sortedDistinct([
    ...Array.from(
      { length: Math.ceil(passed / pulse.pulseWidth) + 2 },
      (_: unknown, k: number) => k * pulse.pulseWidth,
    ),
    Math.min(at - wall.x, passed),
  ]);
  const values = [0];
  for (let k = 1; k < times.length; k++) values.push(carried(values[k - 1], times[k - 1], times[k]));
  return (x: number, t: number): number => {
    const delayed = t - Math.abs(x - at);
    const k = lastAtMost(times.length, (i: number): number => times[i], delayed);
    return free(x, t) + (k < 0 ? 0 : carried(values[k], times[k], delayed));
  };
}

/** The shells that send out the strongest fronts, on a domain from `wall` to `end`. */
export function followedShells(potential: Potential, pulse: Pulse, wall: Mirror, end: number): Shell[] {
  const kink = ({ x, strength }: Shell): number =>
    Math.min(1, Math.abs(strength) * pulse.pulseWidth) * pulseValue(pulse, x);
  return potential.shells
    .filter((shell: Shell): boolean => kink(shell) > FAINT_FRONT && shell.x >= wall.x && shell.x < end)
    .filter((shell: Shell): boolean => shell.x > wall.x || wall.reflectivity > -1)
    .toSorted((a: Shell, b: Shell): number => kink(b) - kink(a))
    .slice(0, MAX_SHELLS);
}

/** The bare problems whose errors add up to that of the scene's fronts. `wall` is the left end of the domain, and `isWall` if the line ends there with no pole of V. */
export function frontProblems(
  potential: Potential,
  pulse: Pulse,
  wall: Mirror,
  isWall: boolean,
  shells: Shell[],
  until: number,
): BareProblem[] {
  const start = wall.x;
  const isAlone = potential.terms.length === 0 && potential.shells.length === 1 && potential.range[0] === -Infinity;

  const initial = pulseStart(pulse);
  const problems: BareProblem[] = [];
  // The end's own front is in every problem, and must count once in all.
  const ends = new Map([[wall.reflectivity, 1]]);
  for (const { x, strength } of shells) {
    const reflectivity = x === start ? wall.reflectivity : 0;
    const mayGrow = isAlone || -strength * until < SAFE_GROWTH;
    // Otherwise the error is extrapolated from repelling shells: e(−a) ≈ 3 e(0) − 3 e(a) + e(2a).
    const parts = mayGrow
      ? [{ times: 1, weight: 1 }]
      : [
          { times: -1, weight: -3 },
          { times: -2, weight: 1 },
        ];
    for (const { times, weight } of parts) {
      const shell = { x, strength: times * strength };
      problems.push({
        initial,
        shells: [shell],
        reflectivity,
        weight,
        exact: shellWave(pulse, { x: start, reflectivity }, shell),
      });
      ends.set(reflectivity, (ends.get(reflectivity) ?? 0) - weight);
    }
  }
  if (pulseValue(pulse, start) > FAINT_FRONT && isWall) {
    for (const [reflectivity, weight] of ends) {
      if (weight !== 0)
        problems.push({
          initial,
          shells: [],
          reflectivity,
          weight,
          exact: freeWave(initial, { x: start, reflectivity }),
        });
    }
  }
  return problems;
}
