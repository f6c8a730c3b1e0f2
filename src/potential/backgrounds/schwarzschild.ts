/** What the axial and polar potentials share: V = f (u / rh)² N(u) / D(u), with u = rh / r and f = 1 − u. */
import { horner, product, quotient, series, type Series } from "../../math/series.ts";
import type { Chart } from "../../scene/chart.ts";
import type { Continuation, Detour, Side, Tail } from "../ends.ts";
import { writtenMetric } from "../formulas.ts";
import type { Background } from "../types.ts";

/** Enough terms of N / D for any hand-over point that the solver picks: 0.3⁴⁰ is below rounding. */
const SERIES_LENGTH = 40;
/** In units of rh. Every singularity is real and at r ≤ rh, so a complex path may start this close. */
const RAY_START = 1.4;
/** Inside the peak of a tall barrier (at 1.5) the outgoing wave would grow along the path, so it starts outside. */
const PEAK = 1.5;
const TALL = 50;

/** r / rh − 1 at the tortoise coordinate x / rh. Carrying this, not r, keeps its digits near the horizon. */
function height(x: number): number {
  const target = x - 1;
  if (target < -40) return Math.exp(target);
  let delta = target > 1 ? target - Math.log(target) : Math.log1p(Math.exp(target)) * 0.8;
  for (let iteration = 0; iteration < 30; iteration++) {
    // Newton's step on δ + ln δ = x − 1, as a relative change.
    const step = (target - delta - Math.log(delta)) / (1 + delta);
    delta *= 1 + step;
    if (Math.abs(step) < 1e-9) break;
  }
  return delta;
}

/** A polynomial in u as a series in z = 1 − u. */
function aboutHorizon(coefficients: number[], length: number): Series {
  let result = series(length);
  for (const coefficient of coefficients.toReversed()) {
    result = product(result, series(length, 1, -1));
    result[0] += coefficient;
  }
  return result;
}

function complexHorner(coefficients: number[], re: number, im: number): [number, number] {
  let sumRe = 0;
  let sumIm = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const nextRe = sumRe * re - sumIm * im + coefficients[k];
    sumIm = sumRe * im + sumIm * re;
    sumRe = nextRe;
  }
  return [sumRe, sumIm];
}

function continuation(rh: number, numerator: number[], denominator: number[]): Continuation {
  const lifted = [0, 0, ...numerator];
  return (re: number, im: number, out: Float64Array): void => {
    const uRe = (rh * re) / (re * re + im * im);
    const uIm = (-rh * im) / (re * re + im * im);
    const [topRe, topIm] = complexHorner(lifted, uRe, uIm);
    const [bottomRe, bottomIm] = complexHorner(denominator, uRe, uIm);
    const norm = (bottomRe * bottomRe + bottomIm * bottomIm) * rh * rh;
    const ratioRe = (topRe * bottomRe + topIm * bottomIm) / norm;
    const ratioIm = (topIm * bottomRe - topRe * bottomIm) / norm;
    out[0] = 1 - uRe;
    out[1] = -uIm;
    out[2] = out[0] * ratioRe - out[1] * ratioIm;
    out[3] = out[0] * ratioIm + out[1] * ratioRe;
  };
}

/** `formula` is the same V, as text in r, f, rh and its own parameters. */
export function schwarzschild(
  rh: number,
  numerator: number[],
  denominator: number[],
  formula: { V: string; params: Record<string, number> },
): Background {
  const key = `schwarzschild${rh};${numerator.join()};${denominator.join()}`;
  const chart: Chart = {
    key: `schwarzschild${rh}`,
    inner: rh,
    outer: Infinity,
    scale: rh,
    horizon: rh,
    names: ["horizon", "far end"],
    tortoise: (r: number): number => r + rh * Math.log((r - rh) / rh),
    radius: (x: number): number => rh * (1 + height(x / rh)),
  };
  const value = (x: number): number => {
    const delta = height(x / rh);
    const u = 1 / (1 + delta);
    return (delta * u * u * u * horner(numerator, u)) / (horner(denominator, u) * rh * rh);
  };
  const peak = numerator[0] / denominator[0];
  // The top of a tall barrier is this narrow.
  const gap = Math.min(0.1, 0.7 * peak ** -0.25) * rh;
  const detour: Detour = {
    key: `${key}left`,
    scale: rh,
    start: chart.tortoise(PEAK * rh - gap),
    variable: (x) => rh * height(x / rh),
    continuation: () => {
      const follow = continuation(rh, numerator, denominator);
      return (re, im, out) => {
        follow(rh + re, im, out);
        [out[0], out[1], out[4]] = [-out[0], -out[1], (4 * Number.EPSILON * rh) / Math.hypot(re, im)];
      };
    },
  };
  const tail = (side: Side): Tail => {
    if (side === "right") {
      const start = peak > TALL ? PEAK * rh + gap : RAY_START * rh;
      return {
        kind: "power",
        key,
        scale: rh,
        start,
        variable: chart.radius,
        place: chart.tortoise,
        continuation: (): Continuation => continuation(rh, numerator, denominator),
      };
    }
    const length = denominator.length === 1 ? numerator.length : SERIES_LENGTH;
    return {
      kind: "exponential",
      slope: Float64Array.of(1 / rh, -2 / rh, 1 / rh),
      source: quotient(aboutHorizon(numerator, length), aboutHorizon(denominator, length)).map(
        (c: number): number => c / rh,
      ),
      variable: (x: number): number => 1 / (1 + 1 / height(x / rh)),
      place: (z: number): number => rh * (1 / (1 - z) + Math.log(z / (1 - z))),
      detour: peak > TALL ? detour : undefined,
    };
  };
  return {
    terms: [{ from: -Infinity, to: Infinity, key: (): string => key, degree: Infinity, landmarks: [rh], value, tail }],
    value,
    chart,
    written: () => writtenMetric({ f: "1 - rh/r", V: formula.V, params: { ...formula.params, rh } }),
    scale: rh,
    extent: [-5 * rh, 10 * rh],
  };
}
