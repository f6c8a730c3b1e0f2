/** A program of one input, run on Laurent series: Taylor arithmetic that also knows the order of a zero. */
import { erf, erfc } from "../erf.ts";
import { product, quotient, series, type Series } from "../series.ts";
import { isIntegral, type Integral } from "./identities.ts";
import type { Program, Step } from "./program.ts";

/** z^order · Σ terms[k] zᵏ, with terms[0] ≠ 0; the order is Infinity for 0. */
export interface Laurent {
  order: number;
  terms: Series;
}

/** Thrown for a function that has no such series, as ln z or √z. */
export class NotAnalytic extends Error {}

/** A leading term within this many roundings of 0 is a zero, as of f at the horizon. */
const CANCELLED = 16 * Number.EPSILON;

export function laurent(terms: Series, order: number = 0): Laurent {
  const first = terms.findIndex((term: number): boolean => term !== 0);
  if (first <= 0) return { order: first < 0 ? Infinity : order, terms };
  return { order: order + first, terms: terms.slice().copyWithin(0, first).fill(0, -first) };
}

/** The coefficients of z^order, z^(order+1), … */
export function termsFrom({ order, terms }: Laurent, from: number): Series {
  if (order < from) throw new NotAnalytic();
  const result = new Float64Array(terms.length);
  if (order - from < terms.length) result.set(terms.subarray(0, terms.length - (order - from)), order - from);
  return result;
}

export function multiplied(a: Laurent, b: Laurent): Laurent {
  return { order: a.order + b.order, terms: product(a.terms, b.terms) };
}

export function divided(a: Laurent, b: Laurent): Laurent {
  if (b.order === Infinity) throw new NotAnalytic();
  return { order: a.order - b.order, terms: quotient(a.terms, b.terms) };
}

function scaled({ order, terms }: Laurent, factor: number): Laurent {
  return { order, terms: terms.map((term: number): number => factor * term) };
}

/** `doubt` is the rounding error of the leading terms together, in units of ε. */
function added(a: Laurent, b: Laurent, doubt: number): Laurent {
  const order = Math.min(a.order, b.order);
  if (order === Infinity) return a;
  const [first, sum] = [a.order === order ? a.terms : termsFrom(a, order), termsFrom(b, order)];
  let isCancelled = true;
  for (let k = 0; k < sum.length; k++) {
    sum[k] += first[k];
    isCancelled &&= Math.abs(sum[k]) <= CANCELLED * (k === 0 ? doubt : 4 * Math.abs(first[k]));
    if (isCancelled) sum[k] = 0;
  }
  return laurent(sum, order);
}

function power(a: Laurent, exponent: number): Laurent {
  if (a.order === Infinity && exponent > 0) return a;
  if (Number.isInteger(exponent) && exponent > 0 && exponent <= 16) {
    return exponent === 1 ? a : multiplied(a, power(a, exponent - 1));
  }
  const order = a.order * exponent;
  const { terms } = a;
  if (!Number.isInteger(order)) throw new NotAnalytic();
  const result = series(terms.length, terms[0] ** exponent);
  for (let n = 1; n < terms.length; n++) {
    for (let k = 1; k <= n; k++) result[n] += (exponent * k - (n - k)) * terms[k] * result[n - k];
    result[n] /= n * terms[0];
  }
  return { order, terms: result };
}

/** The pair y, w with y′ = w u′ and w′ = sign · y u′, from their values at z = 0. */
function pair(u: Series, first: number, second: number, sign: number): [Laurent, Laurent] {
  const y = series(u.length, first);
  const w = series(u.length, second);
  for (let n = 1; n < u.length; n++) {
    for (let k = 1; k <= n; k++) {
      y[n] += (k * u[k] * w[n - k]) / n;
      w[n] += (sign * k * u[k] * y[n - k]) / n;
    }
  }
  return [laurent(y), laurent(w)];
}

function logarithm({ order, terms }: Laurent): Laurent {
  if (order !== 0) throw new NotAnalytic();
  const slope = quotient(
    terms.map((term: number, k: number): number => k * term),
    terms,
  );
  return laurent(slope.map((term: number, k: number): number => (k === 0 ? Math.log(terms[0]) : term / k)));
}

