/**
 * Where the evolved stretch meets a centre or an anti-de Sitter boundary. It stops a little short, where Ψ is a pure
 * power yᵖ of the distance, with the condition dΨ/dy = pΨ/y. That picks the same solution as the modes do, for any p.
 */
import { SIDES, type Side } from "../../potential/ends.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { stopOf } from "../stops.ts";

export interface Brink {
  x: number;
  /** dΨ/dy over Ψ there. */
  strength: number;
  /** Edges of elements that grow in proportion to the distance, up to where V is mild. */
  graded: number[];
  /** What it gives back of a very short wave, where that is a real number; else 0. */
  reflectivity: number;
}

/** The wave that is left out is this much smaller than where the grading begins; the error goes as its square. */
const LEFT_OUT = 1e-8;
/** Of the graded stretch: the most that is left out, for a high power. */
const WIDEST_GAP = 0.02;
/** A pole or a departure from a whole power that is only rounding. */
const NEGLIGIBLE = 1e-9;

function brinkOf(potential: Potential, side: Side, longest: number, refinement: number): Brink | undefined {
  const stop = stopOf(potential, side);
  if (!stop) return undefined;
  const { x, inwards, pole, power } = stop;
  const { background, junctions, range } = potential;
  const clear = Math.abs((junctions.at(side === "left" ? 0 : -1) ?? Infinity) - x);
  const length = Math.min(longest, Math.min(background.scale, clear, range[1] - range[0]) / 4);
  const gap = Math.min(
    WIDEST_GAP * length,
    Math.max(length * LEFT_OUT ** (1 / power), LEFT_OUT * Math.max(length, Math.abs(x))),
  );
  const count = Math.abs(pole) < NEGLIGIBLE ? 0 : Math.ceil(Math.log(length / gap) / Math.log(1 + 2 / refinement));
  const graded = Array.from({ length: count }, (_, k) => x + inwards * length * (gap / length) ** (k / count));
  const edge = x + inwards * gap;
  const whole = Math.round(power);
  const reflectivity = Math.abs(power - whole) < NEGLIGIBLE ? (-1) ** whole : 0;
  return { x: edge, strength: power / Math.abs(edge - x), graded, reflectivity };
}

export type Brinks = Partial<Record<Side, Brink>>;

/** The domain, cut back to the brinks that it reaches. No element is longer than `longest`. */
export function withBrinks(
  potential: Potential,
  [from, to]: Interval,
  longest: number,
  refinement: number,
): { domain: Interval; brinks: Brinks } {
  const [first, last] = SIDES.map((side) => brinkOf(potential, side, longest, refinement));
  const left = first && from < (first.graded[0] ?? first.x) ? first : undefined;
  const right = last && to > (last.graded[0] ?? last.x) ? last : undefined;
  return { domain: [left?.x ?? from, right?.x ?? to], brinks: { left, right } };
}

export const NO_EVOLUTION =
  "a pulse cannot be evolved before this wall: with a formula in ω, what it sends back may depend on the wave at other times, even later ones; give the reflectivity as a number from -1 to 1";

/** The wall's reflectivity. Throws `InputError` for one that the evolution cannot take. */
export function steadyReflectivity({ wall }: Potential): number {
  if (!wall) return 0;
  if (typeof wall.reflectivity === "number") return wall.reflectivity;
  throw new InputError("", NO_EVOLUTION);
}
