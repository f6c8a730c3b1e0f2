/** Only what belongs to the present scene is exported. */
import type { Sweep } from "../../../spectrum/tracking/sweep.ts";
import { presentLink } from "../link/address.ts";
import { valueIn } from "../migration/range.ts";
import type { SweepRun } from "../../state/migration.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { withView } from "../../state/view.ts";
import { type Origin, originOf } from "./origin.ts";

/** Why something cannot be exported now. */
export interface Unready {
  unready: string;
}

export function presentOrigin(): Origin {
  const { scene, view } = useLab.getState();
  return originOf(withView(scene, view), (): string => presentLink({}));
}

export function currentResult({ result, scene, problem }: Lab): Result | Unready {
  if (result?.scene === scene) return result;
  return { unready: problem ? `This scene was not solved: ${problem.message}` : "Solving…" };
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
