import { type ChangeEvent, type KeyboardEvent, type ReactNode, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { readNumber } from "../../../scene/numbers.ts";
import { PinButton } from "../../state/controls/PinButton.tsx";
import { openTable } from "../../state/dialogs.ts";
import { frequencyUnit, massParameter } from "../../state/frequency.ts";
import { type Lab, type View, useLab } from "../../state/store.ts";
import { MASS_RANGE } from "../../state/view.ts";
import { Button } from "../../ui/Button.tsx";
import { Maths } from "../../ui/Maths.tsx";

const UNITS: [View["unit"], string][] = [
  ["rh", "r_hω"],
  ["M", "Mω"],
  ["plain", "ω"],
];

const { setView } = useLab.getState();

/** In solar masses, or the reason why the text is refused. */
function readMass(text: string): number | string {
  const mass = readNumber(text);
  if (typeof mass === "string" || (mass >= MASS_RANGE[0] && mass <= MASS_RANGE[1])) return mass;
  return `Give a mass from ${MASS_RANGE[0]} to ${MASS_RANGE[1]} solar masses, like 62 or 4.3e6`;
}

function massOf(text: string): number | undefined {
  const mass = readMass(text);
  return typeof mass === "number" ? mass : undefined;
}

function Mass(): ReactNode {
  const mass = useLab((lab: Lab) => lab.view.mass);
  const [typed, setTyped] = useState("");
  const [typing, setTyping] = useState(false);
  // The text stands for as long as it says what the view holds.
  const text = massOf(typed) === mass ? typed : String(mass ?? "");
  const invalid = !typing && mass === undefined && text.trim() !== "";
  function onChange({ target: { value } }: ChangeEvent<HTMLInputElement>): void {
    setTyped(value);
    setTyping(true);
    setView({ mass: massOf(value) });
  }
  /** The field ends on the number that was taken, however it was spelled. */
  function settle(): void {
    setTyping(false);
    if (mass !== undefined && text.includes(",")) setTyped(String(mass));
  }
  return (
    <>
      <label title="Give a mass to see frequencies and damping times">
        <span className="modes-wordy">Mass</span>
        <input
          className="input"
          type="text"
          inputMode="decimal"
          autoComplete="off"
          placeholder="for Hz"
          aria-label="Mass in solar masses"
          aria-invalid={invalid}
          value={text}
          onChange={onChange}
          onBlur={settle}
          onKeyDown={({ key }: KeyboardEvent) => key === "Enter" && settle()}
        />
        <Maths>M_⊙</Maths>
      </label>
      {invalid && (
        <p className="field-problem" role="alert">
          {readMass(text)}.
        </p>
      )}
    </>
  );
}

function MassMeaning(): ReactNode {
  const meaning = useLab(({ scene: { background }, view }: Lab) => {
    if (view.mass === undefined && frequencyUnit(background, view.unit).id !== "M") return undefined;
    return massParameter(background) === undefined ? background.kind : "parameter";
  });
  if (meaning === undefined) return null;
  return (
    <p className="modes-units muted">
      {meaning === "parameter" ? (
        <>
          <Maths>M</Maths> is the metric’s parameter
        </>
      ) : (
        <Maths>M = r_h/2</Maths>
      )}
      {(meaning === "metric" || meaning === "spacetime") && (
        <>
          , as for Schwarzschild: this metric has no parameter <Maths>M</Maths>
        </>
      )}
      .
    </p>
  );
}

export function UnitControls(): ReactNode {
  const { unit, mirror, isBlackHole, hasMass } = useLab(
    useShallow(({ scene, view, potential }: Lab) => ({
      unit: frequencyUnit(scene.background, view.unit).id,
      mirror: view.mirror,
      isBlackHole: potential.background.chart?.horizon !== undefined,
      hasMass: frequencyUnit(scene.background, "M").id === "M",
    })),
  );
  return (
    <div className="modes-controls tab-controls">
      {hasMass && (
        <div className="unit-choice" role="radiogroup" aria-label="Units of ω">
          {UNITS.filter(([id]) => isBlackHole || id !== "rh").map(([id, symbol]: [View["unit"], string]) => (
            <label
              key={id}
              title={`Every number on the page in ${id === "plain" ? "the scene’s own units" : `units of ${id}`}`}
            >
              <input
                type="radio"
                name="unit"
                aria-label={symbol.replace("_", "")}
                checked={id === unit}
                onChange={() => setView({ unit: id })}
              />
              <Maths>{symbol}</Maths>
            </label>
          ))}
        </div>
      )}
      <label title="Every mode has a twin with the opposite Re ω">
        <input
          type="checkbox"
          aria-label="Mirror modes"
          checked={mirror}
          onChange={() => setView({ mirror: !mirror })}
        />
        <span>
          Mirror<span className="modes-wordy"> modes</span>
        </span>
      </label>
      {hasMass && <Mass />}
      <PinButton />
      <Button
        className="modes-table-button"
        aria-label="Table for a paper"
        title="ω against any numbers of the scene, as LaTeX, CSV or JSON"
        onClick={openTable}
      >
        Table<span className="modes-wordy"> for a paper</span>
      </Button>
      {hasMass && <MassMeaning />}
    </div>
  );
}
