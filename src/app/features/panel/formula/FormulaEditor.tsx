import "./formula.css";
import type { ReactNode } from "react";
import { variablesOf } from "../../../../potential/formulas.ts";
import { seamsOf } from "../../../../scene/spacetime.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { type FormulaKey, type Owner, type Draft, useDrafts } from "../../../state/formulas.ts";
import { type Place, discardDraft, ownerAt, pathOf } from "./drafts.ts";
import { type Fault, FormulaField } from "./FormulaField.tsx";
import { ParameterRow } from "./ParameterRow.tsx";
import { formulasOf } from "./parameters.ts";

/** The draft's fault, and the formula that shows it: the one at fault, or else the one typed in last. */
export function blameOf(
  draft: Draft | undefined,
  place: Place,
  shown: Owner,
): (Fault & { key: FormulaKey }) | undefined {
  if (!draft?.fault) return undefined;
  const { path, reason, message, position } = draft.fault;
  const keys = formulasOf(shown).map(([key]) => key);
  // A radius that is a number has a field too.
  if (shown.kind === "spacetime") keys.push(...seamsOf(shown).map(({ key }) => key));
  const blamed = keys.find((each) => path === `${pathOf(place)}.${each}`);
  if (blamed) return { key: blamed, message: reason, position };
  const layer = /^layers\.(\d+)/.exec(path);
  return {
    key: keys.includes(draft.latest) ? draft.latest : keys[0],
    message: layer ? `Layer ${Number(layer[1]) + 1}: ${reason}. Change that, then press Enter here.` : message,
    position: undefined,
  };
}

interface Shown {
  /** As the scene has it. */
  owner: Owner;
  /** With what has been typed since. */
  shown: Owner;
  draft: Draft | undefined;
}

export function useShown(place: Place): Partial<Shown> {
  const owner = useLab((lab: Lab) => ownerAt(lab.scene, place));
  const draft = useDrafts((drafts: ReadonlyMap<Owner, Draft>) => owner && drafts.get(owner));
  return { owner, draft, shown: owner && { ...owner, ...draft?.changes } };
}

export function WayBack({ owner, draft }: Omit<Shown, "shown">): ReactNode {
  if (!draft?.fault) return null;
  return (
    <p className="panel-hint">
      The dimmed modes are those of the last formula and values that worked.{" "}
      <button type="button" className="formula-revert" onClick={() => discardDraft(owner)}>
        Go back to them
      </button>
    </p>
  );
}

export function Parameters({ place, shown }: { place: Place; shown: Owner }): ReactNode {
  const epoch = useLab((lab: Lab) => lab.epoch);
  return Object.entries(shown.params ?? {}).map(([name, value]: [string, number]) => (
    <ParameterRow key={`${epoch} ${name}`} {...{ place, name, value }} owner={shown} />
  ));
}

function namesOf(place: Place, key: FormulaKey): { name: string; symbol: string } {
  if (place === "background") return { name: `Metric ${key}(r)`, symbol: `${key}(r)` };
  const symbol = key === "reflectivity" ? "R(ω)" : "V(x)";
  return { name: `Layer ${place + 1}, formula ${symbol}`, symbol };
}

/** The formulas of a metric or a layer, and a row for each of their parameters. */
export function FormulaEditor({ place }: { place: Place }): ReactNode {
  const { owner, shown, draft } = useShown(place);
  if (!owner || !shown) return null;
  const blame = blameOf(draft, place, shown);
  return (
    <div className="formula-editor">
      {formulasOf(shown).map(([key, text]: [FormulaKey, string]) => (
        <FormulaField
          key={key}
          {...{ place, text }}
          field={key}
          params={shown.params}
          variables={variablesOf(shown)}
          {...namesOf(place, key)}
          fault={blame?.key === key ? blame : undefined}
        />
      ))}
      <WayBack {...{ owner, draft }} />
      <Parameters {...{ place, shown }} />
    </div>
  );
}
