/** Keeps the sweep and the pin in step with the view and the scene. The rest of this folder loads on demand. */
import type { Scene } from "../../../scene/types.ts";
import { type SweepRun, showing } from "../../state/migration.ts";
import { type Lab, useLab } from "../../state/store.ts";
import type { SweepSettings } from "../../state/view.ts";
import { reportFault } from "../../ui/faults.ts";
import { followNumber } from "./range/follow.ts";

function synchronise(): void {
  import("./runner.ts").then(({ runWanted }) => runWanted(), reportFault);
}

function followRun(run: SweepRun | undefined, before: Scene, after: Scene): SweepRun | undefined {
  const settings = run && followNumber(run.settings, before, after);
  if (!run || !settings) return undefined;
  const earlier = followRun(run.earlier, before, after);
  return settings === run.settings && earlier === run.earlier ? run : { ...run, settings, earlier };
}

/** The sweep whose number an edit took away, and the scene that had it, for undo to bring back together. */
let parked: { scene: Scene; sweep: SweepSettings; run: SweepRun | undefined } | undefined;

function followEdit({ scene, view, run, setView }: Lab, before: Scene): void {
  if (!view.sweep) {
    if (parked?.scene !== scene) return;
    const back = parked;
    parked = undefined;
    if (back.run && back.run.status !== "running") useLab.setState(showing(back.run, view));
    else setView({ sweep: back.sweep });
    return;
  }
  const own = run?.settings === view.sweep ? run : undefined;
  const sweep = followNumber(view.sweep, before, scene);
  const followed = followRun(own, before, scene);
  if (!sweep) parked = { scene: before, sweep: view.sweep, run: own };
  if (followed && followed !== own) useLab.setState(showing(followed, view));
  else if (sweep !== view.sweep) setView({ sweep });
}

export function connectMigration(): () => void {
  if (useLab.getState().view.sweep) synchronise();
  return useLab.subscribe((now: Lab, before: Lab): void => {
    const { sweep } = now.view;
    const replaced = now.epoch !== before.epoch;
    // Identities begin afresh with each loaded scene.
    if (replaced && (now.pinned || now.run)) useLab.setState({ pinned: undefined, run: undefined });
    if (sweep !== before.view.sweep) synchronise();
    else if (replaced && sweep) now.setView({ sweep: undefined });
    else if (!replaced && now.scene !== before.scene) followEdit(now, before.scene);
  });
}
