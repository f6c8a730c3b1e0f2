import { type ReactNode, Suspense, lazy } from "react";
import { BACKGROUND_KINDS } from "../../../scene/backgrounds.ts";
import type { BackgroundSpec } from "../../../scene/types.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { Fields } from "./Fields.tsx";
import { KIND_PATH, switchBackground } from "./switch-background.ts";
import { UnitNote } from "./UnitNote.tsx";
import { useBackground } from "./useBackground.ts";

const MetricEditor = lazy(() => import("./spacetime/MetricEditor.tsx"));
const SpacetimeEditor = lazy(() => import("./spacetime/SpacetimeEditor.tsx"));

type Kind = BackgroundSpec["kind"];

const TYPED: Kind[] = ["spacetime", "metric"];
const BUILT_IN = (Object.keys(BACKGROUND_KINDS) as Kind[]).filter((kind) => !TYPED.includes(kind));

function option(kind: Kind): ReactNode {
  return (
    <option key={kind} value={kind}>
      {BACKGROUND_KINDS[kind].label}
    </option>
  );
}

export function BackgroundSection(): ReactNode {
  const spec = useLab((lab: Lab) => lab.scene.background);
  const background = useBackground();
  const { fields, formula } = BACKGROUND_KINDS[spec.kind];
  return (
    <section className="panel-section">
      <h3>Background</h3>
      <select
        className="input"
        aria-label="Background"
        value={spec.kind}
        onChange={({ target }) => switchBackground(target.value as Kind)}
      >
        {BUILT_IN.map(option)}
        <optgroup label="Type your own metric">{TYPED.map(option)}</optgroup>
      </select>
      <FieldProblem field={KIND_PATH} />
      {formula && (
        <p className="panel-formula">
          <Maths>{formula}</Maths>
        </p>
      )}
      <Suspense>
        {spec.kind === "metric" && <MetricEditor />}
        {spec.kind === "spacetime" && <SpacetimeEditor />}
      </Suspense>
      <Fields fields={fields} owner={spec} background={background} />
      <UnitNote />
    </section>
  );
}
