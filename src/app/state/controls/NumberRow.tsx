import { type KeyboardEvent, type ReactNode, useState } from "react";
import { constrain, powerAt } from "../../../scene/handles.ts";
import { setNumber, findNumber } from "../../../scene/paths.ts";
import type { TermId } from "../../ui/glossary.ts";
import { explains } from "../../ui/Term.tsx";
import { roundedIn, suffixOf, toShown, unitOf } from "../units.ts";
import { type Lab, useLab } from "../store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { reportFault } from "../../ui/faults.ts";
import { FieldProblem } from "./FieldProblem.tsx";
import { FieldSymbol } from "./FieldSymbol.tsx";
import { SLIDER_KEY, beginPress } from "../gestures.ts";
import { NumberInput } from "./NumberInput.tsx";
import { type Scale, abridged } from "./scales.ts";
import { Slider } from "../../ui/Slider.tsx";

interface Props {
  path: string;
  name: string;
  sliderName: string;
  symbol: string;
  term?: TermId;
  /** Stands in place of the plain symbol. */
  heading?: ReactNode;
  /** In the scene's own units, as are `scale` and `enter`. */
  value: number;
  scale: Scale;
  /** Takes the place of setting the number at `path`; false if the value was refused. */
  enter?: (value: number) => boolean;
}

/** Opens the Migration tab on a sweep of this number, over a range that suits it. */
function sweepNumber(path: string): void {
  import("../../state/sweep/parameters.ts").then(({ suggestSweep }): void => {
    const { scene: now, edit } = useLab.getState();
    const { background } = now;
    // A massless field may have no mass written, and a sweep needs a number to change.
    if (path === "background.field.mass" && background.kind === "spacetime" && !("mass" in background.field))
      edit({ ...now, background: { ...background, field: { kind: "scalar", l: background.field.l, mass: 0 } } });
    const { scene, setView } = useLab.getState();
    if (findNumber(scene, path) !== undefined) setView({ tab: "migration", sweep: suggestSweep(scene, path) });
  }, reportFault);
}

/** One number of the scene: its symbol, a slider and the exact value. */
export function NumberRow({
  path,
  name,
  sliderName,
  symbol,
  term,
  heading,
  value,
  scale: fitted,
  enter: custom,
}: Props): ReactNode {
  // A scale depends on the value, and must hold still under the thumb.
  const [held, setHeld] = useState<Scale>();
  const scale = held ?? fitted;
  const unit = useLab(unitOf);
  const power = useLab((lab: Lab) => powerAt(lab.scene, path));
  const suffix = suffixOf(power, unit);
  const shown = toShown(value, power, unit);
  const short = abridged(shown);

  function press(by: "pointer" | "key"): void {
    setHeld(scale);
    beginPress(by, (): void => setHeld(undefined));
  }

  function enter(next: number): boolean {
    if (custom) return custom(next);
    const { scene, edit } = useLab.getState();
    return edit(setNumber(scene, path, next), path);
  }

  function slideTo(notch: number): void {
    const { scene, potential } = useLab.getState();
    const own = scale.valueAt(notch);
    const next = suffix ? roundedIn(own, Math.abs(scale.valueAt(notch + 1) - own) / 2, power, unit) : own;
    enter(constrain(scene, path, next, potential.background.chart));
  }

  return (
    <div className="field">
      {heading ?? <FieldSymbol {...{ symbol, name, term }} />}
      <Slider
        className="field-slider"
        aria-label={sliderName}
        aria-valuetext={String(shown)}
        title={name}
        {...explains(term)}
        max={scale.notches}
        value={scale.notchOf(value)}
        onPointerDown={() => press("pointer")}
        onKeyDown={(event: KeyboardEvent) => SLIDER_KEY.test(event.key) && press("key")}
        slideTo={slideTo}
      />
      <span className="field-value">
        <NumberInput
          power={power}
          path={path}
          name={name}
          value={value}
          enter={enter}
          nudge={(direction: 1 | -1) => slideTo(scale.notchOf(value) + direction)}
        />
        {short && (
          <span className="field-short" aria-hidden="true">
            {short}
          </span>
        )}
        {suffix && <Maths>{suffix}</Maths>}
      </span>
      <button
        type="button"
        className="field-sweep"
        aria-label={`Sweep ${name}`}
        title="Sweep this number and follow the modes"
        onClick={() => sweepNumber(path)}
      />
      <FieldProblem field={path} />
    </div>
  );
}
