import "./modes.css";
import { type ReactNode, memo } from "react";
import type { Spectrum } from "../../../spectrum/types.ts";
import { type Lab, useLab } from "../../store/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { ModesTable } from "./ModesTable.tsx";
import { usePacedResult } from "./usePacedResult.ts";

function Caveats({ spectrum: { complete, warnings } }: { spectrum: Spectrum }): ReactNode {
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
    <p className="modes-caption">
      A mode rings as <Maths>{"e^{−iωt}"}</Maths>: <Maths>Re ω</Maths> is its pitch and <Maths>−Im ω</Maths> how fast it
      fades. <Maths>n</Maths> counts the ringing modes in the window, least damped first. Digits stop where the error
      bound begins.
    </p>
  );
});

/** The plot is scaled by the horizon radius; the table, like the window and the command, is not. */
function Units(): ReactNode {
  const rh = useLab((lab: Lab) => lab.potential.background.radial?.rh ?? 1);
  if (rh === 1) return null;
  return (
    <p className="modes-units">
      The table gives <Maths>ω</Maths> itself; the plot shows <Maths>r_hω</Maths>.
    </p>
  );
}

function emptyText(spectrum: Spectrum | undefined, refused: boolean): string | undefined {
  if (!spectrum) return refused ? "This scene was not solved." : "Solving…";
  if (spectrum.modes.length > 0) return undefined;
  return spectrum.complete ? "There are no modes in this window. Zoom out to look further." : "No modes were found.";
}

export function ModesTab(): ReactNode {
  const result = usePacedResult();
  const stale = useLab((lab: Lab) => lab.scene !== result?.scene);
  const refused = useLab((lab: Lab) => lab.problem !== undefined);
  const empty = emptyText(result?.spectrum, refused);
  return (
    <div className="modes" data-stale={stale && result !== undefined} aria-busy={stale && !refused}>
      <div className="modes-scroller">
        <ModesTable result={result} />
        {empty && <p className="modes-empty">{empty}</p>}
      </div>
      <div className="modes-notes">
        {result && <Caveats spectrum={result.spectrum} />}
        <Units />
        <Caption />
      </div>
    </div>
  );
}
