export { Arithmetic, bitsForDigits } from "./arithmetic.ts";
export { erf, erfc } from "./erf.ts";
export * from "./number.ts";
