import { Suspense, type ReactElement, useCallback, type ComponentType } from "react";
import type { Layer } from "../../../scene/types.ts";
import { Term, explains } from "../../ui/Term.tsx";
import { useLab, type Lab, type View } from "../../state/store.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { PlotPanel } from "../base/PlotPanel.tsx";
import { bareName } from "../comparison.ts";
import { mountPotential, type ToolsClass } from "./mount.ts";
import "./potential.css";

/** What features bring to the plot. */
export interface Fittings {
  Toolbar: ComponentType;
  /** What a press will do, if that needs saying. */
  hintOf: (lab: Lab) => string | undefined;
  Tools: ToolsClass;
  /** Stands in for the legend while a mode is selected. It may be lazy. */
  WaveLegend: ComponentType<{ id: number; hidden: boolean }>;
}

const AXES: [View["axis"], string][] = [
  ["x", "Tortoise coordinate x"],
  ["r", "Radius r"],
];

function AxisChoice(): ReactElement | null {
  const axis = useLab((lab: Lab): View["axis"] => lab.view.axis);
  const chart = useLab((lab: Lab): boolean => lab.potential.background.chart !== undefined);
  return chart ? (
    <div className="plot-buttons" role="group" aria-label="Horizontal axis">
      {AXES.map(([name, label]: [View["axis"], string]) => (
        <button
          key={name}
          type="button"
          aria-label={label}
          {...explains("tortoise")}
          aria-pressed={axis === name}
          onClick={() => useLab.getState().setView({ axis: name })}
        >
          <i>{name}</i>
        </button>
      ))}
    </div>
  ) : null;
}

function Legend(): ReactElement {
  const uncut = useLab((lab: Lab): string => {
    const isBare =
      lab.potential.background.terms.length === 0 || lab.scene.layers.every((layer: Layer) => layer.hidden);
    return isBare ? "" : bareName(lab);
  });
  return (
    <>
      <span className="plot-key potential-key-curve">potential</span>
      {uncut && (
        <span className="plot-key potential-key-uncut">
          <Term id="uncut">{uncut}</Term>
        </span>
      )}
    </>
  );
}

function Footer({ hintOf, WaveLegend }: Pick<Fittings, "hintOf" | "WaveLegend">): ReactElement {
  const mode = useLab((lab: Lab): number | undefined => lab.selectedMode);
  // A selected curve's hint can stay for long, and must not keep a selected mode's controls away.
  const hint = useLab((lab: Lab) => (lab.tool === "move" && lab.selectedMode !== undefined ? undefined : hintOf(lab)));
  return (
    <>
      {hint && (
        <span className="tool-hint" role="status">
          {hint}
        </span>
      )}
      {mode === undefined ? (
        !hint && <Legend />
      ) : (
        <ErrorBoundary name="The wave function" dismiss={() => useLab.getState().setSelectedMode(undefined)}>
          <Suspense>
            <WaveLegend id={mode} hidden={Boolean(hint)} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}

export function PotentialPlot({ Toolbar, Tools, ...footer }: Fittings): ReactElement {
  const mount = useCallback((host: HTMLElement, signal: AbortSignal) => mountPotential(host, signal, Tools), [Tools]);
  return (
    <PlotPanel
      title={<Term id="potential">Potential</Term>}
      subject="the potential"
      fitHint="Show the whole potential"
      mount={mount}
      controls={
        <>
          <Toolbar />
          <AxisChoice />
        </>
      }
      footer={<Footer {...footer} />}
    />
  );
}
