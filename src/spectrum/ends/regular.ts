/**
 * Closes an end at a finite x where V may go as 1/y²: a regular centre, or an anti-de Sitter boundary.
 *
 * With g, w and q the tail's `slope`, `weight` and `source`, Frobenius's solution Ψ = Σ aₙ zⁿ⁺ᵖ obeys
 *   (n + p − 1) Σₖ gₖ (n − k + p) aₙ₋ₖ = Σₖ qₖ aₙ₋ₖ − ω² Σₖ wₖ aₙ₋₂₋ₖ,
 * where p is the greater root of g₀ p (p − 1) = q₀. It has no poles in ω.
 */
import { OUTWARDS, type RegularTail, type Side } from "../../potential/ends.ts";
import type { Closure, EndSolution } from "./closure.ts";

const EPSILON = Number.EPSILON;
const MAX_TERMS = 200;
/** The series cancels by about e to the power of this, from ω and from V each. */
const MAX_GROWTH = 2;
/** A layer that reaches the end is left out of this last fraction of the series' range, where it adds below rounding. */
const CLOSEST = 1e-8;

function powerOf({ slope, source }: RegularTail): number {
  return 0.5 + Math.sqrt(Math.max(0, 0.25 + source[0] / slope[0]));
}

function solution(tail: RegularTail, x: number, reach: number): EndSolution {
  const z = tail.variable(x);
  const p = powerOf(tail);
  const [slope, weight, source] = [tail.slope, tail.weight, tail.source].map((terms) =>
    terms.map((c, k) => c * z ** k),
  );
  const speed = slope.reduce((total, c) => total + c, 0) / (z * reach);
  const [aRe, aIm] = [new Float64Array(MAX_TERMS).fill(1, 0, 1), new Float64Array(MAX_TERMS)];
  // x is rounded, which moves z; and at the Breitenlohner–Freedman bound p is a square root of V's error.
  const blur =
    EPSILON * (4 + Math.abs(x) * reach * speed) + Math.min(tail.blur / Math.min(1, 2 * p - 1), Math.sqrt(tail.blur));
  return {
    normalisation: String(z),
    write: (re, im, cut, out) => {
      const squareRe = (re * re - im * im) * (z * reach) ** 2;
      const squareIm = 2 * re * im * (z * reach) ** 2;
      let [sumRe, sumIm, slopeRe, slopeIm, size, slopeSize, last] = [1, 0, p, 0, 1, p, 0];
      for (let n = 1, quiet = 0; n < MAX_TERMS && quiet < 4; n++) {
        let [topRe, topIm, waveRe, waveIm] = [0, 0, 0, 0];
        for (let k = Math.min(n, slope.length - 1); k > 0; k--) {
          const factor = source[k] - (n + p - 1) * (n - k + p) * slope[k];
          topRe += factor * aRe[n - k];
          topIm += factor * aIm[n - k];
        }
        for (let k = Math.min(n - 2, weight.length - 1); k >= 0; k--) {
          waveRe += weight[k] * aRe[n - 2 - k];
          waveIm += weight[k] * aIm[n - 2 - k];
        }
        const bottom = slope[0] * n * (n + 2 * p - 1);
        sumRe += aRe[n] = (topRe - squareRe * waveRe + squareIm * waveIm) / bottom;
        sumIm += aIm[n] = (topIm - squareRe * waveIm - squareIm * waveRe) / bottom;
        slopeRe += (n + p) * aRe[n];
        slopeIm += (n + p) * aIm[n];
        last = Math.abs(aRe[n]) + Math.abs(aIm[n]);
        size += last;
        slopeSize += (n + p) * last;
        quiet = n * last < 0.05 * (EPSILON + cut) * size ? quiet + 1 : 0;
      }
      out.psiRe = sumRe;
      out.psiIm = sumIm;
      out.defectRe = speed * slopeRe - im * sumRe - re * sumIm;
      out.defectIm = speed * slopeIm - im * sumIm + re * sumRe;
      out.psiNoise = EPSILON * size + (blur + cut) * (size - 1) + MAX_TERMS * last;
      out.defectNoise = (blur + cut) * speed * slopeSize + (Math.abs(re) + Math.abs(im) + speed) * out.psiNoise;
    },
  };
}

export function regular(tail: RegularTail, side: Side): Closure {
  const p = powerOf(tail);
  const inwards = -OUTWARDS[side];
  const closest = Math.min(tail.range, CLOSEST);
  return {
    label: "the series that is regular there",
    length: 0,
    rate: Infinity,
    reflection: 1,
    branchCut: false,
    stop: tail.x,
    pole: p * (p - 1),
    handover: (edge, { reach }, scheme) => {
      const fromV = (z: number): number =>
        (z * tail.source.subarray(1).reduceRight((sum, c) => sum * z + Math.abs(c), 0)) / (2 * p * tail.slope[0]);
      const fromOmega = (z: number): number => (reach * z * tail.weight[0]) ** 2 / (4 * p);
      let z = (tail.range * scheme.handover) / 0.3;
      while (z > closest && (fromV(z) > MAX_GROWTH || fromOmega(z) > MAX_GROWTH)) z /= 2;
      return inwards * Math.max(inwards * tail.place(closest), Math.min(inwards * edge, inwards * tail.place(z)));
    },
    solution: (x, { reach }) => solution(tail, x, reach),
  };
}
