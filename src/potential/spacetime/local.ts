/** A program's outputs as series about an edge of a region, where their formulas would cancel to nothing. */
import { NotAnalytic, divided, expand, laurent, type Laurent } from "../../math/formula/expansion.ts";
import type { Program } from "../../math/formula/program.ts";
import { horner, quotient, series, type Series } from "../../math/series.ts";
import { OUTWARDS, type Side } from "../ends.ts";

/** Up to this fraction of its radius of convergence a series stands in for the formulas. */
export const SERIES_RANGE = 0.3;
/** Cancellation spoils the last few terms, and this fraction is kept. */
const KEPT = 0.8;
/** A short first pass sets the scale, or the terms of a nearly extremal hole would overflow. */
const FIRST_PASS = 14;

interface Point {
  re: number;
  im: number;
}

export interface Local {
  outputs: Laurent[];
  /** d ln|r − r₀| / d ln z, or the same for 1/|r|: 2 where the series are in a square root. */
  root: number;
  /** dr/dz, counted inwards. */
  stretch: Laurent;
  /** z, in units of the radius of convergence, at a distance in r from the edge; or at 1/|r|, for an infinite one. */
  variable: (distance: number) => number;
  distance: (z: number) => number;
  /** z at a complex distance, or at a complex |r|, whose argument on its path is about `turned`. */
  complexVariable: (re: number, im: number, turned: number) => Point;
}

export interface Site {
  r: number;
  side: Side;
  /** A length of the geometry there. */
  scale: number;
}

export function sumReal({ order, terms }: Laurent, z: number): number {
  return order === Infinity ? 0 : z ** order * horner(terms, z);
}

export function sumComplex({ order, terms }: Laurent, z: Point, out: Float64Array, at: number): void {
  const square = z.re * z.re + z.im * z.im;
  let re = 0;
  let im = 0;
  // The terms do not grow, so a small z needs only the first few.
  for (let k = Math.min(terms.length - 1, Math.ceil(-90 / Math.log(square)) + 4); k >= 0; k--) {
    const next = re * z.re - im * z.im + terms[k];
    im = re * z.im + im * z.re;
    re = next;
  }
  const byRe = order > 0 ? z.re : z.re / square;
  const byIm = order > 0 ? z.im : -z.im / square;
  for (let k = order < Infinity ? Math.abs(order) : 0; k > 0; k--) {
    const next = re * byRe - im * byIm;
    im = re * byIm + im * byRe;
    re = next;
  }
  out[at] = re;
  out[at + 1] = im;
}

/** The root test on the later terms, at most 1. */
export function convergenceRadius(terms: Series): number {
  const early = Math.max(...terms.subarray(0, 4).map(Math.abs));
  let radius = 1;
  for (let k = terms.length >> 1; k < terms.length && early > 0; k++)
    radius = Math.min(radius, Math.abs(early / terms[k]) ** (1 / k));
  return radius;
}

/** The root test on all terms. It also bounds the zeros, so the leading term dominates well within it. */
function dominanceRadius(terms: Series): number {
  let radius = Infinity;
  for (let k = 1; k < terms.length && terms[0] !== 0; k++)
    radius = Math.min(radius, Math.abs(terms[0] / terms[k]) ** (1 / k));
  return radius;
}

/** A root's branch is read at the edge, so the series under it must have converged as well. */
function withRadicands({ steps, outputs }: Program): Program {
  const radicands = steps.flatMap(({ operation, a, value }) =>
    ["sqrt", "cbrt", "atan"].includes(operation) || (operation === "power" && !Number.isInteger(value)) ? [a] : [],
  );
  return { steps, outputs: [...outputs, ...radicands] };
}

/**
 * The distance is span · t / (1 + bend · t), with t = (unit · z)^root. For a black hole t = 1 − rh/r, and for a
 * cosmological horizon t = (rc − r) / (rc + r): each sends the singularities of the usual metrics far away.
 */
