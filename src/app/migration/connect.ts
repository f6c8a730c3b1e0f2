/** Keeps the sweep and the pin in step with the view and the scene. The rest of this folder loads on demand. */
import { findNumber } from "../../scene/paths.ts";
import { type Lab, useLab } from "../store/store.ts";

function loadFailed(): void {
  const message = "The code for sweeps could not be loaded. Reload the page.";
  useLab.getState().setProblem({ path: "", reason: message, message });
}

function synchronise(): void {
  import("./runner.ts").then(({ runWanted }) => runWanted(), loadFailed);
}

/** Opens the Migration tab on a sweep of this number, over a range that suits it. */
export function sweepNumber(path: string): void {
  import("./parameters.ts").then(({ suggestSweep }): void => {
    const { scene, setView } = useLab.getState();
    if (findNumber(scene, path) !== undefined) setView({ tab: "migration", sweep: suggestSweep(scene, path) });
  }, loadFailed);
}

export function connectMigration(): () => void {
  if (useLab.getState().view.sweep) synchronise();
  return useLab.subscribe((now: Lab, before: Lab): void => {
    const { sweep } = now.view;
    const replaced = now.epoch !== before.epoch;
    // Identities begin afresh with each loaded scene.
    if (replaced && (now.pinned || now.run)) useLab.setState({ pinned: undefined, run: undefined });
    if (sweep !== before.view.sweep) synchronise();
    else if (sweep && now.scene !== before.scene && (replaced || findNumber(now.scene, sweep.param) === undefined))
      now.setView({ sweep: undefined });
  });
}