function transcendental(operation: Step["operation"], argument: Laurent): Laurent {
  const u = termsFrom(argument, 0);
  if (operation === "exp") return pair(u, Math.exp(u[0]), Math.exp(u[0]), 1)[0];
  if (operation === "sin" || operation === "cos")
    return pair(u, Math.sin(u[0]), Math.cos(u[0]), -1)[operation === "sin" ? 0 : 1];
  // Both divided by cosh u₀, which may overflow where tanh and sech do not.
  const [sinh, cosh] = pair(u, Math.tanh(u[0]), 1, 1);
  if (operation === "tanh") return divided(sinh, cosh);
  if (operation === "sech") return divided(laurent(series(u.length, 1 / Math.cosh(u[0]))), cosh);
  return scaled(operation === "sinh" ? sinh : cosh, Math.cosh(u[0]));
}

function valueAtZero(name: Integral, u: Laurent, companion: Laurent): number {
  if (u.order < 0 && name !== "atan") throw new NotAnalytic();
  const start = u.order > 0 ? 0 : u.terms[0] * (u.order < 0 ? Infinity : 1);
  if (name === "erf" || name === "erfc") return name === "erf" ? erf(start) : erfc(start);
  // Where the companion vanishes u is ±1, and the function would magnify its rounding.
  return Math[name](companion.order > 0 ? Math.sign(start) : start);
}

/** From its value at z = 0 and its derivative. */
function integral(name: Integral, u: Laurent, companion: Laurent): Laurent {
  const start = valueAtZero(name, u, companion);
  if (u.order === Infinity) return laurent(series(u.terms.length, start));
  // z du/dz
  const rate = laurent(
    u.terms.map((term, k) => (u.order + k) * term),
    u.order,
  );
  const change = name === "erf" || name === "erfc" ? multiplied(rate, companion) : divided(rate, companion);
  if (change.order < 1) throw new NotAnalytic();
  const sign = name === "acos" || name === "erfc" ? -1 : 1;
  const rest = { order: change.order, terms: change.terms.map((term, k) => (sign * term) / (change.order + k)) };
  return start === 0 ? rest : laurent(termsFrom(rest, 0).with(0, start));
}

function expandStep({ operation, value }: Step, a: Laurent, b: Laurent): Laurent {
  if (isIntegral(operation)) return integral(operation, a, b);
  switch (operation) {
    case "multiply":
      return multiplied(a, b);
    case "divide":
      return divided(a, b);
    case "negate":
      return scaled(a, -1);
    case "power":
      return power(a, value);
    case "sqrt":
      return power(a, 0.5);
    case "cbrt": {
      const sign = Math.sign(a.terms[0]);
      return scaled(power(scaled(a, sign), 1 / 3), sign);
    }
    case "log":
      return logarithm(a);
    case "abs":
      return scaled(a, Math.sign(a.terms[0]));
    case "sign":
      return laurent(series(a.terms.length, Math.sign(a.terms[0])));
    default:
      return transcendental(operation, a);
  }
}

/** The outputs for z > 0. Each cancelled leading term spoils one of the last. */
export function expand({ steps, outputs }: Program, input: Laurent): Laurent[] {
  const results: Laurent[] = [];
  // The relative error of each leading term, in units of ε: a sum of three may cancel in two stages.
  const blurs: number[] = [];
  for (const step of steps) {
    const { operation, value } = step;
    const [a, b] = [results[step.a], results[step.b]];
    let blur = 1;
    if (operation === "input") results.push(input);
    else if (operation === "constant") results.push(laurent(series(input.terms.length, value)));
    else if (operation === "add" || operation === "subtract") {
      const order = Math.min(a.order, b.order);
      const share = (index: number): number =>
        results[index].order === order ? blurs[index] * Math.abs(results[index].terms[0]) : 0;
      const doubt = share(step.a) + share(step.b);
      const sum = added(a, operation === "add" ? b : scaled(b, -1), doubt);
      results.push(sum);
      blur += sum.order === order && order < Infinity ? doubt / Math.abs(sum.terms[0]) : 4;
    } else {
      results.push(expandStep(step, a, b));
      blur +=
        operation === "multiply" || operation === "divide"
          ? blurs[step.a] + blurs[step.b]
          : blurs[step.a] * Math.max(1, Math.abs(value));
    }
    blurs.push(blur);
  }
  return outputs.map((index: number): Laurent => results[index]);
}
