import { type ReactNode, memo, useEffect, useRef } from "react";
import { shallow } from "zustand/shallow";
import { mirrorOf } from "../../../potential/symmetry.ts";
import { formatBound, trustedDigits } from "../../../scene/digits.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { type FrequencyUnit, inUnit, observed } from "../../state/frequency.ts";
import { clusterNote } from "../../plots/mode-name.ts";
import { useLab } from "../../state/store.ts";
import { modeColourVariable, readTheme } from "../../ui/theme.ts";
import { Overtone } from "../../plots/ModeName.tsx";

const KIND_NOTES: Record<Mode["kind"], string> = {
  ringing: "",
  damped: "purely damped",
  growing: "growing: unstable",
  static: "static",
};

export function noteOf({ kind, multiplicity, re, parity }: Mode): string {
  const notes = [kind === "ringing" && re < 0 ? "mirror" : KIND_NOTES[kind], parity];
  if (multiplicity > 1) notes.push(`${multiplicity}\u00a0modes in one`);
  return notes.filter(Boolean).join(", ");
}

/** The sign stays a hyphen, so that a copied number can be pasted into code; the style draws it as a minus. */
function Digits({ value, error }: { value: number; error: number }): ReactNode {
  const text = trustedDigits(value, error);
  const negative = text.startsWith("-");
  const size = negative ? text.slice(1) : text;
  // Lines up the decimal points of numbers below 100.
  const indent = (size.search(/[.e]|$/) > 1 ? 0 : 1) + (negative ? 0 : 1.3);
  return (
    <td style={{ textIndent: `${indent}ch` }}>
      {negative && <span className="minus">-</span>}
      {size}
    </td>
  );
}

/** What turns a mode into a frequency and a damping time. */
export interface Clock {
  /** Gives Mω. */
  unit: FrequencyUnit;
  solarMasses: number;
  timeUnit: "ms" | "s";
}

function Observed({ mode, clock }: { mode: Mode; clock: Clock }): ReactNode {
  const { frequency, time } = observed(inUnit(mode, clock.unit), clock.solarMasses);
  const factor = clock.timeUnit === "ms" ? 1000 : 1;
  return (
    <>
      <Digits {...frequency} />
      <Digits value={factor * time.value} error={factor * time.error} />
    </>
  );
}

/** A shift is cut to about six digits, to fit its column. */
const SHIFT_PRECISION = 5e-7;

function Shift({ mode, from }: { mode: Mode; from: Mode | undefined }): ReactNode {
  if (!from)
    return (
      <td className="mode-unpinned" colSpan={2}>
        not among the pinned
      </td>
    );
  return [mode.re - from.re, mode.im - from.im].map((value: number, part: number) => (
    <Digits key={part} value={value} error={Math.max(mode.error + from.error, SHIFT_PRECISION * Math.abs(value))} />
  ));
}

interface Props {
  /** The pinned modes by identity, already in the unit. */
  pinned: Map<number, Mode> | undefined;
  /** The row is the mirror image of the mode with this identity. */
  image: boolean;
  mode: Mode;
  unit: FrequencyUnit;
  clock: Clock | undefined;
  id: number;
  hovered: boolean;
  selected: boolean;
  /** The table is one stop for the Tab key; arrows move within it. */
  tabStop: boolean;
  /** It is out of view, and may go on showing what it did. */
  asleep: boolean;
}

/** Scrolls the table alone: `scrollIntoView` would also move a phone's page away from the plot just touched. */
function reveal(row: HTMLElement): void {
  const scroller = row.closest(".modes-scroller");
  if (!scroller) return;
  const { top, bottom, height } = row.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  const hidden = Math.min(0, top - height - frame.top) + Math.max(0, bottom - frame.bottom);
  // A projector magnifies the rectangles, but not the scroll.
  scroller.scrollTop += hidden / readTheme().scale;
}

function Row({ mode, unit, clock, id, hovered, selected, tabStop, pinned, image }: Props): ReactNode {
  const row = useRef<HTMLTableRowElement>(null);
  useEffect((): void => {
    if (selected && row.current) reveal(row.current);
  }, [selected]);
  const note = noteOf(mode);
  const shown = inUnit(mode, unit);
  const { re, im, error } = shown;
  const from = pinned?.get(id);
  return (
    <tr
      ref={row}
      data-hovered={hovered}
      data-selected={selected}
      data-kind={mode.kind}
      onPointerEnter={() => useLab.getState().setHoveredMode(id)}
      onPointerLeave={() => useLab.getState().setHoveredMode(undefined)}
      onClick={() => useLab.getState().setSelectedMode(selected ? undefined : id)}
    >
      <td>
        <button type="button" className="mode-button" aria-pressed={selected} tabIndex={tabStop ? 0 : -1}>
          <span className="mode-dot" style={{ color: modeColourVariable(id) }} />
          <Overtone mode={mode} />
        </button>
      </td>
      <Digits value={re} error={error} />
      <Digits value={im} error={error} />
      <td className="mode-bound muted">{formatBound(error)}</td>
      {clock && <Observed mode={mode} clock={clock} />}
      {pinned && <Shift mode={shown} from={from && image ? mirrorOf(from) : from} />}
      <td
        className="mode-note"
        title={mode.multiplicity > 1 ? `${clusterNote(mode)}: all lie within the error bound` : undefined}
      >
        {note}
      </td>
    </tr>
  );
}

export const ModeRow = memo(Row, (before, now) => now.asleep || shallow(before, now));
