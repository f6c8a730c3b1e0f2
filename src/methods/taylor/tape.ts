/** A formula's Taylor series, one order at a time, so that an order may feed the next through dr/dx = f. */
import * as exact from "../../math/extended/index.ts";
import type { Arithmetic, Big } from "../../math/extended/index.ts";
import { fold, type Expression, type FunctionName } from "../../math/formula/expression.ts";
import {
  companion,
  isIntegral,
  isRewritten,
  rewritten,
  type Integral,
  type Rewritten,
} from "../../math/formula/identities.ts";
import { followedLog, valueOf } from "./branches.ts";
import { Convolver } from "./convolution.ts";
import { firstCrossing } from "./crossing.ts";
import { boundedStep, convergentStep, padded, stretched, type Series } from "./series.ts";

const { isZero, magnitude, negate, ONE, ZERO } = exact;

/** Whole powers up to this are products, which may vanish or be negative. */
const MAX_MULTIPLIED = 4096;
/** log₂ of the largest argument of exp and its kin. */
const MAX_ARGUMENT = 256;

type Elementary = Exclude<FunctionName, Rewritten | Integral>;

export interface Inputs {
  x: Series;
  r: Series;
  f: Series;
  /** A value taken off the path, which leaves the branches as they are. */
  aside?: boolean;
  /** The bits that the terms of order n need, if not all. */
  bitsAt?: (n: number) => number;
}

/** A series whose change of sign is a kink or a jump of the formula. */
interface Switch {
  series: Series;
  side: number;
  /** Whether the formula hides it, so that the formula's convergence says nothing of its own. */
  hidden: boolean;
}

export class Tape {
  private readonly A: Arithmetic;
  private readonly convolver: Convolver;
  private readonly output: Series;
  private readonly rules: ((n: number) => void)[] = [];
  private readonly constants = new Set<Series>();
  private readonly known = new Map<string, Series>();
  private readonly names = new Map<Series, number>();
  private readonly switches: Switch[] = [];
  /** Arguments of exp and its kin, in whose flat tails a narrow feature may hide. */
  private readonly exponents: Series[] = [];
  private readonly compiled = new Map<Expression, Series>();
  private inputs: Inputs = { x: [], r: [], f: [] };

  constructor(A: Arithmetic, expression: Expression) {
    this.A = A;
    this.convolver = new Convolver(A);
    this.output = this.compile(expression);
  }

  /** The coefficient of order n, after all lower ones. Throws a RangeError where the formula has no series. */
  term(n: number, inputs: Inputs): Big {
    this.inputs = inputs;
    for (const rule of this.rules) rule(n);
    return this.output[n] ?? ZERO;
  }

  /** log₂ of the longest step that can pass over nothing unseen. */
  longestStep(order: number, bits: number): number {
    let step = Infinity;
    for (const u of this.exponents) {
      const change = Math.max(Math.log2(order / 2), magnitude(exact.realPart(u[0])) - 1);
      step = Math.min(step, boundedStep(u, [1, order], change, 1));
    }
    for (const { series, hidden } of this.switches) {
      if (!hidden) continue;
      const against = (term: Big, k: number): number => convergentStep(series, order, magnitude(term) - bits, k);
      step = Math.min(step, Math.max(...series.slice(0, 3).map(against)));
    }
    return step;
  }

  /** A real step h, or the part of it that ends just past the first kink. */
  untilKink(order: number, h: Big): Big {
    for (const { series, side } of this.switches) {
      const t = firstCrossing(stretched(this.A, series.slice(0, order + 1), h), side, this.A.bits);
      if (t) h = this.A.mul(h, t);
    }
    return h;
  }

  private convolve(a: Series, b: Series, n: number, first: number, last: number): Big {
    return this.convolver.convolve(a, b, n, first, last, this.inputs.bitsAt?.(n) ?? this.A.bits);
  }

  /** A series defined order by order; a constant if all it depends on is. */
  private define(from: Series[], term: (n: number, self: Series) => Big, self: Series = []): Series {
    const rule = (n: number): void => {
      self[n] = padded(this.A, term(n, self));
    };
    if (from.every((each: Series): boolean => this.constants.has(each))) {
      rule(0);
      this.constants.add(self);
    } else this.rules.push(rule);
    return self;
  }

