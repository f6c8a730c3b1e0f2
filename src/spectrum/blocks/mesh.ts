/**
 * Cuts the pieces of a potential into blocks that resolve both the wave and V.
 * Edges lie on a fixed grid and its halvings, so a drag rebuilds only the cells that it touches.
 */
import { chebyshevGrid, rowTimes, type ChebyshevGrid } from "../../math/chebyshev.ts";
import { interpolationError, isResolved } from "../../math/resolution.ts";
import { termsBeyond } from "../../potential/ends.ts";
import { blurOf, degreeOf, doubtOf, isSingularNear, probesOf, sumAt } from "../../potential/terms.ts";
import type { Term } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import type { Cache } from "../cache.ts";
import type { Layout } from "../layout.ts";
import { piecesOf, type Piece } from "../pieces.ts";
import type { Scheme } from "../scheme.ts";
import { MAX_PHASE, MAX_POINTS, eliminate, gapBlock, gridFor, shellBlock, type Block } from "./block.ts";
import { mergeShortBlocks } from "./merge.ts";

/** A cell's width in units of 1/reach: a little under MAX_PHASE, to leave room for V. */
export const CELL_PHASE = 3;
/** A stroke of the pen rebuilds the short pieces in this fraction of a cell round it. */
const RUNS_PER_CELL = 4;
const MAX_BLOCKS = 100_000;
/** Rounding in building and applying a block, in units of ε ∫|V| dx. Empirical, with a margin. */
const BLOCK_ROUNDING = 4;
const EPSILON = Number.EPSILON;

export interface Mesh {
  blocks: Block[];
  /** The greatest mean |V| of a block, in units of reach². */
  height: number;
}

interface Context {
  reach: number;
  scheme: Scheme;
  built: number;
}

/** The most by which the input's rounding may have changed V on a stretch. */
function inputDoubt(terms: Term[], from: number, to: number): number {
  let total = 0;
  for (const term of terms) total += doubtOf(term, from, to);
  return total;
}

const values = new Float64Array(MAX_POINTS);
const sizes = new Float64Array(MAX_POINTS);

/** Fills `values` with V and `sizes` with Σ|term|, in units of reach². Returns the greatest size. */
function sample(terms: Term[], from: number, to: number, grid: ChebyshevGrid, reach: number): number {
  let greatest = 0;
  for (let i = 0; i < grid.size; i++) {
    const x = from + (to - from) * grid.nodes[i];
    let value = 0;
    let size = 0;
    for (const term of terms) {
      const part = term.value(x);
      value += part;
      size += Math.abs(part);
    }
    values[i] = value / (reach * reach);
    sizes[i] = size / (reach * reach);
    greatest = Math.max(greatest, sizes[i]);
  }
  if (!Number.isFinite(greatest)) throw new InputError("", `V is not a finite number near x = ${from.toPrecision(6)}`);
  return greatest;
}

function spread(size: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < size; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  return high - low;
}

function count(context: Context, blocks: number): void {
  context.built += blocks;
  if (context.built > MAX_BLOCKS) {
    throw new InputError(
      "window",
      `this potential and window need more than the limit of ${grouped(MAX_BLOCKS)} blocks; V is too tall or too rough, or the window too far from ω = 0`,
    );
  }
}

