/**
 * An end at which V is a sum of exponentials, as at a horizon and under sech² bumps. With y the distance inwards and
 * V = Σ V_ν e^(νy), the outgoing wave is e^(−iωy) Σ a_μ e^(μy), where μ(μ − 2iω) a_μ = Σ V_ν a_(μ−ν). The μ are all
 * sums of multiples of the tails' rates.
 */
import * as exact from "../../math/extended/index.ts";
import type { Arithmetic, Big } from "../../math/extended/index.ts";
import { FALL, fallingRange, potentialNear } from "./horizon.ts";
import type { End, Tail, Wave } from "./march.ts";
import type { Model } from "./model.ts";
import { convolve, padded, stretched, twoTo, type Series } from "./series.ts";
import type { Term } from "./terms.ts";

const { compare, fromDouble, magnitude, negate, ONE, scale, timesI, toDouble, ZERO } = exact;

/** The end moves outwards until its series has at most this many terms a bit. */
const TERMS_PER_BIT = 2;
/** A pole nearer than 2^−this of |ω| is multiplied out. Farther ones do not trouble the search. */
const NEAR_POLE = 6;

/** V = Σ series[k] zᵏ with z = e^(rate·y), which is 1 at `x`. It falls by FALL bits an order at z = 2^range. */
interface Decay {
  rate: Big;
  series: Series;
  x: Big;
  range: number;
}

type Exponent = Tail["exponents"][number];

/** `outwards` is −1 on the left and 1 on the right. */
function decayOf({ precision, space }: Model, term: Term, outwards: number): Decay[] {
  const { A, bits } = precision;
  if (term.kind === "bump") {
    // sech² u = −4 Σ k (−z)ᵏ with z = e^(−2|u|).
    const { centre, width, height } = term.bump;
    const order = Math.ceil(bits / FALL) + 8;
    const series = Array.from({ length: order + 1 }, (_: unknown, k: number): Big =>
      A.times(height, k % 2 ? 4 * k : -4 * k),
    );
    const rate = A.div(fromDouble(2), width);
    return [
      {
        rate,
        series,
        x: centre,
        range: Math.min(-FALL, fallingRange(series, rate)),
      },
    ];
  }
  const capped = space?.ends[outwards < 0 ? "left" : "right"].capped;
  if (term.kind !== "metric" || !capped?.horizon) return [];
  return [{ x: capped.origin(), ...potentialNear(precision, capped.horizon, term.formula) }];
}

/** Every list of orders whose cost Σ order·fall is within the budget, each after all below it; none if past `most`. */
function ordersWithin(falls: number[], budget: number, most: number): number[][] | undefined {
  let lists = [{ orders: [] as number[], left: budget }];
  for (const fall of falls) {
    const longer: typeof lists = [];
    for (const { orders, left } of lists) {
      for (let n = 0; n * fall <= left; n++) longer.push({ orders: [...orders, n], left: left - n * fall });
      if (longer.length > most) return undefined;
    }
    lists = longer;
  }
  return lists.map(({ orders }: { orders: number[] }): number[] => orders);
}

