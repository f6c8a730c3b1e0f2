import "./modes.css";
import { type ReactNode, memo } from "react";
import type { Mode, Spectrum } from "../../../spectrum/types.ts";
import { unitOf, warningsOf } from "../../state/units.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { useFormulaRefused } from "../../state/formulas.ts";
import { ModesTable } from "./ModesTable.tsx";
import { UnitControls } from "./UnitControls.tsx";

function Caveats({ result: { scene, spectrum } }: { result: Result }): ReactNode {
  const unit = useLab(({ view }: Lab) => unitOf({ scene, view }));
  const { complete } = spectrum;
  const warnings = warningsOf(spectrum, unit);
  if (complete && warnings.length === 0) return null;
  return (
    <div className="modes-caveats" data-complete={complete}>
      {!complete && <strong>This list may be incomplete.</strong>}
      {warnings.map((warning: string, index: number) => (
        <p key={index}>{warning}</p>
      ))}
    </div>
  );
}

const Caption = memo(function Caption(): ReactNode {
  return (
    <p className="modes-caption muted">
      A mode rings as <Maths>{"e^{−iωt}"}</Maths>: <Maths>Re ω</Maths> is its pitch and <Maths>−Im ω</Maths> how fast it
      fades. <Maths>n</Maths> counts the less damped ringing modes, in the window or not. Digits stop where the error
      bound begins.
    </p>
  );
});

function Instability({ spectrum }: { spectrum: Spectrum }): ReactNode {
  if (!spectrum.modes.some((mode: Mode): boolean => mode.kind === "growing")) return null;
  return (
    <p className="modes-caveats modes-unstable">
      <strong>Instability.</strong> A mode with <Maths>{"Im ω > 0"}</Maths> grows without limit.
    </p>
  );
}

function emptyText(spectrum: Spectrum | undefined, refused: boolean, blank: boolean): string | undefined {
  if (!spectrum) return refused ? "This scene was not solved." : "Solving…";
  if (spectrum.modes.length > 0) return undefined;
  if (blank) return "V = 0 has no modes. Draw a potential, or add a layer.";
  return spectrum.complete ? "There are no modes in this window. Zoom out to look further." : "No modes were found.";
}

export function ModesTab(): ReactNode {
  const result = useLab((lab) => lab.result);
  const stale = useLab((lab: Lab) => lab.scene !== result?.scene);
  const refused = useLab((lab: Lab) => lab.problem !== undefined);
  const unread = useFormulaRefused();
  const blank = result?.scene.background.kind === "flat" && result.scene.layers.length === 0;
  const empty = emptyText(result?.spectrum, refused, blank);
  return (
    <div
      className="modes"
      data-provisional={result?.provisional}
      data-stale={(stale || unread) && result !== undefined}
      aria-busy={(stale || result?.provisional === true) && !refused}
    >
      <div className="modes-scroller">
        <ModesTable result={result} />
        {empty && <p className="modes-empty muted">{empty}</p>}
      </div>
      <div className="modes-notes">
        <UnitControls />
        {result && <Instability spectrum={result.spectrum} />}
        {result && <Caveats result={result} />}
        <Caption />
      </div>
    </div>
  );
}
