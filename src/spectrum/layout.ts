/** Divides the line into a left end, a row of smooth pieces and a right end. */
import { OUTWARDS, SIDES, reachesEnd, type Side } from "../potential/ends.ts";
import type { Potential, Term } from "../potential/types.ts";
import type { Closure, DepthLimit } from "./ends/closure.ts";
import { closureOf } from "./ends/index.ts";
import { MAIN, type Scheme } from "./scheme.ts";

export interface Layout extends Pick<Potential, "shells" | "shiftAt" | "ends"> {
  from: number;
  to: number;
  /** The finite terms, with infinite ones cut to [from, to]. */
  terms: Term[];
}

export function closuresOf({ ends }: Pick<Potential, "ends">): [Closure, Closure] {
  return [closureOf(ends.left, "left"), closureOf(ends.right, "right")];
}

export function hasBranchCut(potential: Pick<Potential, "ends">): boolean {
  return closuresOf(potential).some(({ branchCut }) => branchCut);
}

/** The greatest |Im ω| for which the ends can be closed, and what sets it. */
export function depthLimit({ terms, ends }: Potential): DepthLimit {
  const limits = SIDES.flatMap((side): DepthLimit[] => [
    closureOf(ends[side], side).limit ?? { depth: Infinity, cause: "" },
    ...terms
      .filter((term) => term.decay && !ends[side].terms?.includes(term) && reachesEnd(term, side))
      .map(({ decay }) => ({
        depth: decay!.maxDepth,
        cause: "there the far tail of a bump outweighs the bump itself",
      })),
  ]);
  return limits.reduce((least, limit) => (limit.depth < least.depth ? limit : least));
}

/** Where a bump may be dropped: once even its amplified echo is negligible, or the rounding of the background hides it. */
function bumpEdge(term: Term, side: Side, { ends }: Potential, depth: number, scheme: Scheme): number {
  if (!term.decay || ends[side].terms?.includes(term)) return side === "left" ? term.from : term.to;
  const open = ends[side].terms?.[0];
  const { centre, width, rate, distance, envelope = term.value } = term.decay;
  const outwards = OUTWARDS[side];
  let reach = distance(depth, scheme.folds);
  if (open && reachesEnd(term, side) && closureOf(ends[side], side).rate < 0.9 * rate) {
    for (let d = width; d < reach; d += width / 2) {
      const x = centre + outwards * d;
      const covered = x > open.from && x < open.to;
      if (covered && Math.abs(envelope(x)) < Math.exp(-scheme.folds) * Math.abs(open.value(x))) reach = d;
    }
  }
  // On a grid, so that many bumps share their edges and do not cut the line into slivers.
  const step = 2 ** Math.floor(Math.log2(width / 2));
  const edge = outwards * step * Math.ceil((outwards * centre + reach) / step);
  return side === "left" ? Math.max(term.from, edge) : Math.min(term.to, edge);
}

const shallowLayouts = new WeakMap<Potential, Layout>();

/** `depth` is the greatest −Im ω of interest: it decides how far a bump's tail must be followed. `reach` is the greatest |ω|. */
export function layOut(potential: Potential, depth: number, scheme: Scheme, reach: number = 0): Layout {
  if (depth > 0 || reach > 0 || scheme !== MAIN) return laidOut(potential, depth, scheme, reach);
  // Every estimate of a scene's size starts from this one.
  if (!shallowLayouts.has(potential)) shallowLayouts.set(potential, laidOut(potential, 0, MAIN, 0));
  return shallowLayouts.get(potential) as Layout;
}

function laidOut(potential: Potential, depth: number, scheme: Scheme, reach: number): Layout {
  const { shells, shiftAt, ends } = potential;
  const [left, right] = closuresOf(potential);
  let [from, to] = [Infinity, -Infinity];
  const include = (x: number): void => {
    if (!Number.isFinite(x)) return;
    from = Math.min(from, x);
    to = Math.max(to, x);
  };
  const trimmed: Term[] = [];
  for (const term of potential.terms) {
    const start = bumpEdge(term, "left", potential, depth, scheme);
    const end = bumpEdge(term, "right", potential, depth, scheme);
    if (!(start < end)) continue;
    // A series takes over the ends of the terms whose tail it is.
    if (!ends.left.terms?.includes(term)) include(start);
    if (!ends.right.terms?.includes(term)) include(end);
    trimmed.push(start === term.from && end === term.to ? term : { ...term, from: start, to: end });
  }
  for (const shell of shells) include(shell.x);
  const extent = { depth, reach };
  if (left.stop !== undefined) include(left.handover(Infinity, extent, scheme));
  if (right.stop !== undefined) include(right.handover(-Infinity, extent, scheme));
  [from, to] = [left.handover(from, extent, scheme), right.handover(to, extent, scheme)];
  if (from > to) [from, to] = Number.isFinite(to) ? [to, Math.min(from, Number.MAX_VALUE)] : [0, 0];
  const terms = trimmed.map((term: Term): Term =>
    term.from < from || term.to > to ? { ...term, from: Math.max(term.from, from), to: Math.min(term.to, to) } : term,
  );
  return { from, to, terms: terms.filter((term) => term.from < term.to), shells, shiftAt, ends };
}

/** The determinant varies on the scale of one over this. */
export function opticalLength(layout: Layout): number {
  const [left, right] = closuresOf(layout);
  return (right.stop ?? layout.to) - (left.stop ?? layout.from) + left.length + right.length;
}
