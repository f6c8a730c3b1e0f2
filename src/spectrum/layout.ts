/** Divides the line into a left end, a row of smooth pieces and a right end. */
import type { ExponentialTail, Potential, Shell, Side, Tail, Term, Wall } from "../potential/types.ts";
import type { Scheme } from "./scheme.ts";

export interface Layout {
  from: number;
  to: number;
  /** The finite terms, with infinite ones cut to [from, to]. */
  terms: Term[];
  shells: Shell[];
  wall: Wall | undefined;
  shiftAt: Potential["shiftAt"];
  /** The term that goes on beyond each end, with its tail; none where V is 0 there. */
  left: Open | undefined;
  right: Open | undefined;
}

export interface Open {
  term: Term;
  tail: Tail;
}

/** The series' terms grow like those of a Bessel function of √(source · z / slope), and then cancel. */
const MAX_SOURCE = 24;
/** Each pole is a factor in every determinant; windows this deep are rounding noise long before. */
const MAX_POLES = 400;

function isOpen(term: Term, side: Side): boolean {
  return side === "left" ? term.from === -Infinity : term.to === Infinity;
}

/** The one term that is followed to infinity: the background, or else a lone sech² bump. */
function openEnd(terms: Term[], side: Side): Open | undefined {
  const open = terms.filter((term: Term): boolean => isOpen(term, side) && term.tail !== undefined);
  const term = open.find((each: Term): boolean => !each.decay) ?? (open.length === 1 ? open[0] : undefined);
  return term?.tail && { term, tail: term.tail(side) };
}

/** The greatest |Im ω| for which the ends can be closed, and what sets it. */
export function depthLimit(potential: Potential): { depth: number; cause: string } {
  let limit = { depth: Infinity, cause: "" };
  const lower = (depth: number, cause: string): void => {
    if (depth < limit.depth) limit = { depth, cause };
  };
  for (const side of ["left", "right"] as const) {
    const open = openEnd(potential.terms, side);
    if (open?.tail.kind === "exponential") {
      lower((MAX_POLES * open.tail.slope[0]) / 2, "the series at the horizon has too many poles there");
    }
    for (const term of potential.terms) {
      if (term.decay && term !== open?.term && isOpen(term, side)) {
        lower(term.decay.maxDepth, "there the far tail of a bump outweighs the bump itself");
      }
    }
  }
  return limit;
}

/** Where a bump may be dropped: once even its amplified echo is negligible, or the rounding of the background hides it. */
function bumpEdge(term: Term, side: Side, open: Open | undefined, depth: number, scheme: Scheme): number {
  if (!term.decay || term === open?.term) return side === "left" ? term.from : term.to;
  const { centre, width, rate, distance } = term.decay;
  const outwards = side === "left" ? -1 : 1;
  let reach = distance(depth, scheme.folds);
  if (open && isOpen(term, side) && (open.tail.kind === "power" || open.tail.slope[0] < 0.9 * rate)) {
    for (let d = width; d < reach; d += width / 2) {
      const x = centre + outwards * d;
      const covered = x > open.term.from && x < open.term.to;
      if (covered && Math.abs(term.value(x)) < Math.exp(-scheme.folds) * Math.abs(open.term.value(x))) reach = d;
    }
  }
  // On a grid, so that many bumps share their edges and do not cut the line into slivers.
  const step = 2 ** Math.floor(Math.log2(width / 2));
  const edge = outwards * step * Math.ceil((outwards * centre + reach) / step);
  return side === "left" ? Math.max(term.from, edge) : Math.min(term.to, edge);
}

function handover(tail: ExponentialTail, scheme: Scheme): number {
  let z = scheme.handover;
  const size = (): number => tail.source.reduceRight((sum: number, c: number): number => (sum + Math.abs(c)) * z, 0);
  while (size() > MAX_SOURCE * tail.slope[0]) z *= 0.8;
  return tail.place(z);
}

/** The ray starts on a grid, so that a drag can keep it for a while. A coarser grid would amplify rounding. */
function rayStart(x: number, rh: number, depth: number, scheme: Scheme): number {
  const step = rh * 2 ** Math.floor(Math.log2(Math.min(0.5 / (depth * rh), Math.max(1, x / rh) / 2)));
  return (Math.ceil(x / step) + scheme.rayDelay) * step;
}

/** `depth` is the greatest −Im ω of interest: it decides how far a bump's tail must be followed. */
export function layOut(potential: Potential, depth: number, scheme: Scheme): Layout {
  const { shells, wall } = potential;
  const left = openEnd(potential.terms, "left");
  const right = openEnd(potential.terms, "right");
  let from = wall?.x ?? Infinity;
  let to = wall?.x ?? -Infinity;
  const include = (x: number): void => {
    if (!Number.isFinite(x)) return;
    from = Math.min(from, x);
    to = Math.max(to, x);
  };
  const trimmed = potential.terms
    .map((term: Term): Term => {
      if (!term.decay) return term;
      return {
        ...term,
        from: bumpEdge(term, "left", left, depth, scheme),
        to: bumpEdge(term, "right", right, depth, scheme),
      };
    })
    .filter((term: Term): boolean => term.from < term.to);
  for (const term of trimmed) {
    include(term.from);
    include(term.to);
  }
  for (const shell of shells) include(shell.x);
  if (left?.tail.kind === "exponential") from = Math.min(from, handover(left.tail, scheme));
  if (right?.tail.kind === "exponential") to = Math.max(to, handover(right.tail, scheme));
  if (right?.tail.kind === "power") {
    const { radial, start } = right.tail;
    to = rayStart(Math.max(to, radial.tortoise(start)), radial.rh, depth, scheme);
  }
  if (from > to) [from, to] = Number.isFinite(to) ? [to, Math.min(from, Number.MAX_VALUE)] : [0, 0];
  const terms = trimmed.map((term: Term): Term =>
    term.from < from || term.to > to ? { ...term, from: Math.max(term.from, from), to: Math.min(term.to, to) } : term,
  );
  return { from, to, terms, shells, wall, shiftAt: potential.shiftAt, left, right };
}

/** The length over which an end still shapes the determinant. */
function tailLength(open: Open | undefined): number {
  if (!open) return 0;
  return open.tail.kind === "power" ? open.tail.radial.rh : 1 / open.tail.slope[0];
}

/** The determinant varies on the scale of one over this. */
export function opticalLength(layout: Layout): number {
  return layout.to - layout.from + tailLength(layout.left) + tailLength(layout.right);
}
