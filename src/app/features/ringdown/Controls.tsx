import type { ReactNode } from "react";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { NumberInput } from "../../state/controls/NumberInput.tsx";
import { Select, optionsOf } from "../../ui/Select.tsx";
import { Slider } from "../../ui/Slider.tsx";
import { POWER, fromShown, nameIn, quantity, toShown, unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { PlayButton } from "../../ui/PlayButton.tsx";
import type { Setup } from "../../../observables/arrivals.ts";
import { MARKERS } from "./marker.ts";
import { scrubTo, togglePlay, type RingdownState, useRingdown } from "../../state/ringdown.ts";
import { Button } from "../../ui/Button.tsx";
import { DIRECTION_NAMES, changeSettings, settingsOf } from "./settings.ts";

const NOTCHES = 500;
/** An arrow key changes a length by this fraction of itself, and a place by this fraction of the pulse's width. */
const NUDGE = 0.1;

interface Field {
  key: Exclude<keyof Setup, "direction">;
  name: string;
  label: string;
  isLength?: boolean;
}

const FIELDS: Field[] = [
  { key: "pulseAt", name: MARKERS.pulseAt.name, label: "Pulse" },
  { key: "pulseWidth", name: "Pulse width", label: "width", isLength: true },
  { key: "observer", name: MARKERS.observer.name, label: "Observer" },
  { key: "until", name: "Duration", label: "Duration", isLength: true },
];

const RESET = {
  pulseAt: undefined,
  pulseWidth: undefined,
  observer: undefined,
  until: undefined,
  direction: undefined,
  span: undefined,
  without: undefined,
};
const DIRECTIONS = optionsOf(DIRECTION_NAMES);
const PANELS = [
  [undefined, "Signal"],
  ["fit", "Fitted ω"],
  ["amplitudes", "Amplitudes"],
] as const;

export function Transport(): ReactNode {
  const { run, time, playing, stale } = useRingdown();
  const unit = useLab(unitOf);
  const now = quantity(time, POWER.time, unit, 3);
  const until = run?.setup.until ?? 1;
  const disabled = !run || stale;
  return (
    <div className="ringdown-transport transport">
      <PlayButton playing={playing} disabled={disabled} onClick={togglePlay} />
      <Slider
        className="field-slider"
        aria-label="Time"
        aria-valuetext={`t = ${now}`}
        disabled={!run}
        max={NOTCHES}
        value={Math.round((NOTCHES * time) / until)}
        slideTo={(notch) => scrubTo((until * notch) / NOTCHES)}
      />
      <span>
        <var>t</var> = {now}
      </span>
    </div>
  );
}

function SetupField({ field: { key, name, label, isLength }, setup }: { field: Field; setup: Setup }): ReactNode {
  const unit = useLab(unitOf);
  const shown = (length: Field["key"]): number => toShown(setup[length], POWER.length, unit);
  const path = `ringdown.${key}`;
  const enter = (value: number): boolean => {
    const refused = !Number.isFinite(value) || (isLength && value <= 0);
    const reason = `${name} must be ${isLength ? "greater than 0" : "finite"}`;
    useLab.getState().setFieldProblem(refused ? { field: path, reason } : undefined);
    if (!refused) changeSettings({ [key]: value });
    return !refused;
  };
  const step = Number((NUDGE * shown(isLength ? key : "pulseWidth")).toPrecision(1));
  const nudge = (direction: 1 | -1): void =>
    void enter(fromShown(Number((shown(key) + direction * step).toPrecision(12)), POWER.length, unit));
  return (
    <label>
      {nameIn(label, POWER.length, unit)}
      <NumberInput
        path={path}
        name={name}
        value={setup[key]}
        power={POWER.length}
        computed
        enter={enter}
        nudge={nudge}
      />
    </label>
  );
}

export function SetupFields(): ReactNode {
  const setup = useRingdown((state: RingdownState) => state.setup);
  const changed = useLab((lab: Lab) =>
    Object.entries(settingsOf(lab)).some(([key, value]) => key in RESET && value !== undefined),
  );
  const direction = useLab((lab) => settingsOf(lab).direction ?? "rest");
  const fields = setup ? FIELDS.map((field) => <SetupField key={field.key} field={field} setup={setup} />) : [];
  return (
    <>
      {fields.slice(0, 2)}
      <Select
        className="input"
        aria-label="Pulse direction"
        options={DIRECTIONS}
        value={direction}
        choose={(way) => changeSettings({ direction: way === "rest" ? undefined : way })}
      />
      {fields.slice(2)}
      <Button
        title="Choose the pulse, the observer and the duration from the scene"
        disabled={!changed}
        onClick={() => changeSettings(RESET)}
      >
        Reset
      </Button>
    </>
  );
}

export function PanelChoice(): ReactNode {
  const chosen = useLab((lab) => settingsOf(lab).panel);
  return (
    <div className="ringdown-panels" role="group" aria-label="What to read from the signal">
      {PANELS.map(([panel, label]) => (
        <button key={label} type="button" aria-pressed={panel === chosen} onClick={() => changeSettings({ panel })}>
          {label}
        </button>
      ))}
    </div>
  );
}

export function SetupProblems(): ReactNode {
  return FIELDS.map(({ key }: Field) => <FieldProblem key={key} field={`ringdown.${key}`} />);
}
