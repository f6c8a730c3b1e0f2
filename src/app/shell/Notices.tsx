/** Problems that belong to no field of the panel. */
import type { ReactNode } from "react";
import { DEFAULT_PRESET, presetScene } from "../../scene/presets.ts";
import { dismissLinkProblem } from "../state/link/address.ts";
import { SavedNotices } from "../features/saved/SavedNotices.tsx";
import { useSolverStatus } from "../jobs/status.ts";
import { type Lab, useLab } from "../state/store.ts";
import { tryAgain } from "../ui/faults.ts";
import { Notice } from "../ui/Notice.tsx";
import { Button } from "../ui/Button.tsx";

/** They float, so that one that appears in a drag does not move the plots. */
export function Notices(): ReactNode {
  const linkProblem = useLab((lab: Lab) => lab.linkProblem);
  const problem = useLab((lab: Lab) => lab.problem?.message);
  // While the plots show an older scene, the reason stays too.
  const failure = useSolverStatus((status) => status.failure);
  const unsolved = failure !== undefined;
  const setProblem = useLab((lab: Lab) => lab.setProblem);
  return (
    <div className="notices">
      <SavedNotices />
      {linkProblem !== undefined && (
        <Notice dismiss={dismissLinkProblem}>
          <strong>This link was not opened; the previous scene is still shown.</strong> {linkProblem}
        </Notice>
      )}
      {problem !== undefined && (
        <Notice
          action={failure === "crash" ? { title: "Try again", choose: tryAgain } : undefined}
          dismiss={unsolved ? undefined : () => setProblem(undefined)}
        >
          <strong>{unsolved ? "This scene was not solved." : "That change was not made."}</strong> {problem}
        </Notice>
      )}
    </div>
  );
}

function start(): void {
  useLab.getState().load(presetScene(DEFAULT_PRESET));
}

/** Stands in for the plots when the page was opened on a damaged link, so that no other scene can pass for it. */
export function DamagedLink(): ReactNode {
  const linkProblem = useLab((lab: Lab) => lab.linkProblem);
  return (
    <main className="damaged-link">
      <div role="alert">
        <h2>This link cannot be opened</h2>
        <p className="callout refusal">{linkProblem}</p>
      </div>
      <p>Correct it in the address bar, or ask for it again: mail and chat tools sometimes cut long links short.</p>
      <Button className="primary" onClick={start}>
        Start from the default scene
      </Button>
    </main>
  );
}