  private shared(operation: string, from: Series[], make: () => Series): Series {
    const key = `${operation} ${from.map((each: Series): number | undefined => this.names.get(each)).join()}`;
    const series = this.known.get(key) ?? make();
    this.known.set(key, series);
    if (!this.names.has(series)) this.names.set(series, this.names.size);
    return series;
  }

  private compile(expression: Expression): Series {
    return fold(expression, (node, parts) => this.translate(node, parts), this.compiled);
  }

  private translate(expression: Expression, [a, b]: Series[]): Series {
    const { A } = this;
    if (expression.kind === "number") return this.number(expression.text);
    if (expression.kind === "name") return this.shared(expression.name, [], (): Series => this.named(expression.name));
    if (expression.kind === "negate") return this.shared("negate", [a], () => this.define([a], (n) => negate(a[n])));
    if (expression.kind === "call") {
      const { name, argument } = expression;
      if (isRewritten(name)) return this.compile(rewritten(name, argument));
      if (!isIntegral(name)) return this.call(name, a);
      const partner = this.compile(companion(name, argument));
      return this.shared(name, [a], () => this.primitive(name, a, partner));
    }
    const { kind } = expression;
    if (kind === "multiply") return this.product(a, b);
    if (kind === "divide") return this.quotient(a, b);
    return this.shared(kind, [a, b], (): Series => {
      if (kind === "power") return this.power(a, b);
      return this.define([a, b], (n: number): Big => A[kind === "add" ? "add" : "sub"](a[n] ?? ZERO, b[n] ?? ZERO));
    });
  }

  private number(text: string): Series {
    return this.shared(text, [], (): Series => this.define([], (): Big => this.A.decimal(text)));
  }

  private named(name: string): Series {
    if (name !== "x" && name !== "r" && name !== "f") {
      return this.define([], (): Big => (name === "pi" ? this.A.pi() : this.A.exp(ONE)));
    }
    return this.define([[]], (n: number): Big => this.inputs[name][n] ?? ZERO);
  }

  private product(a: Series, b: Series): Series {
    if ((this.names.get(a) ?? 0) > (this.names.get(b) ?? 0)) return this.product(b, a);
    return this.shared("multiply", [a, b], (): Series =>
      this.define([a, b], (n: number): Big => this.convolve(a, b, n, 0, n)),
    );
  }

  private quotient(a: Series, b: Series): Series {
    const { A } = this;
    return this.shared("divide", [a, b], (): Series =>
      this.define([a, b], (n: number, self: Series): Big =>
        A.div(A.sub(a[n] ?? ZERO, this.convolve(b, self, n, 1, n)), b[0]),
      ),
    );
  }

  /** t · du/dt */
  private rate(u: Series): Series {
    return this.shared("rate", [u], (): Series => this.define([u], (n: number): Big => this.A.times(u[n], n)));
  }

  private wholePower(u: Series, n: number): Series {
    if (n < 0) return this.quotient(this.number("1"), this.wholePower(u, -n));
    if (n < 2) return n === 0 ? this.number("1") : u;
    const half = this.wholePower(this.product(u, u), Math.floor(n / 2));
    return n % 2 === 0 ? half : this.product(half, u);
  }

  private followedLog(): (z: Big) => Big {
    const log = followedLog(this.A);
    return (z) => log(z, z.im === 0n, this.inputs.aside);
  }

  private power(u: Series, exponent: Series): Series {
    const { A } = this;
    if (!this.constants.has(exponent)) return this.call("exp", this.product(exponent, this.call("log", u)));
    const [p] = exponent;
    const whole = Math.round(exact.toDouble(p));
    if (Math.abs(whole) <= MAX_MULTIPLIED && magnitude(A.sub(p, exact.fromDouble(whole))) < 16 - A.bits) {
      return this.wholePower(u, whole);
    }
    // y = u^p obeys u y′ = p u′ y.
    const [log, du, dy]: [(z: Big) => Big, Series, Series] = [this.followedLog(), this.rate(u), []];
    const y = this.define([u], (n: number, self: Series): Big => {
      if (isZero(u[0]) && isZero(u[n]) && p.re > 0n) return ZERO;
      if (n === 0) return A.exp(A.mul(p, log(u[0])));
      const rate = A.div(A.sub(A.mul(p, this.convolve(du, self, n, 1, n)), this.convolve(dy, u, n, 1, n - 1)), u[0]);
      dy[n] = padded(A, rate);
      return A.over(rate, n);
    });
    // The series of √(x²) would go on through 0 as x.
    if (!this.constants.has(u)) this.switches.push({ series: y, side: 1, hidden: false });
    return y;
  }

