/** The map's cells as colours. */
import { distance } from "../../../../spectrum/scan/contour.ts";
import type { Cell, Sounding } from "../../../../spectrum/tracking/map/cells.ts";
import { type ColourScale, ramp } from "../../../plots/base/colour-bar.ts";
import { frequencyUnit, inUnit } from "../../../state/frequency.ts";
import { type Colouring, type PlaneRun, pointOfCell, shiftOrigin, unitAt } from "../../../state/sweep/plane.ts";
import type { View } from "../../../state/view.ts";
import { brief } from "../../../ui/numbers.ts";
import { STRIDES } from "./runner.ts";

/** Pale yellow through teal to blue, darker all the way and never so dark as the lines. The same in either theme. */
const COLOURS = ramp([0xfdf6c9, 0xd3ecb0, 0x8fd2b9, 0x4fb6c4, 0x3f93cb, 0x6470c4], 64);
const BYTES = COLOURS.map((colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16)));
const HATCH = { grey: [128, 128, 128], period: 8, width: 2 };
/** The picture is stretched smoothly, so it needs several pixels a cell for their edges to be sharp. */
const PIXELS = { width: 600, height: 300 };
/** Damping that spans more than this ratio is coloured by its logarithm. */
const WIDE = 100;

export interface Picture {
  image: ImageData;
  /** Undefined while no cell has a colour. */
  scale: ColourScale | undefined;
  /** The cell that stands for a place, which is a coarser one until its own has come. */
  cellAt: (column: number, row: number) => Sounding | undefined;
  valueOf: (sounding: Sounding) => number | undefined;
}

function nameOf(colouring: Colouring, symbol: string): string {
  const unit = symbol.replace("_", "").replace("ω", "");
  return { shift: `${unit}|ω − ω₀|`, damping: `−Im ${unit}ω`, frequency: `Re ${unit}ω` }[colouring];
}

export function pictureOf(run: PlaneRun, colouring: Colouring, choice: View["unit"]): Picture {
  const { x, y } = run.axes;
  const origin = shiftOrigin(run, choice)?.mode;
  const measure = (mode: Cell): number | undefined =>
    colouring === "shift" ? origin && distance(mode, origin) : colouring === "damping" ? 0 - mode.im : mode.re;
  const values = new Map<Sounding, number | undefined>();
  const cells = new Map<number, Sounding>();
  let [low, high, least] = [Infinity, -Infinity, Infinity];
  for (const sounding of run.soundings) {
    const { place, cell, problem } = sounding;
    cells.set(place[1] * (x.steps + 1) + place[0], sounding);
    if (!cell || problem) continue;
    const mode = inUnit(cell, unitAt(run, choice, pointOfCell(run, place)));
    const value = measure(mode) ?? 0;
    values.set(sounding, value);
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    // What is within the error bounds may be 0, and must not stretch a logarithmic scale.
    if (value > mode.error + (origin?.error ?? 0)) least = Math.min(least, value);
  }
  const log = least < high && (colouring === "shift" || (colouring === "damping" && high > WIDE * least));
  const from = log ? least : low;
  const shadeOf = (value: number): number => {
    const fraction = log ? Math.log(value / from) / Math.log(high / from) : (value - from) / (high - from);
    return Math.round((COLOURS.length - 1) * Math.max(0, fraction || 0));
  };

  const cellAt = (column: number, row: number): Sounding | undefined => {
    for (const stride of STRIDES.toReversed()) {
      const snap = (at: number, steps: number): number =>
        stride * Math.max(0, Math.min(Math.floor(steps / stride), Math.round(at / stride)));
      const cell = cells.get(snap(row, y.steps) * (x.steps + 1) + snap(column, x.steps));
      if (cell) return cell;
    }
    return undefined;
  };

  const { width, height } = PIXELS;
  const image = new ImageData(width, height);
  // A chart's axis runs from the lower value to the higher; on a logarithmic one, by size.
  const stepsAlong = ({ from: first, to, steps, scale }: typeof x, count: number): number[] => {
    const rises = scale === "log" ? Math.abs(to) > Math.abs(first) : to > first;
    return Array.from({ length: count }, (_, k) => Math.round((steps * (rises ? k + 0.5 : count - k - 0.5)) / count));
  };
  const [columns, rows] = [stepsAlong(x, width), stepsAlong(y, height).toReversed()];
  for (let down = 0; down < height; down++) {
    let [cell, bytes]: [Sounding?, number[]?] = [];
    for (let along = 0; along < width; along++) {
      if (columns[along] !== columns[along - 1]) {
        cell = cellAt(columns[along], rows[down]);
        const value = cell && values.get(cell);
        bytes = value === undefined ? undefined : [...BYTES[shadeOf(value)], 255];
      }
      const at = 4 * (down * width + along);
      if (bytes) image.data.set(bytes, at);
      else if (cell?.problem)
        image.data.set([...HATCH.grey, (along + down) % HATCH.period < HATCH.width ? 255 : 40], at);
    }
  }
  const name = nameOf(colouring, frequencyUnit(run.scene.background, choice).symbol);
  const digits = Math.min(12, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(high) / (high - from) || 1))));
  const ends: ColourScale["ends"] = [brief(from, log ? 2 : digits), brief(high, log ? 2 : digits)];
  const scale = values.size > 0 ? { name, colours: COLOURS, ends, log } : undefined;
  return { image, scale, cellAt, valueOf: (sounding) => values.get(sounding) };
}
