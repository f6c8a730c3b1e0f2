import { type ReactNode, useMemo, useSyncExternalStore } from "react";
import type { WkbMode } from "../../../../methods/wkb/index.ts";
import { MAX_WKB_ORDER } from "../../../../methods/wkb/options.ts";
import type { Mode } from "../../../../spectrum/types.ts";
import { StillChart } from "../../../plots/chart/Chart.tsx";
import type { ChartData, Series } from "../../../plots/chart/types.ts";
import { Maths } from "../../../ui/Maths.tsx";
import { type Theme, onThemeChange, readTheme } from "../../../ui/theme.ts";
import { type Row, relativeError } from "./rows.ts";
import { type Settings, changeSettings } from "./state.ts";

const PRINT = { name: "wkb-error", label: "Error of WKB" };

/** A series' id is 1 for Padé's. The axis spans whole decades, so that errors that are all alike look it. */
function chartOf({ plain, pade, truth, bare }: Row, bareName: string, settings: Settings, theme: Theme): ChartData {
  const curve = ({ orders }: WkbMode, mode: Mode): Pick<Series, "x" | "y"> => ({
    x: orders.map((_, k) => k + 1),
    y: orders.map((value) => relativeError(value, mode)),
  });
  const series: Series[] = [];
  if (bare)
    series.push({
      ...curve(settings.pade ? pade : plain, bare),
      colour: theme.muted,
      dash: [2, 3],
      key: `against the ${bareName}`,
    });
  if (truth)
    series.push(
      { ...curve(plain, truth), id: 0, draw: "both", colour: theme.handle, dash: [6, 3], key: "plain" },
      { ...curve(pade, truth), id: 1, draw: "both", colour: theme.accent, key: "Padé" },
    );
  const decades = series.flatMap(({ y }) => Array.from(y, Math.log10)).filter(Number.isFinite);
  const [least, most] = decades.length > 0 ? [Math.min(...decades), Math.max(...decades)] : [-3, -1];
  return {
    x: { title: "order", range: [0.5, MAX_WKB_ORDER + 0.5] },
    y: { title: "relative error", log: true, range: [10 ** Math.floor(least - 0.1), 10 ** Math.ceil(most + 0.1)] },
    series,
  };
}

function pick(id: number | undefined, order: number | undefined): void {
  if (id !== undefined && order !== undefined) changeSettings({ pade: id === 1, order });
}

interface Props {
  row: Row;
  bareName: string;
  settings: Settings;
  settled: boolean;
}

export function ErrorChart({ row, bareName, settings, settled }: Props): ReactNode {
  const theme = useSyncExternalStore(onThemeChange, readTheme);
  const chart = useMemo(() => chartOf(row, bareName, settings, theme), [row, bareName, settings, theme]);
  const data = useMemo((): ChartData => {
    const cursor = { x: [settings.order, settings.order], y: chart.y.range ?? [], colour: theme.muted, faint: true };
    return { ...chart, series: [cursor, ...chart.series] };
  }, [chart, settings, theme]);
  const caption = useMemo(
    () =>
      !settled
        ? { unready: "The scene is not solved yet." }
        : chart.series.length === 0
          ? { unready: "The window holds no mode whose error could be measured." }
          : { data: chart, notes: [`WKB against the true mode n = ${row.n}.`] },
    [settled, chart, row],
  );
  return (
    <figure className="method-figure convergence">
      <figcaption>
        <strong>
          Error of WKB for <Maths>{`n = ${row.n}`}</Maths>
        </strong>
      </figcaption>
      <StillChart
        label={`Error of WKB against its order, for n = ${row.n}`}
        {...{ data, pick, caption }}
        print={PRINT}
      />
      <p className="convergence-legend line-keys">
        {row.truth && <span data-key="uniform">plain</span>}
        {row.truth && <span>Padé</span>}
        {row.bare && <span data-key="bound">against the {bareName}</span>}
      </p>
    </figure>
  );
}
