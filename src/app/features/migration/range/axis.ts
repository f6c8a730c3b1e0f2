import type { Range } from "../../../../spectrum/tracking/range.ts";
import type { ChartAxis } from "../../../plots/chart/types.ts";
import type { Swept } from "../../../state/sweep/units.ts";

/** The axis along which a number of the scene runs. */
export function chartAxis({ from, to, scale }: Range, { name, factor }: Swept): ChartAxis {
  const log = scale === "log";
  const range: ChartAxis["range"] = [factor * Math.min(from, to), factor * Math.max(from, to)];
  return { title: name, range, log, sign: log && from < 0 ? -1 : 1 };
}
