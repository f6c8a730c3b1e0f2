/** Divides the line into a left end, a row of smooth pieces and a right end. */
import { OUTWARDS, SIDES, reachesEnd, type Side } from "../potential/ends.ts";
import type { Potential, Term } from "../potential/types.ts";
import type { Closure, DepthLimit } from "./ends/closure.ts";
import { closureOf } from "./ends/index.ts";
import type { Scheme } from "./scheme.ts";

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
    ...terms.flatMap((term) =>
      term.decay && !ends[side].terms?.includes(term) && reachesEnd(term, side)
        ? [{ depth: term.decay.maxDepth, cause: "there the far tail of a bump outweighs the bump itself" }]
        : [],
    ),
  ]);
  return limits.reduce((least, limit) => (limit.depth < least.depth ? limit : least));
}

/** Where a bump may be dropped: once even its amplified echo is negligible, or the rounding of the background hides it. */
function bumpEdge(term: Term, side: Side, { ends }: Potential, depth: number, scheme: Scheme): number {
  const open = ends[side].terms?.[0];
  if (!term.decay || ends[side].terms?.includes(term)) return side === "left" ? term.from : term.to;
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

/** `depth` is the greatest −Im ω of interest: it decides how far a bump's tail must be followed. `reach` is the greatest |ω|. */
export function layOut(potential: Potential, depth: number, scheme: Scheme, reach: number = 0): Layout {
  const { shells, shiftAt, ends } = potential;
  const [left, right] = closuresOf(potential);
  let [from, to] = [Infinity, -Infinity];
  const include = (x: number): void => {
    if (!Number.isFinite(x)) return;
    from = Math.min(from, x);
    to = Math.max(to, x);
  };
  const trimmed = potential.terms.flatMap((term): Term[] => {
    const edges = SIDES.map((side) => bumpEdge(term, side, potential, depth, scheme));
    if (!(edges[0] < edges[1])) return [];
    // A series takes over the ends of the terms whose tail it is.
    SIDES.forEach((side, k) => ends[side].terms?.includes(term) || include(edges[k]));
    return [edges[0] === term.from && edges[1] === term.to ? term : { ...term, from: edges[0], to: edges[1] }];
  });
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
