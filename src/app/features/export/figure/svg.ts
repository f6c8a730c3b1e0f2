/** Sets a figure on its sheet: the title, the plot, the legend and the notes, one below another. */
import { LABEL_SIZE } from "../../../plots/base/axes.ts";
import { Frame } from "../../../plots/base/frame.ts";
import type { Origin } from "../data/origin.ts";
import { printAxes } from "./axes.ts";
import { SAMPLE_WIDTH } from "./keys.ts";
import type { PaperPress } from "./press.ts";
import { SvgPainter } from "./svg-painter.ts";
import type { Figure, Key, PaperSize } from "./types.ts";
import { wrap } from "./wrap.ts";
import { element, escapeXml, short } from "./xml.ts";

export interface Sheet {
  svg: string;
  /** In millimetres. */
  width: number;
  height: number;
}

/** In pixels. */
const TITLE = { size: LABEL_SIZE + 2, line: 19 };
const SMALL = { size: LABEL_SIZE - 1, line: 15 };
const EDGE = 6;
const GAP = { sample: 4, keys: 12 };
/** Of the sheet's height. Where the words would leave the plot less, the sheet grows. */
const LEAST_PLOT = 0.75;
const MOST_LINES = { title: 2, note: 4 };

interface Row {
  width: number;
  keys: { key: Key; left: number }[];
}

function legendRows(keys: Key[], room: number, press: PaperPress): Row[] {
  const rows: Row[] = [];
  for (const key of keys) {
    const width = (key.width ?? SAMPLE_WIDTH) + GAP.sample + press.widthOf(key.label, SMALL.size);
    const row = rows.at(-1);
    if (row && row.width + GAP.keys + width <= room) {
      row.keys.push({ key, left: row.width + GAP.keys });
      row.width += GAP.keys + width;
    } else rows.push({ width, keys: [{ key, left: 0 }] });
  }
  return rows;
}

/** In Dublin Core, as editors show it. */
function metadata({ title, link, program }: Origin): string {
  const fields = Object.entries({ title, source: link, creator: program }).map(
    ([name, text]: [string, string | undefined]): string => (text ? element(`dc:${name}`, {}, escapeXml(text)) : ""),
  );
  const spaces = {
    "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  };
  const described = element("rdf:Description", { "rdf:about": "" }, fields.join(""));
  return element("metadata", {}, element("rdf:RDF", spaces, described));
}

export async function printFigure(
  figure: Figure,
  size: PaperSize,
  origin: Origin,
  titled: boolean,
  press: PaperPress,
): Promise<Sheet> {
  const { theme } = press;
  const { width } = size;
  const room = width - 2 * EDGE;
  const linesOf = (text: string, em: number, most: number): string[] =>
    wrap(text, (line: string): boolean => press.widthOf(line, em) <= room, most);
  const small = (texts: string[], fill: string): [string, string][] =>
    texts.flatMap((text: string) => linesOf(text, SMALL.size, MOST_LINES.note)).map((line: string) => [line, fill]);
  const heading = titled ? linesOf(origin.title, TITLE.size, MOST_LINES.title) : [];
  const rows = legendRows(figure.keys, room, press);
  const notes = [...small(figure.notes, theme.muted), ...small(figure.caveats, theme.danger)];
  const above = heading.length * TITLE.line;
  const below = (rows.length + notes.length) * SMALL.line + EDGE;
  const plotHeight = Math.max(size.height - above - below, Math.round(LEAST_PLOT * size.height));
  const height = above + plotHeight + below;

  // Plotly lets a superscript in the vertical title touch its left edge.
  const { markup, area } = await printAxes(figure.axes, { width: width - EDGE, height: plotHeight }, theme);
  const [under, over] = (["below", "above"] as const).map((plane: "below" | "above"): string => {
    const painter = new SvgPainter(press, area);
    figure.paint(painter, new Frame(area, figure.axes.box), plane);
    return element("g", { id: plane, "clip-path": "url(#area)" }, painter.markup());
  });

  const words = new SvgPainter(press, { left: 0, top: 0, width, height });
  /** Centred under the axes, as far as the sheet allows. */
  const start = (length: number): number =>
    Math.min(EDGE + area.left + (area.width - length) / 2, width - EDGE - length);
  const write = (text: string, y: number, em: number, fill: string): void => {
    const length = press.widthOf(text, em);
    words.text(text, { x: start(length) + length / 2, y }, { size: em, fill, align: "center" });
  };
  for (const [k, line] of heading.entries()) write(line, (k + 0.7) * TITLE.line, TITLE.size, theme.ink);
  const middleOf = (row: number): number => above + plotHeight + (row + 0.7) * SMALL.line;
  for (const [k, row] of rows.entries()) {
    for (const { key, left } of row.keys) {
      const [x, y] = [start(row.width) + left, middleOf(k)];
      const sample = key.width ?? SAMPLE_WIDTH;
      key.draw(words, { x: x + sample / 2, y });
      words.text(key.label, { x: x + sample + GAP.sample, y }, { size: SMALL.size, fill: theme.ink });
    }
  }
  for (const [k, [line, fill]] of notes.entries()) write(line, middleOf(rows.length + k), SMALL.size, fill);

  const clip = element("rect", { x: area.left, y: area.top, width: area.width, height: area.height });
  const plot = [under, element("g", { id: "axes" }, markup), over].join("\n");
  const description = [figure.description ?? "", ...figure.notes, ...figure.caveats].join(" ").trim();
  const content = [
    element("title", {}, escapeXml(origin.title)),
    element("desc", {}, escapeXml(description)),
    metadata(origin),
    element("defs", {}, element("clipPath", { id: "area" }, clip)),
    element("rect", { width, height, fill: theme.surface }),
    element("g", { transform: `translate(${EDGE} ${above})` }, plot),
    element("g", { id: "words" }, words.markup()),
  ];
  const paper = { width: size.millimetres, height: short((size.millimetres * height) / width) };
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width: `${paper.width}mm`,
    height: `${paper.height}mm`,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": theme.font,
    "stroke-linejoin": "round",
  };
  const svg = `<?xml version="1.0" encoding="UTF-8"?>\n${element("svg", root, `\n${content.join("\n")}\n`)}\n`;
  return { svg, ...paper };
}
