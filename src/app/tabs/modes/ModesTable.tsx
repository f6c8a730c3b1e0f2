import { type KeyboardEvent, type ReactNode, memo } from "react";
import { type Lab, type Result, useLab } from "../../store/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { ModeRow, noteOf } from "./ModeRow.tsx";

/** Past this many rows, those out of view are not laid out. */
const LONG = 300;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const step = STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const next = buttons.indexOf(event.target as HTMLButtonElement) + step;
  buttons.at(Math.max(0, Math.min(buttons.length - 1, next)))?.focus();
}

export const ModesTable = memo(function ModesTable({ result }: { result: Result | undefined }): ReactNode {
  const hovered = useLab((lab: Lab) => lab.hoveredMode);
  const selected = useLab((lab: Lab) => lab.selectedMode);
  const modes = result?.spectrum.modes ?? [];
  const ids = result?.ids ?? [];
  const numbered = [...modes.keys()].filter((index: number): boolean => modes[index].kind !== "damped");
  const damped = [...modes.keys()].filter((index: number): boolean => modes[index].kind === "damped");
  const tabStop = selected !== undefined && ids.includes(selected) ? selected : ids[numbered.at(0) ?? 0];

  const row = (index: number): ReactNode => {
    const id = ids[index];
    return (
      <ModeRow
        key={id}
        mode={modes[index]}
        id={id}
        hovered={id === hovered}
        selected={id === selected}
        tabStop={id === tabStop}
      />
    );
  };

  return (
    <table
      className="modes-table"
      aria-label="Modes"
      data-notes={modes.some(noteOf)}
      data-long={modes.length > LONG}
      onKeyDown={moveFocus}
    >
      <thead>
        <tr>
          <th scope="col" title="Overtone number: rank by damping among the ringing modes in the window">
            <Maths>n</Maths>
          </th>
          <th scope="col">
            <Maths>Re ω</Maths>
          </th>
          <th scope="col">
            <Maths>Im ω</Maths>
          </th>
          <th scope="col" title="A bound on the distance to the true mode">
            Error bound
          </th>
          <th scope="col">Note</th>
        </tr>
      </thead>
      <tbody>{numbered.map(row)}</tbody>
      {damped.length > 0 && <tbody className="modes-damped">{damped.map(row)}</tbody>}
    </table>
  );
});
