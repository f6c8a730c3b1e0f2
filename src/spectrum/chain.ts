/**
 * The product of the blocks' 2×2 maps between the two end rows, and a bound on its rounding noise.
 *
 * Each map acts on one of two pairs. Near the real axis the pair is (Ψ, Ψ′). Further off it is the two
 * travelling waves (Ψ′ + iωΨ, Ψ′ − iωΨ): free propagation is then diagonal and exact, so the wave that
 * grows outwards cannot bury the one that decays, and noise enters only in proportion to V.
 *
 * The noise is first-order and complete: an error δ in a map changes the product by R δ L, with L
 * the left solution and R the right one at that place, so one pass each way weighs every error.
 */

/** Vectors are rescaled when their size leaves [1/LARGE, LARGE]. */
const LARGE = 2 ** 200;
const LOG_LARGE = Math.log(LARGE);
const EPSILON = Number.EPSILON;

/** A complex value e^exponent (re + i im), known to within e^exponent · noise. */
export interface Value {
  re: number;
  im: number;
  exponent: number;
  noise: number;
}

/**
 * The solution that meets the condition at an end, where the blocks begin. With y the distance
 * inwards, `defect` is dΨ/dy + iωΨ, which vanishes for a free outgoing wave.
 */
export interface EndValue {
  psiRe: number;
  psiIm: number;
  defectRe: number;
  defectIm: number;
  psiNoise: number;
  defectNoise: number;
  exponent: number;
}

export function endValue(): EndValue {
  return { psiRe: 1, psiIm: 0, defectRe: 0, defectIm: 0, psiNoise: 0, defectNoise: 0, exponent: 0 };
}

/** Travelling waves lose V/ω² to cancellation, and (Ψ, Ψ′) loses the growth e^(2 |Im ω| length) across the scene. */
export function prefersWaves(growth: number, heightOverSquare: number): boolean {
  return 2 * Math.abs(growth) > Math.log(4 + heightOverSquare);
}

function size(re: number, im: number): number {
  return Math.abs(re) + Math.abs(im);
}

export class Chain {
  /** Whether the maps act on travelling waves. */
  waves: boolean = false;
  /** iω, in units of reach. */
  private sRe: number = 0;
  private sIm: number = 0;
  private modulus: number = 0;
  private length: number = 0;
  /** Four complex entries a link. */
  private maps: Float64Array = new Float64Array(0);
  /** Per link: the logarithm of a factor taken out, the relative rounding, ∫|δV| dx, and the width. */
  private weights: Float64Array = new Float64Array(0);
  /** Per edge: the two sizes of the left solution, and its exponent. */
  private trace: Float64Array = new Float64Array(3);
  /** The free map of the last width asked for: e^(±iωh) for waves, else cos ωh and sin(ωh)/ω. */
  private readonly free: Float64Array = new Float64Array(5);
  private freeRe: number = NaN;
  private freeIm: number = NaN;
  private readonly base: Float64Array = new Float64Array(8);
  /** The links that are powers, ascending. */
  private readonly powers: number[] = [];

  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** Leaves room for two more links. */
  private grow(): void {
    const links = 2 * this.length + 8;
    const [maps, weights] = [new Float64Array(8 * links), new Float64Array(4 * links)];
    maps.set(this.maps);
    weights.set(this.weights);
    [this.maps, this.weights, this.trace] = [maps, weights, new Float64Array(3 * links + 3)];
  }

  begin(re: number, im: number, waves: boolean): void {
    this.waves = waves;
    this.sRe = -im;
    this.sIm = re;
    this.modulus = Math.sqrt(re * re + im * im);
    this.length = 0;
    if (this.powers.length > 0) this.powers.length = 0;
    this.freeRe = NaN;
  }

