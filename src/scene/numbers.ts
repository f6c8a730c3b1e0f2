/** Numbers as people and their programs write them. */
import { quoted } from "./errors.ts";

const MANTISSA = String.raw`([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))`;
/** Mathematica's mark of precision or accuracy: 1.5`, 1.5`20. and 1.5``20. */
const PRECISION = "(?:`{1,2}(?:\\d+(?:\\.\\d*)?)?)?";
/** e, Fortran's D and Q, Mathematica's *^, and a written-out ×10^. */
const EXPONENT = String.raw`(?:(?:[edq]|\*\^|\s?[*×·]\s?10\^)([+-]?\d+))?`;
const NUMBER = new RegExp(`^${MANTISSA}${PRECISION}${EXPONENT}$`, "i");
/** The Unicode minus, and the dashes that word processors put in its place. */
const MINUS = /[\u2212\u2010-\u2013]/g;
/** Digits and signs as East Asian keyboards type them. */
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
const SUPERSCRIPT = /(?<=10)[⁺⁻]?[⁰¹²³⁴-⁹]+$/;

function narrow(text: string): string {
  return text.trim().replaceAll(FULL_WIDTH, (wide: string): string => wide.normalize("NFKC"));
}

/** The finite number that the whole text spells, or undefined. A comma is a decimal mark, never a separator. */
export function parseNumber(text: string): number | undefined {
  const plain = narrow(text).replace(SUPERSCRIPT, (power: string): string => `^${power.normalize("NFKC")}`);
  const match = NUMBER.exec(plain.replaceAll(MINUS, "-"));
  if (match === null) return undefined;
  const value = Number(`${match[1].replace(",", ".")}e${match[2] ?? 0}`);
  return Number.isFinite(value) ? value : undefined;
}

/** A comma that an English reader takes to group thousands, and a German one for the decimal mark. */
const TWO_WAYS = /^(\D?[1-9]\d{0,2}),(\d{3}(?!\d).*)$/;

/** The number typed in a field, or the reason why the text is not taken for one. */
export function readNumber(text: string): number | string {
  if (text.trim() === "") return "The field is empty; write a number like 2.5 or 1e-3";
  const value = parseNumber(text);
  if (value === undefined) return `${quoted(text)} is not a number; write one like 2.5 or 1e-3`;
  const parts = TWO_WAYS.exec(narrow(text));
  if (!parts) return value;
  return `${quoted(text)} can be read in two ways; write ${parts[1]}${parts[2]} or ${parts[1]}.${parts[2]}`;
}

/** Two numbers written `A:B`, in the order given, or undefined. */
export function parseRange(text: string): [number, number] | undefined {
  const [low, high, ...rest] = text.split(":").map(parseNumber);
  return low === undefined || high === undefined || rest.length > 0 ? undefined : [low, high];
}
