/** Writes a computed number no more precisely than it is known. Plain ASCII, so that it can be pasted into code. */

/** What a double is sure to carry. */
const DOUBLE_DIGITS = 15;
/** Outside these powers of ten a plain decimal is mostly zeros. */
const PLAIN_EXPONENTS = { lowest: -5, highest: 14 };

function exponentOf(value: number): number {
  return Number(value.toExponential().split("e")[1]);
}

/**
 * The value rounded at the last decimal place whose half unit covers the bound, so that the true value is within one
 * unit of the last digit shown. "0" when the value vanishes at that place, and "?" when nothing is known.
 */
export function trustedDigits(value: number, error: number): string {
  if (!Number.isFinite(value) || !Number.isFinite(error) || error < 0) return "?";
  if (value === 0) return "0";
  const finest = exponentOf(value) - DOUBLE_DIGITS + 1;
  let place = error === 0 ? finest : exponentOf(2 * error);
  if (Number(`1e${place}`) < 2 * error) place += 1;
  place = Math.max(place, finest);

  const units = Math.round(Math.abs(value) / Number(`1e${place}`));
  if (units === 0) return place > 0 ? "?" : "0";
  const digits = exponentOf(value) - place + 1;
  // Rounding the value itself is exact, where the quotient above is not.
  const rounded = digits > 0 ? Number(value.toPrecision(digits)) : Math.sign(value) * Number(`1e${place}`);
  const exponent = exponentOf(rounded);
  const isPlain = place <= 0 && exponent >= PLAIN_EXPONENTS.lowest && exponent <= PLAIN_EXPONENTS.highest;
  return isPlain ? rounded.toFixed(-place) : rounded.toExponential(exponent - place).replace("e+", "e");
}

/** The trusted digits, but no more significant ones than asked for. */
export function atMostDigits(value: number, error: number, digits: number | undefined): string {
  if (digits === undefined || !Number.isFinite(value)) return trustedDigits(value, error);
  const place = Number(value.toExponential(digits - 1).split("e")[1]) - digits + 1;
  return trustedDigits(value, Math.max(error, 0.4 * 10 ** place));
}

/** An error bound to one digit, rounded up so that it is still a bound: 3.2e-13 is "4e-13". */
export function formatBound(error: number): string {
  if (!Number.isFinite(error) || error < 0) return "?";
  if (error === 0) return "0";
  const exponent = exponentOf(error);
  const first = Number(error.toExponential()[0]);
  const digit = Number(`${first}e${exponent}`) < error ? first + 1 : first;
  return digit === 10 ? `1e${exponent + 1}` : `${digit}e${exponent}`;
}
