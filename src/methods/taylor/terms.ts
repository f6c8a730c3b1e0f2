/** The parts of a piecewise V(x) in extended precision. */
import { compare, type Arithmetic, type Big } from "../../math/extended/index.ts";
import type { LayerOf } from "../../scene/types.ts";
import type { Formula } from "./precision.ts";
import { sumAt, type Series } from "./series.ts";

/** An interval of x. An undefined end is infinite. */
export interface Span {
  from: Big | undefined;
  to: Big | undefined;
}

export interface Shell {
  x: Big;
  strength: Big;
}

export interface Bump {
  shape: LayerOf<"bump">["shape"];
  centre: Big;
  width: Big;
  height: Big;
}

export type Summand =
  | { kind: "polynomial"; origin: Big; polynomial: Series }
  | { kind: "metric" | "formula"; formula: Formula; usesRadius: boolean }
  | { kind: "bump"; formula: Formula; usesRadius: false; bump: Bump };

export type Term = Summand & Span;

export function clip(terms: Term[], left: Big | undefined, right: Big | undefined): Term[] {
  return terms.flatMap((term: Term): Term[] => {
    const from = left && (!term.from || compare(left, term.from) > 0) ? left : term.from;
    const to = right && (!term.to || compare(right, term.to) < 0) ? right : term.to;
    return from && to && compare(from, to) >= 0 ? [] : [{ ...term, from, to }];
  });
}

/** With both its ends. */
export const holds = ({ from, to }: Span, x: Big): boolean =>
  (!from || compare(x, from) >= 0) && (!to || compare(x, to) <= 0);

/** `radial` gives r and f at x, and is asked only if the term needs them. */
export function valueOf(A: Arithmetic, term: Summand, x: Big, radial: () => { r: Series; f: Series }): Big {
  if (term.kind === "polynomial") return sumAt(A, term.polynomial, A.sub(x, term.origin));
  return term.formula(A).term(0, { x: [x], ...(term.usesRadius ? radial() : { r: [], f: [] }) });
}
