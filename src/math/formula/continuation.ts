/** A program of one input, continued from the real axis along a path in the complex plane. */
import { complexErf, complexErfc } from "../erf.ts";
import type { Program, Step } from "./program.ts";

/** Integer powers up to this are taken by multiplying, which is more accurate than by angles. */
const MAX_MULTIPLIED = 64;
const INLINE = ["constant", "input", "add", "subtract", "multiply"];

/** Re artanh(x + iy), which is the same on every branch. */
function realAtanh(x: number, y: number): number {
  return (Math.sign(x) * Math.log1p((4 * Math.abs(x)) / ((1 - Math.abs(x)) ** 2 + y * y))) / 4;
}

/**
 * Each call gives every step's result, as pairs (re, im), at the next point of a path that starts
 * beside the real axis. Roots, logarithms, powers and inverse functions follow their angle from call to
 * call, and abs and sign keep the sign they started with, so the result is analytic along the path.
 */
export function continuation({ steps }: Program): (re: number, im: number) => Float64Array {
  const results = new Float64Array(2 * steps.length);
  const memory = new Float64Array(steps.length).fill(NaN);
  let at = 0;
  const put = (re: number, im: number): void => {
    results[at] = re;
    results[at + 1] = im;
  };
  const polar = (size: number, angle: number): void => put(size * Math.cos(angle), size * Math.sin(angle));
  const divide = (x: number, y: number, u: number, v: number): void => {
    const scale = Math.abs(u) + Math.abs(v);
    const square = ((u / scale) ** 2 + (v / scale) ** 2) * scale;
    put((x * (u / scale) + y * (v / scale)) / square, (y * (u / scale) - x * (v / scale)) / square);
  };
  const followed = (x: number, y: number): number => {
    const angle = Math.atan2(y, x);
    const turns = Math.round((memory[at / 2] - angle) / (2 * Math.PI)) || 0;
    return (memory[at / 2] = angle + 2 * Math.PI * turns);
  };
  const power = (x: number, y: number, exponent: number): void => {
    if (!Number.isInteger(exponent) || Math.abs(exponent) > MAX_MULTIPLIED) {
      polar(Math.hypot(x, y) ** exponent, exponent * followed(x, y));
      return;
    }
    put(x, y);
    for (let k = 1; k < Math.abs(exponent); k++)
      put(results[at] * x - results[at + 1] * y, results[at] * y + results[at + 1] * x);
    if (exponent < 0) divide(1, 0, results[at], results[at + 1]);
  };
  const run = ({ operation, value }: Step, x: number, y: number, u: number, v: number): void => {
    switch (operation) {
      case "divide":
        return divide(x, y, u, v);
      case "negate":
        return put(-x, -y);
      case "power":
        return power(x, y, value);
      case "sqrt": {
        const larger = Math.sqrt((Math.hypot(x, y) + Math.abs(x)) / 2);
        const [re, im] =
          x >= 0 ? [larger, y / (2 * larger) || 0] : [Math.abs(y) / (2 * larger), y < 0 ? -larger : larger];
        // Of the two roots, the one nearer to the last.
        const sign = re * results[at] + im * results[at + 1] < 0 ? -1 : 1;
        return put(sign * re, sign * im);
      }
      case "cbrt":
        // The real root of a negative number is a third of the way round three half turns.
        if (Number.isNaN(memory[at / 2]) && x < 0) memory[at / 2] = 3 * Math.PI;
        return polar(Math.cbrt(Math.hypot(x, y)), followed(x, y) / 3);
      // With x + iy = sin(p + iq), the companion u + iv is cos(p + iq). So tan p = x/u and sinh 2q = 2(yu − xv).
      case "asin":
        return put(followed(u, x), Math.asinh(2 * (y * u - x * v)) / 2);
      case "acos":
        return put(followed(x, u), Math.asinh(2 * (x * v - y * u)) / 2);
      case "asinh":
        return put(Math.asinh(2 * (x * u + y * v)) / 2, followed(u, y));
      case "acosh":
        return put(Math.asinh(2 * (x * u + y * v)) / 2, followed(x, v));
      case "atan":
        return put(followed((1 - y) * (1 + y) - x * x, 2 * x) / 2, realAtanh(y, x));
      case "atanh":
        return put(realAtanh(x, y), followed((1 - x) * (1 + x) - y * y, 2 * y) / 2);
      case "erf":
        return put(...complexErf(x, y));
      case "erfc":
        return put(...complexErfc(x, y));
      case "exp":
        return polar(Math.exp(x), y);
      case "log":
        return put(Math.log(Math.hypot(x, y)), followed(x, y));
      case "abs":
      case "sign": {
        const sign = (memory[at / 2] ||= Math.sign(x));
        return operation === "abs" ? put(sign * x, sign * y) : put(sign, 0);
      }
      case "sin":
        return put(Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y));
      case "cos":
        return put(Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y));
      case "sinh":
        return put(Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y));
      case "cosh":
        return put(Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y));
      case "tanh":
        return divide(Math.tanh(x) * Math.cos(y), Math.sin(y), Math.cos(y), Math.tanh(x) * Math.sin(y));
      case "sech":
        return divide(1 / Math.cosh(x), 0, Math.cos(y), Math.tanh(x) * Math.sin(y));
      default:
    }
  };
  steps.forEach(({ operation, value }, index) => operation === "constant" && (results[2 * index] = value));
  // Arithmetic is most of any formula, and is done in line.
  const codes = Uint8Array.from(
    steps,
    ({ operation, value }) => INLINE.indexOf(operation === "power" && value === 2 ? "multiply" : operation) + 1,
  );
  return (re: number, im: number): Float64Array => {
    for (let index = 0; index < codes.length; index++) {
      const code = codes[index];
      if (code === 1) continue;
      const step = steps[index];
      const x = results[2 * step.a];
      const y = results[2 * step.a + 1];
      const u = results[2 * step.b];
      const v = results[2 * step.b + 1];
      if (code === 0) {
        at = 2 * index;
        run(step, x, y, u, v);
        continue;
      }
      results[2 * index] = code === 2 ? re : code === 3 ? x + u : code === 4 ? x - u : x * u - y * v;
      results[2 * index + 1] = code === 2 ? im : code === 3 ? y + v : code === 4 ? y - v : x * v + y * u;
    }
    return results;
  };
}
