import type { ReactNode, SyntheticEvent } from "react";
import { findNumber } from "../../../scene/paths.ts";
import { unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { type Draft, draftIn, draftOf, readDraft, useEdited } from "./range/draft.ts";
import { parametersOf, pointOf, suggestSweep } from "../../state/sweep/parameters.ts";
import { PinButton } from "../../state/controls/PinButton.tsx";
import { Button } from "../../ui/Button.tsx";
import { changePlane } from "../../state/sweep/plane.ts";
import { suggestAxes } from "./plane/suggest.ts";
import { RangeFields } from "./range/RangeFields.tsx";
import { cancelSweep } from "./runner.ts";

const ADD = "Add a second parameter";

export function SweepForm(): ReactNode {
  const wanted = useLab((lab: Lab) => lab.view.sweep);
  const running = useLab((lab: Lab) => lab.run?.status === "running");
  // What the form offers can wait for the end of a gesture.
  const resting = useLab((lab: Lab) => (lab.gesturing ? undefined : lab.scene));
  const scene = resting ?? useLab.getState().scene;
  const choice = useLab((lab: Lab) => lab.view.unit);
  const unit = unitOf({ scene, view: { unit: choice } });
  const suggested = (param: string): Draft => draftOf(suggestSweep(scene, param), scene, unit);
  const epoch = useLab((lab: Lab) => lab.epoch);
  const [edited, setEdited] = useEdited();
  const own = edited?.epoch === epoch && edited.over === wanted ? edited : undefined;
  const kept = own ? draftIn(own.draft, unit) : wanted && draftOf(wanted, scene, unit);
  const parameters = parametersOf(scene, kept && pointOf(kept.param));
  if (parameters.length === 0)
    return <p className="tab-waiting">This scene has no number to sweep. Add a layer, or draw.</p>;
  const draft = kept && findNumber(scene, kept.param) !== undefined ? kept : suggested(parameters[0].path);
  const change = (patch: Partial<Draft>, fault?: string): void =>
    setEdited({ draft: { ...draft, ...patch }, over: wanted, epoch, fault });

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const sweep = readDraft(draft);
    if (typeof sweep === "string") return change({}, sweep);
    // If the range is refused, the earlier settings return, and this stays in the form to be corrected.
    change({});
    useLab.getState().setView({ sweep, track: undefined });
  }

  function addSecond(): void {
    const range = readDraft(draft);
    if (typeof range === "string") return change({}, range);
    cancelSweep();
    changePlane({ axes: suggestAxes(scene, range) });
  }

  return (
    <form className="sweep-form tab-controls" aria-label="Sweep" noValidate onSubmit={submit}>
      <RangeFields label="Number to sweep" scene={scene} draft={draft} change={change} suggested={suggested} />
      <Button type="submit" className="primary">
        Sweep
      </Button>
      {/* Two buttons, so that a late or a double click on Cancel never clears. */}
      {wanted && (
        <>
          <Button disabled={!running} onClick={cancelSweep}>
            Cancel
          </Button>
          <Button onClick={() => useLab.getState().setView({ sweep: undefined, track: undefined })}>Clear</Button>
        </>
      )}
      {parameters.length > 1 && (
        <Button aria-label={ADD} title={ADD} onClick={addSecond}>
          {wanted ? "+ parameter" : ADD}
        </Button>
      )}
      <PinButton />
      {own?.fault && (
        <p className="field-problem" role="alert">
          {own.fault}
        </p>
      )}
    </form>
  );
}