  private setFree(widthRe: number, widthIm: number): void {
    const { free, sRe, sIm } = this;
    this.freeRe = widthRe;
    this.freeIm = widthIm;
    const growth = sRe * widthRe - sIm * widthIm;
    const turn = sRe * widthIm + sIm * widthRe;
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    // Only a gap can be this long, and a gap has no Δ to be scaled along with it.
    const taken = (free[4] = Math.abs(growth) > 30 ? Math.abs(growth) : 0);
    const up = Math.exp(growth - taken);
    const down = taken === 0 ? 1 / up : Math.exp(-growth - taken);
    if (this.waves) {
      free[0] = up * cos;
      free[1] = up * sin;
      free[2] = down * cos;
      free[3] = -down * sin;
      return;
    }
    const cosh = (up + down) / 2;
    const sinh = Math.abs(growth) < 0.5 ? Math.sinh(growth) : (up - down) / 2;
    const square = sRe * sRe + sIm * sIm;
    free[0] = cosh * cos;
    free[1] = sinh * sin;
    free[2] = square > 1e-280 ? (sinh * cos * sRe + cosh * sin * sIm) / square : widthRe;
    free[3] = square > 1e-280 ? (cosh * sin * sRe - sinh * cos * sIm) / square : widthIm;
  }

  /** Appends the map of a block of this (complex) width; `delta` holds its Δ₁₁, Δ₁₂, Δ₂₁, Δ₂₂. */
  push(widthRe: number, widthIm: number, delta: Float64Array, doubt: number): void {
    if (widthRe !== this.freeRe || widthIm !== this.freeIm) this.setFree(widthRe, widthIm);
    if (8 * this.length + 16 > this.maps.length) this.grow();
    const { maps, weights, free, sRe, sIm } = this;
    const at = 8 * this.length;
    if (this.waves) {
      const inverse = 0.5 / (sRe * sRe + sIm * sIm);
      const cRe = (delta[4] * sRe + delta[5] * sIm) * inverse;
      const cIm = (delta[5] * sRe - delta[4] * sIm) * inverse;
      const bRe = (delta[2] * sRe - delta[3] * sIm) / 2;
      const bIm = (delta[2] * sIm + delta[3] * sRe) / 2;
      const sumRe = (delta[6] + delta[0]) / 2;
      const sumIm = (delta[7] + delta[1]) / 2;
      const differenceRe = (delta[6] - delta[0]) / 2;
      const differenceIm = (delta[7] - delta[1]) / 2;
      maps[at] = free[0] + (sumRe + cRe + bRe);
      maps[at + 1] = free[1] + (sumIm + cIm + bIm);
      maps[at + 2] = differenceRe - cRe + bRe;
      maps[at + 3] = differenceIm - cIm + bIm;
      maps[at + 4] = differenceRe + cRe - bRe;
      maps[at + 5] = differenceIm + cIm - bIm;
      maps[at + 6] = free[2] + (sumRe - cRe - bRe);
      maps[at + 7] = free[3] + (sumIm - cIm - bIm);
    } else {
      const lambdaRe = sRe * sRe - sIm * sIm;
      const lambdaIm = 2 * sRe * sIm;
      maps[at] = free[0] + delta[0];
      maps[at + 1] = free[1] + delta[1];
      maps[at + 2] = free[2] + delta[2];
      maps[at + 3] = free[3] + delta[3];
      maps[at + 4] = lambdaRe * free[2] - lambdaIm * free[3] + delta[4];
      maps[at + 5] = lambdaRe * free[3] + lambdaIm * free[2] + delta[5];
      maps[at + 6] = free[0] + delta[6];
      maps[at + 7] = free[1] + delta[7];
    }
    const width = size(widthRe, widthIm);
    weights[at / 2] = free[4];
    weights[at / 2 + 1] = EPSILON * (2 + this.modulus * width);
    weights[at / 2 + 2] = doubt;
    weights[at / 2 + 3] = Math.min(width, 1 / this.modulus);
    this.length++;
  }

