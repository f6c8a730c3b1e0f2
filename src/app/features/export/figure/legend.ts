/** A figure's legend: a sample of each mark that has a key, and of each colour scale. */
import { type ColourScale, shades } from "../../../plots/base/colour-bar.ts";
import type { Pixel } from "../../../plots/base/frame.ts";
import { type DotsMark, LABEL_SIZE, type Mark, type PathMark, label } from "../../../plots/base/marks.ts";
import type { Caption } from "../../../plots/base/print.ts";
import type { PaperPress } from "./press.ts";

/** An entry, or a row of them. */
export interface Key {
  width: number;
  /** From the middle of its left edge. */
  marks: (at: Pixel) => Mark[];
}

/** In pixels. */
const SAMPLE = { width: 20, radius: 4.5, bar: 70 };
const GAP = { sample: 4, keys: 12 };
const SIZE = LABEL_SIZE - 1;
/** A line that is faint over a whole plot would be lost in so short a sample. */
const LEAST_OPACITY = 0.4;

function inRow(parts: Key[], gap: number): Key {
  const leftOf = (count: number): number => parts.slice(0, count).reduce((sum, { width }) => sum + width + gap, 0);
  const marks = ({ x, y }: Pixel): Mark[] => parts.flatMap((part, k) => part.marks({ x: x + leftOf(k), y }));
  return { width: leftOf(parts.length) - gap, marks };
}

function sampleOf(mark: PathMark | DotsMark): Key {
  const { width, radius } = SAMPLE;
  const marks = ({ x, y }: Pixel): Mark[] => [
    mark.kind === "path"
      ? { ...mark, points: [x, y, x + width, y], opacity: Math.max(LEAST_OPACITY, mark.opacity ?? 1) }
      : { ...mark, points: [x + width / 2, y], radius },
  ];
  return { width, marks };
}

/** The topmost comes first. */
export function keysOf(marks: Mark[], captions: Caption[], press: PaperPress): Key[] {
  const words = (text: string): Key => ({
    width: press.widthOf(text, SIZE),
    marks: (at: Pixel): Mark[] => [label(text, at, { size: SIZE, fill: press.theme.ink })],
  });
  const scaleKey = ({ name, colours, ends, log }: ColourScale): Key[] => [
    words(log ? `${name} (log)` : name),
    words(ends[0]),
    { width: SAMPLE.bar, marks: ({ x, y }: Pixel): Mark[] => shades(colours, [x, x + SAMPLE.bar], y) },
    words(ends[1]),
  ];
  const keyed = new Map<string, Key[]>();
  for (const mark of marks)
    if ("key" in mark && mark.key && mark.points.length > 0 && !keyed.has(mark.key))
      keyed.set(mark.key, [sampleOf(mark), words(mark.key)]);
  const scales = captions.flatMap(({ scale }: Caption): Key[][] => (scale ? [scaleKey(scale)] : []));
  return [...[...keyed.values()].toReversed(), ...scales].map((parts: Key[]): Key => inRow(parts, GAP.sample));
}

export function legendRows(keys: Key[], room: number): Key[] {
  const rows: Key[] = [];
  for (const key of keys) {
    const longer = inRow([...rows.slice(-1), key], GAP.keys);
    if (longer.width <= room) rows.splice(-1, 1, longer);
    else rows.push(key);
  }
  return rows;
}
