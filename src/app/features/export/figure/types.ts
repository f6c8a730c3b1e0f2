import type { Axes } from "../../../plots/base/axes.ts";
import type { Frame, Pixel } from "../../../plots/base/frame.ts";
import type { Painter } from "../../../plots/base/painter.ts";
import type { PlotLayer } from "../../../plots/base/plot.ts";

/** An entry of the legend. */
export interface Key {
  label: string;
  /** Of its sample, in pixels, if not the usual. */
  width?: number;
  /** Its sample, about a centre. */
  draw: (painter: Painter, at: Pixel) => void;
}

/** A plot as it is to be printed. All its text is plain, but for the axes' titles. */
export interface Figure {
  axes: Axes;
  paint: (painter: Painter, frame: Frame, plane: PlotLayer<unknown>["plane"]) => void;
  keys: Key[];
  /** Printed under the legend. */
  notes: string[];
  /** Printed there too, in the colour of a warning. */
  caveats: string[];
  /** Kept in the file, and not printed. */
  description?: string;
}

export interface PaperSize {
  label: string;
  /** In the layers' pixels, where a label is 13 high. */
  width: number;
  height: number;
  millimetres: number;
  dotsPerInch: number;
}

/** The columns are Physical Review's, with labels of 8.4 pt. A slide's are 16 pt. */
export const SIZES = {
  column: { label: "One column", width: 378, height: 315, millimetres: 86, dotsPerInch: 600 },
  page: { label: "Two columns", width: 783, height: 400, millimetres: 178, dotsPerInch: 600 },
  slide: { label: "Slide", width: 576, height: 324, millimetres: 254, dotsPerInch: 300 },
} satisfies Record<string, PaperSize>;