  /**
   * Raises the last link to a power by repeated squaring, and appends it once more. The noise of the edges stands for
   * all. One map across a whole tall barrier would round away the wave that tunnels, and with it the splitting of the
   * modes on either side; two halves keep it.
   */
  repeatLastTwice(times: number): void {
    const { maps, weights, base } = this;
    const at = 8 * (this.length - 1);
    for (let i = 0; i < 8; i++) base[i] = maps[at + i];
    let exponent = 0;
    for (let bit = 2 ** Math.floor(Math.log2(times) + 1e-12), rest = times - bit; bit > 1;) {
      bit /= 2;
      multiply(maps, at, maps, at);
      exponent *= 2;
      if (rest >= bit) {
        rest -= bit;
        multiply(maps, at, base, 0);
      }
      let largest = 0;
      for (let i = 0; i < 8; i++) largest = Math.max(largest, Math.abs(maps[at + i]));
      if (largest > 1e20 || (largest < 1e-20 && largest > 0)) {
        for (let i = 0; i < 8; i++) maps[at + i] /= largest;
        exponent += Math.log(largest);
      }
    }
    weights[at / 2] = exponent;
    weights[at / 2 + 1] *= times;
    weights[at / 2 + 2] *= times;
    maps.copyWithin(at + 8, at, at + 8);
    weights.copyWithin(at / 2 + 4, at / 2, at / 2 + 4);
    this.powers.push(this.length - 1, this.length++);
  }

