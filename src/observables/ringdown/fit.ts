/**
 * Damped waves fitted to a stretch of a signal, with no use of the modes, by the matrix pencil of Hua and Sarkar.
 *
 * For samples Σ cₖ zₖⁿ, the rows of the Hankel matrix are spanned by the vectors (1, zₖ, zₖ², …). So the matrix that
 * moves its leading singular vectors on by one sample has the eigenvalues zₖ = e^(−iωₖ Δt).
 */
import { eigenvalues, inner, leastSquares, singularVectors } from "../../math/dense.ts";
import type { Interval } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import type { Point } from "../../spectrum/types.ts";
import type { Evolution } from "../evolve/types.ts";

/** The wave amplitude · e^(Im ω (t − t₀)) cos(Re ω (t − t₀) + phase), for a stated t₀. */
export interface Swing {
  amplitude: number;
  phase: number;
}

export interface FittedWave extends Point, Swing {
  /** How far ω moves when either end of the span is cut short. A guide to its error, and no bound. */
  spread: number;
}

export interface Fit {
  /** The span. Its start is t₀. */
  from: number;
  to: number;
  /** Those that keep their frequency, the strongest over the span first. */
  waves: FittedWave[];
  /** The root-mean-square of what these leave of the signal, over that of the signal. */
  residual: number;
}

type Signal = Pick<Evolution, "t" | "psi" | "error">;

const LEAST_SAMPLES = 24;
/** The signal has ten samples or more in its shortest length. Every fifth still holds ω up to 2π over that length. */
const MAX_STRIDE = 5;
/** It is thinned only down to this many samples; more than the second would take seconds. */
const ENOUGH_SAMPLES = 150;
const MAX_SAMPLES = 4000;
const MAX_COLUMNS = 90;
/** Singular values below this fraction of the first, or this size for each entry, are taken for the evolution's noise. */
const FAINTEST = 1e-9;
const NOISE = 1e-13;
/** The fraction of the span that the two control fits leave out, one at each end. */
const TRIMMED = 0.1;
/** A wave that moves by more than this fraction of |ω| stands for a tail, a front or noise. */
const STEADY = 0.03;

/** The places of the samples within the span. */
function indicesIn(t: number[], [from, to]: Interval): Interval {
  const slack = 1e-6 * (t[1] - t[0]);
  return [t.findIndex((time) => time >= from - slack), t.findLastIndex((time) => time <= to + slack)];
}

/** With Re ω ≥ 0. `scale` is what the samples were divided by. */
function frequencies(samples: Float64Array, step: number, scale: number): Point[] {
  const width = Math.min(MAX_COLUMNS, Math.floor(samples.length / 2.5));
  const height = samples.length - width + 1;
  const singular = singularVectors(Array.from({ length: width }, (_, j) => samples.subarray(j, j + height)));
  const least = Math.max(FAINTEST * singular[0].value, (NOISE / scale) * Math.sqrt(width * height));
  const kept = singular.filter(({ value }, k) => value > least && k < 0.6 * width).map(({ vector }) => vector);
  const shift = leastSquares(
    kept.map((vector) => vector.subarray(0, -1)),
    kept.map((vector) => vector.subarray(1)),
  );
  return eigenvalues(shift).flatMap((z) => {
    const isReal = Math.abs(z.im) < Math.sqrt(Number.EPSILON) * z.abs();
    if (z.isZero() || (z.im < 0 && !isReal)) return [];
    return [{ re: (isReal ? (z.re < 0 ? Math.PI : 0) : z.arg()) / step, im: Math.log(z.abs()) / step }];
  });
}

/** Each wave's swing and its samples, by least squares. */
function shares(samples: Float64Array, step: number, omegas: Point[]): (Swing & { values: Float64Array })[] {
  const end = (samples.length - 1) * step;
  // A growing wave is 1 at the end, so that none overflows.
  const size = ({ im }: Point, t: number): number => Math.exp(im * (im > 0 ? t - end : t));
  const bases = omegas.map((omega) =>
    (omega.re > 0 && omega.re < Math.PI / step ? [Math.cos, Math.sin] : [Math.cos]).map((wave) =>
      samples.map((_, n) => size(omega, n * step) * wave(omega.re * n * step)),
    ),
  );
  const weights = [...leastSquares(bases.flat(), [samples])[0]];
  return bases.map(([cos, sin], k) => {
    const [a, b = 0] = weights.splice(0, bases[k].length);
    const values = cos.map((value, n) => a * value + (sin ? b * sin[n] : 0));
    return { amplitude: Math.hypot(a, b) * size(omegas[k], 0), phase: Math.atan2(0 - b, a), values };
  });
}

