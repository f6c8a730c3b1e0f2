import "./formula.css";
import type { ReactNode } from "react";
import { type Lab, useLab } from "../../../state/store.ts";
import { type FormulaKey, type Owner, type Draft, useDrafts } from "../../../state/formulas.ts";
import { type Place, discardDraft, ownerAt, pathOf } from "./drafts.ts";
import { type Fault, FormulaField } from "./FormulaField.tsx";
import { ParameterRow } from "./ParameterRow.tsx";
import { formulasOf } from "./parameters.ts";

function faultFor(draft: Draft | undefined, place: Place, key: FormulaKey): Fault | undefined {
  if (!draft?.fault) return undefined;
  const { path, reason, message, position } = draft.fault;
  const blamed = ["f", "V"].find((each: string): boolean => path === `${pathOf(place)}.${each}`);
  if (key !== (blamed ?? draft.latest)) return undefined;
  if (blamed) return { message: reason, position };
  const layer = /^layers\.(\d+)/.exec(path);
  return {
    message: layer ? `Layer ${Number(layer[1]) + 1}: ${reason}. Change that, then press Enter here.` : message,
    position: undefined,
  };
}

/** The formulas of a metric or a formula layer, and a row for each of their parameters. */
export function FormulaEditor({ place }: { place: Place }): ReactNode {
  const owner = useLab((lab: Lab) => ownerAt(lab.scene, place));
  const epoch = useLab((lab: Lab) => lab.epoch);
  const draft = useDrafts((drafts: ReadonlyMap<Owner, Draft>) => owner && drafts.get(owner));
  if (!owner) return null;
  const shown: Owner = { ...owner, ...draft?.changes };
  return (
    <div className="formula-editor">
      {formulasOf(shown).map(([key, text]: [FormulaKey, string]) => (
        <FormulaField
          key={key}
          {...{ place, text }}
          field={key}
          params={shown.params}
          name={place === "background" ? `Metric ${key}(r)` : `Layer ${place + 1}, formula V(x)`}
          symbol={place === "background" ? `${key}(r)` : "V(x)"}
          fault={faultFor(draft, place, key)}
        />
      ))}
      {draft?.fault && (
        <p className="panel-hint">
          The dimmed modes are those of the last formula and values that worked.{" "}
          <button type="button" className="formula-revert" onClick={() => discardDraft(owner)}>
            Go back to them
          </button>
        </p>
      )}
      {Object.entries(shown.params ?? {}).map(([name, value]: [string, number]) => (
        <ParameterRow key={`${epoch} ${name}`} {...{ place, name, value }} owner={shown} />
      ))}
    </div>
  );
}
