import { type ReactNode, type SyntheticEvent, useState } from "react";
import { findNumber } from "../../../../scene/paths.ts";
import { useLab } from "../../../state/store.ts";
import { parametersOf, suggestSweep } from "../../../state/sweep/parameters.ts";
import { type PlaneAxes, changePlane, planeSettings, usePlane } from "../../../state/sweep/plane.ts";
import { unitOf } from "../../../state/units.ts";
import { Button } from "../../../ui/Button.tsx";
import { type Draft, draftIn, draftOf, readDraft } from "../range/draft.ts";
import { RangeFields } from "../range/RangeFields.tsx";
import { AXIS_NAMES, cancelMap, startMap } from "./runner.ts";
import { forMap } from "./suggest.ts";

const AXES = ["x", "y"] as const;

export function PlaneForm({ axes }: { axes: PlaneAxes }): ReactNode {
  const running = usePlane(({ run }) => run?.status === "running");
  // What the form offers can wait for the end of a gesture.
  const scene = useLab((lab) => (lab.gesturing ? undefined : lab.scene)) ?? useLab.getState().scene;
  const unit = unitOf({ scene, view: { unit: useLab((lab) => lab.view.unit) } });
  const [edited, setEdited] = useState<{ over?: string; x?: Draft; y?: Draft; fault?: string }>({});
  const over = JSON.stringify(axes);
  const typed = edited.over === over ? edited : { over };
  const suggested = (param: string): Draft => draftOf(forMap(scene, suggestSweep(scene, param)), scene, unit);
  const drafts = AXES.map((axis, k): Draft | undefined => {
    const own = typed[axis];
    if (findNumber(scene, (own ?? axes[axis]).param) !== undefined)
      return own ? draftIn(own, unit) : draftOf(axes[axis], scene, unit);
    const other = parametersOf(scene).at(k);
    return other && suggested(other.path);
  });

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const [x, y] = drafts.map((draft) => (draft ? readDraft(draft) : "the scene has no number for it"));
    if (typeof x === "string") return setEdited({ ...typed, fault: `${AXIS_NAMES.x}, ${x}` });
    if (typeof y === "string") return setEdited({ ...typed, fault: `${AXIS_NAMES.y}, ${y}` });
    setEdited({});
    changePlane({ axes: { x, y, window: scene.window } });
    startMap(planeSettings(useLab.getState()).axes!);
  }

  return (
    <form className="plane-form sweep-form" aria-label="Map" noValidate onSubmit={submit}>
      {AXES.map(
        (axis, k) =>
          drafts[k] && (
            <div key={axis} className="tab-controls" role="group" aria-label={AXIS_NAMES[axis]}>
              <b aria-hidden>{AXIS_NAMES[axis]}</b>
              <RangeFields
                label={`Number ${AXIS_NAMES[axis].toLowerCase()}`}
                scene={scene}
                draft={drafts[k]}
                change={(patch) => setEdited({ ...typed, [axis]: { ...drafts[k], ...patch }, fault: undefined })}
                suggested={suggested}
              />
            </div>
          ),
      )}
      <div className="tab-controls">
        <Button type="submit" className="primary">
          Map
        </Button>
        <Button disabled={!running} onClick={cancelMap}>
          Cancel
        </Button>
        <Button onClick={() => changePlane({ axes: undefined })}>Back to one parameter</Button>
        {typed.fault && (
          <p className="field-problem" role="alert">
            {typed.fault}
          </p>
        )}
      </div>
    </form>
  );
}
