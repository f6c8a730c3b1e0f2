/** A value as it is pasted into a paper or a program, with its unit and every digit that it came with. */
import { LATEX, latexNumber } from "../../../report/latex.ts";
import type { FrequencyUnit } from "../frequency.ts";
import { significantDigits } from "./decimal.ts";

export interface Digits {
  re: string;
  im: string;
}

export interface Format {
  name: string;
  write: (value: Digits, unit: FrequencyUnit["id"]) => string;
}

type Names = Record<FrequencyUnit["id"], string>;
const PLAIN: Names = { plain: "ω", rh: "r_h ω", M: "M ω" };
const PYTHON: Names = { plain: "omega", rh: "rh_omega", M: "M_omega" };
/** An underscore would make a pattern. */
const MATHEMATICA: Names = { plain: "omega", rh: "rhOmega", M: "mOmega" };

/** Any decimal of this many digits survives a double. */
const DOUBLE_DIGITS = 15;

function sum({ re, im }: Digits, number: (text: string) => string, imaginary: string): string {
  return `${number(re)} ${im.startsWith("-") ? "-" : "+"} ${number(im.replace(/^-/, ""))}${imaginary}`;
}

/** Without the precision mark, Mathematica reads a short decimal as a machine number. */
function mathematicaNumber(text: string): string {
  const digits = significantDigits(text);
  if (digits === 0) return "0";
  const [mantissa, exponent] = text.split("e");
  return `${mantissa}\`${digits}${exponent ? `*^${Number(exponent)}` : ""}`;
}

function python({ re, im }: Digits, name: string): string {
  const digits = Math.max(significantDigits(re), significantDigits(im));
  if (digits <= DOUBLE_DIGITS) return `${name} = complex(${re}, ${im})`;
  // mpmath rounds to its working precision even as it reads a string.
  return `from mpmath import mp\nmp.dps = max(mp.dps, ${digits})\n${name} = mp.mpc("${re}", "${im}")`;
}

export const FORMATS: Format[] = [
  { name: "Plain text", write: (value, unit) => `${PLAIN[unit]} = ${sum(value, String, "i")}` },
  { name: "LaTeX", write: (value, unit) => `${LATEX[unit]} = ${sum(value, latexNumber, "\\,i")}` },
  { name: "Python", write: (value, unit) => python(value, PYTHON[unit]) },
  { name: "Mathematica", write: (value, unit) => `${MATHEMATICA[unit]} = ${sum(value, mathematicaNumber, " I")}` },
];
