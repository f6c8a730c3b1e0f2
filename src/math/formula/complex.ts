/** A formula of one complex variable and `i`, on the principal branches, in any arithmetic. */
import { fold, namesIn, type Expression, type FunctionName } from "./expression.ts";
import { compile } from "./program.ts";

/** All functions are made of these. */
export interface Algebra<Value> {
  decimal: (text: string) => Value;
  pi: Value;
  i: Value;
  add: (a: Value, b: Value) => Value;
  sub: (a: Value, b: Value) => Value;
  mul: (a: Value, b: Value) => Value;
  div: (a: Value, b: Value) => Value;
  exp: (a: Value) => Value;
  log: (a: Value) => Value;
  erf: (a: Value) => Value;
  /** Of the real part. With it `abs` continues analytically from the real axis. */
  sign: (a: Value) => Value;
  /** Whether the real part is below 0, where either answer would do near it. */
  isLeft: (a: Value) => boolean;
}

/** Whole powers up to this are products, and so have no cut. */
const MAX_MULTIPLIED = 2 ** 30;

function functionsOf<Value>(algebra: Algebra<Value>): Record<FunctionName, (u: Value) => Value> {
  const { decimal, pi, i, add, sub, mul, div, exp, log, erf, sign, isLeft } = algebra;
  const [zero, half, one, two, three, ten] = ["0", "0.5", "1", "2", "3", "10"].map(decimal);
  const minus = (u: Value): Value => sub(zero, u);
  const odd = (f: (u: Value) => Value) => (u: Value) => (isLeft(u) ? minus(f(minus(u))) : f(u));
  const turned = (f: (u: Value) => Value) => (u: Value) => minus(mul(i, f(mul(i, u))));
  const sqrt = (u: Value): Value => exp(mul(half, log(u)));
  const sinh = (u: Value): Value => mul(half, sub(exp(u), exp(minus(u))));
  const cosh = (u: Value): Value => mul(half, add(exp(u), exp(minus(u))));
  // With the exponential that decays, which cannot overflow.
  const tanh = odd((u) => sub(div(two, add(one, exp(minus(mul(two, u))))), one));
  const sech = (u: Value): Value => {
    const small = exp(isLeft(u) ? u : minus(u));
    return div(mul(two, small), add(one, mul(small, small)));
  };
  const asinh = odd((u) => log(add(u, sqrt(add(one, mul(u, u))))));
  const atanh = (u: Value): Value => mul(half, sub(log(add(one, u)), log(sub(one, u))));
  return {
    sqrt,
    cbrt: (u) => mul(sign(u), exp(div(log(mul(sign(u), u)), three))),
    exp,
    log,
    log10: (u) => div(log(u), log(ten)),
    abs: (u) => mul(sign(u), u),
    sign,
    sin: turned(sinh),
    cos: (u) => cosh(mul(i, u)),
    tan: turned(tanh),
    asin: turned(asinh),
    acos: (u) => sub(mul(half, pi), turned(asinh)(u)),
    atan: turned(atanh),
    sinh,
    cosh,
    tanh,
    sech,
    coth: (u) => div(one, tanh(u)),
    asinh,
    acosh: (u) => log(add(u, mul(sqrt(add(u, one)), sqrt(sub(u, one))))),
    atanh,
    erf,
    erfc: (u) => sub(one, erf(u)),
  };
}

export function mentions(expression: Expression, ...names: string[]): boolean {
  return namesIn(expression).some(({ name }) => names.includes(name));
}

/** The value of a formula that has no names but pi and e; NaN if it is not real. */
export function realConstant(expression: Expression): number {
  const { steps, outputs } = compile([expression], []);
  return steps[outputs[0]].operation === "constant" ? steps[outputs[0]].value : NaN;
}

export function complexFunction<Value>(
  expression: Expression,
  variable: string,
  algebra: Algebra<Value>,
): (z: Value) => Value {
  const { decimal, pi, i, add, sub, mul, div, exp, log } = algebra;
  const functions = functionsOf(algebra);
  const [zero, one] = ["0", "1"].map(decimal);
  const power = (u: Value, n: number): Value => {
    if (n < 2) return n < 0 ? div(one, power(u, -n)) : n === 0 ? one : u;
    const square = power(mul(u, u), Math.floor(n / 2));
    return n % 2 === 0 ? square : mul(square, u);
  };
  const values: Value[] = [];
  const stepFor = (node: Expression, [a, b]: number[]): ((z: Value) => Value) => {
    switch (node.kind) {
      case "number":
      case "name": {
        if (node.kind === "name" && node.name === variable) return (z) => z;
        const value = node.kind === "number" ? decimal(node.text) : ({ i, pi }[node.name] ?? exp(one));
        return () => value;
      }
      case "negate":
        return () => sub(zero, values[a]);
      case "call":
        return () => functions[node.name](values[a]);
      case "power": {
        const n = mentions(node.right, variable, "i") ? NaN : realConstant(node.right);
        if (Number.isInteger(n) && Math.abs(n) <= MAX_MULTIPLIED) return () => power(values[a], n);
        return () => exp(mul(values[b], log(values[a])));
      }
      default: {
        const operate = { add, subtract: sub, multiply: mul, divide: div }[node.kind];
        return () => operate(values[a], values[b]);
      }
    }
  };
  const steps: ((z: Value) => Value)[] = [];
  fold<number>(expression, (node, parts) => steps.push(stepFor(node, parts)) - 1);
  return (z) => {
    for (let k = 0; k < steps.length; k++) values[k] = steps[k](z);
    return values[steps.length - 1];
  };
}
