/**
 * det M(ω) of the matrix method (Shen et al., arXiv:2203.14320, Sections 2 and 3), by block elimination.
 * Up to a factor without zeros it is the Wronskian of the two solutions that meet the end conditions.
 */
import type { Potential } from "../potential/types.ts";
import type { Window } from "../scene/types.ts";
import { MAX_TERMS, termsFor, type Block } from "./blocks/block.ts";
import { mergeShortBlocks } from "./blocks/merge.ts";
import { buildMesh } from "./blocks/mesh.ts";
import { Cache } from "./cache.ts";
import { Chain, endValue, prefersWaves, type EndValue, type Value } from "./chain.ts";
import { cutsOf, type Cuts } from "./cuts.ts";
import type { EndSolution } from "./ends/closure.ts";
import { closuresOf, layOut, opticalLength, type Layout } from "./layout.ts";
import { MAIN, type Scheme } from "./scheme.ts";

/** Room round the window for the contour and the root finder, in units of 1/length. */
const MARGIN = 0.5;
/** Poles are multiplied out to this far below the window, in the same units: a nearer one could mask a zero from the contour. */
const POLE_MARGIN = 2.5;

/** `full`: all digits, and their noise. `bare`: without the noise. `rough`: to about ROUGH, with that counted as noise. */
export type Detail = "full" | "bare" | "rough" | "rough and bare";
const ROUGH = 1e-8;
/** Rough values take blocks this wide, four cells and a little: e¹³ roundings are still far below ROUGH. */
const ROUGH_WIDTH = 13;

interface Row {
  blocks: Block[];
  /** The greatest width and series length among the blocks that have a series. */
  widest: number;
  terms: number;
}

function rowOf(blocks: Block[]): Row {
  const row = { blocks, widest: 0, terms: 0 };
  for (const { series, width } of blocks) {
    if (series.length > 0) row.widest = Math.max(row.widest, width);
    row.terms = Math.max(row.terms, series.length / 4);
  }
  return row;
}

/** All that the scan asks of a determinant, in any arithmetic. */
export type Scannable = Pick<
  Determinant,
  "length" | "width" | "reach" | "branchCut" | "cuts" | "normalisation" | "evaluate"
>;

export class Determinant {
  /** The determinant varies on the scale of one over this. */
  readonly length: number;
  /** The width of the blocks together: e^(iω · width) takes out the fast trend. */
  readonly width: number;
  /** It may be evaluated for |ω| up to this. */
  readonly reach: number;
  /** Whether a power-law tail puts a branch cut on the negative imaginary axis. */
  readonly branchCut: boolean;
  readonly cuts: Cuts | undefined;
  /** With `width`, what the factor without zeros depends on. */
  readonly normalisation: string;
  evaluations: number = 0;
  onEvaluate: (() => void) | undefined = undefined;

  private readonly fine: Row;
  private coarse: Row | undefined;
  private readonly height: number;
  private readonly leftEnd: EndSolution;
  private readonly rightEnd: EndSolution;
  private readonly chain: Chain = new Chain();
  private readonly left: EndValue = endValue();
  private readonly right: EndValue = endValue();
  private readonly powers: Float64Array = new Float64Array(2 * MAX_TERMS);
  private readonly delta: Float64Array = new Float64Array(8);
  private readonly value: Value = { re: 0, im: 0, exponent: 0, noise: 0 };

  constructor(layout: Layout, window: Window, scheme: Scheme, cache: Cache) {
    const corner = cornerOf(window);
    // A lone shell has no length of its own.
    this.length = opticalLength(layout) || 1 / corner;
    this.width = layout.to - layout.from;
    // In steps of a quarter octave, so that small changes of the scene keep their blocks.
    this.reach = 2 ** (Math.ceil(4 * Math.log2(1.02 * corner + MARGIN / this.length)) / 4);
    const { reach } = this;
    const mesh = buildMesh(layout, reach, scheme, cache);
    this.fine = rowOf(mesh.blocks);
    this.height = mesh.height;
    const setting = { reach, depth: depthOf(window) + POLE_MARGIN / this.length, scheme, cache };
    const [left, right] = closuresOf(layout);
    this.leftEnd = left.solution(layout.from, setting);
    this.rightEnd = right.solution(layout.to, setting);
    this.normalisation = [reach, this.leftEnd.normalisation, this.rightEnd.normalisation].join();
    this.cuts = cutsOf([left, right]);
    this.branchCut = this.cuts?.axis ?? false;
  }

