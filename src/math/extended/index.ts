export { Arithmetic, bitsForDigits } from "./arithmetic.ts";
export * from "./number.ts";
