/** The window for a scene that names none: one that holds its low-lying modes. */
import type { Potential } from "../potential/types.ts";
import type { Window } from "../scene/types.ts";
import { cutsOf, gapAtLevel, type Threshold } from "./cuts.ts";
import { withDetours } from "./detours.ts";
import { closuresOf, depthLimit } from "./layout.ts";
import { scalesOf } from "./scales.ts";
import { LAST_LEVEL } from "./scan/regions.ts";
import type { Exclusion, Mode, Spectrum } from "./types.ts";

const WANTED_MODES = 4;
/** The window grows by this factor, at most this often, until it holds the wanted modes. */
const GROWTH = 1.6;
const MAX_GROWTHS = 6;
/** About how many modes of a long scene's row to show at first. */
const ROW_MODES = 60;
/** Such a row lies within this many times 1/length of the real axis. */
const ROW_DEPTH = 15;
/** √V, in spacings of its modes, above which a barrier counts as tall: sooner beside a branch cut, which is slow to search. */
const EIKONAL = { branchCut: 15.5, plain: 40 };
/** A tall barrier's window reaches this many spacings down, and at most this many to either side. */
const COLUMN = { depth: 3.9, side: 12 };
/** A window with room for more modes than this is cut down to a row. */
const VAST = 1000;
const ROOM = 1.5;
/** The window is not widened once its width has room for this many modes. */
const CROWD = 4 * ROW_MODES;
/** An incomplete window is made shallower by this factor, at most this often. */
const RETREAT = 0.8;
const MAX_RETREATS = 3;
/** Of the width, the most that is left to a distant horizon. */
const WEDGE_SHARE = 0.15;

/** Rounded away from 0, or towards it, to two digits of `size`. */
function tidy(value: number, size: number = value, outwards: boolean = true): number {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(size))) - 1);
  const units = outwards ? Math.ceil(Math.abs(value) / unit - 1e-9) : Math.floor(Math.abs(value) / unit);
  return Number((Math.sign(value) * units * unit).toPrecision(12));
}

/** The lowest quasi-bound states. The window ends between two of the levels that crowd towards μ. */
function belowThreshold(threshold: Threshold, solveIn: (window: Window) => Spectrum): Spectrum {
  const { mu } = threshold;
  const upTo = (level: number): Spectrum => {
    const gap = Math.min(mu / 4, gapAtLevel(threshold, level) || 1e-3 * mu);
    const width = Math.min(0.9 * mu, 3 * gapAtLevel(threshold, 1) || mu);
    return solveIn({
      re: [tidy(mu - width, width, false), tidy(mu - gap, gap, false)],
      im: [tidy(-width / 2), tidy(width / 10)],
    });
  };
  let spectrum = upTo(WANTED_MODES + 1.5);
  for (
    let level = 2 * WANTED_MODES + 0.5;
    spectrum.count < WANTED_MODES - 1 && level < LAST_LEVEL.bound;
    level += 2 * WANTED_MODES - 1
  )
    spectrum = upTo(level);
  return spectrum;
}

export function solveInDefaultWindow(potential: Potential, solveIn: (window: Window) => Spectrum): Spectrum {
  const { wavenumber, growth, length, spacing, branchCut } = scalesOf(potential);
  const bound = cutsOf(closuresOf(potential))?.thresholds.find(({ sheet }) => sheet === "bound");
  if (bound) return belowThreshold(bound, solveIn);
  // A tall, smooth barrier rings close to its top, and the plane below that is empty and slow to search.
  if (spacing > 0 && growth === 0 && wavenumber > spacing * EIKONAL[branchCut ? "branchCut" : "plain"]) {
    const side = Math.min(0.2 * wavenumber, COLUMN.side * spacing);
    return search(potential, solveIn, wavenumber - side, wavenumber + side, COLUMN.depth * spacing);
  }
  const unit = length > 0 ? 1 / length : wavenumber / 2 || 1 / potential.background.scale;
  const row = ROW_MODES * Math.PI * unit;
  const right = Math.max(Math.min(2.5 * wavenumber, 1.2 * wavenumber + row), 3 * unit);
  const depth = Math.min(right, ROW_DEPTH * unit);
  if (right * length < VAST * Math.PI) return search(potential, solveIn, undefined, right, depth);
  // The lowest modes of a cavity; or, if there is none, those just above the barrier.
  const low = search(potential, solveIn, undefined, row, depth);
  const above = Math.hypot(wavenumber, row / 4) - wavenumber;
  return low.modes.length > 0
    ? low
    : search(potential, solveIn, wavenumber - above / 4, wavenumber + above, above / 50);
}

