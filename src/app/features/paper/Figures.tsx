/** The paper's two figures, drawn from the scenes and from the roots just computed. */
import { type ReactNode, useMemo } from "react";
import { buildPotential } from "../../../potential/build.ts";
import { Maths } from "../../ui/Maths.tsx";
import { type Axis, Panel, type Place } from "./Panel.tsx";
import { BARRIER, type Example, INNER_CUT, OUTER_CUT, PAPER_POINTS } from "./printed.ts";
import { rootOf, useResults } from "./results.ts";
import { type Entry, type ModeRow, comparisonRows, pointOf, sceneOf } from "./rows.ts";

/** More than a panel has pixels, so that a jump is drawn upright. */
const SAMPLES = 900;

function italic(symbol: string): ReactNode {
  return <tspan fontStyle="italic">{symbol}</tspan>;
}

const BARRIER_X: Axis = { title: italic("x"), range: [-1, 2], ticks: [-1, 0, 1, 2] };
const BARRIER_V: Axis = { title: italic("V"), range: [-0.08, 1.2], ticks: [0, 0.5, 1] };
const RADIUS: Axis = { title: italic("r"), range: [1, 8], ticks: [1, 2, 3, 4, 5, 6, 7, 8] };
const BLACK_HOLE_V: Axis = { title: italic("V"), range: [-0.04, 0.68], ticks: [0, 0.2, 0.4, 0.6] };
const RE: Axis = { title: <>Re {italic("ω")}</>, range: [-2, 30], ticks: [0, 10, 20, 30] };
const IM: Axis = { title: <>Im {italic("ω")}</>, range: [-9, 0], ticks: [-8, -6, -4, -2, 0] };

/** Against r for a black hole, and against x otherwise. */
function PotentialPanel({ example, label, x, y }: { example: Example; label: string; x: Axis; y: Axis }): ReactNode {
  const { value, background } = useMemo(() => buildPotential(sceneOf(example.link)), [example]);
  const curve = (potential: (x: number) => number, place: Place): string =>
    Array.from({ length: SAMPLES }, (_: unknown, k: number): string => {
      const at = x.range[0] + ((k + 0.5) / SAMPLES) * (x.range[1] - x.range[0]);
      return place(at, potential(background.chart?.tortoise(at) ?? at)).join(",");
    }).join(" ");
  const draw = (place: Place): ReactNode => (
    <>
      {background.chart && <polyline className="paper-uncut" points={curve(background.value, place)} />}
      <polyline className="paper-curve" points={curve(value, place)} />
    </>
  );
  return <Panel label={label} x={x} y={y} draw={draw} />;
}

function BarrierModes(): ReactNode {
  const results = useResults();
  const marker = (entry: Entry, place: Place, shape: ReactNode): ReactNode => {
    const root = rootOf(entry, results);
    if (!root) return null;
    const { re, im } = pointOf(root);
    return <g transform={`translate(${place(re, im).join(" ")})`}>{shape}</g>;
  };
  const draw = (place: Place): ReactNode =>
    comparisonRows(BARRIER, results.spectra).map(({ matrix, check }: ModeRow, index: number): ReactNode => (
      <g key={index}>
        {marker(check, place, <circle className="paper-ring" r={6} />)}
        {marker(matrix, place, <path className="paper-curve" d="M-3-3 3 3M-3 3 3-3" />)}
      </g>
    ));
  return <Panel label="The square barrier's modes in the ω plane" x={RE} y={IM} draw={draw} />;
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
