/** Numbers that are short to read. */

/** The shortest decimal within half of `resolution`, so that fields and links stay readable. */
export function rounded(value: number, resolution: number): number {
  const unit = 10 ** Math.floor(Math.log10(resolution));
  return unit > 0 && unit < Infinity ? Number((Math.round(value / unit) * unit).toPrecision(15)) : value;
}

/** At most this many significant digits, with a real minus. */
export function brief(value: number, digits: number = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const tiny = rounded !== 0 && Math.abs(rounded) < 1e-4;
  return (tiny ? rounded.toExponential() : String(rounded)).replaceAll("-", "−");
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function powerOfTen(exponent: number): string {
  if (exponent > 0 && exponent < 4) return String(10 ** exponent);
  const digits = String(Math.abs(exponent)).replaceAll(/\d/g, (digit: string): string => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? "⁻" : ""}${digits}`;
}
