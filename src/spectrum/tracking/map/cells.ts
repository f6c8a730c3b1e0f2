/**
 * The least damped ringing mode, cell by cell. Nothing below it can take its place, so only the top of the window is
 * searched, down to a little below the last cell's. That strip is counted and confirmed as any window is.
 */
import { buildPotential } from "../../../potential/build.ts";
import { areMirrors, inRightHalf } from "../../../potential/symmetry.ts";
import { InputError } from "../../../scene/errors.ts";
import { hasComparison } from "../../../scene/layers.ts";
import type { Scene, Window } from "../../../scene/types.ts";
import { Solver } from "../../solve.ts";
import type { Point, Spectrum } from "../../types.ts";
import { unlessRefused } from "../range.ts";
import { type MapPlan, type Place, sceneAt } from "./plan.ts";

export interface Cell extends Point {
  error: number;
  /** Only where the search was not complete, so that a less damped mode may have been missed. */
  doubtful?: true;
}

/** All that was learnt at one place. */
export interface Sounding {
  place: Place;
  /** Null if no mode rings in the window, or none was found. */
  cell: Cell | null;
  /** The least damped ringing modes, that one first, in the right half-plane. */
  leaders: (Point & { error: number })[];
  /** Why the cell is not sure. */
  problem?: { kind: "refused" | "incomplete"; reason: string };
  warnings: string[];
}

/** The strip reaches this far below the expected mode, as a fraction of its damping and of the window's height. */
const MARGIN = { damping: 0.2, window: 0.02 };
/** On a map of so few steps a rival comes from far below within one, and the margin grows by the damping itself. */
const COARSE = 10;
/** Its depth takes so many values an octave, so that neighbouring cells share their ends' series. */
const DEPTHS_AN_OCTAVE = 4;
/** The top parts of a window that are tried if the whole of it gives nothing sure. */
const RETREATS = [1 / 2, 1 / 4, 1 / 8];
/** Enough to hold whichever mode leads in the next cell. */
const LEADERS = 8;
/** An instability outside the window is looked for at every so many cells each way. It changes no cell. */
const SURVEYED = 4;

function stripBelow({ scene, x, y }: MapPlan, expected: number): Window {
  const { re, im } = scene.window;
  const margin = MARGIN.damping + (COARSE / Math.min(x.steps, y.steps)) ** 2;
  const depth = (1 + margin) * Math.max(0, -expected) + MARGIN.window * (im[1] - im[0]);
  const bottom = -(2 ** (Math.ceil(DEPTHS_AN_OCTAVE * Math.log2(depth)) / DEPTHS_AN_OCTAVE));
  return { re, im: [bottom < im[1] ? Math.max(im[0], bottom) : im[0], im[1]] };
}

const fundamentalOf = ({ modes }: Spectrum): Cell | undefined => modes.find(({ kind }) => kind === "ringing");

export class Sounder {
  private readonly solver: Solver = new Solver();
  private readonly plan: MapPlan;
  /** Im ω of the last fundamental. */
  private expected: number | undefined;

  constructor(plan: MapPlan) {
    this.plan = plan;
  }

  /** `expected` is a guess at Im ω. It changes the speed, and how many `leaders` are seen, but never the cell. */
  at(place: Place, expected: number | undefined = this.expected): Sounding {
    let spectrum: Spectrum;
    try {
      spectrum = this.solve(
        sceneAt(this.plan, place),
        expected,
        place.every((at) => at % SURVEYED === 0),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { place, cell: null, leaders: [], problem: { kind: "refused", reason: error.message }, warnings: [] };
    }
    const { modes, complete, warnings } = spectrum;
    const ringing = modes
      .filter((mode, k) => mode.kind === "ringing" && !areMirrors(modes[k - 1], mode))
      .slice(0, LEADERS)
      .map(({ re, im, error }): Cell => ({ re, im, error }));
    const [cell, leaders] = [ringing.at(0) ?? null, ringing.map(inRightHalf)];
    this.expected = cell?.im;
    if (complete) return { place, cell, leaders, warnings };
    const problem = { kind: "incomplete", reason: warnings.join(" ") } as const;
    return { place, cell: cell && { ...cell, doubtful: true }, leaders, problem, warnings: [] };
  }

  private solve(scene: Scene & { window: Window }, expected: number | undefined, isSurveyed: boolean): Spectrum {
    const { window } = scene;
    const potential = isSurveyed ? undefined : buildPotential(scene);
    const within = (part: Window): Spectrum =>
      potential ? this.solver.solveWithin(potential, part) : this.solver.solve({ ...scene, window: part });
    for (const guess of expected === undefined ? [] : [expected, 2 * expected]) {
      const part = stripBelow(this.plan, guess);
      if (part.im[0] === window.im[0]) break;
      const strip = within(part);
      if (strip.complete && fundamentalOf(strip)) return strip;
    }
    const whole = within(window);
    const found = fundamentalOf(whole);
    if (whole.complete) return whole;
    // Trouble far below the fundamental does not touch it.
    const [low, top] = window.im;
    const bottoms = found
      ? [Math.max(low, found.im - MARGIN.damping * Math.abs(found.im) - 2 * found.error)]
      : RETREATS.map((part) => top + part * (low - top));
    for (const bottom of bottoms) {
      const strip = within({ re: window.re, im: [bottom, top] });
      if (strip.complete) return fundamentalOf(strip) ? strip : whole;
    }
    return whole;
  }
}

/** Every `stride`th place of each `stride`th row, to and fro, so that each lies beside the one before. */
export function placesOf({ x, y }: MapPlan, stride: number = 1): Place[] {
  const upTo = (steps: number): number[] =>
    Array.from({ length: Math.floor(steps / stride) + 1 }, (_, k) => k * stride);
  const columns = upTo(x.steps);
  return upTo(y.steps).flatMap((row, k) =>
    (k % 2 === 0 ? columns : columns.toReversed()).map((column): Place => [column, row]),
  );
}

export function sound(plan: MapPlan, places: Place[], onCell?: () => void): Sounding[] {
  const sounder = new Sounder(plan);
  return places.map((place): Sounding => {
    const sounding = sounder.at(place);
    onCell?.();
    return sounding;
  });
}

/** The fundamental of the background without its layers, if that is sure and neither number changes it. */
export function bareFundamental({ scene, x, y }: MapPlan): Cell | undefined {
  if (!hasComparison(scene) || [x, y].some(({ param }) => param.startsWith("background"))) return undefined;
  const spectrum = unlessRefused(() => new Solver().solve({ ...scene, layers: [] }));
  const mode = spectrum?.complete ? fundamentalOf(spectrum) : undefined;
  return mode && { re: mode.re, im: mode.im, error: mode.error };
}
