import { Arithmetic, type Big } from "../../math/extended/index.ts";
import type { Expression } from "../../math/formula/expression.ts";
import { Tape } from "./tape.ts";

/** Bits beyond the tolerance, for the cancellation in a formula and for positions far from x = 0. */
export const GUARD = 48;
/** Beside a 0/0 a formula loses its digits several times over. */
const WIDENING = 3;
/** Terms fall by 2^−this an order. The work per unit length is least near e⁻². */
const BITS_PER_ORDER = 2.6;

export interface Precision {
  /** Each step is good to 2^−bits. */
  bits: number;
  order: number;
  A: Arithmetic;
  wide: Arithmetic;
}

export function precisionOf(bits: number): Precision {
  return {
    bits,
    order: Math.ceil(bits / BITS_PER_ORDER),
    A: new Arithmetic(bits + GUARD),
    wide: new Arithmetic(WIDENING * bits + GUARD),
  };
}

/** A formula's tape in either arithmetic. Each remembers its branches, so each complex path needs its own. */
export type Formula = (A: Arithmetic) => Tape;

export function formulaOf(expression: Expression): Formula {
  const tapes = new Map<Arithmetic, Tape>();
  return (A: Arithmetic): Tape => {
    const tape = tapes.get(A) ?? new Tape(A, expression);
    tapes.set(A, tape);
    return tape;
  };
}

/** The value of a formula in r alone. */
export const valueAtRadius = (tape: Tape, r: Big): Big => tape.term(0, { x: [], r: [r], f: [], aside: true });
