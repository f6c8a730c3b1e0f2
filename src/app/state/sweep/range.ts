/** Where a scene stands in relation to a sweep. */
import { isSame } from "../../../scene/links.ts";
import { findNumber, setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import type { SweepOptions, Sweep } from "../../../spectrum/tracking/sweep.ts";
import type { SweepRun } from "../migration.ts";
import { type Lab, useLab } from "../store.ts";
import type { Unready } from "../current.ts";

/** 0 at the start of the range and 1 at its end. NaN for a value that a logarithmic range cannot reach. */
export function fractionOf({ from, to, scale }: SweepOptions, value: number): number {
  return scale === "log" ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

export function valueAt({ from, to, scale }: SweepOptions, fraction: number): number {
  return scale === "log" ? from * (to / from) ** fraction : from + (to - from) * fraction;
}

export function isSamePotential(a: Scene, b: Scene): boolean {
  const isSameSheet = (a.sheet ?? "ringing") === (b.sheet ?? "ringing");
  return isSameSheet && isSame(a.background, b.background) && isSame(a.layers, b.layers);
}

/** The swept number in this scene; undefined if the potential differs from the sweep's in any other way. */
export function valueIn({ scene: swept, options: { param } }: SweepRun, scene: Scene): number | undefined {
  const value = findNumber(scene, param);
  if (value === undefined || findNumber(swept, param) === undefined) return undefined;
  return isSamePotential(setNumber(swept, param, value), scene) ? value : undefined;
}

/** A sweep that stopped early is given as far as it came, and is never called complete. */
export function currentSweep({ run, scene }: Lab): (SweepRun & { sweep: Sweep }) | Unready {
  if (!run) return { unready: "There is no sweep yet. Make one in the Migration tab." };
  if (valueIn(run, scene) === undefined)
    return { unready: "The scene has changed since the sweep. Repeat it in the Migration tab." };
  const { status, sweep, stepsDone, options, problem } = run;
  if (status === "running") return { unready: "Sweeping…" };
  if (!sweep) return { unready: problem ?? "The sweep was cancelled. Repeat it in the Migration tab." };
  if (status === "done") return { ...run, sweep };
  const stopped = `The sweep stopped after ${stepsDone} of ${options.steps} steps.`;
  return { ...run, sweep: { ...sweep, complete: false, warnings: [...sweep.warnings, stopped] } };
}

/** False if the scene is no longer the sweep's, or refuses the value. */
export function goTo(value: number): boolean {
  const { run, scene, edit } = useLab.getState();
  if (!run || valueIn(run, scene) === undefined) return false;
  return edit(setNumber(scene, run.options.param, run.whole ? Math.round(value) : value));
}