/** Grows and trims a first window. Without a `left` edge it reaches the imaginary axis; with one it keeps its sides. */
function search(
  potential: Potential,
  solveIn: (window: Window) => Spectrum,
  left: number | undefined,
  right: number,
  depth: number,
): Spectrum {
  const { growth, length, branchCut } = scalesOf(potential);
  const smooth = potential.junctions.length === 0;
  let deepest = depthLimit(withDetours(potential)).depth;
  let clear = -Infinity;
  const solveNow = (): Spectrum => {
    const bottom = Math.min(depth, deepest / 1.1);
    const top = Math.max(0.05 * bottom, Math.min(1.1 * growth, (VAST * Math.PI) / length));
    const im: Window["im"] = [tidy(-bottom), tidy(top)];
    if (left !== undefined) return solveIn({ re: [tidy(left, right - left, false), tidy(right, right - left)], im });
    // Beside a branch cut the axis is left out, unless a bound state could be on it.
    const edge = branchCut && growth === 0 ? Math.min(0.01 * right, 0.1 / length) : -0.04 * right;
    const window: Window = { re: [tidy(Math.max(edge, clear)), tidy(right)], im };
    const wedge = cutsOf(closuresOf(withDetours(potential, window)))?.wedge;
    // So is the strip in which a distant horizon has its own modes.
    if (wedge) {
      window.re[0] = tidy(Math.min(WEDGE_SHARE * right, 1.5 * Math.max(wedge.floor, wedge.slope * bottom)));
      window.im[0] = Math.max(im[0], tidy(-window.re[0] / (1.4 * wedge.slope), undefined, false));
    }
    return solveIn(window);
  };
  // Nobody asked for this depth, so it is given up for a complete answer, though not for an empty one.
  const completed = (spectrum: Spectrum): Spectrum => {
    for (let retreat = 1; !spectrum.complete && retreat <= MAX_RETREATS; retreat++) {
      depth = -spectrum.window.im[0] * RETREAT ** retreat;
      const shallower = solveNow();
      if (shallower.complete && shallower.modes.length > 0) return shallower;
    }
    return spectrum;
  };
  let first: Spectrum | undefined;
  for (let attempt = 0; ; attempt++) {
    const spectrum = solveNow();
    // A wall's poles are left beside the window if they lie on the axis, and else below it.
    const pole = spectrum.excluded.findLast(({ reason }) => reason === "wall-singular");
    if (pole && attempt < MAX_GROWTHS && ((pole.re[1] < right / 10 && pole.re[1] > 0) || pole.im[1] < -depth / 100)) {
      if (Math.abs(pole.re[1]) < right / 10) clear = Math.max(2 * pole.re[1], 0.01 * right);
      else deepest = -pole.im[1];
      continue;
    }
    const untrusted = spectrum.excluded.find((part: Exclusion): boolean => part.reason === "untrusted");
    if (untrusted && untrusted.im[1] < 0) {
      deepest = -untrusted.im[1];
      return completed(solveNow());
    }
    const ringing = spectrum.modes.filter((mode: Mode): boolean => mode.kind === "ringing" && mode.re > 0).length;
    first ??= spectrum;
    if (attempt === MAX_GROWTHS && spectrum.modes.length === 0) return first;
    const rightmost = spectrum.modes.reduce((most: number, mode: Mode): number => Math.max(most, mode.re), 0);
    // An inner cut leaves only a few modes, however far one looks.
    const exhausted = attempt === MAX_GROWTHS || (branchCut && ringing > 0 && attempt >= 2);
    // A distant cosmological horizon puts many purely damped modes above the hole's own ringing.
    const awaited = smooth && potential.background.chart !== undefined && ringing === 0;
    if (
      ringing >= WANTED_MODES ||
      (spectrum.count >= 2 * WANTED_MODES && !awaited) ||
      exhausted ||
      length === 0 ||
      !spectrum.complete
    ) {
      const lowest = -(spectrum.modes.at(-1)?.im ?? 0);
      if (!spectrum.complete || lowest <= 0 || ringing === 0) return completed(spectrum);
      // Trim empty plane, leaving room for the modes to move.
      if (lowest > depth / ROOM && rightmost > right / ROOM ** 2) return spectrum;
      depth = Math.min(depth, ROOM * lowest);
      if (left === undefined) right = Math.min(right, ROOM ** 2 * rightmost);
      return completed(solveNow());
    }
    // The modes of a smooth potential go down a column; widening the window would only add empty plane.
    const wider = left === undefined && (!smooth || rightmost === 0 || rightmost > right / 2);
    if (wider && (right * length) / Math.PI < CROWD) right *= GROWTH;
    depth *= GROWTH;
  }
}