/** `allowance` is the ∫|δV| dx that is negligible beside the whole cell; undefined for the cell itself. */
function refine(
  terms: Term[],
  degree: number,
  from: number,
  to: number,
  context: Context,
  out: Block[],
  allowance?: number,
  parentTail: number = Infinity,
): void {
  const { reach, scheme } = context;
  const width = (to - from) * reach;
  const place = Math.max(Math.abs(from), Math.abs(to)) * reach;
  let grid = chebyshevGrid(degree < Infinity ? degree + 3 : scheme.points);
  let greatest = sample(terms, from, to, grid, reach);
  const phase = width * Math.sqrt(1 + greatest);
  let tail = 0;
  if (degree === Infinity) {
    tail = interpolationError(grid, values, probesOf(terms, from, to, reach * reach));
  } else if (phase <= MAX_PHASE) {
    // A sloping V adds finer detail to Ψ than a constant of the same height does.
    grid = gridFor(Math.max(phase, degree > 0 ? 2 * Math.cbrt(width * width * greatest) : 0), degree, scheme.points);
    greatest = sample(terms, from, to, grid, reach);
  }
  const strength = width * rowTimes(grid.once, grid.size, sizes, grid.size);
  const variation = spread(grid.size);
  const negligible = allowance ?? EPSILON * strength;
  const blur = blurOf(terms);
  const unknown = inputDoubt(terms, from, to) / (reach * reach);
  const middle = (from + to) / 2;
  // Beside a 0/0 the noise grows without bound, and only its integral can be held down.
  const noisyWidth = isSingularNear(terms, middle, to - from + 1e-3 / reach) ? Math.min(1, width) : 1;
  const resolved = isResolved({
    error: tail,
    size: greatest + (variation * place) / width,
    allowance: Math.max(blur * greatest + unknown, negligible / width),
    parentError: parentTail,
    plateauSize: Math.max(1, greatest) / noisyWidth,
  });
  if ((phase > MAX_PHASE || !resolved) && width > 64 * EPSILON * place) {
    refine(terms, degree, from, middle, context, out, negligible, tail);
    refine(terms, degree, middle, to, context, out, negligible, tail);
    return;
  }
  count(context, 1);
  const doubt = EPSILON * (BLOCK_ROUNDING * strength + variation * place) + blur * strength + (tail + unknown) * width;
  out.push({ width, series: eliminate(grid, values, width), strength, doubt, repeat: 1 });
}

/** Equal blocks across a constant V are one block, repeated. */
function constantPiece({ from, to, terms }: Piece, context: Context, out: Block[]): void {
  const { reach, scheme } = context;
  const height = sumAt(terms, from) / (reach * reach);
  const whole = (to - from) * reach;
  if (height === 0) {
    out.push(gapBlock(whole));
    return;
  }
  const repeat = Math.ceil((whole * Math.sqrt(1 + Math.abs(height))) / (CELL_PHASE * scheme.cellFraction));
  const width = whole / repeat;
  const grid = gridFor(width * Math.sqrt(1 + Math.abs(height)), 0, scheme.points);
  const strength = width * Math.abs(height);
  const doubt = BLOCK_ROUNDING * EPSILON * strength + (width * inputDoubt(terms, from, to)) / (reach * reach);
  out.push({ width, series: eliminate(grid, values.fill(height), width), strength, doubt, repeat });
}

/** Rounded to a few binary digits, so that all whole cells have exactly one width. */
function cellWidth(reach: number, scheme: Scheme): number {
  const unit = 2 ** Math.round(-Math.log2(reach));
  return Math.fround((CELL_PHASE * scheme.cellFraction) / reach / unit) * unit;
}

function smoothPiece({ from, to, terms }: Piece, context: Context, cache: Cache, out: Block[]): void {
  const { reach, scheme } = context;
  const cell = cellWidth(reach, scheme);
  const degree = degreeOf(terms);
  count(context, (to - from) / cell);
  const key = `${scheme.name}|${reach}|${terms.map((term: Term): string => term.key()).join("|")}`;
  const wholeCells = cache.get(key, (): Map<number, Block[]> => new Map());
  for (let left = from, index = Math.floor(from / cell) + 1; left < to; index++) {
    const start = left;
    const end = Math.min(to, index * cell);
    if (end <= start) continue;
    const build = (): Block[] => {
      const fresh: Block[] = [];
      refine(terms, degree, start, end, context, fresh);
      return mergeShortBlocks(fresh);
    };
    const isWhole = start === (index - 1) * cell && end === index * cell;
    const blocks = isWhole ? (wholeCells.get(index) ?? build()) : cache.get(`${start},${end}|${key}`, build);
    if (isWhole) wholeCells.set(index, blocks);
    for (const block of blocks) out.push(block);
    left = end;
  }
}

/** A jump's place is only known to within `shift`, which matters far from x = 0 and close to a horizon. */
function blurJunction(x: number, shift: number, before: Term[], after: Term[], reach: number, out: Block[]): void {
  const jump = Math.abs(sumAt(after, x) - sumAt(before, x));
  if (jump > 0) out.push({ ...gapBlock(0), doubt: (shift * jump) / reach });
}

