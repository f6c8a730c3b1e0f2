/** Every plot that can be exported. */
import { type PlotName, type PlotSpec, mountedPlot } from "../../../plots/base/plot.ts";
import type { Theme } from "../../../ui/theme.ts";
import type { Unready } from "../../../state/current.ts";
import { convergenceFigure, signalFigure, sweepFigure, transmissionFigure } from "./charts.ts";
import { omegaFigure, potentialFigure } from "./planes.ts";
import type { Figure } from "./types.ts";

export interface Subject {
  label: string;
  figure: (name: PlotName, theme: Theme) => Figure | Unready;
}

function subject<State>(label: string, make: (spec: PlotSpec<State>, theme: Theme) => Figure | Unready): Subject {
  const figure = (name: PlotName, theme: Theme): Figure | Unready => {
    const spec = mountedPlot<State>(name);
    return spec ? make(spec, theme) : { unready: "This plot is no longer on the page." };
  };
  return { label, figure };
}

export const SUBJECTS: Record<PlotName, Subject> = {
  omega: subject("ω plane", omegaFigure),
  potential: subject("Potential", potentialFigure),
  "sweep-re": subject("Sweep of Re ω", sweepFigure),
  "sweep-im": subject("Sweep of Im ω", sweepFigure),
  "signal-linear": subject("Signal", signalFigure),
  "signal-log": subject("Log signal", signalFigure),
  transmission: subject("Transmission", transmissionFigure),
  convergence: subject("Convergence", convergenceFigure),
};

export function plotsOnPage(): PlotName[] {
  return (Object.keys(SUBJECTS) as PlotName[]).filter((name: PlotName): boolean => mountedPlot(name) !== undefined);
}