function expanded(
  program: Program,
  site: Site,
  root: number,
  length: number,
  others: (local: Local) => Laurent[],
): Local {
  const { r, side, scale } = site;
  const inwards = -OUTWARDS[side];
  const isFar = !Number.isFinite(r);
  const isPlain = isFar || r === 0;
  const bend = isPlain ? 0 : -inwards;
  const span = isFar ? 1 / scale : isPlain ? scale : (side === "left" ? 1 : 2) * Math.max(Math.abs(r), scale);
  const inUnitsOf = (unit: number, count: number): { local: Local; radius: number } => {
    const t = unit ** root;
    const gap = quotient(series(count, span * t), series(count, 1, ...(root === 1 ? [] : [0]), bend * t));
    const radii = series(count, isFar ? -inwards / gap[0] : r);
    for (let k = root; k < count && !isFar; k++) radii[k] = inwards * gap[k - root];
    const input = isFar ? { order: -root, terms: radii } : laurent(radii);
    const all = expand(isPlain ? withRadicands(program) : program, input);
    if (!all.every(({ terms }) => terms.every(Number.isFinite))) throw new NotAnalytic();
    const kept = ({ order, terms }: Laurent): Laurent => ({ order, terms: terms.subarray(0, KEPT * count) });
    const local: Local = {
      outputs: all.slice(0, program.outputs.length).map(kept),
      root,
      stretch: kept(
        laurent(
          input.terms.map((term, k) => inwards * (input.order + k) * term),
          input.order - 1,
        ),
      ),
      variable: (distance) => (distance / (span - bend * distance)) ** (1 / root) / unit,
      distance: (z) => (span * (unit * z) ** root) / (1 + bend * (unit * z) ** root),
      complexVariable: (re, im, turned) => {
        const topRe = isFar ? 1 : re;
        const topIm = isFar ? 0 : im;
        const underRe = isFar ? span * re : span - bend * re;
        const underIm = (isFar ? span : -bend) * im;
        const square = underRe * underRe + underIm * underIm;
        const [tRe, tIm] = [(topRe * underRe + topIm * underIm) / square, (topIm * underRe - topRe * underIm) / square];
        if (root === 1) return { re: tRe / unit, im: tIm / unit };
        const principal = Math.atan2(tIm, tRe);
        const turns = Math.round(((isFar ? -turned : turned) - principal) / (2 * Math.PI));
        const [size, angle] = [Math.sqrt(Math.hypot(tRe, tIm)) / unit, principal / 2 + Math.PI * turns];
        return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
      },
    };
    const measured = [...(isPlain ? all.map(kept) : []), ...others(local)];
    const radius = Math.min(...measured.map(({ terms }) => (isPlain ? dominanceRadius : convergenceRadius)(terms)));
    return { local, radius: radius < Infinity ? radius : 1 };
  };
  const unit = inUnitsOf(1, FIRST_PASS).radius;
  const second = inUnitsOf(unit, length);
  if (!(unit * second.radius > 0)) throw new NotAnalytic();
  return second.radius > 0.97 ? second.local : inUnitsOf(unit * second.radius, length).local;
}

/**
 * Undefined if the outputs have no series there, not even in a square root. `others` are series made from them, which
 * must converge too.
 */
export function localSeries(
  program: Program,
  site: Site,
  length: number,
  others: (local: Local) => Laurent[] = () => [],
): Local | undefined {
  const isPlain = site.r === 0 || !Number.isFinite(site.r);
  // Where these change sign cannot be read from the series.
  if (isPlain && program.steps.some(({ operation }) => operation === "abs" || operation === "sign")) return undefined;
  for (const root of [1, 2]) {
    try {
      return expanded(program, site, root, length, others);
    } catch (error) {
      if (!(error instanceof NotAnalytic)) throw error;
    }
  }
  return undefined;
}

/** dz/dy, with y the distance inwards in x, where the first output is dr/dx. */
export function speedOf({ outputs, stretch }: Local): Laurent {
  return divided(outputs[0], stretch);
}
