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
  let right = Math.max(Math.min(2.5 * wavenumber, 1.2 * wavenumber + ROW_MODES * Math.PI * unit), 3 * unit);
  let depth = Math.min(right, 5 * unit + (length > 0 ? 0 : wavenumber));
  let deepest = 0.97 * depthLimit(potential).depth;
  const windowNow = (): Window => {
    const bottom = Math.min(depth, deepest / 1.1);
    return {
      // Beside a branch cut the axis is left out, unless a bound state could be on it.
      re: [tidy(branchCut && growth === 0 ? Math.min(0.01 * right, 0.1 * unit) : -0.04 * right), tidy(right)],
      im: [tidy(-bottom), tidy(Math.max(0.05 * bottom, 1.1 * growth))],
    };
  };
  for (let attempt = 0; ; attempt++) {
    const spectrum = solveIn(windowNow());
    const untrusted = spectrum.excluded.find((part: Exclusion): boolean => part.reason === "untrusted");
    if (untrusted && untrusted.im[1] < 0) {
      deepest = -untrusted.im[1];
      return solveIn(windowNow());
    }
    const ringing = spectrum.modes.filter((mode: Mode): boolean => mode.kind === "ringing" && mode.re > 0).length;
    if (ringing >= WANTED_MODES || attempt === MAX_GROWTHS || length === 0 || !spectrum.complete) return spectrum;
    // The modes of a smooth potential go down a column; widening the window would only add empty plane.
    const rightmost = spectrum.modes.reduce((most: number, mode: Mode): number => Math.max(most, mode.re), 0);
    if (potential.junctions.length > 0 || rightmost === 0 || rightmost > right / 2) right *= GROWTH;
    depth *= GROWTH;
    if (potential.junctions.length > 0 && attempt >= 2 && ringing > 0 && branchCut) return spectrum;
  }
}
