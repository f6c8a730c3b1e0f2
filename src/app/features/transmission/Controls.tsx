import type { ReactNode } from "react";
import type { Interval } from "../../../potential/types.ts";
import { LIMITS } from "../../../scene/limits.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { NumberInput } from "../../state/controls/NumberInput.tsx";
import { clamp, span } from "../../plots/base/frame.ts";
import type { FrequencyUnit } from "../../state/frequency.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { rounded } from "../../ui/numbers.ts";
import { Button } from "../../ui/Button.tsx";
import { scaleOf } from "./chart.ts";
import { NARROWEST, isShowable, zoomed } from "./range.ts";
import { type Scale, type Settings, changeSettings, settingsOf, useTransmission } from "./state.ts";

const ZOOM_STEP = 2;
/** An arrow key moves a frequency by about this fraction of the range. */
const NUDGE = 0.05;
const SCALES: [Scale, string][] = [
  ["linear", "Linear"],
  ["log", "Log"],
];

interface FieldProps {
  id: "from" | "to" | "probe";
  name: string;
  /** In the scene's units, as is the range. */
  value: number;
  range: Interval;
  length: number;
}

/** The settings with this frequency in place, or why it is refused. */
function settingsWith({ id, range }: FieldProps, omega: number): Settings | string {
  if (!(omega >= 0)) return "A frequency here must be 0 or more: T and R are the same at −ω as at ω";
  if (omega > LIMITS.magnitude) return `A frequency must be at most ${LIMITS.magnitude}`;
  if (id === "probe") {
    // The ends are shown in other units and rounded, and typing one must not be refused.
    const probe = clamp(omega, ...range);
    return Math.abs(probe - omega) <= 1e-14 * omega ? { probe } : "The readout must lie within the range";
  }
  const next: Interval = id === "from" ? [omega, range[1]] : [range[0], omega];
  if (next[0] >= next[1]) return "The range must end above where it starts";
  return isShowable(next) ? { range: next } : `The range must be at least ${NARROWEST} of its end in width`;
}

export function FrequencyField(props: FieldProps): ReactNode {
  const { id, name, value, range, length } = props;
  const path = `transmission.${id}`;
  const shown = Number((value * length).toPrecision(15));
  const enter = (typed: number): boolean => {
    const next = settingsWith(props, typed / length);
    useLab.getState().setFieldProblem(typeof next === "string" ? { field: path, reason: next } : undefined);
    if (typeof next !== "string") changeSettings(next);
    return typeof next !== "string";
  };
  const step = NUDGE * span(range) * length;
  const nudge = (direction: 1 | -1): void => void enter(Math.max(0, rounded(shown + direction * step, step)));
  return <NumberInput path={path} name={name} value={shown} computed enter={enter} nudge={nudge} />;
}

export function Controls({ range, unit }: { range: Interval | undefined; unit: FrequencyUnit }): ReactNode {
  const run = useTransmission((state) => state.run);
  const scale = useLab((lab: Lab) => scaleOf(lab, run));
  const isSet = useLab((lab: Lab) => settingsOf(lab).range !== undefined);
  const { length, symbol } = unit;
  const zoom = (magnification: number): void => {
    const next = range && zoomed(range, magnification);
    if (next && isShowable(next)) changeSettings({ range: next });
  };
  return (
    <div className="transmission-controls tab-controls">
      {range && (
        <div className="transmission-range">
          <Maths>{symbol}</Maths> from
          <FrequencyField id="from" name="Lowest frequency" value={range[0]} range={range} length={length} />
          to
          <FrequencyField id="to" name="Highest frequency" value={range[1]} range={range} length={length} />
        </div>
      )}
      <div className="joined-buttons">
        <button type="button" className="button" aria-label="Widen the range" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" className="button" aria-label="Narrow the range" onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
        <Button disabled={!isSet} onClick={() => changeSettings({ range: undefined })}>
          Whole range
        </Button>
      </div>
      <div className="joined-buttons" role="group" aria-label="Vertical axis">
        {SCALES.map(([id, label]: [Scale, string]) => (
          <Button key={id} aria-pressed={id === scale} onClick={() => changeSettings({ scale: id })}>
            {label}
          </Button>
        ))}
      </div>
      <FieldProblem field="transmission.from" />
      <FieldProblem field="transmission.to" />
    </div>
  );
}
