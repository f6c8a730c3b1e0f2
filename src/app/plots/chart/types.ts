import type { Interval } from "../../../potential/types.ts";
import type { CurveOffer } from "../../state/curves.ts";
import type { Frame } from "../base/frame.ts";
import type { DotStyle, Shape } from "../base/marks.ts";
import type { Caption } from "../base/print.ts";

export interface ChartAxis {
  /** Plain text, which may be a user's. */
  title: string;
  /** Follows the title as mathematics; `_` starts a subscript. Never a user's text. */
  symbol?: string;
  /** Without one, the axis holds every series. */
  range?: Interval;
  log?: boolean;
  /** −1 for a logarithmic axis of negative values. Values of the other sign are left out. */
  sign?: 1 | -1;
  /** Ticks count from this positive value, for a linear range too narrow for them to show all its digits. */
  origin?: number;
}

export interface Series {
  /** NaN leaves a gap. */
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  colour: string;
  /** A line unless given. */
  draw?: "line" | "dots" | "both";
  dash?: number[];
  faint?: boolean;
  /** In pixels. */
  width?: number;
  /** Replaces the style of its dots. */
  marker?: DotStyle;
  /** Its name in the legend of an exported figure. */
  key?: string;
  /** What `hover`, `pick` and `emphasised` know it by. */
  id?: number;
}

export interface Dot {
  x: number;
  y: number;
  colour: string;
  /** As a series' `id`. */
  id?: number;
  /** The pointer finds a dot that has one. */
  label?: string;
  key?: string;
  /** A band of x that is shaded while the dot is emphasised. */
  band?: Interval;
}

/** A place of note. */
export interface Landmark {
  x: number;
  y: number;
  shape: Shape;
  label: string;
  key?: string;
  pick?: () => void;
}

/** A named vertical line. */
export interface Rule {
  x: number;
  label: string;
}

/** A picture that fills the axes, which must then have ranges. */
export interface Field {
  image: ImageData;
  /** What the pointer finds at these values, in place of the nearest series. */
  at: (x: number, y: number) => Omit<Landmark, "shape"> | undefined;
}

export interface ChartData {
  x: ChartAxis;
  y: ChartAxis;
  /** Redrawn only when this is another list, so keep it between reads. All that follows may change at every frame. */
  series: Series[];
  field?: Field;
  rules?: Rule[];
  marks?: Landmark[];
  dots?: Dot[];
  emphasised?: (number | undefined)[];
  /** A vertical line at this x. */
  cursor?: number;
}

/** The range of a linear x axis, for the wheel, a drag and a pinch to change. */
export interface Zoom {
  range: () => Interval | undefined;
  show: (range: Interval) => void;
  /** The gesture is over. */
  end: () => void;
}

export interface ChartCaption extends Caption {
  /** Replaces parts of the chart. */
  data?: Partial<ChartData>;
  /** The horizontal axis is in the scene's own units. */
  ownUnits?: boolean;
}

/** A chart follows its source by itself, without React. */
export interface ChartSource {
  /** Offers it for export. `name` ends the file's name. */
  print?: { name: string; label: string; caption: () => ChartCaption };
  /** What export gives as its data, in place of its series. */
  curves?: CurveOffer[];
  /** Told where the axes are, for whatever is laid over them. */
  drawn?: (frame: Frame) => void;
  /** It never follows a drag. */
  still?: boolean;
  read: () => ChartData | undefined;
  /** For changes outside the store. */
  subscribe?: (changed: () => void) => () => void;
  hover?: (id: number | undefined) => void;
  /** Told the series and the x of the point that was clicked; neither, for a click on nothing. */
  pick?: (id: number | undefined, x: number | undefined) => void;
  zoom?: Zoom;
}