/** The end for the `terms` that reach infinity on one side. It lies at `edge` or beyond. */
export function tailEnd(model: Model, terms: Term[], outwards: number, edge: Big | undefined, margin: number): End {
  const { A, bits } = model.precision;
  const decays = terms.flatMap((term: Term): Decay[] => decayOf(model, term, outwards));
  const beyond = (x: Big, octaves: number, rate: Big): Big =>
    A.add(x, A.div(fromDouble(outwards * octaves * Math.LN2), rate));
  const places = decays.map(({ x, range, rate }: Decay): Big => beyond(x, margin - range, rate));
  let x = places.reduce((a: Big, b: Big): Big => (compare(a, b) === outwards ? a : b), edge ?? places.at(0) ?? ZERO);
  const logZ = (decay: Decay): Big => A.times(A.mul(decay.rate, A.sub(decay.x, x)), outwards);
  for (;;) {
    const falls = decays.map((decay: Decay): number => FALL + decay.range - toDouble(logZ(decay)) / Math.LN2);
    const lists = ordersWithin(falls, bits + 4 * FALL, TERMS_PER_BIT * bits + decays.length);
    if (lists) {
      const series = decays.map((decay: Decay): Series => stretched(A, decay.series, A.exp(logZ(decay))));
      const complete = Math.min(...decays.map(({ rate }, i) => (toDouble(rate) * (bits + 4 * FALL)) / falls[i]));
      const tail = { exponents: exponentsOf(A, lists, decays, series), complete };
      return {
        x,
        tail,
        wave: (omega) => outgoingWave(A, tail, omega),
        poleBeside: (omega) => poleBeside(A, tail, omega),
      };
    }
    const live = decays.filter((_: Decay, i: number): boolean => falls[i] <= bits + 4 * FALL);
    x = beyond(
      x,
      1,
      live.map(({ rate }: Decay): Big => rate).reduce((a: Big, b: Big): Big => (compare(a, b) > 0 ? a : b)),
    );
  }
}

function exponentsOf(A: Arithmetic, lists: number[][], decays: Decay[], series: Series[]): Exponent[] {
  const indices = new Map(lists.map((orders: number[], index: number): [string, number] => [orders.join(), index]));
  return lists.map((orders: number[]): Exponent => {
    const exponent: Exponent = { mu: ZERO, sources: [], lower: [] };
    for (const [i, n] of orders.entries()) {
      exponent.mu = A.add(exponent.mu, A.times(decays[i].rate, n));
      for (let k = 1; k <= n; k++) {
        exponent.sources.push(padded(A, series[i][k]));
        exponent.lower.unshift(indices.get(orders.with(i, n - k).join()) ?? 0);
      }
    }
    return exponent;
  });
}

function amplitudes(A: Arithmetic, { exponents }: Tail, omega: Big): Series {
  const twice = scale(timesI(omega), 1);
  const a = [padded(A, ONE)];
  for (const { mu, sources, lower } of exponents.slice(1)) {
    const last = sources.length - 1;
    const sum = convolve(
      A,
      sources,
      lower.map((index: number): Big => a[index]),
      last,
      0,
      last,
    );
    a.push(sum === ZERO ? ZERO : padded(A, A.div(sum, A.mul(mu, A.sub(mu, twice)))));
  }
  return a;
}

/** The outgoing wave at the tail's x, without its factor e^(−iωy). The slope is inwards. */
function outgoingWave(A: Arithmetic, tail: Tail, omega: Big): Wave {
  let [value, slope] = [ZERO, ZERO];
  for (const [index, a] of amplitudes(A, tail, omega).entries()) {
    value = A.add(value, a);
    slope = A.add(slope, A.mul(tail.exponents[index].mu, a));
  }
  return { value, slope: A.sub(slope, A.mul(timesI(omega), value)) };
}

/** The wave's pole −iμ/2 beside ω, if it has one. Where the residue vanishes, multiplying it out would make a false mode. */
function poleBeside(A: Arithmetic, tail: Tail, omega: Big): Big | undefined {
  const poles = tail.exponents.slice(1).map(({ mu }: Exponent): Big => scale(negate(timesI(mu)), -1));
  const gaps = poles.map((pole: Big): number => magnitude(A.sub(pole, omega)) - magnitude(pole));
  const least = Math.min(...gaps);
  if (least > -NEAR_POLE) return undefined;
  const pole = poles[gaps.indexOf(least)];
  const resonant = (offset: number): Big =>
    amplitudes(A, tail, A.add(pole, A.mul(pole, twoTo(offset))))
      .filter(
        (_: Big, i: number): boolean => i > 0 && magnitude(A.sub(poles[i - 1], pole)) - magnitude(pole) < 16 - A.bits,
      )
      .reduce((sum: Big, a: Big): Big => A.add(sum, a), ZERO);
  return magnitude(resonant(-A.bits / 2 - 4)) > magnitude(resonant(-A.bits / 2)) + 2 ? pole : undefined;
}
