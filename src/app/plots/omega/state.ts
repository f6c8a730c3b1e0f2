import { useSolverStatus, type SolverStatus } from "../../jobs/status.ts";
import { useLab, type Lab } from "../../state/store.ts";
import { readTheme, type Theme } from "../../ui/theme.ts";
import type { PlotLayer } from "../base/plot.ts";

export interface OmegaState {
  lab: Lab;
  status: SolverStatus;
  theme: Theme;
  /** An exported figure has its keys below the axes, where they cover nothing. */
  printed?: boolean;
}

export type OmegaLayer = PlotLayer<OmegaState>;

export function omegaState(): OmegaState {
  return { lab: useLab.getState(), status: useSolverStatus.getState(), theme: readTheme() };
}

/** The opacity of whatever belongs to an older scene. */
export function freshness(lags: boolean): number {
  return lags ? 0.3 : 1;
}
