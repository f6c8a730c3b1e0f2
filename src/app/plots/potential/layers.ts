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
import { arrowFoot, arrowTip } from "./arrow.ts";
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
    inputs: ({ lab }: PotentialState): unknown[] => [lab.scene.background],
  };
}

function pixelsOf(shape: Shape, frame: Frame, abscissa: Abscissa): number[] {
  const points = trace(shape, abscissa, frame.box.x, Math.ceil(frame.area.width));
  for (let k = 0; k < points.length; k += 2) {
    points[k] = frame.px(points[k]);
    points[k + 1] = frame.py(points[k + 1]);
  }
  return envelope(points);
}

const horizonLayer = ofBackground(function* (frame, { background: { chart } }, { abscissa, theme }): Marks {
  if (abscissa.name !== "r" || !chart) return;
  const edge = frame.px(chart.inner);
  const width = clamp(edge - frame.area.left, 0, frame.area.width);
  yield path(outline({ ...frame.area, width }), { fill: theme.muted, opacity: 0.16 });
  const at = { x: edge + 4, y: frame.bottom - LABEL_SIZE };
  yield label("← horizon", at, { fill: theme.muted, size: LABEL_SIZE - 1 });
});

const backgroundLayer = ofBackground(function* (frame, { background }, { lab, abscissa, theme }): Marks {
  if (background.terms.length === 0) return;
  const key = lab.scene.layers.every(({ hidden }) => hidden) ? undefined : bareName(lab);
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
  for (const shell of potential.shells) {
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
  return [horizonLayer, backgroundLayer, curveLayer, faint, shellLayer, wallLayer, gridLayer];
}
