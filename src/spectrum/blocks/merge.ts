/** Multiplies runs of short blocks into one, so that a curve of 2,000 points costs a determinant no more than 20. */
import { MAX_PHASE, MAX_TERMS, termsFor, type Block } from "./block.ts";

/** Rounding per merge, in units of ε ∫|V| dx; the errors of a run add like a random walk. */
const MERGE_ROUNDING = 1;

/** The series of the map of V = 0: cosh(√λ h), sinh(√λ h)/√λ and √λ sinh(√λ h). */
function freeSeries(width: number, terms: number, out: Float64Array): void {
  let even = 1;
  let odd = 0;
  for (let k = 0; k < terms; k++) {
    out[4 * k] = out[4 * k + 3] = even;
    out[4 * k + 2] = odd;
    out[4 * k + 1] = odd = (even * width) / (2 * k + 1);
    even = (odd * width) / (2 * k + 2);
  }
}

/** out += later · earlier, as series of 2×2 matrices. */
function addProduct(
  later: Float64Array,
  laterTerms: number,
  earlier: Float64Array,
  earlierTerms: number,
  out: Float64Array,
  terms: number,
): void {
  for (let i = 0; i < laterTerms; i++) {
    const a = later[4 * i];
    const b = later[4 * i + 1];
    const c = later[4 * i + 2];
    const d = later[4 * i + 3];
    const end = 4 * Math.min(earlierTerms, terms - i);
    for (let j = 0, at = 4 * i; j < end; j += 4, at += 4) {
      out[at] += a * earlier[j] + b * earlier[j + 2];
      out[at + 1] += a * earlier[j + 1] + b * earlier[j + 3];
      out[at + 2] += c * earlier[j] + d * earlier[j + 2];
      out[at + 3] += c * earlier[j + 1] + d * earlier[j + 3];
    }
  }
}

const whole = new Float64Array(4 * MAX_TERMS);
const free = new Float64Array(4 * MAX_TERMS);

/** With F the free map: Δ = (F₂ + Δ₂) Δ₁ + Δ₂ F₁, in which nothing cancels. */
function joined(first: Block, second: Block, tolerance?: number): Block {
  const width = first.width + second.width;
  const terms = termsFor(width, tolerance);
  const series = new Float64Array(4 * terms);
  // One term more than Δ needs: the free map's entry √λ sinh(√λ h) starts at first order.
  const secondTerms = Math.min(MAX_TERMS, termsFor(second.width) + 1);
  const firstTerms = Math.min(MAX_TERMS, termsFor(first.width) + 1);
  freeSeries(second.width, secondTerms, whole);
  for (let i = 0; i < second.series.length; i++) whole[i] += second.series[i];
  freeSeries(first.width, firstTerms, free);
  addProduct(whole, secondTerms, first.series, first.series.length / 4, series, terms);
  addProduct(second.series, second.series.length / 4, free, firstTerms, series, terms);
  const strength = first.strength + second.strength;
  return {
    width,
    series,
    strength,
    doubt: first.doubt + second.doubt + MERGE_ROUNDING * Number.EPSILON * strength,
    repeat: 1,
  };
}

/** Pairwise, so that most products are of short series and rounding grows as the logarithm of the run. */
function joinedRun(blocks: Block[], from: number, to: number, tolerance?: number): Block {
  if (to - from === 1) return blocks[from];
  const middle = (from + to) >> 1;
  return joined(joinedRun(blocks, from, middle), joinedRun(blocks, middle, to), tolerance);
}

/** Long runs, by their first block. A drag keeps most blocks, and so most runs. */
const keptRuns = new WeakMap<Block, { run: Block[]; tolerance: number; merged: Block }>();

function keptRun(run: Block[], tolerance: number): Block {
  let kept = keptRuns.get(run[0]);
  if (
    kept?.tolerance !== tolerance ||
    kept.run.length !== run.length ||
    kept.run.some((block: Block, i: number): boolean => block !== run[i])
  ) {
    keptRuns.set(run[0], (kept = { run, tolerance, merged: joinedRun(run, 0, run.length, tolerance) }));
  }
  return kept.merged;
}

/** Blocks wider than MAX_PHASE lose e^width to cancellation, so they serve only values wanted to a `tolerance`. */
export function mergeShortBlocks(blocks: Block[], widest: number = MAX_PHASE, tolerance?: number): Block[] {
  const merged: Block[] = [];
  for (let from = 0; from < blocks.length;) {
    let { width, strength } = blocks[from];
    let to = from + 1;
    for (; to < blocks.length && blocks[from].repeat === 1 && blocks[to].repeat === 1; to++) {
      width += blocks[to].width;
      strength += blocks[to].strength;
      if ((width / widest) ** 2 + (width * strength) / MAX_PHASE ** 2 > 1) break;
    }
    merged.push(tolerance === undefined ? joinedRun(blocks, from, to) : keptRun(blocks.slice(from, to), tolerance));
    from = to;
  }
  return merged;
}
