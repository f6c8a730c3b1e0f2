import "./spacetime.css";
import type { ReactNode } from "react";
import { untitled } from "../../../state/edits.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { Latex } from "../formula/Formula.tsx";
import { Parameters, WayBack, blameOf, useShown } from "../formula/FormulaEditor.tsx";
import { FormulaField } from "../formula/FormulaField.tsx";
import { applyDraft, endTyping } from "../formula/drafts.ts";
import { Definitions } from "./Definitions.tsx";
import { LINE_ELEMENT } from "./equations.ts";
import { DerivedPotential, FieldMenu, FieldNumbers } from "./FieldMenu.tsx";
import { EndFound, ShellFound } from "./Findings.tsx";
import { Fold, type FormulaAt } from "./Fold.tsx";
import { Regions } from "./Regions.tsx";

function removeLayers(): void {
  const { scene, edit } = useLab.getState();
  edit({ ...untitled(scene), layers: [] });
  // A layer may have been all that stood against the typed text.
  applyDraft("background");
  endTyping();
}

/** The first screen has a cut, which whoever comes to type a metric would otherwise take for part of its answer. */
function LayersNote(): ReactNode {
  const count = useLab((lab: Lab) => lab.scene.layers.filter(({ hidden }) => !hidden).length);
  if (count === 0) return null;
  return (
    <p className="layers-note">
      The modes are those of this metric with {count === 1 ? "a layer" : `${count} layers`} on top.{" "}
      <button type="button" className="formula-revert" onClick={removeLayers}>
        Use the metric alone
      </button>
    </p>
  );
}

export default function SpacetimeEditor(): ReactNode {
  const { owner, shown: spec, draft } = useShown("background");
  // Another scene starts folded.
  const epoch = useLab((lab: Lab) => lab.epoch);
  if (!owner || spec?.kind !== "spacetime") return null;
  const blame = blameOf(draft, "background", spec);
  const formula: FormulaAt = (key, name, symbol, text, placeholder) => (
    <FormulaField
      {...{ name, symbol, placeholder }}
      place="background"
      field={key}
      text={String(text ?? "")}
      params={spec.params}
      functions={Object.keys(spec.definitions ?? {})}
      terse={key === "throat" || key.endsWith(".to")}
      fault={blame?.key === key ? blame : undefined}
    />
  );
  // Below several regions the sliders would be out of sight, and be moved by the changing words on each shell.
  const isGlued = spec.regions.length > 1;
  const parameters = (
    <>
      <Parameters place="background" shown={spec} />
      <FieldNumbers spec={spec} />
    </>
  );
  return (
    <div key={epoch} className="formula-editor spacetime">
      <LayersNote />
      <FieldMenu spec={spec} />
      {isGlued && parameters}
      <div className="formula-typeset" role="group" aria-label="Line element" tabIndex={0}>
        <Latex>{LINE_ELEMENT}</Latex>
      </div>
      <Regions {...{ spec, formula }} blamed={blame?.key} />
      <WayBack {...{ owner, draft }} />
      {!isGlued && parameters}
      <DerivedPotential spec={spec} />
      <EndFound side="left" />
      <EndFound side="right" />
      <Definitions {...{ spec, formula }} />
      <Fold summary="Paste a throat" wanted={spec.throat !== undefined}>
        {formula("throat", "Throat at r", "r =", spec.throat, "none")}
        <ShellFound path="background.throat" />
        <p className="panel-hint">Cuts the spacetime at this radius and joins it to its mirror image.</p>
      </Fold>
    </div>
  );
}
