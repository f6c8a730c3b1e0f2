/** The steps along the real axis. */
import { compare, magnitude, ZERO, type Big } from "../../math/extended/index.ts";
import { taylorStep, type Step } from "./march.ts";
import type { Model } from "./model.ts";
import type { Formula } from "./precision.ts";
import { OutOfReach, recentred, type Series } from "./series.ts";
import { realStepper } from "./stepper.ts";
import type { Term } from "./terms.ts";

/** More would take minutes a mode, and gigabytes. */
const MAX_STEPS = 100_000;

function crossPiece(
  { precision, space }: Model,
  terms: Term[],
  from: Big,
  to: Big,
  reach: number,
  steps: Step[],
): void {
  const { A, wide } = precision;
  const formulas: Formula[] = [];
  const polynomial: Series = [];
  let usesRadius = false;
  for (const term of terms) {
    if (term.kind === "polynomial") {
      for (const [k, part] of recentred(A, term.polynomial, A.sub(from, term.origin)).entries()) {
        polynomial[k] = A.add(polynomial[k] ?? ZERO, part);
      }
    } else {
      formulas.push(term.formula);
      usesRadius ||= term.usesRadius;
    }
  }
  const width = A.sub(to, from);
  if (formulas.length === 0 && polynomial.length < 2) {
    const [V = ZERO] = polynomial;
    const isLong = magnitude(width) + Math.max(reach, magnitude(V) / 2) > 1;
    steps.push(isLong ? { kind: "level", h: width, V } : taylorStep(precision, reach, width, [V]));
    return;
  }
  const zone = usesRadius ? space?.zoneAt(from) : undefined;
  const size = Math.min(magnitude(width), -reach, space && zone ? space.size : Infinity);
  const next = realStepper(precision, { f: zone?.f, formulas, reach }, size);
  for (let x = from; ;) {
    const room = wide.sub(to, x);
    const place = { x, r: zone?.course(x) ?? [], polynomial: recentred(A, polynomial, A.sub(x, from)) };
    const { h, V } = next(place, room);
    if (steps.push(taylorStep(precision, reach, h, V)) > MAX_STEPS) throw new OutOfReach("V needs too many steps.");
    if (compare(h, room) >= 0) return;
    x = wide.add(x, h);
  }
}

/** From `left` to `right`, between which lie the model's shells and the finite `terms`. */
export function axisSteps(model: Model, terms: Term[], left: Big, right: Big, reach: number): Step[] {
  type Event = { x: Big; happen?: () => unknown };
  const steps: Step[] = [];
  const active = new Set<Term>();
  const events: Event[] = [{ x: right }];
  for (const term of terms) {
    events.push({ x: term.from ?? left, happen: (): unknown => active.add(term) });
    events.push({ x: term.to ?? right, happen: (): unknown => active.delete(term) });
  }
  for (const { x, strength } of model.shells)
    events.push({ x, happen: (): unknown => steps.push({ kind: "shell", strength }) });
  let from = left;
  for (const { x, happen } of events.toSorted((a: Event, b: Event): number => compare(a.x, b.x))) {
    if (compare(x, from) > 0) crossPiece(model, [...active], from, x, reach, steps);
    from = x;
    happen?.();
  }
  return steps;
}
