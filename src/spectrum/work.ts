/** What a window will cost, known before it is solved. */
import type { Potential } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import { LIMITS, grouped } from "../scene/limits.ts";
import type { Window } from "../scene/types.ts";
import { CELL_PHASE } from "./blocks/mesh.ts";
import { layOut, opticalLength } from "./layout.ts";
import { MAIN } from "./scheme.ts";

/** Determinants that a solve takes for each mode that the window has room for, and besides. Empirical. */
const PER_MODE = 25;
const OVERHEAD = 200;

/** A row of modes has one every π / length; a column, or the bound states of a well, no more. */
export function estimatedModes(potential: Potential, { re, im }: Window): number {
  return (opticalLength(layOut(potential, 0, MAIN)) * Math.max(re[1] - re[0], im[1] - im[0])) / Math.PI;
}

/** Constant stretches cost next to nothing, however long. */
export function estimatedBlocks(potential: Potential, { re, im }: Window): number {
  let [covered, reached] = [0, -Infinity];
  const curved = layOut(potential, 0, MAIN).terms.filter(({ degree }) => degree > 0);
  for (const { from, to } of curved.toSorted((a, b) => a.from - b.from)) {
    covered += Math.max(0, to - Math.max(from, reached));
    reached = Math.max(reached, to);
  }
  return (covered * Math.hypot(Math.max(-re[0], re[1]), Math.max(-im[0], im[1]))) / CELL_PHASE;
}

/** Throws `InputError` for a window past a limit. */
export function checkWork(potential: Potential, window: Window): void {
  const modes = estimatedModes(potential, window);
  if (modes > LIMITS.modes) {
    throw new InputError(
      "window",
      `a window this large has room for an estimated ${grouped(modes)} modes, past the limit of ${grouped(LIMITS.modes)} modes; make it smaller`,
    );
  }
  const blocks = estimatedBlocks(potential, window);
  if (modes * blocks > LIMITS.work) {
    throw new InputError(
      "window",
      `this needs an estimated ${grouped(modes)} modes times ${grouped(blocks)} blocks, past the limit of ${grouped(LIMITS.work)} for their product; make the window smaller, or move it towards ω = 0`,
    );
  }
}

/** The fraction done after so many determinants. It nears 1 and never reaches it, as the estimate may be short. */
export function fractionDone(evaluations: number, modes: number): number {
  return Math.tanh(evaluations / (PER_MODE * modes + OVERHEAD));
}