  /** abs and sign keep, off the real axis, the sign with which they left it. */
  private signed(u: Series, hidden: boolean): Series {
    if (this.constants.has(u))
      return this.define([], (): Big => (hidden ? exact.fromDouble(exact.sign(u[0])) : this.A.abs(u[0])));
    const state: Switch = { series: u, side: 1, hidden };
    this.switches.push(state);
    return this.define([u], (n: number): Big => {
      if (n === 0 && u[0].im === 0n) state.side = exact.sign(u[0]) || 1;
      const term = hidden ? (n === 0 ? ONE : ZERO) : u[n];
      return state.side < 0 ? negate(term) : term;
    });
  }

  /** y with y′ = factor · slope · u′. `slope` is needed only to the order before, so it may be defined later. */
  private integral(u: Series, start: (u: Big) => Big, slope: Series, factor: number, self: Series = []): Series {
    const du = this.rate(u);
    const term = (n: number): Big => {
      if (n > 0) return this.A.over(this.convolve(du, slope, n, 1, n), factor * n);
      if (magnitude(u[0]) > MAX_ARGUMENT) throw new RangeError("The formula overflows.");
      return start(u[0]);
    };
    return this.define([u], term, self);
  }

  /** An inverse function or the error function, from the series of its companion. */
  private primitive(name: Integral, u: Series, companionSeries: Series): Series {
    const { A } = this;
    const value = valueOf(A, name);
    const start = (z: Big): Big => value(z, companionSeries[0], this.inputs.aside);
    const factor = name === "acos" || name === "erfc" ? -1 : 1;
    if (this.constants.has(u)) return this.define([], () => start(u[0]));
    const isErf = name === "erf" || name === "erfc";
    const slope = isErf ? companionSeries : this.quotient(this.number("1"), companionSeries);
    // The series of atan(1/x) would go on through the jump at 0, where u/(1 + u²) changes sign.
    if (name === "atan") this.call("sign", this.product(u, slope));
    return this.integral(u, start, slope, factor);
  }

  private call(name: Elementary, u: Series): Series {
    return this.shared(name, [u], (): Series => this.apply(name, u));
  }

  private apply(name: Elementary, u: Series): Series {
    const { A } = this;
    const sech = (z: Big): Big => A.div(ONE, A.cosh(z));
    const other: Series = [];
    if (/^exp$|h$/.test(name) && !this.constants.has(u)) this.exponents.push(u);
    switch (name) {
      case "abs":
      case "sign":
        return this.signed(u, name === "sign");
      case "sqrt":
        return this.power(u, this.number("0.5"));
      case "cbrt": {
        const third = this.quotient(this.number("1"), this.number("3"));
        return this.product(this.call("sign", u), this.power(this.call("abs", u), third));
      }
      case "log": {
        const [log, rate] = [this.followedLog(), this.quotient(this.rate(u), u)];
        return this.define([u], (n: number): Big => (n === 0 ? log(u[0]) : A.over(rate[n], n)));
      }
      case "exp":
        return this.integral(u, (z: Big): Big => A.exp(z), other, 1, other);
      case "sin":
      case "cos": {
        const sin = this.integral(u, (z: Big): Big => A.sin(z), other, 1);
        this.integral(u, (z: Big): Big => A.cos(z), sin, -1, other);
        return name === "sin" ? sin : other;
      }
      case "sinh":
      case "cosh": {
        const sinh = this.integral(u, (z: Big): Big => A.sinh(z), other, 1);
        this.integral(u, (z: Big): Big => A.cosh(z), sinh, 1, other);
        return name === "sinh" ? sinh : other;
      }
      case "tanh": {
        const tanh = this.integral(u, (z: Big): Big => A.div(A.sinh(z), A.cosh(z)), other, 1);
        this.define(
          [u],
          (n: number): Big => (n === 0 ? A.power(sech(u[0]), 2) : negate(this.convolve(tanh, tanh, n, 0, n))),
          other,
        );
        return tanh;
      }
      case "sech": {
        const [tanh, y] = [this.call("tanh", u), this.integral(u, sech, other, -1)];
        this.define([u], (n: number): Big => this.convolve(y, tanh, n, 0, n), other);
        return y;
      }
    }
  }
}
