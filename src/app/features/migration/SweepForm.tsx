import type { ChangeEvent, ReactNode, SyntheticEvent } from "react";
import { findNumber } from "../../../scene/paths.ts";
import { nameIn, unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { type Draft, KEYS, type Key, LABELS, draftIn, draftOf, readDraft, useEdited } from "./draft.ts";
import { type Parameter, atPoint, parametersOf, pointOf, suggestSweep } from "../../state/sweep/parameters.ts";
import { PinButton } from "../../state/controls/PinButton.tsx";
import { Button } from "../../ui/Button.tsx";
import { cancelSweep } from "./runner.ts";

function Choices({ parameters }: { parameters: Parameter[] }): ReactNode {
  const groups = new Map<string, Parameter[]>();
  for (const each of parameters) groups.set(each.group, [...(groups.get(each.group) ?? []), each]);
  return [...groups].map(([group, members]: [string, Parameter[]]) => (
    <optgroup key={group} label={group}>
      {members.map(({ path, name }: Parameter) => (
        <option key={path} value={path}>
          {name}
        </option>
      ))}
    </optgroup>
  ));
}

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
  const point = pointOf(draft.param);
  const change = (patch: Partial<Draft>, fault?: string): void =>
    setEdited({ draft: { ...draft, ...patch }, over: wanted, epoch, fault });

  function choosePoint({ target }: ChangeEvent<HTMLInputElement>): void {
    const path = atPoint(draft.param, target.valueAsNumber - 1);
    if (findNumber(scene, path) !== undefined) change(suggested(path));
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const sweep = readDraft(draft);
    if (typeof sweep === "string") return change({}, sweep);
    // If the range is refused, the earlier settings return, and this stays in the form to be corrected.
    change({});
    useLab.getState().setView({ sweep });
  }

  return (
    <form className="sweep-form tab-controls" aria-label="Sweep" noValidate onSubmit={submit}>
      <select
        className="input"
        aria-label="Number to sweep"
        value={draft.param}
        onChange={({ target }: ChangeEvent<HTMLSelectElement>) => change(suggested(target.value))}
      >
        <Choices parameters={parameters} />
      </select>
      {point !== undefined && (
        <label>
          Point
          <input
            key={draft.param.split(".")[1]}
            className="input"
            type="number"
            min={1}
            defaultValue={point + 1}
            onChange={choosePoint}
          />
        </label>
      )}
      {KEYS.map((key: Key) => (
        <label key={key}>
          {nameIn(LABELS[key], key === "steps" ? 0 : draft.power, unit)}
          <input
            className="input"
            autoComplete="off"
            value={draft[key]}
            onChange={({ target }: ChangeEvent<HTMLInputElement>) => change({ [key]: target.value })}
          />
        </label>
      ))}
      <label>
        <input type="checkbox" checked={draft.log} onChange={() => change({ log: !draft.log })} />
        Logarithmic
      </label>
      <Button type="submit" className="primary">
        Sweep
      </Button>
      {/* Two buttons, so that a late or a double click on Cancel never clears. */}
      {wanted && (
        <>
          <Button disabled={!running} onClick={cancelSweep}>
            Cancel
          </Button>
          <Button onClick={() => useLab.getState().setView({ sweep: undefined })}>Clear</Button>
        </>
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
