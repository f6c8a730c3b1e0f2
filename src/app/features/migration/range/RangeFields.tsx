import type { ChangeEvent, ReactNode } from "react";
import { findNumber } from "../../../../scene/paths.ts";
import type { Scene } from "../../../../scene/types.ts";
import { type Parameter, atPoint, parametersOf, pointOf } from "../../../state/sweep/parameters.ts";
import { nameIn } from "../../../state/units.ts";
import { type Draft, KEYS, type Key, LABELS } from "./draft.ts";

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

interface Props {
  /** The name of the menu of numbers. */
  label: string;
  scene: Scene;
  draft: Draft;
  change: (patch: Partial<Draft>) => void;
  /** The range to offer for another number. */
  suggested: (param: string) => Draft;
}

/** Which number changes, and over what range. */
export function RangeFields({ label, scene, draft, change, suggested }: Props): ReactNode {
  const point = pointOf(draft.param);

  function choosePoint({ target }: ChangeEvent<HTMLInputElement>): void {
    const path = atPoint(draft.param, target.valueAsNumber - 1);
    if (findNumber(scene, path) !== undefined) change(suggested(path));
  }

  return (
    <>
      <select
        className="input"
        aria-label={label}
        value={draft.param}
        onChange={({ target }) => change(suggested(target.value))}
      >
        <Choices parameters={parametersOf(scene, point)} />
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
          {nameIn(LABELS[key], key === "steps" ? 0 : draft.power, draft.unit)}
          <input
            className="input"
            autoComplete="off"
            value={draft[key]}
            onChange={({ target }) => change({ [key]: target.value })}
          />
        </label>
      ))}
      <label>
        <input type="checkbox" checked={draft.log} onChange={() => change({ log: !draft.log })} />
        Logarithmic
      </label>
    </>
  );
}
