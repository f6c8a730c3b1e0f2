/** ε(ω) over a window: no change of V inside the range with a norm below ε can make ω a mode. */
import { evenly } from "../../math/search.ts";
import { buildPotential } from "../../potential/build.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { counted, grouped } from "../../scene/limits.ts";
import type { Scene, Window } from "../../scene/types.ts";
import { cutsOf, realCutDistance, type Cuts } from "../../spectrum/cuts.ts";
import { cornerOf } from "../../spectrum/determinant.ts";
import { withDetours } from "../../spectrum/detours.ts";
import { Solver } from "../../spectrum/solve.ts";
import { checkWork, estimatedModes } from "../../spectrum/work.ts";
import { Green, TRUSTED } from "./green.ts";
import { rangeOnLine } from "./range.ts";

export interface PseudospectrumOptions {
  /** Of x. */
  range: Interval;
  /** Gives steps + 1 values of Re ω, and as many of Im ω. */
  steps: number;
  /** Told now and then what fraction is done. */
  onProgress?: (fraction: number) => void;
}

/** Why a point has no value. */
export type Gap = "branch-cut" | "untrusted";

export interface Pseudospectrum {
  re: number[];
  im: number[];
  /** A row for each `im`. Null at the points that `marked` lists, and 0 at a mode. */
  epsilon: (number | null)[][];
  /** The part of the range that lies on the line. */
  range: Interval;
  marked: { row: number; column: number; reason: Gap }[];
  /** True when every point that is not on a cut has a value. */
  complete: boolean;
  warnings: string[];
}

export const MAX_STEPS = 1000;
/** Points of the grid times nodes in the range: a few minutes. */
const MAX_WORK = 300_000_000;
/** Of the window's greatest |ω|: nearer than this to an axis, a point of the grid was meant to lie on it. */
const ON_AXIS = 1e-14;
/** In units of 1/length: the step aside that tells a mode from noise, and what ε must gain by it. */
const ASIDE = { step: 1e-6, gain: Math.log(100) };
/** Beside a detour the real axis is followed, if the window has room for no more modes than this. */
const STRIP_MODES = 500;

export class Landscape {
  readonly range: Interval;
  /** The cost of a point goes as this. */
  readonly nodes: number;
  private readonly green: Green;
  private readonly cuts: Cuts | undefined;
  private readonly tiny: number;
  private readonly alongAxis: () => Green | undefined;

  /** Throws `InputError` for a range that is empty, or past a limit. */
  constructor(potential: Potential, window: Window, range: Interval) {
    this.range = rangeOnLine(potential, range);
    const seen = withDetours(potential, window);
    checkWork(seen, window);
    this.green = new Green(seen, window, this.range);
    this.nodes = this.green.line.nodes;
    this.cuts = cutsOf(this.green.closures);
    this.tiny = ON_AXIS * cornerOf(window);
    let direct: Green | undefined;
    let tried = false;
    this.alongAxis = () => {
      if (tried) return direct;
      tried = true;
      try {
        if (estimatedModes(potential, window) <= STRIP_MODES) direct = new Green(potential, window, this.range);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      return direct;
    };
  }

  /** ln ε, for ω in the window. */
  at(signedRe: number, signedIm: number): number | Gap {
    // ε is the same at the mirror image.
    const re = Math.abs(signedRe) > this.tiny ? Math.abs(signedRe) : 0;
    const im = Math.abs(signedIm) > this.tiny ? signedIm : 0;
    const wedge = this.cuts?.wedge;
    const green = wedge && re < Math.max(wedge.floor, -wedge.slope * im) ? this.alongAxis() : this.green;
    if (!green || -im > green.deepest) return "untrusted";
    const cuts = green === this.green ? this.cuts : cutsOf(green.closures);
    if (cuts && isOnCut(cuts, re, im)) return "branch-cut";
    // On a pole of a horizon's series the solution may be 0/0. ε is even in Re ω, so a step aside costs its square.
    const pole = green.closures.find(({ rate }) => re === 0 && im < 0 && isWhole((-2 * im) / rate));
    const { log, noise } = green.at(pole ? 1e-9 * pole.rate : re, im);
    if (noise <= TRUSTED) return log;
    // At a mode ε has no digits of its own, and yet is 0 to all those of its neighbours.
    const aside = green.at(re + ASIDE.step / green.length, im);
    return aside.noise <= TRUSTED && aside.log > log + ASIDE.gain ? -Infinity : "untrusted";
  }
}

function isWhole(value: number): boolean {
  return value > 0.5 && Math.abs(value - Math.round(value)) < 1e-9;
}

function isOnCut(cuts: Cuts, re: number, im: number): boolean {
  if (re === 0 && ((cuts.axis && im <= 0) || cuts.law?.hasCut)) return true;
  return realCutDistance(cuts, { re, im }) === 0 || (im === 0 && cuts.thresholds.some(({ mu }) => mu === re));
}

/** Throws `InputError` for a scene that is not physical, an empty range, or a grid that is past a limit. */
export function pseudospectrum(scene: Scene, { range, steps, onProgress }: PseudospectrumOptions): Pseudospectrum {
  if (!Number.isInteger(steps) || steps < 1 || steps > MAX_STEPS)
    throw new InputError("steps", `must be a whole number from 1 to the limit of ${grouped(MAX_STEPS)}`);
  const potential = buildPotential(scene);
  rangeOnLine(potential, range);
  const window = scene.window ?? new Solver().solve(scene).window;
  const landscape = new Landscape(potential, window, range);
  const points = (steps + 1) ** 2;
  if (points * landscape.nodes > MAX_WORK) {
    const cause = `${grouped(points)} values of ω times ${grouped(landscape.nodes)} points in the range`;
    throw new InputError("steps", `this needs ${cause}, past the limit of ${grouped(MAX_WORK)} for their product`);
  }
  const [re, im] = [evenly(window.re, steps), evenly(window.im, steps)];
  const marked: Pseudospectrum["marked"] = [];
  const epsilon = im.map((y, row) => {
    onProgress?.(row / im.length);
    return re.map((x, column) => {
      const log = landscape.at(x, y);
      if (typeof log === "number") return Math.exp(log);
      marked.push({ row, column, reason: log });
      return null;
    });
  });
  const lost = marked.filter(({ reason }) => reason === "untrusted").length;
  const cut = marked.length - lost;
  const warnings = [
    ...(cut > 0 ? [`ε has no one value on a branch cut, and is left out at ${counted(cut, "point")} there.`] : []),
    ...(lost > 0 ? [`ε cannot be trusted to four digits at ${counted(lost, "point")}, and is left out there.`] : []),
  ];
  return { re, im, epsilon, range: landscape.range, marked, complete: lost === 0, warnings };
}
