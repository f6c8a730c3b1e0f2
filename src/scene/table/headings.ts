/** What the heading of a column says that it holds, and in which unit. */

export type Length = "M" | "2M" | "r_h";
/** `foreign` is a unit such as km. `unclear` is arithmetic that we do not follow, as in `r^2 V`. */
export type Unit = Length | "none" | "foreign" | "unclear";

export interface PositionHeading {
  coordinate: "x" | "r" | undefined;
  unit: Unit;
}

export interface ValueHeading {
  isPotential: boolean;
  /** The column holds V times the square of this length. */
  unit: Unit;
}

const LONGEST_HEADING = 100;
/** Only the capital: m is a metre. */
const LENGTHS: [Length, string][] = [
  ["M", "M"],
  ["2M", "2\\*?M|[rR][sS]"],
  ["r_h", "[rR][hH+]"],
];
const IN_UNITS_OF = "[,:]?(?:in)?(?:units?(?:of)?)?";
const TORTOISE_WORD = /[([]?tortoise(?:[ _]?coord(?:inate|\.)?)?[)\]]?/i;
const TORTOISE = /^(?:x(?![a-z])|r[_ ]?(?:\^?\*|star|ast|tort))/i;
/** Not R-W or R-N, which name a potential and a black hole. */
const RADIUS = /^(?:(?:areal[ _]?)?radius|radial[ _]?coord(?:inate)?)(?:[ _,]*r\b)?|^r(?![a-z]|-[nw]\b)/i;
const POTENTIAL = /^(?:v(?![a-z])|v_?(?:eff|rw|z)|potential)/i;
/** V with its subscript and its argument. */
const POTENTIAL_NAME =
  /(?:(?:[Ee]ffective)?[Pp]otentialV?|V|^v)(?:eff|RW|rw|[Zz](?:erilli)?|odd|even|axial|polar|l|\^?[+-](?![\w.]))?(?:\((?:x|r(?:\^?\*|star)?)(?:\/\w+)?\))?/;
/** As in `V (l = 2)`. */
const REMARK = /[([][^()[\]]*=[^()[\]]*[)\]]/g;

export function isLength(unit: Unit): unit is Length {
  return LENGTHS.some(([length]) => length === unit);
}

/** One spelling for what LaTeX, Python and Unicode each write in their own way. */
function plain(name: string): string {
  return name
    .slice(0, LONGEST_HEADING)
    .replaceAll(/⁻?²/g, "^$&")
    .normalize("NFKC")
    .replaceAll(/\\(?:mathrm|text|rm|left|right|[,;!])|[${}]/g, "")
    .replaceAll(/\\(?:cdot|times)|[·×⋅∗⋆★]/g, "*")
    .replaceAll("\\", "")
    .replaceAll("**", "^")
    .replaceAll("−", "-")
    .trim();
}

function compact(text: string): string {
  return text.replaceAll(/[\s_]/g, "");
}

/** The length for which the text, without its brackets, has this form. */
function lengthIn(text: string, form: (length: string) => string): Length | undefined {
  const bare = text.replaceAll(/[()[\]]/g, "");
  return LENGTHS.find(([, spelling]) => new RegExp(`^(?:${form(`(?:${spelling})`)})$`).test(bare))?.[0];
}

/** `rest` is a heading without the name of its quantity. */
function otherUnit(rest: string): Unit {
  const said = rest.replaceAll(REMARK, "");
  if (/[/^*]|[+-](?:\d|[Mr]\b|rh)|over|times/.test(said)) return "unclear";
  return /\[.+\]|\([a-z.]{1,4}\)/.test(said) ? "foreign" : "none";
}

/** A length that is set to 1, as in `r (M = 1)`, is the unit. */
function setToOne(rest: string): Length | undefined {
  return lengthIn(rest, (length) => `,?(?:\\w+=)*${length}=(?:\\w+=)*1`);
}

export function positionHeading(name: string): PositionHeading {
  const whole = plain(name);
  const text = whole.replace(TORTOISE_WORD, "").replace(/^[\s_,:]+/, "");
  const tortoise = TORTOISE.exec(text);
  const symbol = tortoise ?? RADIUS.exec(text);
  const coordinate = tortoise || text !== whole.replace(/^[\s_,:]+/, "") ? "x" : symbol ? "r" : undefined;
  if (coordinate === undefined) {
    const isOfRadius = /^(?:[\d.]+\s*[*/]?|\w*\s*\/|\(|(?:log\d*|ln)[\s_(]*)\s*r(?![a-z*_])/.test(text);
    return isOfRadius ? { coordinate: "r", unit: "unclear" } : { coordinate, unit: "none" };
  }
  const rest = compact(text.slice(symbol?.[0].length));
  const unit = lengthIn(rest, (length) => `(?:/|over|by|${IN_UNITS_OF})${length}(?:units)?`) ?? setToOne(rest);
  return { coordinate, unit: unit ?? otherUnit(rest) };
}

export function valueHeading(name: string): ValueHeading {
  const text = compact(plain(name));
  const symbol = POTENTIAL_NAME.exec(text);
  const isPotential = POTENTIAL.test(name);
  if (!symbol) return { isPotential, unit: "none" };
  const before = text.slice(0, symbol.index);
  const after = text.slice(symbol.index + symbol[0].length);
  // 4M² is the square of 2M, and 2M² is not.
  const rest = (before + after)
    .replaceAll(REMARK, "")
    .replace(/\(2\*?M\)|4\*?M/, "rs")
    .replaceAll(/\*|times/g, "");
  const squared = (length: string): string =>
    `${length}\\^?2|(?:/|${IN_UNITS_OF})(?:1/${length}\\^?2|${length}\\^-2)(?:units)?`;
  const unit = (/2M/.test(rest) ? undefined : lengthIn(rest, squared)) ?? setToOne(before + after);
  if (unit) return { isPotential: true, unit };
  const hasFactor = /^(?:[+-]|[\d.e+-]*\d|r\d?|f|(?:log\d*|ln|sqrt|abs)\(?|\|)$/.test(before);
  return { isPotential, unit: hasFactor ? "unclear" : otherUnit(before + after) };
}