export function swingAt({ re, im, amplitude, phase }: Point & Swing, elapsed: number): number {
  return amplitude * Math.exp(im * elapsed) * Math.cos(re * elapsed + phase);
}

/** Throws `InputError` unless the span lies within 0 to `until`. */
export function checkSpan(span: Interval, until: number): void {
  if (!Array.isArray(span) || span.length !== 2 || !span.every(Number.isFinite))
    throw new InputError("fit", "expected two times, the start and the end of the span");
  if (span[0] >= span[1]) throw new InputError("fit", "the span must end after it starts");
  if (span[0] < 0 || span[1] > until) throw new InputError("fit", "the span must lie between 0 and the last time");
}

/** For a signal as `evolve` samples it by default. Throws `InputError` for a span too short or too long. */
export function fitWaves({ t, psi, error }: Signal, span: Interval): Fit {
  const [first, last] = indicesIn(t, span);
  const count = first < 0 ? 0 : Math.max(0, last - first + 1);
  if (count < LEAST_SAMPLES)
    throw new InputError("fit", `the span holds ${count} samples, and a fit needs ${LEAST_SAMPLES}; lengthen it`);
  const stride = Math.max(1, Math.min(MAX_STRIDE, Math.floor(count / ENOUGH_SAMPLES)));
  if (count > MAX_SAMPLES * stride)
    throw new InputError(
      "fit",
      `the span holds more than the limit of ${grouped(MAX_SAMPLES * stride)} samples; shorten it`,
    );
  const raw = Float64Array.from({ length: Math.ceil(count / stride) }, (_, n) => psi[first + n * stride]);
  const [from, to] = span;
  const scale = raw.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (scale <= Math.min(1, error)) return { from, to, waves: [], residual: 1 };

  const samples = raw.map((value) => value / scale);
  const step = (t[first + (samples.length - 1) * stride] - t[first]) / (samples.length - 1);
  const early = t[first] - from;
  const cut = Math.ceil(TRIMMED * samples.length);
  const [omegas, ...controls] = [samples, samples.subarray(cut), samples.subarray(0, -cut)].map((part) =>
    frequencies(part, step, scale),
  );
  const spreadOf = ({ re, im }: Point): number =>
    Math.max(...controls.map((others) => Math.min(...others.map((other) => Math.hypot(other.re - re, other.im - im)))));
  const steady = shares(samples, step, omegas)
    .map((share, k) => ({
      ...omegas[k],
      ...share,
      spread: spreadOf(omegas[k]),
      power: inner(share.values, share.values),
    }))
    .filter(({ re, im, spread }) => spread < STEADY * Math.hypot(re, im))
    .toSorted((a, b) => b.power - a.power);
  const rest = samples.map((value, n) => steady.reduce((left, { values }) => left - values[n], value));
  return {
    from,
    to,
    waves: steady.map(({ re, im, amplitude, phase, spread }) => ({
      re,
      im,
      amplitude: amplitude * scale * Math.exp(-im * early),
      phase: Math.atan2(Math.sin(phase - re * early), Math.cos(phase - re * early)),
      spread,
    })),
    residual: Math.sqrt(inner(rest, rest) / inner(samples, samples)),
  };
}

export interface Mismatch {
  value: number;
  /** What the signals' errors may change it by. */
  error: number;
}

/**
 * 1 − ⟨a, b⟩ / √(⟨a, a⟩⟨b, b⟩) with ⟨a, b⟩ = ∫ a b dt over the span, and no shift in time or phase. It is taken as half
 * the squared distance of the normalised signals, which does not cancel. Undefined if either is lost in the error.
 */
export function mismatchOf({ t, psi, error }: Signal, other: number[], span: Interval): Mismatch | undefined {
  const [first, last] = indicesIn(t, span);
  if (first < 0 || last <= first) return undefined;
  const [a, b] = [psi, other].map((values) => {
    const weighted = values
      .slice(first, last + 1)
      .map((value, n) => (n % (last - first) === 0 ? Math.SQRT1_2 * value : value));
    const peak = weighted.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const scaled = weighted.map((value) => value / peak);
    const norm = Math.sqrt(inner(scaled, scaled));
    const doubt = (error * Math.max(1, 1 / peak) * Math.sqrt(last - first)) / norm;
    return { unit: scaled.map((value) => value / norm), doubt };
  });
  const doubt = a.doubt + b.doubt;
  if (!(doubt < 1)) return undefined;
  const apart = a.unit.map((value, n) => value - b.unit[n]);
  const distance = Math.sqrt(inner(apart, apart));
  return { value: distance ** 2 / 2, error: doubt * (distance + doubt / 2) };
}
