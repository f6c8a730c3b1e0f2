/** The sizes that set where a potential's modes lie. */
import { lastAtMost } from "../math/search.ts";
import { degreeOf, sumAt } from "../potential/terms.ts";
import type { Potential } from "../potential/types.ts";
import { withDetours } from "./detours.ts";
import { closuresOf, hasBranchCut, layOut, opticalLength } from "./layout.ts";
import { piecesOf } from "./pieces.ts";
import { MAIN } from "./scheme.ts";

interface Scales {
  /** √ of the greatest |V|, or half a shell's strength. */
  wavenumber: number;
  /** No bound state grows faster than this. */
  growth: number;
  length: number;
  /** √(−V″ / 2V) at the top of V: a tall, smooth barrier has its modes this far apart, in a column below √V. */
  spacing: number;
  branchCut: boolean;
}

/** Newton's steps to the top of a smooth V from a place near it. */
function summit({ value }: Potential, near: number, length: number): { height: number; spacing: number } | undefined {
  let [x, step, spacing] = [near, 1e-4 * length, 0];
  for (let iteration = 0; iteration < 4; iteration++) {
    const [before, here, after] = [value(x - step), value(x), value(x + step)];
    const bend = 2 * here - before - after;
    if (!(bend > 0 && here > 0)) return undefined;
    spacing = Math.sqrt(bend / (2 * here)) / step;
    x += (step * (after - before)) / (2 * bend);
    step = 1e-3 / spacing;
  }
  return { height: value(x), spacing };
}

function measure(potential: Potential): Scales {
  const layout = layOut(potential, 0, MAIN);
  const pieces = piecesOf(layout);
  const samples = Math.max(2, Math.ceil(400 / (pieces.length + 1)));
  const places = potential.terms.flatMap((term): number[] => term.landmarks ?? []);
  const [from, to] = potential.background.extent;
  if (from < to) for (let k = 0; k <= 100; k++) places.push(from + ((to - from) * k) / 100);
  for (const piece of pieces) {
    const count = degreeOf(piece.terms) > 0 ? samples : 1;
    for (let k = 0; k < count; k++) places.push(piece.from + ((piece.to - piece.from) * (k + 0.5)) / count);
  }
  let lowest = 0;
  let highest = 0;
  let peak = 0;
  const closures = closuresOf(layout);
  // The rise towards a centre or a boundary is no barrier that a mode must clear.
  const [first, last] = closures.map(({ stop }, k) =>
    stop === undefined ? (2 * k - 1) * Infinity : k === 0 ? layout.from : layout.to,
  );
  const poles = closures.flatMap(({ pole = 0, stop }) => (pole > 0 && stop !== undefined ? [{ pole, stop }] : []));
  const startOf = (i: number): number => pieces[i].from;
  for (const x of places) {
    if (!(x >= first && x <= last)) continue;
    const piece = pieces.at(x < layout.to ? lastAtMost(pieces.length, startOf, x) : pieces.length);
    const value = piece && x >= piece.from ? sumAt(piece.terms, x) : potential.value(x);
    if (value < lowest) lowest = value;
    let barrier = value;
    for (const { pole, stop } of poles) barrier -= pole / (x - stop) ** 2;
    if (barrier > highest) [highest, peak] = [barrier, x];
  }
  const length = opticalLength(layout);
  const top = potential.junctions.length === 0 ? summit(potential, peak, length) : undefined;
  let wavenumber = Math.sqrt(Math.max(highest, -lowest, top?.height ?? 0));
  for (const { pole = 0 } of closures) wavenumber = Math.max(wavenumber, Math.sqrt(Math.max(0, pole)) / length || 0);
  let growth = Math.sqrt(-lowest);
  for (const { strength } of potential.shells) {
    wavenumber = Math.max(wavenumber, Math.min(Math.abs(strength) / 2, length > 0 ? 4 / length : Infinity));
    growth += Math.max(0, -strength) * (potential.wall ? 1 : 0.5);
  }
  return { wavenumber, growth, length, spacing: top?.spacing ?? 0, branchCut: hasBranchCut(potential) };
}

const measured = new WeakMap<Potential, Scales>();

export function scalesOf(potential: Potential): Scales {
  if (!measured.has(potential)) measured.set(potential, measure(withDetours(potential)));
  return measured.get(potential) as Scales;
}
