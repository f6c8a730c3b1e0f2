/** The paper's two figures, drawn from the scenes and from the roots just computed. */
import { type ReactNode, useMemo, useSyncExternalStore } from "react";
import { buildPotential } from "../../../potential/build.ts";
import type { Interval } from "../../../potential/types.ts";
import { StillChart } from "../../plots/chart/Chart.tsx";
import type { ChartAxis, ChartData, Series } from "../../plots/chart/types.ts";
import { Maths } from "../../ui/Maths.tsx";
import { onThemeChange, readTheme } from "../../ui/theme.ts";
import { BARRIER, type Example, INNER_CUT, OUTER_CUT, PAPER_POINTS } from "./printed.ts";
import { rootOf, useResults } from "./results.ts";
import { comparisonRows, pointOf, sceneOf } from "./rows.ts";

/** More than a panel has pixels, so that a jump is drawn upright. */
const SAMPLES = 900;

type Axis = ChartAxis & { range: Interval };

const BARRIER_X: Axis = { title: "", symbol: "x", range: [-1, 2] };
const BARRIER_V: Axis = { title: "", symbol: "V", range: [-0.08, 1.2] };
const RADIUS: Axis = { title: "", symbol: "r", range: [1, 8] };
const BLACK_HOLE_V: Axis = { title: "", symbol: "V", range: [-0.04, 0.68] };
const RE: Axis = { title: "Re", symbol: "ω", range: [-2, 30] };
const IM: Axis = { title: "Im", symbol: "ω", range: [-9, 0] };

/** Against r for a black hole, and against x otherwise. */
function PotentialPanel({ example, label, x, y }: { example: Example; label: string; x: Axis; y: Axis }): ReactNode {
  const { accent, muted } = useSyncExternalStore(onThemeChange, readTheme);
  const data = useMemo((): ChartData => {
    const { value, background } = buildPotential(sceneOf(example.link));
    const [low, high] = x.range;
    const places = Array.from({ length: SAMPLES }, (_, k) => low + ((k + 0.5) / SAMPLES) * (high - low));
    const xs = places.map((at: number): number => background.chart?.tortoise(at) ?? at);
    const uncut = { x: places, y: xs.map((at) => background.value(at)), colour: muted, width: 1, dash: [4, 3] };
    const curve = { x: places, y: xs.map((at) => value(at)), colour: accent };
    return { x, y, series: background.chart ? [uncut, curve] : [curve] };
  }, [example, x, y, accent, muted]);
  return <StillChart label={label} data={data} />;
}

function BarrierModes(): ReactNode {
  const results = useResults();
  const { accent, handle } = useSyncExternalStore(onThemeChange, readTheme);
  const rows = comparisonRows(BARRIER, results.spectra);
  const seriesOf = (column: "check" | "matrix", colour: string, marker: Series["marker"]): Series => {
    const roots = rows.flatMap((row) => rootOf(row[column], results) ?? []).map(pointOf);
    return { x: roots.map(({ re }) => re), y: roots.map(({ im }) => im), draw: "dots", colour, marker };
  };
  const series = [
    seriesOf("check", handle, { radius: 6, stroke: handle, width: 1.3 }),
    seriesOf("matrix", accent, { radius: 3, shape: "x-thin", stroke: accent, width: 1.8 }),
  ];
  return <StillChart label="The square barrier's modes in the ω plane" data={{ x: RE, y: IM, series }} />;
}

export function BarrierFigure(): ReactNode {
  return (
    <figure className="paper-figure">
      <PotentialPanel example={BARRIER.examples[0]} label="The square barrier" x={BARRIER_X} y={BARRIER_V} />
      <BarrierModes />
      <figcaption>
        <strong>Figure 1.</strong> The barrier, and its modes from the {PAPER_POINTS}-point matrix (crosses) and from
        the closed form (rings). A cross leaves its ring where the grid is too coarse for the wave.
      </figcaption>
    </figure>
  );
}

export function CutsFigure(): ReactNode {
  const [[outer], [inner]] = [OUTER_CUT.examples, INNER_CUT.examples];
  return (
    <figure className="paper-figure">
      <PotentialPanel example={outer} label="The potential with an outer cut" x={RADIUS} y={BLACK_HOLE_V} />
      <PotentialPanel example={inner} label="The potential with an inner cut" x={RADIUS} y={BLACK_HOLE_V} />
      <figcaption>
        <strong>Figure 2.</strong> The Regge-Wheeler potential (dashed) with an outer cut at{" "}
        <Maths>{`r_c = ${outer.cut}`}</Maths>, and with an inner cut at <Maths>{`r_c = ${inner.cut}`}</Maths>.
      </figcaption>
    </figure>
  );
}
