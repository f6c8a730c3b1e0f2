/** Values as text in the labelled unit, and how they compare. */
import type { Refined } from "../../../methods/types.ts";
import { trustedDigits } from "../../../scene/digits.ts";
import type { Mode, Point } from "../../../spectrum/types.ts";
import { type FrequencyUnit, inUnit } from "../frequency.ts";
import { type Decimal, decimalOf, difference, product, roundedAt, textOf } from "./decimal.ts";
import type { Digits } from "./formats.ts";

/** As in the Modes table. */
export function tableDigits(mode: Mode, unit: FrequencyUnit): Digits {
  const { re, im, error } = inUnit(mode, unit);
  return { re: trustedDigits(re, error), im: trustedDigits(im, error) };
}

/** The decimal that was written: either the length, or rh where the length is half of it. */
function writtenLength(length: number): Decimal {
  const [whole, doubled] = [String(length), String(2 * length)];
  return whole.length <= doubled.length + 1 ? decimalOf(whole) : product(decimalOf(doubled), decimalOf("0.5"));
}

/** Rounded where the true value is still within one unit of the last digit, and never finer than it was given. */
function scaled(text: string, length: number, error: number): string {
  const given = decimalOf(text);
  const finest = Math.ceil(given.place + Math.log10(length) - 1e-9);
  const place = error > 0 ? Math.max(finest, Math.ceil(Math.log10(2 * error))) : finest;
  return textOf(roundedAt(product(given, writtenLength(length)), place));
}

/** A method's confirmed digits in the unit, less those that the unit's own error spoils. */
export function digitsInUnit({ text, error, re, im }: Refined, { length, blur }: FrequencyUnit): Digits {
  if (length === 1 && blur === 0) return text;
  const bound = (error + blur * Math.hypot(re, im)) * length;
  return { re: scaled(text.re, length, bound), im: scaled(text.im, length, bound) };
}

/** The same root, with only the digits that a wider error leaves. */
export function widened(root: Refined, error: number): Refined {
  if (error <= root.error) return root;
  const text = { re: scaled(root.text.re, 1, error), im: scaled(root.text.im, 1, error) };
  return { ...root, text, error: error + distance(text, root.text) };
}

/** Far past its shortest decimal, so that a double is compared as the binary number that it is. */
export function exactly({ re, im }: Point): Digits {
  return { re: re.toExponential(20), im: im.toExponential(20) };
}

export function distance(a: Digits, b: Digits): number {
  return Math.hypot(difference(a.re, b.re), difference(a.im, b.im));
}

/** How many characters of one part hold the first `digits` significant digits of the complex value. */
export function markedLength(value: Digits, part: keyof Digits, digits: number): number {
  if (digits === 0) return 0;
  const lastPlace = Math.floor(Math.log10(Math.hypot(Number(value.re), Number(value.im)))) - digits + 1;
  const [mantissa] = value[part].split("e");
  let end = mantissa.length;
  for (let { place } = decimalOf(value[part]); place < lastPlace && end > 0 && value[part] !== "0"; end--)
    if (mantissa[end - 1] !== ".") place++;
  return end;
}
