/** Any chart's series as data, for one that has nothing better to offer. */
import type { CurveOffer, Curves } from "../../state/curves.ts";
import type { ChartAxis, ChartSource } from "./types.ts";

function nameOf({ title, symbol = "" }: ChartAxis): string {
  return `${title} ${symbol}`.trim();
}

export function seriesOffer(
  { read }: ChartSource,
  { name, label, caption }: NonNullable<ChartSource["print"]>,
): CurveOffer {
  return {
    name,
    label,
    inputs: () => [read()?.series, caption().unready],
    read: () => {
      const { unready, caveats = [], notes = [], data: printed } = caption();
      const shown = read();
      if (unready || !shown) return { unready: unready ?? "This chart is empty." };
      const { x, y, series } = { ...shown, ...printed };
      // One row a point: the series of a chart need not share their x.
      const columns = {
        curve: series.flatMap((each, k) => Array.from(each.x, () => k)),
        x: series.flatMap((each) => Array.from(each.x)),
        y: series.flatMap((each) => Array.from(each.y)),
      };
      const facts: Curves["facts"] = [
        ["columns", `x is ${nameOf(x)}, and y is ${nameOf(y)}.`],
        ...series.flatMap(({ key }, k): Curves["facts"] => (key ? [[`curve ${k}`, key]] : [])),
      ];
      if (notes.length > 0) facts.push(["notes", notes.join(" ")]);
      return { columns, facts, warnings: caveats };
    },
  };
}
