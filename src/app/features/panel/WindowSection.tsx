import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { setNumber } from "../../../scene/paths.ts";
import type { Window } from "../../../scene/types.ts";
import { explains } from "../../ui/Term.tsx";
import { POWER, roundedIn, unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { NumberInput } from "../../state/controls/NumberInput.tsx";

/** An arrow key moves an edge by this fraction of the side. */
const NUDGE = 0.05;

function windowOf({ scene, result }: Lab): Window | undefined {
  return scene.window ?? result?.spectrum.window;
}

function enter(path: string, value: number): boolean {
  const lab = useLab.getState();
  const scene = lab.scene.window ? lab.scene : { ...lab.scene, window: windowOf(lab) };
  return lab.edit(setNumber(scene, path, value), path);
}

function Side({ part, label }: { part: "re" | "im"; label: string }): ReactNode {
  const edges = useLab(useShallow((lab: Lab) => windowOf(lab)?.[part]));
  const unit = useLab(unitOf);
  if (!edges) return null;
  const step = NUDGE * (edges[1] - edges[0]);
  const edge = (end: 0 | 1): ReactNode => {
    const path = `window.${part}.${end}`;
    return (
      <NumberInput
        computed
        path={path}
        name={`${end === 0 ? "Lowest" : "Highest"} ${label} ω`}
        value={edges[end]}
        power={POWER.frequency}
        enter={(value: number) => enter(path, value)}
        nudge={(direction: 1 | -1) =>
          enter(path, roundedIn(edges[end] + direction * step, step, POWER.frequency, unit))
        }
      />
    );
  };
  return (
    <div className="field window-side">
      <Maths>{`${label} ${unit.symbol}`}</Maths>
      {edge(0)}
      <span>to</span>
      {edge(1)}
      <FieldProblem field={`window.${part}.0`} />
      <FieldProblem field={`window.${part}.1`} />
    </div>
  );
}

export function WindowSection(): ReactNode {
  return (
    <details className="panel-section">
      <summary {...explains("window")}>Window</summary>
      <Side part="re" label="Re" />
      <Side part="im" label="Im" />
      <p className="panel-hint">Modes are sought in this rectangle. Zooming or panning the plot sets it too.</p>
    </details>
  );
}
