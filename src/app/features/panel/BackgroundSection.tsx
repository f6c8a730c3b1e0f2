import type { ChangeEvent, ReactNode } from "react";
import { BACKGROUND_KINDS } from "../../../scene/backgrounds.ts";
import type { BackgroundSpec } from "../../../scene/types.ts";
import { asMetric } from "./formula/carry-over.ts";
import { MetricEditor } from "./formula/MetricEditor.tsx";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { changeBackground } from "../../state/edits.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { Fields } from "./Fields.tsx";
import { UnitNote } from "./UnitNote.tsx";
import { useBackground } from "./useBackground.ts";

const KIND_PATH = "background.kind";

function onChange(event: ChangeEvent<HTMLSelectElement>): void {
  const { scene, potential, edit } = useLab.getState();
  const kind = event.target.value as BackgroundSpec["kind"];
  const next = changeBackground(scene, kind, potential.background);
  const carried = kind === "metric" ? asMetric(scene.background) : undefined;
  edit(carried ? { ...next, background: carried } : next, KIND_PATH);
}

export function BackgroundSection(): ReactNode {
  const spec = useLab((lab: Lab) => lab.scene.background);
  const background = useBackground();
  const { fields, formula } = BACKGROUND_KINDS[spec.kind];
  return (
    <section className="panel-section">
      <h3>Background</h3>
      <select className="input" aria-label="Background" value={spec.kind} onChange={onChange}>
        {Object.entries(BACKGROUND_KINDS).map(([kind, { label }]) => (
          <option key={kind} value={kind}>
            {label}
          </option>
        ))}
      </select>
      <FieldProblem field={KIND_PATH} />
      {formula && (
        <p className="panel-formula">
          <Maths>{formula}</Maths>
        </p>
      )}
      {spec.kind === "metric" && background.chart && <MetricEditor chart={background.chart} />}
      <Fields fields={fields} owner={spec} background={background} />
      <UnitNote />
    </section>
  );
}
