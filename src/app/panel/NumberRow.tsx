import { type ChangeEvent, type KeyboardEvent, type ReactNode, useState } from "react";
import { constrain } from "../../scene/fields.ts";
import { setNumber } from "../../scene/paths.ts";
import type { TermId } from "../help/glossary.ts";
import { explains } from "../help/Term.tsx";
import { sweepNumber } from "../migration/connect.ts";
import { useLab } from "../store/store.ts";
import { FieldProblem } from "./FieldProblem.tsx";
import { FieldSymbol } from "./FieldSymbol.tsx";
import { SLIDER_KEY, beginPress } from "./gestures.ts";
import { NumberInput } from "./NumberInput.tsx";
import type { Scale } from "./scales.ts";

interface Props {
  path: string;
  name: string;
  sliderName: string;
  symbol: string;
  term?: TermId;
  value: number;
  scale: Scale;
  /** Takes the place of setting the number at `path`; false if the value was refused. */
  enter?: (value: number) => boolean;
}

/** One number of the scene: its symbol, a slider and the exact value. */
export function NumberRow({
  path,
  name,
  sliderName,
  symbol,
  term,
  value,
  scale: fitted,
  enter: custom,
}: Props): ReactNode {
  // A scale depends on the value, and must hold still under the thumb.
  const [held, setHeld] = useState<Scale>();
  const scale = held ?? fitted;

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
    enter(constrain(scene, path, scale.valueAt(notch), potential.background.radial));
  }

  return (
    <div className="field">
      <FieldSymbol {...{ symbol, name, term }} />
      <input
        className="field-slider"
        type="range"
        aria-label={sliderName}
        aria-valuetext={String(value)}
        title={name}
        {...explains(term)}
        max={scale.notches}
        value={scale.notchOf(value)}
        onPointerDown={() => press("pointer")}
        onKeyDown={(event: KeyboardEvent) => SLIDER_KEY.test(event.key) && press("key")}
        onChange={(event: ChangeEvent<HTMLInputElement>) => slideTo(event.target.valueAsNumber)}
      />
      <NumberInput
        path={path}
        name={name}
        value={value}
        enter={enter}
        nudge={(direction: 1 | -1) => slideTo(scale.notchOf(value) + direction)}
      />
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