  /** The result is overwritten by the next call. */
  evaluate(omegaRe: number, omegaIm: number, detail: Detail = "full"): Value {
    const { chain, powers, delta, value } = this;
    const isRough = detail === "rough" || detail === "rough and bare";
    const row = isRough ? (this.coarse ??= rowOf(mergeShortBlocks(this.fine.blocks, ROUGH_WIDTH, ROUGH))) : this.fine;
    const { blocks } = row;
    this.evaluations++;
    this.onEvaluate?.();
    // det M(−ω̄) is the conjugate of det M(ω).
    const re = Math.abs(omegaRe) / this.reach;
    const im = omegaIm / this.reach;
    const cut = isRough ? ROUGH : 0;
    chain.begin(re, im, prefersWaves(omegaIm * this.length, this.height / (re * re + im * im)));
    this.leftEnd.write(re, im, cut, this.left, chain, "left");

    const lambdaRe = im * im - re * re;
    const lambdaIm = -2 * re * im;
    const terms = Math.min(row.terms, termsFor(row.widest * Math.sqrt(re * re + im * im), cut || Number.EPSILON));
    powers[0] = 1;
    for (let k = 2; k < 2 * terms; k += 2) {
      powers[k] = powers[k - 2] * lambdaRe - powers[k - 1] * lambdaIm;
      powers[k + 1] = powers[k - 2] * lambdaIm + powers[k - 1] * lambdaRe;
    }
    for (let index = 0; index < blocks.length; index++) {
      const { series, width, strength, repeat } = blocks[index];
      const doubt = blocks[index].doubt + 4 * cut * strength;
      sumSeries(series, powers, terms, delta);
      if (repeat % 2 === 1) chain.push(width, 0, delta, doubt);
      if (repeat > 1) {
        chain.push(width, 0, delta, doubt);
        chain.repeatLastTwice(Math.floor(repeat / 2));
      }
    }

    this.rightEnd.write(re, im, cut, this.right, chain, "right");
    chain.contract(this.left, this.right, detail === "full" || detail === "rough", value);
    if (omegaRe < 0) value.im = -value.im;
    return value;
  }
}

/** From the smallest term up, which halves the rounding. */
export function sumSeries(series: Float64Array, powers: Float64Array, terms: number, out: Float64Array): void {
  let aRe = 0;
  let aIm = 0;
  let bRe = 0;
  let bIm = 0;
  let cRe = 0;
  let cIm = 0;
  let dRe = 0;
  let dIm = 0;

  for (let at = Math.min(series.length, 4 * terms) - 4; at >= 0; at -= 4) {
    const re = powers[at >> 1];
    const im = powers[(at >> 1) + 1];
    aRe += series[at] * re;
    aIm += series[at] * im;
    bRe += series[at + 1] * re;
    bIm += series[at + 1] * im;
    cRe += series[at + 2] * re;
    cIm += series[at + 2] * im;
    dRe += series[at + 3] * re;
    dIm += series[at + 3] * im;
  }
  out[0] = aRe;
  out[1] = aIm;
  out[2] = bRe;
  out[3] = bIm;
  out[4] = cRe;
  out[5] = cIm;
  out[6] = dRe;
  out[7] = dIm;
}

export function cornerOf({ re, im }: Window): number {
  return Math.hypot(Math.max(-re[0], re[1]), Math.max(-im[0], im[1]));
}

export function layoutFor(potential: Potential, window: Window, scheme: Scheme): Layout {
  return layOut(potential, depthOf(window), scheme, cornerOf(window));
}

export function depthOf(window: Window): number {
  return Math.max(0, -window.im[0]);
}

/** The determinant of a potential, good for the window and a margin round it. */
export function buildDeterminant(
  potential: Potential,
  window: Window,
  scheme: Scheme = MAIN,
  cache: Cache = new Cache(),
): Determinant {
  return new Determinant(layoutFor(potential, window, scheme), window, scheme, cache);
}
