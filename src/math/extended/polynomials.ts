/** Four polynomials in one complex variable, held in limbs and summed together, so that each power is read once. */
import { shift } from "./fixed.ts";
import { LIMB, LimbSeries, LimbSum, joined } from "./limbs.ts";
import { magnitude, type Big } from "./number.ts";

/** Room for more powers than were first asked for. */
const SPARE_POWERS = 24;

/** The powers of z, with `fraction` limbs below the point. */
export class Powers {
  readonly fraction: number;
  private readonly z: Big;
  private parts: LimbSeries[] = [];

  constructor(z: Big, fraction: number) {
    this.z = z;
    this.fraction = fraction;
  }

  /** The real and the imaginary parts of at least so many. */
  upTo(count: number): LimbSeries[] {
    if (count <= (this.parts.at(0)?.capacity ?? 0)) return this.parts;
    const { z, fraction } = this;
    const capacity = count + SPARE_POWERS;
    const limbs = fraction + 2 + Math.ceil((Math.max(0, magnitude(z)) * capacity) / LIMB);
    const factor = [z.re, z.im].map((part) => LimbSeries.of([shift(part, z.exponent + LIMB * fraction)], limbs));
    const [re, im] = [0, 1].map(() => new LimbSum(limbs, fraction));
    this.parts = [0, 1].map(() => new LimbSeries(limbs, capacity));
    re.set(shift(1n, LIMB * fraction));
    for (let n = 0; n < capacity; n++) {
      if (n > 0) re.addComplexProducts(im, factor, this.parts, n - 1);
      re.store(this.parts[0], n, 1);
      im.store(this.parts[1], n, 1);
    }
    return this.parts;
  }
}

/** Eight numbers a limb: the real and the imaginary part of each sum. */
let sums = new Float64Array(0);

function addReal(x: Int32Array, re: Float64Array, im: Float64Array, first: number, stop: number, at: number): void {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let e = 0;
  let f = 0;
  let g = 0;
  let h = 0;
  for (let n = first, j = 0; n < stop; n++, j += 4) {
    const u = re[n];
    const v = im[n];
    let p = x[j];
    a += p * u;
    b += p * v;
    p = x[j + 1];
    c += p * u;
    d += p * v;
    p = x[j + 2];
    e += p * u;
    f += p * v;
    p = x[j + 3];
    g += p * u;
    h += p * v;
  }
  sums[at] += a;
  sums[at + 1] += b;
  sums[at + 2] += c;
  sums[at + 3] += d;
  sums[at + 4] += e;
  sums[at + 5] += f;
  sums[at + 6] += g;
  sums[at + 7] += h;
}

/** A complex polynomial is its real part plus i times its imaginary part, each a real polynomial. */
export class Polynomials {
  /** The most terms of any. */
  readonly count: number;
  /** For the real parts, and the imaginary ones if there are any: for each limb, its four digits of each term that has it. */
  private readonly parts: Int32Array[][];

  /** `parts[0]` holds the four real parts, and `parts[1]` the imaginary ones. */
  constructor(parts: LimbSeries[][]) {
    this.count = 1 + Math.max(...parts.flat().map(({ last }) => last[0]));
    this.parts = parts.map((four) =>
      Array.from({ length: four[0].limbs }, (_, i) => {
        const packed = new Int32Array(4 * (1 + Math.max(...four.map(({ last }) => last[i]))));
        for (const [entry, { digits, capacity, last }] of four.entries())
          for (let n = 0; n <= last[i]; n++) packed[4 * n + entry] = digits[i * capacity + n];
        return packed;
      }).filter((packed) => packed.length > 0),
    );
  }

  /** The real and the imaginary part of each, with 1 − `dropped` limbs more below the point than the terms have. */
  at(powers: Powers, dropped: number): bigint[] {
    const [re, im] = powers.upTo(this.count);
    const lowest = powers.fraction - 1 + dropped;
    const length = 8 * Math.max(1, Math.max(...this.parts.map((limbs) => limbs.length)) + re.limbs - lowest);
    if (sums.length < 2 * length) sums = new Float64Array(2 * length);
    sums.fill(0, 0, 2 * length);
    for (const [part, limbs] of this.parts.entries()) {
      for (let k = 0; k < re.limbs; k++) {
        const terms = 1 + Math.max(re.last[k], im.last[k]);
        const first = k * re.capacity;
        for (let i = Math.max(0, lowest - k); i < limbs.length && terms > 0; i++) {
          const at = part * length + 8 * (i + k - lowest);
          addReal(limbs[i], re.digits, im.digits, first, first + Math.min(terms, limbs[i].length >> 2), at);
        }
      }
    }
    for (let j = 0; j < length; j += 2) {
      sums[j] -= sums[length + j + 1];
      sums[j + 1] += sums[length + j];
    }
    return Array.from({ length: 8 }, (_, entry) => joined(sums, entry, length, 8));
  }
}
