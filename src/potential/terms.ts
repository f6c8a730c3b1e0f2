/** Making, clipping and reading the smooth summands of V. */
import { lastAtMost } from "../math/search.ts";
import type { ExponentialTail, Side, Term } from "./types.ts";

export function constantTerm(from: number, to: number, height: number): Term {
  return { from, to, key: (): string => `=${height}`, degree: 0, value: (): number => height };
}

export function chordTerm(from: number, to: number, start: number, end: number): Term {
  if (start === end) return constantTerm(from, to, start);
  return {
    from,
    to,
    key: (): string => `/${from},${to},${start},${end}`,
    degree: 1,
    value: (x: number): number => start + ((end - start) * (x - from)) / (to - from),
  };
}

/** height · sech²((x − centre) / width), on the whole line. */
export function sechSquaredTerm(centre: number, width: number, height: number): Term {
  return {
    from: -Infinity,
    to: Infinity,
    key: (): string => `sech${centre},${width},${height}`,
    degree: Infinity,
    landmarks: [centre],
    value: (x: number): number => height / Math.cosh((x - centre) / width) ** 2,
    // With z = (1 ± tanh) / 2: dz/dy = 2 z (1 − z) / width and V = 4 height z (1 − z).
    tail: (side: Side): ExponentialTail => {
      const stretch = side === "left" ? width / 2 : -width / 2;
      return {
        kind: "exponential",
        slope: Float64Array.of(2 / width, -2 / width),
        source: Float64Array.of(2 * height * width),
        variable: (x: number): number => 1 / (1 + Math.exp((centre - x) / stretch)),
        place: (z: number): number => centre + stretch * Math.log(z / (1 - z)),
      };
    },
  };
}

/** The parts of the terms that lie in [from, to]. */
export function clip(terms: Term[], from: number, to: number): Term[] {
  const result: Term[] = [];
  for (const term of terms) {
    if (term.from >= from && term.to <= to) result.push(term);
    else if (Math.max(term.from, from) < Math.min(term.to, to)) {
      result.push({ ...term, from: Math.max(term.from, from), to: Math.min(term.to, to) });
    }
  }
  return result;
}

/** The value of terms that lie side by side in ascending order; at a jump, the one on the right. */
export function rowValue(row: Term[], x: number): number {
  const index = lastAtMost(row.length, (i: number): number => row[i].from, x);
  return index >= 0 && x < row[index].to ? row[index].value(x) : 0;
}

export function sumAt(terms: Term[], x: number): number {
  let total = 0;
  for (const term of terms) total += term.value(x);
  return total;
}

/** The greatest `doubt` of a term on a stretch that resolves it. */
export function doubtOf({ doubt }: Term, from: number, to: number): number {
  return doubt ? Math.max(doubt(from), doubt((from + to) / 2), doubt(to)) : 0;
}
