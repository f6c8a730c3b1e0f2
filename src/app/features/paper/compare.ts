/** How a printed value and ours compare. Each part is judged by itself, since the paper rounds each by itself. */
import { agreeingDigits } from "../../../methods/agreement.ts";
import { trustedDigits } from "../../../scene/digits.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { significantDigits } from "../../state/digits/decimal.ts";
import type { Digits } from "../../state/digits/formats.ts";

const PARTS = ["re", "im"] as const;
/** A slip in the last printed digit alone shows in the marks, and needs no remark. */
const REMARKABLE_DIGITS = 2;
/** Tables 1 to 3 print at most eight. */
const CONFIRMING_DIGITS = 10;

/** As `agreeingDigits`, but a lone first digit must be the same: 0.009 and 0.014 have nothing to mark. */
export function sharedDigits(a: string, b: string): number {
  const digits = agreeingDigits(a, b);
  return digits === 1 && /[1-9]/.exec(a)?.[0] !== /[1-9]/.exec(b)?.[0] ? 0 : digits;
}

/** How many of the printed digits the other value does not bear out, in the worse part. */
export function digitsAmiss(printed: Digits, other: Digits): number {
  return Math.max(...PARTS.map((part) => significantDigits(printed[part]) - sharedDigits(printed[part], other[part])));
}

export function solverDigits({ re, im, error }: Mode): Digits {
  return { re: trustedDigits(re, error), im: trustedDigits(im, error) };
}

/** Whether two of our methods agree well past the printed digits. Nothing is said against the paper otherwise. */
export function isConfirmed(root: Digits, mode: Mode): boolean {
  return agreeingDigits(root, solverDigits(mode)) >= CONFIRMING_DIGITS;
}

export function isUnderConverged(printed: Digits, converged: Digits): boolean {
  return digitsAmiss(printed, converged) >= REMARKABLE_DIGITS;
}

/** An unsigned decimal, cut after this many significant digits. */
export function splitAfter(text: string, digits: number): [string, string] {
  const end = digits === 0 ? 0 : (new RegExp(`^[0.]*(?:\\.?\\d){0,${digits}}`).exec(text)?.[0].length ?? 0);
  return [text.slice(0, end), text.slice(end)];
}
