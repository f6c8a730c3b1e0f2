/**
 * Closes an end at which V dies exponentially: a horizon, or a sech² tail.
 *
 * With Ψ = e^(−iωy) Σ aₙ zⁿ, and g and q the tail's `slope` and `source`,
 *   n (g₀ n − 2iω) aₙ = Σₖ qₖ aₙ₋₁₋ₖ − n Σₖ₌₁ gₖ (n − k) aₙ₋ₖ.
 * The sum has poles at ω = −i n g₀/2, which are multiplied out so that the determinant has none.
 */
import type { ExponentialTail, Side } from "../../potential/ends.ts";
import { endValue, type EndValue } from "../chain.ts";
import type { Scheme } from "../scheme.ts";
import type { Admittance, Closure } from "./closure.ts";

/** The series' terms grow like those of a Bessel function of √(source · z / slope), and then cancel. */
const MAX_SOURCE = 24;
/** Each pole is a factor in every determinant; windows this deep are rounding noise long before. */
const MAX_POLES = 400;
const EPSILON = Number.EPSILON;
/** Terms beyond the last pole before giving up on convergence; what is left then counts as noise. */
const EXTRA_TERMS = 300;
/** A residue that a relative change of this size in V can cancel is taken to vanish. */
const RESIDUE_JITTER = 2e-14;

/** Coefficients for powers of z/z₀, with those too small to matter dropped. */
function scaled(coefficients: Float64Array, z: number, factor: number): Float64Array {
  const result = coefficients.map((c: number, k: number): number => c * factor * z ** k);
  const largest = result.reduce((most: number, c: number): number => Math.max(most, Math.abs(c)), 0);
  let length = result.length;
  while (length > 4 && Math.abs(result[length - 1]) < 1e-3 * EPSILON * largest) length--;
  return result.slice(0, length);
}

/** The right-hand side of the recurrence for n = pole, at that pole; up to a positive factor that `scales` records. */
function residue(slope: Float64Array, source: Float64Array, pole: number): { value: number; scale: number } {
  const a = new Float64Array(pole + 1);
  a[0] = 1;
  let scale = 0;
  for (let n = 1; ; n++) {
    let sum = 0;
    for (let k = 0; k < source.length && k < n; k++) sum += source[k] * a[n - 1 - k];
    for (let k = 1; k < slope.length && k < n; k++) sum -= n * slope[k] * (n - k) * a[n - k];
    if (n === pole) return { value: sum, scale };
    a[n] = sum / (n * slope[0] * (n - pole));
    const size = Math.abs(a[n]);
    if (size > 1e100) {
      for (let k = 0; k <= n; k++) a[k] /= size;
      scale += Math.log(size);
    }
  }
}

/** A computed series has noise where it should have zeros, in proportion to the neighbouring terms and growing with k. */
function jittered(coefficients: Float64Array, blur: number, seed: number): Float64Array {
  return coefficients.map((c, k) => {
    const size = blur > 0 && c !== 0 ? Math.max(...coefficients.subarray(Math.max(0, k - 1), k + 2).map(Math.abs)) : c;
    return c + size * (RESIDUE_JITTER + (4 + k ** 3) * blur) * Math.sin(seed + 2.4 * k * k);
  });
}

/** Which of the first poles are there. Multiplying out one whose residue vanishes would make a false zero. */
function presentPoles({ slope, source, blur = 0 }: ExponentialTail, poles: number): Uint8Array {
  const present = new Uint8Array(poles + 1);
  const otherSlope = jittered(slope, blur, 0);
  const otherSource = jittered(source, blur, 4.5);
  for (let pole = 1; pole <= poles; pole++) {
    const plain = residue(slope, source, pole);
    const other = residue(otherSlope, otherSource, pole);
    const change = Math.abs(plain.value - other.value * Math.exp(other.scale - plain.scale));
    present[pole] = Math.abs(plain.value) > change ? 1 : 0;
  }
  return present;
}

/** The poles down to Im ω = −depth, and the next, are multiplied out. */
function poleCount(tail: ExponentialTail, depth: number): number {
  return Math.floor((2 * depth) / tail.slope[0] + 1);
}

