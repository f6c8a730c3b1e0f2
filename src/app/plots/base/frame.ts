/** The geometry of a plot: which data it shows, and where on the page. */
import type { Interval } from "../../../potential/types.ts";
import { rounded } from "../../ui/numbers.ts";

/** A rectangle of data, in the scene's own units. */
export interface Box {
  x: Interval;
  y: Interval;
}

/** In CSS pixels from the plot's top left corner. */
export interface Pixel {
  x: number;
  y: number;
}

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A box laid on an area. */
export class Frame {
  readonly area: Area;
  readonly box: Box;
  readonly right: number;
  readonly bottom: number;

  constructor(area: Area, box: Box) {
    this.area = area;
    this.box = box;
    this.right = area.left + area.width;
    this.bottom = area.top + area.height;
  }

  px(x: number): number {
    return this.area.left + (this.area.width * (x - this.box.x[0])) / span(this.box.x);
  }

  py(y: number): number {
    return this.bottom - (this.area.height * (y - this.box.y[0])) / span(this.box.y);
  }

  x(px: number): number {
    return this.box.x[0] + (span(this.box.x) * (px - this.area.left)) / this.area.width;
  }

  y(py: number): number {
    return this.box.y[0] + (span(this.box.y) * (this.bottom - py)) / this.area.height;
  }

  holds({ x, y }: Pixel): boolean {
    return x >= this.area.left && x <= this.right && y >= this.area.top && y <= this.bottom;
  }

  /** The box that shows at pixel `to`, magnified, what is now at pixel `from`. */
  moved(from: Pixel, to: Pixel, magnification: number): Box {
    const x = (px: number): number => this.x(from.x + (px - to.x) / magnification);
    const y = (py: number): number => this.y(from.y + (py - to.y) / magnification);
    return {
      x: tidy([x(this.area.left), x(this.right)]),
      y: tidy([y(this.bottom), y(this.area.top)]),
    };
  }

  zoomed(magnification: number): Box {
    const centre = { x: (this.area.left + this.right) / 2, y: (this.area.top + this.bottom) / 2 };
    return this.moved(centre, centre, magnification);
  }
}

export function span([low, high]: Interval): number {
  return high - low;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Well under a pixel on any screen. */
const EDGE_RESOLUTION = 2e-4;

function tidy(range: Interval): Interval {
  const resolution = span(range) * EDGE_RESOLUTION;
  return [rounded(range[0], resolution), rounded(range[1], resolution)];
}

/** Narrower than this, relative to its place, an axis runs out of digits for its ticks. */
const NARROWEST = 1e-9;

export function isDrawable(box: Box): boolean {
  return [box.x, box.y].every(
    (range: Interval): boolean =>
      Number.isFinite(span(range)) && span(range) > NARROWEST * Math.max(Math.abs(range[0]), Math.abs(range[1])),
  );
}
