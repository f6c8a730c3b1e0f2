/** A list of numbers as it is typed. */
import { quoted } from "./errors.ts";
import { LIMITS, grouped } from "./limits.ts";
import { parseNumber } from "./numbers.ts";

const ELLIPSIS = /^(?:\.{2,3}|…)$/;
/** Any decimal of this many digits survives a double, so 0.1 + 0.2 is written 0.3. */
const DIGITS = 15;
/** The last value may miss a whole number of steps by this fraction of one. */
const SLACK = 1e-6;

/** What lies between the values so far and `last`, at the step of the last two, or of 1. */
function between(before: number[], last: number): number[] | string {
  const from = before[before.length - 1];
  const step = before.length > 1 ? from - before[before.length - 2] : Math.sign(last - from);
  const steps = (last - from) / step;
  if (steps > LIMITS.tableCells) return `these are more values than the limit of ${grouped(LIMITS.tableCells)} cells`;
  if (!(steps > 0.5) || Math.abs(steps - Math.round(steps)) > SLACK)
    return `steps of ${Number(step.toPrecision(10))} from ${from} do not reach ${last}; write them like 0, 0.2, ..., 1`;
  const places = DIGITS - 1 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(last))));
  return Array.from({ length: Math.round(steps) - 1 }, (_, k) => {
    const value = from + ((last - from) * (k + 1)) / Math.round(steps);
    return places >= 0 && places <= 100 ? Number(value.toFixed(places)) + 0 : Number(value.toPrecision(DIGITS));
  });
}

/** `1, 2, 5`, `1 2 5` or `0, 0.2, ..., 1`; or the reason why the text is no such list. A comma always separates. */
export function readList(text: string): number[] | string {
  const items = text
    .replaceAll(/\.{2,}|…/g, " $& ")
    .split(/[\s,;]+/)
    .filter(Boolean);
  // "0,1 0,2" would be taken for four whole numbers.
  const doubtful = /\d[\s;]+[-+]?\d/.test(text) ? /\d+,\d+/.exec(text) : null;
  if (doubtful) return `${quoted(doubtful[0])} can be read in two ways; write decimals with a point, like 0.1, 0.2`;
  if (items.length === 0) return "give at least one value, like 1, 2, 3 or 0, 0.2, ..., 1";
  const values: number[] = [];
  for (const [k, item] of items.entries()) {
    const isGap = ELLIPSIS.test(item);
    const value = parseNumber(isGap ? (items.at(k + 1) ?? "") : item);
    if (isGap && (value === undefined || values.length === 0))
      return "dots need a value on each side, like 0, 0.2, ..., 1";
    if (value === undefined) return `${quoted(item)} is not a number`;
    const added = isGap ? between(values, value) : [value];
    if (typeof added === "string") return added;
    values.push(...added);
    if (values.length > LIMITS.tableCells)
      return `these are more values than the limit of ${grouped(LIMITS.tableCells)} cells`;
  }
  return values;
}
