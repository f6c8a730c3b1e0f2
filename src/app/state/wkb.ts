/** As much of WKB as the ω plane needs. The Method tab's `wkb/` fills it in. */
import type { Point } from "../../spectrum/types.ts";
import { part } from "./part.ts";
import type { Lab } from "./store.ts";

export interface WkbMarks {
  points: Point[];
  /** In the legend. Undefined while they are not asked for. */
  name?: string;
  lags?: boolean;
  caption?: { unready?: string; notes?: string[] };
}

export const NO_MARKS: WkbMarks = { points: [] };

export const useWkbMarks = part("wkb-marks", NO_MARKS);

/** The marks stay when the tab is closed. */
export function wantsWkb({ view }: Lab): boolean {
  return (view.tab === "method" && view.listed === "wkb") || (view.wkb as { marks?: unknown } | null)?.marks === true;
}