function series(
  tail: ExponentialTail,
  x: number,
  poles: number,
  reach: number,
): (re: number, im: number, cut: number, out: EndValue) => void {
  const z = tail.variable(x);
  const slope = scaled(tail.slope, z, 1 / reach);
  const source = scaled(tail.source, z, z / reach);
  const speed = slope.reduce((total: number, c: number): number => total + c, 0);
  const present = presentPoles(tail, poles);
  const most = poles + EXTRA_TERMS;
  const leading = Math.min(source.length, 12);
  const aRe = new Float64Array(most + 1);
  const aIm = new Float64Array(most + 1);
  aRe[0] = 1;
  // z is a rounded function of x, and x itself is rounded.
  const blur = EPSILON * (2 + Math.abs(x) * tail.slope[0]) + (tail.blur ?? 0);

  return (re: number, im: number, cut: number, out: EndValue): void => {
    const negligible = 0.05 * (EPSILON + cut);
    const sources = source.length;
    const slopes = slope.length;
    let sumRe = 1;
    let sumIm = 0;
    let slopeRe = 0;
    let slopeIm = 0;
    let sumSize = 1;
    let slopeSize = 0;
    let factorRe = 1;
    let factorIm = 0;
    let exponent = 0;
    let quiet = 0;
    let last = 0;
    // Regge-Wheeler's recurrence reaches back two terms. Kept out of the arrays and loops, they cost a quarter less.
    const source0 = sources > 0 ? source[0] : 0;
    const source1 = sources > 1 ? source[1] : 0;
    const slope0 = slope[0];
    const slope1 = slopes > 1 ? slope[1] : 0;
    const slope2 = slopes > 2 ? slope[2] : 0;
    let termRe = 1;
    let termIm = 0;
    let olderRe = 0;
    let olderIm = 0;
    for (let n = 1; n <= most && quiet < 3; n++) {
      let topRe = source0 * termRe + source1 * olderRe;
      let topIm = source0 * termIm + source1 * olderIm;
      for (let k = 2; k < sources && k < n; k++) {
        topRe += source[k] * aRe[n - 1 - k];
        topIm += source[k] * aIm[n - 1 - k];
      }
      let topSize = Math.abs(topRe) + Math.abs(topIm);
      const weight1 = n * slope1 * (n - 1);
      const weight2 = n * slope2 * (n - 2);
      topRe = topRe - weight1 * termRe - weight2 * olderRe;
      topIm = topIm - weight1 * termIm - weight2 * olderIm;
      for (let k = 3; k < slopes && k < n; k++) {
        const weight = n * slope[k] * (n - k);
        topRe -= weight * aRe[n - k];
        topIm -= weight * aIm[n - k];
      }
      topSize += Math.abs(topRe) + Math.abs(topIm);
      let bottomRe = slope0 * n + 2 * im;
      const bottomIm = -2 * re;
      // On a pole itself, step aside by a rounding error: the factor below then cancels it exactly.
      if (bottomRe === 0 && Math.abs(bottomIm) < EPSILON * slope0) bottomRe = EPSILON * slope0;
      const inverse = 1 / (n * (bottomRe * bottomRe + bottomIm * bottomIm));
      olderRe = termRe;
      olderIm = termIm;
      termRe = aRe[n] = (topRe * bottomRe + topIm * bottomIm) * inverse;
      termIm = aIm[n] = (topIm * bottomRe - topRe * bottomIm) * inverse;
      sumRe += termRe;
      sumIm += termIm;
      slopeRe += n * termRe;
      slopeIm += n * termIm;
      last = topSize * (Math.abs(bottomRe) + Math.abs(bottomIm)) * inverse;
      sumSize += last;
      slopeSize += n * last;
      if (n > poles) quiet = n * last <= negligible * slopeSize && (slopeSize > 0 || n > leading) ? quiet + 1 : 0;
      else if (present[n] === 1) {
        const nextRe = (factorRe * bottomRe - factorIm * bottomIm) / (slope0 * n);
        factorIm = (factorRe * bottomIm + factorIm * bottomRe) / (slope0 * n);
        factorRe = nextRe;
        const size = Math.abs(factorRe) + Math.abs(factorIm);
        if (size > 1e30 || size < 1e-30) {
          factorRe /= size;
          factorIm /= size;
          exponent += Math.log(size);
        }
      }
    }
    const factorSize = Math.abs(factorRe) + Math.abs(factorIm);
    const unconverged = quiet < 3 ? most * last : 0;
    out.psiRe = sumRe * factorRe - sumIm * factorIm;
    out.psiIm = sumRe * factorIm + sumIm * factorRe;
    out.defectRe = speed * (slopeRe * factorRe - slopeIm * factorIm);
    out.defectIm = speed * (slopeRe * factorIm + slopeIm * factorRe);
    out.psiNoise = factorSize * (EPSILON * sumSize + (blur + cut) * slopeSize + unconverged);
    out.defectNoise = factorSize * speed * ((2 * blur + cut) * slopeSize + most * unconverged);
    out.exponent = exponent;
  };
}

function handover(tail: ExponentialTail, scheme: Scheme): number {
  let z = scheme.handover;
  const size = (): number => tail.source.reduceRight((sum, c) => (sum + Math.abs(c)) * z, 0);
  while (size() > MAX_SOURCE * tail.slope[0]) z *= 0.8;
  return tail.place(z);
}

/** With no pole multiplied out the series starts at 1, so that its current is ω exactly. */
function admittance(tail: ExponentialTail, x: number): (omega: number) => Admittance {
  const unit = tail.slope[0];
  const write = series(tail, x, 0, unit);
  const out = endValue();
  return (omega) => {
    write(omega / unit, 0, 0, out);
    const square = out.psiRe ** 2 + out.psiIm ** 2;
    const slope = (unit * (out.defectRe * out.psiRe + out.defectIm * out.psiIm)) / square;
    const noise = (unit * out.defectNoise + Math.abs(slope) * out.psiNoise) / Math.sqrt(square);
    return { slope, flux: omega / square, noise };
  };
}

export function horizon(tail: ExponentialTail, side: Side): Closure {
  const rate = tail.slope[0];
  return {
    label: "a series for the tail",
    length: 1 / rate,
    rate,
    reflection: 0,
    branchCut: false,
    limit: { depth: (MAX_POLES * rate) / 2, cause: "the series at the horizon has too many poles there" },
    handover: (edge, _extent, scheme) => Math[side === "left" ? "min" : "max"](edge, handover(tail, scheme)),
    solution: (x, { depth, reach }) => {
      const poles = poleCount(tail, depth);
      return { normalisation: String(poles), write: series(tail, x, poles, reach) };
    },
    admittance: (x) => admittance(tail, x),
  };
}
