/** The window for a scene that names none: one that holds its low-lying modes. */
import type { Potential } from "../potential/types.ts";
import type { Window } from "../scene/types.ts";
import { depthLimit, layOut, opticalLength, piecesOf } from "./layout.ts";
import { MAIN } from "./scheme.ts";
import type { Exclusion, Mode, Spectrum } from "./types.ts";

const WANTED_MODES = 4;
/** The window grows by this factor, at most this often, until it holds the wanted modes. */
const GROWTH = 1.6;
const MAX_GROWTHS = 6;
/** About how many modes of a long scene's row to show at first. */
const ROW_MODES = 60;
/** Such a row lies within this many times 1/length of the real axis. */
const ROW_DEPTH = 15;
/** √V rh above which a barrier counts as tall. */
const EIKONAL = 6;
const ROOM = 1.5;
/** The window is not widened once its width has room for this many modes. */
const CROWD = 4 * ROW_MODES;
/** An incomplete window is made shallower by this factor, at most this often. */
const RETREAT = 0.8;
const MAX_RETREATS = 3;

interface Scales {
  /** √ of the greatest |V|, or half a shell's strength. */
  wavenumber: number;
  /** No bound state grows faster than this. */
  growth: number;
  length: number;
  branchCut: boolean;
}

export function scalesOf(potential: Potential): Scales {
  const layout = layOut(potential, 0, MAIN);
  const pieces = piecesOf(layout);
  const samples = Math.max(2, Math.ceil(400 / (pieces.length + 1)));
  const places = potential.terms.flatMap((term): number[] => term.landmarks ?? []);
  const [from, to] = potential.background.extent;
  if (from < to) for (let k = 0; k <= 100; k++) places.push(from + ((to - from) * k) / 100);
  for (const piece of pieces) {
    for (let k = 0; k < samples; k++) places.push(piece.from + ((piece.to - piece.from) * (k + 0.5)) / samples);
  }
  let lowest = 0;
  let highest = 0;
  for (const x of places) {
    const value = potential.value(x);
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  let wavenumber = Math.sqrt(Math.max(highest, -lowest));
  let growth = Math.sqrt(-lowest);
  const length = opticalLength(layout);
  for (const { strength } of potential.shells) {
    wavenumber = Math.max(wavenumber, Math.min(Math.abs(strength) / 2, length > 0 ? 4 / length : Infinity));
    growth += Math.max(0, -strength) * (potential.wall ? 1 : 0.5);
  }
  return { wavenumber, growth, length, branchCut: layout.right?.tail.kind === "power" };
}

/** Rounded away from 0 to two digits. */
function tidy(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
  return Number((Math.sign(value) * Math.ceil(Math.abs(value) / unit - 1e-9) * unit).toPrecision(2));
}

export function solveInDefaultWindow(potential: Potential, solveIn: (window: Window) => Spectrum): Spectrum {
  const { wavenumber, growth, length, branchCut } = scalesOf(potential);
  const unit = length > 0 ? 1 / length : wavenumber / 2 || 1 / potential.background.scale;
  const smooth = potential.junctions.length === 0;
  // A tall black-hole barrier rings close to its top, and the plane below that is empty and slow to search.
  const eikonal = smooth && branchCut && growth === 0 && wavenumber > EIKONAL / potential.background.scale;
  let right = eikonal
    ? 1.15 * wavenumber
    : Math.max(Math.min(2.5 * wavenumber, 1.2 * wavenumber + ROW_MODES * Math.PI * unit), 3 * unit);
  let depth = eikonal ? 1.5 / potential.background.scale : Math.min(right, ROW_DEPTH * unit);
  let deepest = depthLimit(potential).depth;
  const solveNow = (): Spectrum => {
    const bottom = Math.min(depth, deepest / 1.1);
    // Beside a branch cut the axis is left out, unless a bound state could be on it.
    const left = eikonal
      ? 0.75 * wavenumber
      : branchCut && growth === 0
        ? Math.min(0.01 * right, 0.1 * unit)
        : -0.04 * right;
    return solveIn({ re: [tidy(left), tidy(right)], im: [tidy(-bottom), tidy(Math.max(0.05 * bottom, 1.1 * growth))] });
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
    const awaited = smooth && potential.background.radial !== undefined && ringing === 0;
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
      right = Math.min(right, ROOM ** 2 * rightmost);
      return completed(solveNow());
    }
    // The modes of a smooth potential go down a column; widening the window would only add empty plane.
    const wider = !smooth || rightmost === 0 || (rightmost > right / 2 && !eikonal);
    if (wider && (right * length) / Math.PI < CROWD) right *= GROWTH;
    depth *= GROWTH;
  }
}
