/** The potential plot as a sheet to draw on: pixels to x and V and back, on either axis. */
import { buildPotential } from "../../../potential/build.ts";
import type { Side } from "../../../potential/ends.ts";
import type { Interval, Potential } from "../../../potential/types.ts";
import type { Layer, Position, Scene } from "../../../scene/types.ts";
import { anchorAt } from "../../state/edits.ts";
import { clamp, span, type Frame } from "../../plots/base/frame.ts";
import { PLAIN } from "../../state/frequency.ts";
import { abscissaOf, type Abscissa } from "../../plots/potential/abscissa.ts";
import { strengthAt } from "../../plots/potential/arrow.ts";
import { valueBefore } from "../../plots/potential/trace.ts";
import { POWER, type Unit, roundedIn } from "../../state/units.ts";
import { rounded } from "../../ui/numbers.ts";

export class Sheet {
  readonly frame: Frame;
  readonly abscissa: Abscissa;
  readonly potential: Potential;
  /** The page's. A layer's numbers are made short in it; a curve's stay short in the scene's, to fit a link. */
  readonly unit: Unit;
  /** The height of one pixel, as V. */
  readonly grain: number;
  /** The pixels across which there is a potential: in view, outside the horizons and right of a wall. */
  readonly open: Interval;

  constructor(frame: Frame, potential: Potential, axis: "x" | "r", unit: Unit = PLAIN) {
    this.unit = unit;
    this.frame = frame;
    this.potential = potential;
    this.abscissa = abscissaOf(potential, axis);
    this.grain = span(frame.box.y) / frame.area.height;
    const chart = this.abscissa.name === "r" ? potential.background.chart : undefined;
    this.open = [
      Math.max(frame.area.left, chart ? frame.px(chart.inner) + 1 : 0, potential.wall ? this.px(potential.wall.x) : 0),
      Math.min(frame.right, chart ? frame.px(chart.outer) - 1 : Infinity),
    ];
  }

  px(x: number): number {
    return this.frame.px(this.abscissa.fromX(x));
  }

  x(px: number): number {
    return this.abscissa.toX(this.frame.x(px));
  }

  /** With no more digits than a pixel tells apart, as are `shortV` and `position`. */
  shortX(px: number): number {
    return rounded(this.x(px), this.x(px + 0.5) - this.x(px - 0.5));
  }

  shortV(value: number): number {
    return rounded(value, this.grain) || 0;
  }

  position(px: number): Position {
    return anchorAt(this.x(px), this.x(px + 0.5) - this.x(px - 0.5), this.potential.background, this.unit);
  }

  /** Of a shell whose arrow ends at this height. */
  strength(py: number): number {
    const strength = strengthAt(py, this.frame, this.potential.background.scale);
    return roundedIn(strength, Math.abs(strength) / 20, POWER.strength, this.unit);
  }

  inside(px: number): number {
    return clamp(px, this.open[0], this.open[1]);
  }
}

export function limitOf(potential: Potential, x: number, side: Side): number {
  return side === "left" ? valueBefore(potential, x, span(potential.extent)) : potential.value(x);
}

let lastRest: { background: Scene["background"]; layers: Layer[]; potential: Potential } | undefined;

/** The potential of everything but one layer. It stays the same while that layer is edited, and so is kept. */
export function restOf({ background, layers: all }: Scene, index: number): Potential {
  const layers = all.toSpliced(index, 1);
  const same = (layer: Layer, k: number): boolean => layer === layers[k];
  if (lastRest?.background !== background || lastRest.layers.length !== layers.length || !lastRest.layers.every(same))
    lastRest = { background, layers, potential: buildPotential({ background, layers }) };
  return lastRest.potential;
}
