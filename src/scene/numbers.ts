/** Numbers as people and their programs write them. */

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

/** The finite number that the whole text spells, or undefined. A comma is a decimal mark, never a separator. */
export function parseNumber(text: string): number | undefined {
  const plain = text
    .trim()
    .replaceAll(FULL_WIDTH, (wide: string): string => wide.normalize("NFKC"))
    .replace(SUPERSCRIPT, (power: string): string => `^${power.normalize("NFKC")}`);
  const match = NUMBER.exec(plain.replaceAll(MINUS, "-"));
  if (match === null) return undefined;
  const value = Number(`${match[1].replace(",", ".")}e${match[2] ?? 0}`);
  return Number.isFinite(value) ? value : undefined;
}

/** Two numbers written `A:B`, in the order given, or undefined. */
export function parseRange(text: string): [number, number] | undefined {
  const [low, high, ...rest] = text.split(":").map(parseNumber);
  return low === undefined || high === undefined || rest.length > 0 ? undefined : [low, high];
}