/** Short polynomial pieces side by side, as few blocks. These are kept for as long as the polynomials stay the same. */
function shortRun(run: Piece[], { shiftAt }: Layout, context: Context, cache: Cache): Block[] {
  const content: number[] = [];
  for (const { from, to, terms } of run) {
    const degree = degreeOf(terms);
    content.push(to, shiftAt(from), inputDoubt(terms, from, to));
    for (let k = 0; k <= degree; k++) content.push(sumAt(terms, from + ((to - from) * (k + 0.5)) / (degree + 1)));
  }
  const key = `run|${context.scheme.name}|${context.reach}|${run[0].from}`;
  const kept = cache.get(key, (): { content: number[]; blocks: Block[] } => ({ content: [], blocks: [] }));
  if (kept.content.length === content.length && kept.content.every((value, k) => value === content[k]))
    return kept.blocks;
  const fresh: Block[] = [];
  run.forEach((piece, k) => {
    const { from, to, terms } = piece;
    if (k > 0) blurJunction(from, shiftAt(from), run[k - 1].terms, terms, context.reach, fresh);
    if (degreeOf(terms) === 0) constantPiece(piece, context, fresh);
    else refine(terms, degreeOf(terms), from, to, context, fresh);
  });
  return Object.assign(kept, { content, blocks: mergeShortBlocks(foldEmpty(fresh)) }).blocks;
}

/** The blocks of the layout from left to right, valid for |ω| ≤ reach. */
export function buildMesh(layout: Layout, reach: number, scheme: Scheme, cache: Cache): Mesh {
  const context: Context = { reach, scheme, built: 0 };
  const blocks: Block[] = [];
  const cell = cellWidth(reach, scheme);
  let nextShell = 0;
  let before = termsBeyond(layout.ends.left);
  const junction = (x: number, after: Term[]): void => {
    const shift = layout.shiftAt(x);
    blurJunction(x, shift, before, after, reach, blocks);
    if (layout.shells[nextShell]?.x !== x) return;
    const shell = layout.shells[nextShell++];
    const strength = shell.strength / reach;
    // Moving a shell changes the determinant by strength · (Ψ²)′, and beside a strong one Ψ′ is strength · Ψ.
    blocks.push(
      shellBlock(
        strength,
        EPSILON + (shell.doubt ?? 0) / Math.abs(shell.strength) + shift * reach * (2 + Math.abs(strength)),
      ),
    );
  };
  const isShort = ({ from, to, terms }: Piece): boolean => to - from < cell / 8 && degreeOf(terms) < Infinity;
  const pieces = piecesOf(layout);
  for (let first = 0; first < pieces.length;) {
    const piece = pieces[first];
    junction(piece.from, piece.terms);
    let next = first + 1;
    if (isShort(piece)) {
      const end = Math.min(
        (Math.floor((RUNS_PER_CELL * piece.from) / cell) + 1) * (cell / RUNS_PER_CELL),
        layout.shells[nextShell]?.x ?? Infinity,
      );
      while (next < pieces.length && pieces[next].from < end && isShort(pieces[next])) next++;
      blocks.push(...shortRun(pieces.slice(first, next), layout, context, cache));
    } else if (degreeOf(piece.terms) === 0) constantPiece(piece, context, blocks);
    else smoothPiece(piece, context, cache, blocks);
    before = pieces[next - 1].terms;
    first = next;
  }
  junction(layout.to, termsBeyond(layout.ends.right));

  const merged = mergeShortBlocks(foldEmpty(blocks));
  let height = 0;
  for (const { strength, width } of merged) height = Math.max(height, strength / Math.max(width, 1 / (strength + 1)));
  return { blocks: merged, height };
}

/** Moves the doubt of blocks that do nothing onto a neighbour. */
function foldEmpty(blocks: Block[]): Block[] {
  const kept: Block[] = [];
  let doubt = 0;
  for (const block of blocks) {
    if (block.width === 0 && block.series.length === 0) doubt += block.doubt;
    else {
      kept.push(doubt > 0 ? { ...block, doubt: block.doubt + doubt } : block);
      doubt = 0;
    }
  }
  const last = kept.pop();
  return last ? [...kept, { ...last, doubt: last.doubt + doubt }] : kept;
}
