/** Making, clipping and reading the smooth summands of V. */
import { lastAtMost } from "../math/search.ts";
import type { Side, Tail } from "./ends.ts";
import type { Term } from "./types.ts";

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
    tail: (side: Side): Tail => {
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

export function degreeOf(terms: Term[]): number {
  return terms.reduce((most, { degree }) => Math.max(most, degree), 0);
}

export function blurOf(terms: Term[]): number {
  return terms.reduce((most, { blur = 0 }) => Math.max(most, blur), 0);
}

export function isSingularNear(terms: Term[], x: number, within: number): boolean {
  return terms.some(({ singular = [] }) => singular.some((place) => Math.abs(place - x) <= within));
}

/** The sum, divided by `unit`, at the edges of a stretch and at its landmarks: the probes of `interpolationError`. */
export function probesOf(terms: Term[], from: number, to: number, unit: number = 1): [number, number][] {
  // A stretch may be only a few roundings wide, and outside it the interpolant explodes.
  const inset = Math.min(4 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to), to - from), (to - from) / 2);
  const places = [from + inset, to - inset].filter((x) => !isSingularNear(terms, x, 1e-3 * (to - from)));
  for (const { landmarks = [], decay } of terms) {
    // A bump this wide cannot slip between the nodes.
    if (decay && !decay.envelope && 8 * decay.width > to - from) continue;
    for (const x of landmarks) if (x > from && x < to) places.push(x);
  }
  return places.map((x) => [(x - from) / (to - from), sumAt(terms, x) / unit]);
}
