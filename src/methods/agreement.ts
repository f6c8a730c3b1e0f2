/** How many significant digits two decimal values share, in exact arithmetic. */

/** A complex number as decimal strings, such as "-1.25" or "3e-7". A double counts as its shortest decimal. */
export interface DecimalPair {
  re: string | number;
  im: string | number;
}

/** The value is units · 10^place. */
interface Decimal {
  units: bigint;
  place: number;
}

function read(value: string | number): Decimal | undefined {
  const parts = /^([+-]?\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(String(value).trim().replaceAll("−", "-"));
  if (!parts || !/\d/.test(parts[1] + parts[2])) return undefined;
  return { units: BigInt(parts[1] + parts[2]), place: Number(parts[3] ?? 0) - parts[2].length };
}

/** The power of ten of the leading digit of a square root. */
function leadingPlace(square: bigint): number {
  return Math.floor((square.toString().length - 1) / 2);
}

/**
 * The greatest D for which |a − b| is at most one unit of the D-th significant digit of the larger, so that 0.19999
 * and 0.20000 share five. It is never more than the shorter of the two has written, and 0 if either is no number.
 */
export function agreeingDigits(a: DecimalPair | string | number, b: DecimalPair | string | number): number {
  const parts = [a, b].flatMap((value) => (typeof value === "object" ? [value.re, value.im] : [value, 0])).map(read);
  if (!parts.every((part) => part !== undefined)) return 0;
  const finest = Math.min(...parts.map(({ place }) => place));
  const [aRe, aIm, bRe, bIm] = parts.map(({ units, place }) => units * 10n ** BigInt(place - finest));
  const sizes = [aRe * aRe + aIm * aIm, bRe * bRe + bIm * bIm];
  if (sizes.includes(0n)) return 0;
  const leading = Math.max(...sizes.map(leadingPlace));
  // A plain 0 is exact, and says nothing of how many digits were meant.
  const lastPlace = (pair: Decimal[]): number =>
    Math.min(...pair.filter(({ units }) => units !== 0n).map(({ place }) => place - finest));
  const written = Math.max(lastPlace(parts.slice(0, 2)), lastPlace(parts.slice(2)));
  const gap = (aRe - bRe) ** 2n + (aIm - bIm) ** 2n;
  const differing = gap <= 1n ? 0 : leadingPlace(gap - 1n) + 1;
  return Math.max(0, leading - Math.max(written, differing) + 1);
}
