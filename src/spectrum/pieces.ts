/**
 * The stretches between junctions, each with the terms that cover it. Where many layers lie over many pieces, terms
 * that cover the same run of pieces are summed once into a table, so that the costs of layers and pieces add.
 */
import { chebyshevCoefficients, chebyshevGrid, chebyshevSum } from "../math/chebyshev.ts";
import { interpolationError, isResolved } from "../math/resolution.ts";
import { lastAtMost, sortedDistinct } from "../math/search.ts";
import { degreeOf, doubtOf, probesOf } from "../potential/terms.ts";
import type { Term } from "../potential/types.ts";
import type { Layout } from "./layout.ts";

/** A stretch on which V is one smooth function. */
export interface Piece {
  from: number;
  to: number;
  terms: Term[];
}

/** Tables pay once the pieces lie under this many terms on average. */
const CROWDED = 24;
const POINTS = 24;
/** The rounding of a panel's series, in units of ε times its size. */
const ROUNDING = 8;
/** A panel's error is that of its tallest part, so its halves may differ in size by no more than this. */
const UNEVEN = 100;
const MAX_HALVINGS = 40;
const TABLES_KEPT = 200;
const EPSILON = Number.EPSILON;

interface Panel {
  from: number;
  to: number;
  series: Float64Array;
  doubt: number;
}

function tabulate(
  terms: Term[],
  degree: number,
  from: number,
  to: number,
  out: Panel[],
  parentTail: number,
  halvings: number,
): void {
  const grid = chebyshevGrid(Math.min(POINTS, degree + 1));
  const places = grid.nodes.map((t) => from + t * (to - from));
  const values = new Float64Array(grid.size);
  const sizes = new Float64Array(grid.size);
  let hidden = 0;
  let doubt = 0;
  for (const term of terms) {
    const own = places.map(term.value);
    let greatest = 0;
    for (let i = 0; i < grid.size; i++) {
      values[i] += own[i];
      sizes[i] += Math.abs(own[i]);
      greatest = Math.max(greatest, Math.abs(own[i]));
    }
    doubt += doubtOf(term, from, to) + (term.blur ?? 0) * greatest;
    if (degree >= POINTS && term.degree >= POINTS && term.landmarks?.some((x) => x > from && x < to))
      hidden = Math.max(hidden, interpolationError(grid, own, probesOf([term], from, to)));
  }
  const halves = [sizes.subarray(0, grid.size >> 1), sizes.subarray(grid.size >> 1)].map((half) =>
    Math.max(0, ...half),
  );
  const size = Math.max(...halves);
  const slope = (Math.max(...values) - Math.min(...values)) / (to - from);
  const rounding = EPSILON * ((ROUNDING + Math.sqrt(terms.length)) * size + slope * Math.max(-from, to));
  const tail = degree < POINTS ? 0 : Math.max(interpolationError(grid, values), hidden);
  const resolved = isResolved({ error: tail, size, allowance: rounding + doubt, parentError: parentTail });
  const isEven = degree < POINTS || size < 1e-250 || size <= UNEVEN * Math.min(...halves);
  if (!(resolved && isEven) && halvings < MAX_HALVINGS) {
    const middle = (from + to) / 2;
    tabulate(terms, degree, from, middle, out, tail, halvings + 1);
    tabulate(terms, degree, middle, to, out, tail, halvings + 1);
  } else out.push({ from, to, series: chebyshevCoefficients(grid, values), doubt: doubt + rounding + tail });
}

/** By the function of their first term, so that they go when their scene does. */
const tables = new WeakMap<Term["value"], Map<string, Term>>();
let tablesMade = 0;

/** The sum of terms that all cover [from, to], as one term. */
function summed(terms: Term[], from: number, to: number): Term {
  const degree = degreeOf(terms);
  const panels: Panel[] = [];
  tabulate(terms, degree, from, to, panels, Infinity, 0);
  const indexAt = (x: number): number =>
    Math.max(
      0,
      lastAtMost(panels.length, (i) => panels[i].from, x),
    );
  const key = `table${tablesMade++}`;
  return {
    from,
    to,
    degree,
    key: () => key,
    landmarks: panels.length > 2 ? panels.map((panel) => (panel.from + panel.to) / 2) : undefined,
    value: (x) => {
      const panel = panels[indexAt(x)];
      return chebyshevSum(panel.series, (x - panel.from) / (panel.to - panel.from));
    },
    doubt: (x) => panels[indexAt(x)].doubt,
  };
}

/** A term's function outlives the copies that clipping makes of it, and so names it. */
const ids = new WeakMap<Term["value"], number>();
let idsGiven = 0;

function idOf({ value }: Term): number {
  if (!ids.has(value)) ids.set(value, idsGiven++);
  return ids.get(value) as number;
}

function keptSum(terms: Term[], from: number, to: number): Term {
  const kept = tables.get(terms[0].value) ?? new Map<string, Term>();
  if (kept.size > TABLES_KEPT) kept.clear();
  const key = `${from},${to},${terms.map(idOf).join()}`;
  const table = kept.get(key) ?? summed(terms, from, to);
  tables.set(terms[0].value, kept.set(key, table));
  return table;
}

export function piecesOf({ from, to, terms, shells }: Layout): Piece[] {
  // A lone curve, or the background alone, is a row of pieces already.
  if (
    shells.length === 0 &&
    terms.at(-1)?.to === to &&
    terms.every((term, k) => term.from === (k > 0 ? terms[k - 1].to : from))
  )
    return terms.map((term) => ({ from: term.from, to: term.to, terms: [term] }));
  const places = [from, to, ...shells.map(({ x }) => x)];
  for (const term of terms) places.push(term.from, term.to);
  const edges = sortedDistinct(places);
  const indexOf = (x: number): number => lastAtMost(edges.length, (i) => edges[i], x);
  const covered = terms.reduce((total, term) => total + indexOf(term.to) - indexOf(term.from), 0);
  const isCrowded = covered > CROWDED * edges.length;
  const pieces: Piece[] = [];
  // A segment tree: a term stays at the widest runs of pieces that it covers, of which there are a logarithm's worth.
  const descend = (first: number, last: number, above: Term[], touching: Term[]): void => {
    const [start, end] = [edges[first], edges[last]];
    const covering = touching.filter((term) => term.from <= start && term.to >= end);
    const here = isCrowded && covering.length > 2 ? [keptSum(covering, start, end)] : covering;
    const all = here.length > 0 ? [...above, ...here] : above;
    if (last - first === 1) {
      pieces.push({ from: start, to: end, terms: all.length > 1 ? all.toSorted((a, b) => a.from - b.from) : all });
      return;
    }
    const middle = (first + last) >> 1;
    const partial = covering.length > 0 ? touching.filter((term) => term.from > start || term.to < end) : touching;
    descend(
      first,
      middle,
      all,
      partial.filter((term) => term.from < edges[middle]),
    );
    descend(
      middle,
      last,
      all,
      partial.filter((term) => term.to > edges[middle]),
    );
  };
  if (edges.length > 1) descend(0, edges.length - 1, [], terms);
  return pieces;
}
