import { type ChangeEvent, type ReactNode, type SyntheticEvent, useState } from "react";
import { quoted } from "../../scene/errors.ts";
import { parseNumber } from "../../scene/numbers.ts";
import { findNumber } from "../../scene/paths.ts";
import type { SweepOptions } from "../../spectrum/tracking/sweep.ts";
import { type Lab, useLab } from "../store/store.ts";
import { type Parameter, atPoint, parametersOf, pointOf, suggestSweep } from "./parameters.ts";
import { PinButton } from "./PinButton.tsx";
import { cancelSweep } from "./runner.ts";

const LABELS = { from: "From", to: "To", steps: "Steps" } as const;
type Key = keyof typeof LABELS;
const KEYS = Object.keys(LABELS) as Key[];

interface Draft extends Record<Key, string> {
  param: string;
  log: boolean;
}

function draftOf({ param, from, to, steps, scale }: SweepOptions): Draft {
  return { param, from: String(from), to: String(to), steps: String(steps), log: scale === "log" };
}

function suggested(param: string): Draft {
  return draftOf(suggestSweep(useLab.getState().scene, param));
}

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
  const epoch = useLab((lab: Lab) => lab.epoch);
  const [edited, setEdited] = useState<{ draft: Draft; over: unknown; epoch: number; fault?: string }>();
  const own = edited?.epoch === epoch && edited.over === wanted ? edited : undefined;
  const kept = own?.draft ?? (wanted && draftOf(wanted));
  const parameters = parametersOf(scene, kept && pointOf(kept.param));
  if (parameters.length === 0)
    return <p className="sweep-hint">This scene has no number to sweep. Add a layer, or draw.</p>;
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
    const bad = KEYS.find((key: Key): boolean => parseNumber(draft[key]) === undefined);
    if (bad) return change({}, `${LABELS[bad]}: ${quoted(draft[bad])} is not a number; write one like 2.5 or 1e-3`);
    const [from, to, steps] = KEYS.map((key: Key): number => parseNumber(draft[key]) ?? NaN);
    useLab.getState().setView({ sweep: { param: draft.param, from, to, steps, scale: draft.log ? "log" : "linear" } });
  }

  return (
    <form className="sweep-form" aria-label="Sweep" noValidate onSubmit={submit}>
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
          {LABELS[key]}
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
      <button type="submit" className="button primary">
        <span>Sweep</span>
      </button>
      {wanted && (
        <button
          type="button"
          className="button"
          onClick={running ? cancelSweep : () => useLab.getState().setView({ sweep: undefined })}
        >
          <span>{running ? "Cancel" : "Clear"}</span>
        </button>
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
