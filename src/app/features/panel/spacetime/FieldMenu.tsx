import type { ReactNode } from "react";
import type { NumberField } from "../../../../scene/fields.ts";
import { FIELD_MASS, FIELD_MULTIPOLE, FIELD_NAMES, type Spacetime } from "../../../../scene/spacetime.ts";
import { realShells } from "../../../plots/potential/arrow.ts";
import { NumberRow } from "../../../state/controls/NumberRow.tsx";
import { numberScale } from "../../../state/controls/scales.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { Maths } from "../../../ui/Maths.tsx";
import { restructure, setValues } from "../formula/drafts.ts";
import { Latex } from "../formula/Formula.tsx";
import { Select, optionsOf } from "../../../ui/Select.tsx";
import { potentialLatex } from "./equations.ts";
import { SheetChoice } from "./Findings.tsx";
import { fieldOfKind } from "./structure.ts";

type Field = Spacetime["field"];

export function FieldMenu({ spec }: { spec: Spacetime }): ReactNode {
  const { field } = spec;
  const choose = (kind: Field["kind"]): void => restructure({ ...spec, field: fieldOfKind(field, kind) });
  return (
    <label className="spacetime-choice">
      Field
      <Select
        className="input"
        aria-label="Field"
        options={optionsOf(FIELD_NAMES)}
        value={field.kind}
        choose={choose}
      />
    </label>
  );
}

export function FieldNumbers({ spec }: { spec: Spacetime }): ReactNode {
  const { field } = spec;
  const length = useLab((lab: Lab) => Number(lab.potential.background.scale.toPrecision(1)));
  const row = (described: NumberField, value: number, changed: (next: number) => Field): ReactNode => {
    const path = `background.${described.key}`;
    return (
      <NumberRow
        {...{ path, value }}
        name={described.label}
        sliderName={described.label}
        symbol={described.symbol}
        term={described === FIELD_MULTIPOLE ? "multipole" : undefined}
        scale={numberScale(described, value, length)}
        enter={(next: number) => setValues("background", { field: changed(next) }, path)}
      />
    );
  };
  return (
    <>
      {row(FIELD_MULTIPOLE, field.l, (l) => ({ ...field, l }))}
      {field.kind === "scalar" && row(FIELD_MASS, field.mass ?? 0, (mass) => ({ ...field, mass }))}
      <SheetChoice />
    </>
  );
}

export function DerivedPotential({ spec }: { spec: Spacetime }): ReactNode {
  const { field } = spec;
  const hasDelta = useLab((lab: Lab) => realShells(lab.potential.background).length > 0);
  const latex = potentialLatex(spec);
  return (
    <>
      <div className="formula-typeset" role="group" aria-label="Derived potential" tabIndex={0}>
        <Latex>{latex}</Latex>
      </div>
      {latex.includes("_") && (
        <p className="panel-hint">
          A subscript <Maths>x</Maths> is <Maths>{"d/dx\u00a0=\u00a0√(AB)\u00a0d/dr"}</Maths>.
        </p>
      )}
      {hasDelta && (
        <p className="panel-hint">
          At a shell, <Maths>V</Maths> also holds a delta function, drawn as an arrow.
        </p>
      )}
      {field.kind === "axial" && (
        <p className="panel-hint">This is general relativity, with matter that odd-parity waves do not move.</p>
      )}
    </>
  );
}
