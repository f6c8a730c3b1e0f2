/** Exact arithmetic on decimal text, for digits that a double would lose. */

/** units × 10^place */
export interface Decimal {
  units: bigint;
  place: number;
}

/** Outside these powers of ten a plain decimal is mostly zeros. */
const PLAIN_EXPONENTS = { lowest: -5, highest: 14 };

export function decimalOf(text: string): Decimal {
  const [mantissa, exponent = "0"] = text.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { units: BigInt(whole + fraction), place: Number(exponent) - fraction.length };
}

export function product(a: Decimal, b: Decimal): Decimal {
  return { units: a.units * b.units, place: a.place + b.place };
}

export function roundedAt({ units, place }: Decimal, wanted: number): Decimal {
  if (wanted <= place) return { units: units * 10n ** BigInt(place - wanted), place: wanted };
  const divisor = 10n ** BigInt(wanted - place);
  return { units: (units + (units < 0n ? -divisor : divisor) / 2n) / divisor, place: wanted };
}

/** a − b, rounded only after the subtraction. */
export function difference(a: string, b: string): number {
  const [first, second] = [decimalOf(a), decimalOf(b)];
  const place = Math.min(first.place, second.place);
  return Number(`${roundedAt(first, place).units - roundedAt(second, place).units}e${place}`);
}

export function significantDigits(text: string): number {
  const { units } = decimalOf(text);
  return units === 0n ? 0 : String(units).replace("-", "").length;
}

export function textOf({ units, place }: Decimal): string {
  if (units === 0n) return "0";
  const sign = units < 0n ? "-" : "";
  const digits = String(units).replace("-", "");
  const exponent = place + digits.length - 1;
  if (place > 0 || exponent < PLAIN_EXPONENTS.lowest || exponent > PLAIN_EXPONENTS.highest)
    return `${sign}${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${exponent}`;
  const padded = digits.padStart(1 - place, "0");
  return place === 0 ? sign + padded : `${sign}${padded.slice(0, place)}.${padded.slice(place)}`;
}
