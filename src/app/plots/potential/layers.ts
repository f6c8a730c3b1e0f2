/**
 * The layers that the potential plot always has.
 *
 * A feature that is loaded on demand calls `addOverlay({ layers, mount, hover })` of overlays.ts, which returns its
 * remover and so suits `useEffect`. The plot redraws at each change of the store, and at `redrawPotential()`.
 * A handle is an element that `mount` appends to the host and removes on abort. It listens for pointer and keys itself,
 * stops `pointerdown` from propagating (or the plot pans), and may wear the `.handle` classes of potential.css.
 * `view` keeps keys that it does not know, also in links: write them with `setView({ key })`, validate them on reading,
 * and set them to undefined for their default.
 */
import type { Potential } from "../../../potential/types.ts";
import { brief } from "../../ui/numbers.ts";
import { clamp, type Frame } from "../base/frame.ts";
import { LABEL_SIZE, type Marks, hatching, label, outline, path } from "../base/marks.ts";
import type { PlotLayer, PlotState } from "../base/plot.ts";
import type { Lab } from "../../state/store.ts";
import { bareName } from "../comparison.ts";
import { POWER, factorOf, unitOf } from "../../state/units.ts";
import type { Abscissa } from "./abscissa.ts";
import { arrowFoot, arrowTip, realShells } from "./arrow.ts";
import { gridLayer } from "./grid-layer.ts";
import { envelope, trace, type Shape } from "./trace.ts";

export interface PotentialState extends PlotState {
  lab: Lab;
  abscissa: Abscissa;
  /** An overlay has the colour. */
  subdued?: boolean;
}

export type PotentialLayer = PlotLayer<PotentialState>;

/** A layer that depends on the potential alone. */
function ofPotential(draw: (frame: Frame, potential: Potential, state: PotentialState) => Marks): PotentialLayer {
  return {
    plane: "above",
    inputs: ({ lab, subdued }: PotentialState): unknown[] => [lab.potential, unitOf(lab), subdued],
    draw: (frame: Frame, state: PotentialState): Marks => draw(frame, state.lab.potential, state),
  };
}

/** A layer that depends on the background alone, and so rests while layers move. */
function ofBackground(draw: Parameters<typeof ofPotential>[0]): PotentialLayer {
  return {
    ...ofPotential(draw),
    plane: "below",
    inputs: ({ lab }: PotentialState): unknown[] => [
      lab.scene.background,
      lab.scene.layers.every(({ hidden }) => hidden),
    ],
  };
}

/** In pixels. Beside a centre V has no bound, and a dashed line costs by its length. */
const FAR = 2e4;

function pixelsOf(shape: Shape, frame: Frame, abscissa: Abscissa): number[] {
  const points = trace(shape, abscissa, frame.box.x, Math.ceil(frame.area.width));
  for (let k = 0; k < points.length; k += 2) {
    points[k] = frame.px(points[k]);
    points[k + 1] = clamp(frame.py(points[k + 1]), -FAR, FAR);
  }
  return envelope(points);
}

/** Shades what is no part of the line, and names its ends and its throat. */
const endsLayer = ofBackground(function* (
  frame,
  { background: { chart, range, geometry } },
  { abscissa, theme },
): Marks {
  if (!chart) return;
  const { area } = frame;
  const ends = abscissa.name === "r" ? [chart.inner, chart.outer] : (range ?? []);
  const style = { fill: theme.muted, size: LABEL_SIZE - 1 };
  const y = frame.bottom - LABEL_SIZE;
  for (const [side, end] of ends.entries()) {
    if (!Number.isFinite(end)) continue;
    const edge = frame.px(end);
    const inside = clamp(edge, area.left, frame.right);
    const [left, right] = side === 0 ? [area.left, inside] : [inside, frame.right];
    yield path(outline({ ...area, left, width: right - left }), { fill: theme.muted, opacity: 0.16 });
    if (side === 0) yield label(`← ${chart.names[0]}`, { x: edge + 4, y }, style);
    else yield label(`${chart.names[1]} →`, { x: edge - 4, y }, { ...style, align: "right" });
  }
  // A pasted throat has its handle.
  if (abscissa.name === "x" && geometry?.edges.left.kind === "throat") {
    const x = frame.px(0);
    yield path([x, area.top, x, frame.bottom], { stroke: theme.muted, opacity: 0.5, dash: [2, 3] });
    yield label("throat", { x: x + 5, y }, style);
  }
});

const backgroundLayer = ofBackground(function* (frame, { background }, { lab, abscissa, theme }): Marks {
  if (background.terms.length === 0) return;
  const key = lab.scene.layers.every(({ hidden }) => hidden) ? undefined : bareName(lab);
  // It would lie under the curve, and be traced again at each move of a junction.
  if (key === undefined && background.geometry) return;
  yield path(pixelsOf(background, frame, abscissa), {
    stroke: theme.muted,
    width: 1.25,
    dash: [5, 4],
    opacity: 0.7,
    key,
  });
});

const curveLayer = ofPotential(function* (frame, potential, { abscissa, theme, subdued }): Marks {
  const curve = pixelsOf(potential, frame, abscissa);
  if (curve.length === 0) return;
  const zero = frame.py(0);
  const colour = subdued ? theme.muted : theme.accent;
  yield path([curve[0], zero].concat(curve, curve[curve.length - 2], zero), { fill: colour, opacity: 0.12 });
  yield path(curve, { stroke: colour, width: subdued ? 1.5 : 2.25, key: "potential" });
});

/** The strengths of more shells than this would run into each other. */
const MOST_LABELS = 12;

const shellLayer = ofPotential(function* (frame, potential, { lab, abscissa, theme, subdued }): Marks {
  const colour = subdued ? theme.muted : theme.accent;
  const factor = factorOf(POWER.strength, unitOf(lab));
  for (const shell of realShells(potential)) {
    if (abscissa.name === "r" && shell.x < 0 && potential.background.chart?.names[0] === "throat") continue;
    const x = frame.px(abscissa.fromX(shell.x));
    const foot = arrowFoot(frame);
    const tip = arrowTip(shell.strength, frame, potential.background.scale);
    const neck = tip + 11 * Math.sign(shell.strength);
    yield path([x, foot, x, neck], { stroke: colour, width: subdued ? 1.5 : 2.25 });
    yield path([x, tip, x - 5, neck, x + 5, neck], { fill: colour });
    if (potential.shells.length > MOST_LABELS) continue;
    const strength = brief(shell.strength * factor, 3);
    yield label(`${strength} δ`, { x: x + 9, y: neck }, { fill: theme.ink });
  }
});

const wallLayer = ofPotential(function* (frame, { wall }, { abscissa, theme }): Marks {
  if (!wall) return;
  const x = frame.px(abscissa.fromX(wall.x));
  const width = clamp(x - frame.area.left, 0, frame.area.width);
  yield path(hatching({ ...frame.area, width }), { stroke: theme.muted, opacity: 0.45 });
  yield path([x, frame.area.top, x, frame.bottom], { stroke: theme.ink, width: 2.25 });
});

/** From the bottom up. */
export function potentialLayers(faint: PotentialLayer): PotentialLayer[] {
  return [endsLayer, backgroundLayer, curveLayer, faint, shellLayer, wallLayer, gridLayer];
}
