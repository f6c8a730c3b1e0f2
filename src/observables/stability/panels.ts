/**
 * The line as panels, each of which gives any solution at its far edge and at its Gauss nodes from short series in
 * λ = −ω². They are made once for a window. As in `Block`, lengths are in units of 1/reach.
 */
import { chebyshevCoefficients, chebyshevGrid, chebyshevSum } from "../../math/chebyshev.ts";
import { gaussError, gaussRule } from "../../math/gauss.ts";
import { termsBeyond } from "../../potential/ends.ts";
import { blurOf, doubtOf, sumAt } from "../../potential/terms.ts";
import type { Interval } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import { MAX_PHASE, eliminate, gapBlock, shellBlock, termsFor, type Block } from "../../spectrum/blocks/block.ts";
import type { Layout } from "../../spectrum/layout.ts";
import { piecesOf, type Piece } from "../../spectrum/pieces.ts";
import { addCells, type Cell } from "../wave/cells.ts";
import { divided } from "../wave/line.ts";

export interface Panel extends Pick<Block, "width" | "series" | "doubt"> {
  /** Gauss nodes; none outside the range. */
  nodes: number;
  /** For each node and each power of λ: the solutions that start as 1 and as x, times the root of the node's weight. */
  inside: Float64Array;
}

export interface Panels {
  panels: Panel[];
  /** The x of each edge. Panel k lies between edges k and k + 1. */
  edges: number[];
  /** The edges at which the layout, and the range, begin and end. */
  core: Interval;
  within: Interval;
  nodes: number;
}

/** A little under MAX_PHASE, to leave room for V. */
const WIDEST = 3;
/** The quadrature's error in one panel, and that of a solution at a node. */
const QUADRATURE = 5e-6;
const AT_NODES = { tolerance: 1e-10, points: 12 };
/** The rounding and interpolation of V, relative to it. */
const BLUR = 2e-15;
/** The greatest ∫ √(|ω|² + |V|) dx along the line: ten thousand panels, and some tens of milliseconds for one ω. */
const MAX_SPAN = 30_000;
const NONE = new Float64Array(0);

/** `phase` is that of one wave across the panel, and `ripple` is width² times the spread of V. */
function nodesFor(phase: number, ripple: number): number {
  let nodes = 2;
  // Twenty points resolve V to rounding, so each node gains more than a digit on it.
  while (gaussError(nodes, 2 * phase) > QUADRATURE || ripple * 0.1 ** (nodes + 1) > QUADRATURE) nodes++;
  return nodes;
}

function insideOf({ grid }: Cell, values: Float64Array, width: number, size: number): Float64Array {
  const { nodes, weights } = gaussRule(size);
  const terms = termsFor(width, AT_NODES.tolerance) + 1;
  const shape = values.some((value) => value !== 0) ? chebyshevCoefficients(grid, values) : undefined;
  const part = chebyshevGrid(Math.min(grid.size, AT_NODES.points));
  const inside = new Float64Array(2 * terms * size);
  nodes.forEach((t, i) => {
    const y = t * width;
    const sampled = shape && part.nodes.map((s) => chebyshevSum(shape, s * t));
    const delta = sampled ? eliminate(part, sampled, y) : NONE;
    const root = Math.sqrt(weights[i] * width);
    for (let k = 0, free = 1; k < terms; k++) {
      inside[2 * (i * terms + k)] = root * (free + (delta[4 * k] ?? 0));
      free *= y / (2 * k + 1);
      inside[2 * (i * terms + k) + 1] = root * (free + (delta[4 * k + 1] ?? 0));
      free *= y / (2 * k + 2);
    }
  });
  return inside;
}

/** `slowest` is the wavenumber of the range's own lowest standing wave; it is undefined outside the range. */
function panelOf(cell: Cell, { terms }: Piece, reach: number, slowest: number | undefined): Panel {
  const { from, to, grid } = cell;
  const width = (to - from) * reach;
  const values = cell.potential.map((value) => value / (reach * reach));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const height = Math.max(-least, most);
  const unknown = terms.reduce((sum, term) => sum + doubtOf(term, from, to), 0) / (reach * reach);
  const place = Math.max(-from, to) * reach;
  const doubt = width * ((BLUR + blurOf(terms)) * height + unknown) + Number.EPSILON * (most - least) * place;
  const series = height > 0 ? eliminate(grid, values, width) : gapBlock(width).series;
  if (slowest === undefined) return { width, series, doubt, nodes: 0, inside: NONE };
  const nodes = nodesFor(width * Math.sqrt(1 + height + slowest ** 2), (most - least) * width * width);
  return { width, series, doubt, nodes, inside: insideOf(cell, values, width, nodes) };
}

/** Covers the layout and the range. Throws `InputError` if they are too long. */
export function panelsOf(layout: Layout, [low, high]: Interval, reach: number): Panels {
  const { from, to, shells, ends } = layout;
  let span = (Math.max(to, high) - Math.min(from, low)) * reach;
  const checkSpan = (): void => {
    if (span <= MAX_SPAN) return;
    const cause = `the length that holds the range and the layers, times √(|ω|² + |V|), is ${grouped(span)} or more`;
    throw new InputError("range", `${cause}, past the limit of ${grouped(MAX_SPAN)}`);
  };
  checkSpan();
  const panels: Panel[] = [];
  const edges = [Math.min(from, low)];
  const within: Interval = [Infinity, 0];
  const slowest = (2 * Math.PI) / ((high - low) * reach);
  const add = (whole: Piece): void => {
    for (const piece of whole.to > whole.from ? divided(whole, [low, high]) : []) {
      const isWithin = piece.from >= low && piece.to <= high;
      const length = piece.to - piece.from;
      const count = Math.ceil((length * reach) / WIDEST);
      const place = (k: number): number => (k === count ? piece.to : piece.from + (length * k) / count);
      const cells: Cell[] = [];
      for (let k = 0; k < count; k++) {
        const height = Math.abs(sumAt(piece.terms, (place(k) + place(k + 1)) / 2));
        span += (length / count) * (Math.sqrt(reach * reach + height) - reach) || 0;
        checkSpan();
        addCells({ ...piece, from: place(k), to: place(k + 1) }, reach, cells, MAX_PHASE);
      }
      if (isWithin) [within[0], within[1]] = [Math.min(within[0], panels.length), panels.length + cells.length];
      for (const cell of cells) {
        panels.push(panelOf(cell, piece, reach, isWithin ? slowest : undefined));
        edges.push(cell.to);
      }
    }
  };
  let shell = 0;
  const addShell = (x: number): void => {
    if (shells[shell]?.x !== x) return;
    const { strength, doubt = 0 } = shells[shell++];
    panels.push({ ...shellBlock(strength / reach, BLUR + (doubt / Math.abs(strength) || 0)), nodes: 0, inside: NONE });
    edges.push(x);
  };

  add({ from: low, to: from, terms: termsBeyond(ends.left) });
  const first = panels.length;
  for (const piece of piecesOf(layout)) {
    addShell(piece.from);
    add(piece);
  }
  addShell(to);
  const core: Interval = [first, panels.length];
  add({ from: to, to: high, terms: termsBeyond(ends.right) });
  return { panels, edges, core, within, nodes: panels.reduce((sum, { nodes }) => sum + nodes, 0) };
}
