import { type KeyboardEvent, type ReactNode, memo, useMemo, useRef } from "react";
import type { BackgroundSpec } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { Term } from "../../ui/Term.tsx";
import { pinnedModes } from "../../state/sweep/pin.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { withImage } from "../../state/mirror.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { type Clock, ModeRow, noteOf } from "./ModeRow.tsx";
import { useRowsInView } from "./useRowsInView.ts";

/** Past this many rows, those out of view are not laid out. */
const LONG = 300;

interface Row {
  mode: Mode;
  id: number;
  /** 1 for a mirror image. */
  side: number;
}
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** In solar masses: from here on a black hole rings for half a second or more. */
const SLOW_MASS = 1e4;

function clockOf(background: BackgroundSpec, solarMasses: number | undefined): Clock | undefined {
  if (solarMasses === undefined) return undefined;
  const unit = frequencyUnit(background, "M");
  return unit.id === "M" ? { unit, solarMasses, timeUnit: solarMasses < SLOW_MASS ? "ms" : "s" } : undefined;
}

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
  const { unit: choice, mass, mirror } = useLab((lab: Lab) => lab.view);
  // A result keeps the units of its own scene.
  const background = useLab((lab: Lab) => (result ?? lab).scene.background);
  const unit = useMemo(() => frequencyUnit(background, choice), [background, choice]);
  const clock = useMemo(() => clockOf(background, mass), [background, mass]);
  const pin = useLab((lab: Lab) => lab.pinned);
  const pinned = useMemo(() => pin && pinnedModes(pin, background, choice), [pin, background, choice]);
  const modes = result?.spectrum.modes ?? [];
  const ids = result?.ids ?? [];
  const numbered = [...modes.keys()].filter((index: number): boolean => modes[index].kind !== "damped");
  const damped = [...modes.keys()].filter((index: number): boolean => modes[index].kind === "damped");
  const tabStop = selected !== undefined && ids.includes(selected) ? selected : ids[numbered.at(0) ?? 0];

  const table = useRef<HTMLTableElement>(null);
  const [first, last] = useRowsInView(table);
  const rowsOf = (indices: number[]): Row[] =>
    indices.flatMap((index) =>
      result
        ? withImage(modes[index], result.spectrum, mirror).map((mode, side) => ({ mode, side, id: ids[index] }))
        : [],
    );
  const [upper, lower] = [numbered, damped].map(rowsOf);
  const row = ({ mode, side, id }: Row, place: number): ReactNode => (
    <ModeRow
      key={`${id} ${side}`}
      {...{ mode, unit, clock, id, pinned }}
      asleep={place < first || place > last}
      image={side > 0}
      hovered={id === hovered}
      selected={id === selected}
      tabStop={id === tabStop && side === 0}
    />
  );

  return (
    <table
      ref={table}
      className="modes-table"
      aria-label="Modes"
      data-notes={mirror || modes.some(noteOf)}
      data-clock={clock !== undefined}
      data-pinned={pinned !== undefined}
      data-long={modes.length > LONG}
      onKeyDown={moveFocus}
    >
      <thead>
        <tr>
          <th scope="col">
            <Term id="overtone">
              <Maths>n</Maths>
            </Term>
          </th>
          <th scope="col">
            <Term id="re">
              <Maths>{`Re ${unit.symbol}`}</Maths>
            </Term>
          </th>
          <th scope="col">
            <Term id="im">
              <Maths>{`Im ${unit.symbol}`}</Maths>
            </Term>
          </th>
          <th scope="col">
            <Term id="bound">Error bound</Term>
          </th>
          {clock && (
            <>
              <th scope="col" title="Re ω / 2π">
                Frequency (Hz)
              </th>
              <th scope="col" title="−1 / Im ω: the time to fade by a factor e; negative for a mode that grows">
                Damping time ({clock.timeUnit})
              </th>
            </>
          )}
          {pinned &&
            ["Re", "Im"].map((part: string) => (
              <th key={part} className="modes-shift" scope="col" title="The shift from the pinned mode">
                <Maths>{`Δ ${part} ${unit.symbol}`}</Maths>
              </th>
            ))}
          <th scope="col">Note</th>
        </tr>
      </thead>
      <tbody>{upper.map(row)}</tbody>
      {damped.length > 0 && (
        <tbody className="modes-damped">{lower.map((each, k) => row(each, upper.length + k))}</tbody>
      )}
    </table>
  );
});
