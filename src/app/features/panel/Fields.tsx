import type { ReactNode } from "react";
import type { Background } from "../../../potential/types.ts";
import type { ChoiceField, Field } from "../../../scene/fields.ts";
import { handleOf } from "../../../scene/handles.ts";
import type { BackgroundSpec, Layer } from "../../../scene/types.ts";
import type { TermId } from "../../ui/glossary.ts";
import { explains } from "../../ui/Term.tsx";
import { useLab } from "../../state/store.ts";
import { CoordinateChoice } from "./CoordinateChoice.tsx";
import { setChoice } from "../../state/edits.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { FieldSymbol } from "../../state/controls/FieldSymbol.tsx";
import { NumberRow } from "../../state/controls/NumberRow.tsx";
import { numberScale, positionScale } from "../../state/controls/scales.ts";
import { Select } from "../../ui/Select.tsx";

/** By the field's key. */
const TERMS: Record<string, TermId | undefined> = {
  l: "multipole",
  s: "spin",
  rh: "horizon",
  strength: "strength",
  reflectivity: "reflectivity",
};

interface ChoiceProps {
  field: ChoiceField;
  path: string;
  layer: number | undefined;
  value: string;
}

function ChoiceRow({ field, path, layer, value }: ChoiceProps): ReactNode {
  function choose(chosen: string | number): void {
    const { scene, edit } = useLab.getState();
    edit(setChoice(scene, layer, field.key, chosen), path);
  }
  return (
    <div className="field">
      <FieldSymbol symbol={field.symbol} name={field.label} term={TERMS[field.key]} />
      <Select
        className="input field-choice"
        aria-label={field.label}
        options={field.options}
        value={value}
        choose={choose}
        {...explains(TERMS[field.key])}
      />
      <FieldProblem field={path} />
    </div>
  );
}

interface Props {
  fields: Field[];
  owner: BackgroundSpec | Layer;
  /** The owner's index, if it is a layer. */
  layer?: number;
  /** Tells its fields from those of an earlier layer of the same kind. */
  suffix?: string;
  background: Background;
}

/** The rows of a background or a layer, from its entry in the catalogue. */
export function Fields({ fields, owner, layer, suffix = "", background }: Props): ReactNode {
  return fields.map((field: Field): ReactNode => {
    const path = `${layer === undefined ? "background" : `layers.${layer}`}.${field.key}`;
    const value: unknown = Reflect.get(owner, field.key);
    if (field.type === "choice") {
      return <ChoiceRow key={path} field={field} path={path} layer={layer} value={String(value)} />;
    }
    if (field.type === "number") {
      // A formula stands in its place, with an editor of its own.
      if (typeof value === "string") return null;
      const name = field.label + suffix;
      const scale = numberScale(field, Number(value), background.scale);
      return (
        <NumberRow
          key={path}
          {...{ path, name, scale }}
          sliderName={name}
          symbol={field.symbol}
          term={TERMS[field.key]}
          value={Number(value)}
        />
      );
    }
    const handle = handleOf(owner as Layer, layer ?? 0, field);
    const term = owner.kind === "outer-cut" || owner.kind === "inner-cut" ? "cut" : undefined;
    const named = { path: handle.path, name: handle.name + suffix, symbol: handle.symbol, term } as const;
    return (
      <NumberRow
        key={path}
        {...named}
        heading={background.chart && <CoordinateChoice {...named} />}
        // The slider with the field's own name is the handle on the plot.
        sliderName={`Layer ${handle.layer + 1}, ${handle.symbol.replace("_", " ")}`}
        value={handle.value}
        scale={positionScale(handle, background)}
      />
    );
  });
}
