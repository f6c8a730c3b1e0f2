/** A mode's wave function, sampled for a plot, with an estimate of its error. */
import { inRightHalf, isMirrorImage } from "../../potential/symmetry.ts";
import { sortedDistinct } from "../../math/search.ts";
import type { Interval, Potential, Term } from "../../potential/types.ts";
import type { Mode } from "../../spectrum/types.ts";
import { barriersOf } from "../arrivals.ts";
import { stopOf, stopsOf } from "../stops.ts";
import { modeFunction, type ModeFunction } from "./mode-function.ts";

/** The number e^(log + i phase). Ψ often spans more than doubles hold. */
export interface Polar {
  log: number;
  phase: number;
}

export interface Profile {
  /** Ascending. Holds each shell, so that its kink is sharp. */
  x: number[];
  /** Ψ/√(2ωN) there, whose square is δω/δV. */
  psi: Polar[];
  /** Where the wave scatters: beyond it, Ψ mostly just travels outwards. */
  core: Interval;
  /** The phase of Ψ at one end of the core, where it has no node. A damped or bound mode has it everywhere, up to π. */
  gauge: number;
  /** Ψ / cosh(Im ω (x − centre)) is about as large far to the left as far to the right. */
  centre: number;
  /** False when the samples are too far apart to follow the phase. */
  resolved: boolean;
  /** Estimates of the relative error of Ψ's shape, and of δω/δV. */
  shapeError: number;
  sensitivityError: number;
}

/** A cell spans at most 1.6 radians. With more cells than this in view, a wave is a few pixels long. */
const PER_CELL = 5;
const MOST_CELLS = 600;
/** In radians: the most that the phase may turn between samples that are joined by a line. */
const COARSEST = 0.8;
const CORE_SAMPLES = 64;
/** The core holds all of V above this fraction of its peak. */
const CORE_LEVEL = 0.4;
const CHECKS = 40;

/** Of the extent: the core holds this much beside a centre or a boundary. */
const STOP_SHARE = 0.25;
/** Of the core: Ψ has no node this near to a centre or a boundary. */
const BESIDE_STOP = 1e-4;

function coreOf(potential: Potential): Interval {
  const { extent, junctions, terms, range, value } = potential;
  const [low, high] = extent;
  const stops = stopsOf(potential);
  const xs = Array.from(
    { length: CORE_SAMPLES + 1 },
    (_: unknown, k: number): number => low + ((high - low) * k) / CORE_SAMPLES,
  );
  const heights = xs.map((x: number): number => Math.abs(value(x)) || 0);
  const least = CORE_LEVEL * Math.max(...heights);
  const places = sortedDistinct([
    // Beside a pole of V its height says nothing.
    ...(stops.length > 0 ? barriersOf(potential).map(({ x }) => x) : xs.filter((_, k) => heights[k] > least)),
    ...stops.flatMap(({ x, inwards }) => [x, x + inwards * STOP_SHARE * (high - low)]),
    ...junctions,
    ...terms.map(({ decay }: Term): number => decay?.centre ?? NaN),
  ]).filter((x: number): boolean => x >= range[0] && x <= range[1]);
  return [places[0] ?? 0, places.at(-1) ?? 0];
}

/** The mirror mode has δω/δV → −conj, and so Ψ → i conj Ψ. */
function polarOf({ at }: ModeFunction, mirrored: boolean): (x: number) => Polar {
  return (x: number): Polar => {
    const { value, log } = at(x);
    return { log: log + Math.log(value.abs()), phase: mirrored ? Math.PI / 2 - value.arg() : value.arg() };
  };
}

/** |a − b| / e^log. */
function distance(a: Polar, b: Polar, log: number): number {
  const [p, q, angle] = [Math.exp(a.log - log), Math.exp(b.log - log), a.phase - b.phase];
  return Math.hypot(p - q * Math.cos(angle), q * Math.sin(angle));
}

/** A place at which Ψ has no node. */
function anchorOf(potential: Potential, core: Interval): number {
  const stop = stopsOf(potential).at(0);
  if (stop) return stop.x + stop.inwards * BESIDE_STOP * (core[1] - core[0] || potential.background.scale);
  return core[potential.wall ? 1 : 0];
}

function centreOf(psi: (x: number) => Polar, potential: Potential, [from, to]: Interval, damping: number): number {
  if (stopOf(potential, "right")) return to;
  const reflectivity = stopOf(potential, "left") ? -1 : (potential.wall?.reflectivity ?? 0);
  if (damping <= 0 || typeof reflectivity !== "number" || Math.abs(reflectivity) >= 1) return from;
  // At a wall Ψ is 1 + R times the wave that leaves.
  const excess = psi(from).log - Math.log(1 + reflectivity) - psi(to).log;
  const balance = (from + to) / 2 + excess / (2 * damping);
  return Math.max(from, Math.min(to, balance, from - Math.log(Math.abs(reflectivity)) / (2 * damping)));
}

/** At the `wanted` places, which ascend and lie on the line, and wherever Ψ needs more between them. */
export function modeProfile(potential: Potential, mode: Mode, wanted: number[]): Profile {
  const [low, high] = [wanted[0], wanted[wanted.length - 1]];
  const core = coreOf(potential);
  const range: Interval = [Math.min(low, core[0]), Math.max(high, core[1])];
  const omega = inRightHalf({ re: mode.re, im: mode.im, parity: mode.parity });
  const main = modeFunction(potential, omega, range);
  const psi = polarOf(main, isMirrorImage(mode));

  const cells = main.cells.filter(({ from, to }) => to >= low && from <= high);
  const few = cells.length <= MOST_CELLS;
  const parts = few ? PER_CELL : cells.length <= PER_CELL * MOST_CELLS ? 1 : 0;
  const places = [...wanted, ...potential.shells.map(({ x }: { x: number }): number => x)];
  for (const { from, to } of cells) for (let k = 0; k < parts; k++) places.push(from + ((to - from) * k) / parts);
  const x = sortedDistinct(places).filter((each: number): boolean => each >= low && each <= high);
  const values = x.map(psi);
  const resolved = few || x.every((each: number, k: number) => k === 0 || (each - x[k - 1]) * omega.re < COARSEST);

  // Again, at the edge of ω's error bound and with other cells.
  const margin = 0.13 * (range[1] - range[0]);
  const moved = { ...omega, im: omega.im + mode.error };
  const other = polarOf(modeFunction(potential, moved, [range[0] - margin, range[1] + margin]), isMirrorImage(mode));
  const anchor = anchorOf(potential, core);
  const [here, there] = [psi(anchor), other(anchor)];
  let shapeError = 0;
  for (let k = 0; k < x.length; k += Math.ceil(x.length / CHECKS)) {
    const { log, phase } = other(x[k]);
    // Beside its neighbours, since a sample may sit on a node.
    const size = Math.max(...values.slice(Math.max(0, k - 1), k + 2).map((each: Polar): number => each.log));
    const matched = { log: log + here.log - there.log, phase: phase + here.phase - there.phase };
    if (size > -Infinity) shapeError = Math.max(shapeError, distance(values[k], matched, size));
  }
  const normError = distance(squared(here), squared(there), 2 * here.log);
  const sensitivityError = mode.multiplicity > 1 ? Infinity : 2 * shapeError + normError;
  const centre = mode.parity ? 0 : centreOf(psi, potential, core, -mode.im);
  return { x, psi: values, core, gauge: here.phase, centre, resolved, shapeError, sensitivityError };
}

/** δω/δV from a value of `Profile.psi`. */
export function squared({ log, phase }: Polar): Polar {
  return { log: 2 * log, phase: 2 * phase };
}
