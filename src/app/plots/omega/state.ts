import { useSolverStatus, type SolverStatus } from "../../jobs/status.ts";
import { useLab, type Lab } from "../../state/store.ts";
import { readTheme, type Theme } from "../../ui/theme.ts";
import type { PlotLayer, PlotState } from "../base/plot.ts";

export interface OmegaState extends PlotState {
  lab: Lab;
  status: SolverStatus;
}

export type OmegaLayer = PlotLayer<OmegaState>;

export function omegaState(): OmegaState {
  return { lab: useLab.getState(), status: useSolverStatus.getState(), theme: readTheme() };
}

export function printedState(theme: Theme): OmegaState {
  const { lab, status } = omegaState();
  const unmarked = { ...lab, hoveredMode: undefined, selectedMode: undefined };
  return { lab: unmarked, status: { ...status, modesLag: false }, theme, printed: true };
}

/** The opacity of whatever belongs to an older scene. */
export function freshness(lags: boolean): number {
  return lags ? 0.3 : 1;
}