  /** The Wronskian Ψ_L′ Ψ_R − Ψ_L Ψ_R′ of the two end solutions, through all the links. */
  contract(left: EndValue, right: EndValue, withNoise: boolean, out: Value): void {
    const { maps, weights, trace, length, sRe, sIm, waves, modulus } = this;
    const shift = waves ? 2 : 1;
    let aRe = waves ? left.defectRe : left.psiRe;
    let aIm = waves ? left.defectIm : left.psiIm;
    let bRe = left.defectRe - shift * (sRe * left.psiRe - sIm * left.psiIm);
    let bIm = left.defectIm - shift * (sRe * left.psiIm + sIm * left.psiRe);
    let exponent = 0;
    for (let link = 0; ; link++) {
      const total = size(aRe, aIm) + size(bRe, bIm);
      if (total > LARGE || (total < 1 / LARGE && total > 0)) {
        const scale = total > LARGE ? 1 / LARGE : LARGE;
        exponent += total > LARGE ? LOG_LARGE : -LOG_LARGE;
        aRe *= scale;
        aIm *= scale;
        bRe *= scale;
        bIm *= scale;
      }
      trace[3 * link] = size(aRe, aIm);
      trace[3 * link + 1] = size(bRe, bIm);
      trace[3 * link + 2] = exponent;
      if (link === length) break;
      const at = 8 * link;
      const nextRe = maps[at] * aRe - maps[at + 1] * aIm + maps[at + 2] * bRe - maps[at + 3] * bIm;
      const nextIm = maps[at] * aIm + maps[at + 1] * aRe + maps[at + 2] * bIm + maps[at + 3] * bRe;
      const otherRe = maps[at + 4] * aRe - maps[at + 5] * aIm + maps[at + 6] * bRe - maps[at + 7] * bIm;
      bIm = maps[at + 4] * aIm + maps[at + 5] * aRe + maps[at + 6] * bIm + maps[at + 7] * bRe;
      bRe = otherRe;
      aRe = nextRe;
      aIm = nextIm;
      exponent += weights[4 * link];
    }

    // The last row: (defect − iωΨ, Ψ), or for waves (defect, 2iωΨ − defect) / 2iω.
    let cRe = right.defectRe - (sRe * right.psiRe - sIm * right.psiIm);
    let cIm = right.defectIm - (sRe * right.psiIm + sIm * right.psiRe);
    let dRe = right.psiRe;
    let dIm = right.psiIm;
    const half = 0.5 / modulus;
    if (waves) {
      cRe = ((right.defectRe * sRe + right.defectIm * sIm) * half) / modulus;
      cIm = ((right.defectIm * sRe - right.defectRe * sIm) * half) / modulus;
      dRe -= cRe;
      dIm -= cIm;
    }
    out.re = cRe * aRe - cIm * aIm + dRe * bRe - dIm * bIm;
    out.im = cRe * aIm + cIm * aRe + dRe * bIm + dIm * bRe;
    out.exponent = exponent + left.exponent + right.exponent;

    out.noise = NaN;
    if (!withNoise) return;

    const lastA = trace[3 * length];
    const lastB = trace[3 * length + 1];
    let noise = waves
      ? right.defectNoise * half * (lastA + lastB) + right.psiNoise * lastB
      : right.defectNoise * lastA + right.psiNoise * (lastB + modulus * lastA);
    let backExponent = 0;
    let gap = 0;
    let weight = 1;
    let power = this.powers.length - 1;
    for (let edge = length; ; edge--) {
      const total = size(cRe, cIm) + size(dRe, dIm);
      if (total > LARGE || (total < 1 / LARGE && total > 0)) {
        const scale = total > LARGE ? 1 / LARGE : LARGE;
        backExponent += total > LARGE ? LOG_LARGE : -LOG_LARGE;
        cRe *= scale;
        cIm *= scale;
        dRe *= scale;
        dIm *= scale;
      }
      const newGap = trace[3 * edge + 2] + backExponent - exponent;
      if (newGap !== gap) weight = Math.exp((gap = newGap));
      const a = trace[3 * edge];
      const b = trace[3 * edge + 1];
      const c = size(cRe, cIm);
      const d = size(dRe, dIm);
      let here = EPSILON * (c * a + d * b);
      // Each link's errors are shared between its two edges.
      for (let link = Math.max(0, edge - 1); link <= edge && link < length; link++) {
        const rounding = weights[4 * link + 1];
        const doubt = weights[4 * link + 2];
        const width = weights[4 * link + 3];
        here += (rounding * (c * a + d * b)) / 2;
        here += waves
          ? (doubt * half * (c + d) * (a + b)) / 2
          : (doubt * (d + width * c) * (a + width * b) + rounding * width * (c * b + modulus * modulus * d * a)) / 2;
      }
      if (edge === 0) {
        const start = waves
          ? left.defectNoise * (c + d) + 2 * modulus * left.psiNoise * d
          : left.defectNoise * d + left.psiNoise * (c + modulus * d);
        out.noise = noise + weight * here + weight * start * Math.exp(-trace[2]);
        return;
      }
      noise += weight * here;
      const at = 8 * (edge - 1);
      if (power >= 0 && this.powers[power] === edge - 1) {
        // A power's entries can be far larger than what it leaves of either solution, and each is rounded.
        const [before, slope] = [trace[3 * edge - 3], trace[3 * edge - 2]];
        const upper = size(maps[at], maps[at + 1]) * before + size(maps[at + 2], maps[at + 3]) * slope;
        const lower = size(maps[at + 4], maps[at + 5]) * before + size(maps[at + 6], maps[at + 7]) * slope;
        const scale = trace[3 * edge - 1] + weights[4 * (edge - 1)] + backExponent - exponent;
        noise += 2 * EPSILON * (c * upper + d * lower) * Math.exp(scale);
        power--;
      }
      const nextRe = cRe * maps[at] - cIm * maps[at + 1] + dRe * maps[at + 4] - dIm * maps[at + 5];
      const nextIm = cRe * maps[at + 1] + cIm * maps[at] + dRe * maps[at + 5] + dIm * maps[at + 4];
      const otherRe = cRe * maps[at + 2] - cIm * maps[at + 3] + dRe * maps[at + 6] - dIm * maps[at + 7];
      dIm = cRe * maps[at + 3] + cIm * maps[at + 2] + dRe * maps[at + 7] + dIm * maps[at + 6];
      dRe = otherRe;
      cRe = nextRe;
      cIm = nextIm;
      backExponent += weights[4 * (edge - 1)];
    }
  }
}

const result = new Float64Array(8);

/** x ← x y, for complex 2×2 matrices at these offsets. */
function multiply(x: Float64Array, at: number, y: Float64Array, from: number): void {
  for (let row = 0; row < 8; row += 4) {
    for (let column = 0; column < 4; column += 2) {
      const i = at + row;
      const j = from + column;
      result[row + column] = x[i] * y[j] - x[i + 1] * y[j + 1] + x[i + 2] * y[j + 4] - x[i + 3] * y[j + 5];
      result[row + column + 1] = x[i] * y[j + 1] + x[i + 1] * y[j] + x[i + 2] * y[j + 5] + x[i + 3] * y[j + 4];
    }
  }
  for (let i = 0; i < 8; i++) x[at + i] = result[i];
}
