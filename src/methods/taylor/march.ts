/** Carries (Ψ, Ψ′) across one step. This is the inner loop, so it runs in fixed point. */
import { big, shift } from "../../math/extended/fixed.ts";
import { isZero, magnitude, ZERO, type Arithmetic, type Big } from "../../math/extended/index.ts";
import type { Precision } from "./precision.ts";
import { OutOfReach, stretched, type Series } from "./series.ts";

/** Ψ's series is at its end after this many zero terms in a row, or fewer if V is a shorter polynomial. */
const QUIET_TERMS = 8;
/** Past this many terms a bit, |ω| is far beyond what the step was made for. */
const MAX_TERMS_PER_BIT = 8;

export interface Wave {
  value: Big;
  slope: Big;
}

/** The solution that an end allows, at the x where the steps take over. Its slope is inwards. */
export interface End {
  x: Big;
  wave: (omega: Big) => Wave;
  /** The wave's pole beside ω, if it has one. */
  poleBeside?: (omega: Big) => Big | undefined;
  /** What `wave` is made of, for a caller that sums it in a quicker way. */
  tail?: Tail;
  path?: Path;
}

/** The sum of exponentials of tail.ts. For each μ: the V_ν that feed it, and the index of each μ − ν. */
export interface Tail {
  exponents: { mu: Big; sources: Series; lower: number[] }[];
  /** None below this is left out. */
  complete: number;
}

/** A complex path, whose steps run inwards and take ω² − level. The wave starts as e^(rate · y) at the distance y. */
export interface Path {
  steps: Step[];
  level: number;
  y: Big;
  rate: (omega: Big) => Big;
}

/** h²V as a series in t = (x − x₀)/h, in units of 2^−point. `im` and `sum` = re + im are empty on the real axis. */
interface TaylorStep {
  kind: "series";
  h: Big;
  /** V's series is good to 2^−bits. */
  bits: number;
  point: number;
  re: bigint[];
  im: bigint[];
  sum: bigint[];
}

export type Step = TaylorStep | { kind: "level"; h: Big; V: Big } | { kind: "shell"; strength: Big };

/** `reach` is log₂ of a typical |ω|. */
export function taylorStep({ A, bits }: Precision, reach: number, h: Big, V: Series): TaylorStep {
  // A short step holds Ψ′ only as hΨ′, which needs bits of its own.
  const point = bits + Math.max(0, Math.ceil(-reach - magnitude(h)));
  const terms = stretched(A, V.length > 0 ? V : [ZERO], h, A.mul(h, h));
  while (terms.length > 1 && magnitude(terms[terms.length - 1]) < -point) terms.pop();
  const re = terms.map((term: Big): bigint => shift(term.re, term.exponent + point));
  const isReal = terms.every((term: Big): boolean => term.im === 0n);
  const im = isReal ? [] : terms.map((term: Big): bigint => shift(term.im, term.exponent + point));
  return { kind: "series", h, bits, point, re, im, sum: im.map((part: bigint, k: number): bigint => part + re[k]) };
}

/** p(1 − t), exactly. */
function fromTheEnd(p: bigint[]): bigint[] {
  const q = [...p];
  for (let i = 1; i < q.length; i++) for (let k = q.length - 1; k >= i; k--) q[k - 1] += q[k];
  return q.map((term, k) => (k % 2 ? -term : term));
}

/** The same step from its other end, where `h` is its length in the coordinate of the way back. */
export function reversed({ bits, point, re, im, sum }: TaylorStep, h: Big): Step {
  return { kind: "series", h, bits, point, re: fromTheEnd(re), im: fromTheEnd(im), sum: fromTheEnd(sum) };
}

/** With Ψ = Σ aₙtⁿ and h²(V − ω²) = Σ qₖtᵏ, the recurrence is (n + 1)(n + 2) aₙ₊₂ = Σ qₖ aₙ₋ₖ. */
function acrossSeries(A: Arithmetic, { h, point, re, im, sum }: TaylorStep, square: Big, wave: Wave): Wave {
  const start = [wave.value, A.mul(wave.slope, h)];
  const exponent = Math.ceil(Math.max(magnitude(start[0]), magnitude(start[1]))) - point;
  if (exponent === -Infinity) return wave;
  const a = start.map((term: Big): bigint => shift(term.re, term.exponent - exponent));
  const b = start.map((term: Big): bigint => shift(term.im, term.exponent - exponent));
  const both = [a[0] + b[0], a[1] + b[1]];
  const phase = A.mul(square, A.mul(h, h));
  const p = re[0] - shift(phase.re, phase.exponent + point);
  const q = (im.at(0) ?? 0n) - shift(phase.im, phase.exponent + point);
  const down = big(point);
  const quiet = Math.min(re.length + 1, QUIET_TERMS);
  let [valueRe, valueIm, slopeRe, slopeIm] = [a[0] + a[1], b[0] + b[1], a[1], b[1]];
  for (let n = 0, zeros = 0; zeros < quiet || n < re.length; n++) {
    if (n > MAX_TERMS_PER_BIT * point) throw new OutOfReach("ω has left the range of the steps.");
    let x = p * a[n] - q * b[n];
    let y = p * b[n] + q * a[n];
    const last = Math.min(n, re.length - 1);
    if (im.length === 0) {
      for (let k = last; k > 0; k--) {
        x += re[k] * a[n - k];
        y += re[k] * b[n - k];
      }
    } else {
      // Gauss's three products.
      let [reals, imaginaries] = [0n, 0n];
      for (let k = last; k > 0; k--) {
        reals += re[k] * a[n - k];
        imaginaries += im[k] * b[n - k];
        y += sum[k] * both[n - k];
      }
      x += reals - imaginaries;
      y -= reals + imaginaries;
    }
    const order = big(n + 2);
    x = (x >> down) / big(n + 1);
    y = (y >> down) / big(n + 1);
    slopeRe += x;
    slopeIm += y;
    a.push((x /= order));
    b.push((y /= order));
    both.push(x + y);
    valueRe += x;
    valueIm += y;
    zeros = x === 0n && y === 0n ? zeros + 1 : 0;
  }
  return { value: A.make(valueRe, valueIm, exponent), slope: A.div(A.make(slopeRe, slopeIm, exponent), h) };
}

/** `square` is ω². */
export function advance(A: Arithmetic, step: Step, square: Big, wave: Wave): Wave {
  if (step.kind === "series") return acrossSeries(A, step, square, wave);
  const { value, slope } = wave;
  if (step.kind === "shell") return { value, slope: A.add(slope, A.mul(step.strength, value)) };
  // On a long constant piece the series sums to cosh and sinh.
  const excess = A.sub(step.V, square);
  const rate = A.sqrt(excess);
  const phase = A.mul(rate, step.h);
  const [cosh, sinh] = [A.cosh(phase), isZero(rate) ? step.h : A.div(A.sinh(phase), rate)];
  return {
    value: A.add(A.mul(cosh, value), A.mul(sinh, slope)),
    slope: A.add(A.mul(cosh, slope), A.mul(A.mul(excess, sinh), value)),
  };
}
