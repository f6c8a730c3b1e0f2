/** Sets a figure on its sheet: the title, the plot, the legend and the notes, one below another. */
import { Frame } from "../../../plots/base/frame.ts";
import { LABEL_SIZE, type Mark, label } from "../../../plots/base/marks.ts";
import type { Caption, Figure } from "../../../plots/base/print.ts";
import type { Unready } from "../../../state/current.ts";
import { CONVENTION, type Origin } from "../../../../report/facts.ts";
import { keysOf, legendRows } from "./legend.ts";
import { printPlot, printWords } from "./markup.ts";
import type { PaperPress } from "./press.ts";
import type { PaperSize } from "./types.ts";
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
/** Of the sheet's height. Where the words would leave the plot less, the sheet grows. */
const LEAST_PLOT = 0.75;
const MOST_LINES = { title: 2, note: 4 };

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
): Promise<Sheet | Unready> {
  const { axes, captions } = figure;
  // The topmost layer's reason is the gravest.
  const unready = captions.findLast((caption: Caption) => caption.unready !== undefined)?.unready;
  if (unready !== undefined || !axes) return { unready: unready ?? "There is nothing in this plot yet." };
  const [notes, caveats] = (["notes", "caveats"] as const).map((part) => captions.flatMap((each) => each[part] ?? []));
  const { theme } = press;
  const { width } = size;
  const room = width - 2 * EDGE;
  const linesOf = (text: string, em: number, most: number): string[] =>
    wrap(text, (line: string): boolean => press.widthOf(line, em) <= room, most);
  const small = (texts: string[], fill: string): [string, string][] =>
    texts.flatMap((text: string) => linesOf(text, SMALL.size, MOST_LINES.note)).map((line: string) => [line, fill]);
  const heading = titled ? linesOf(origin.title, TITLE.size, MOST_LINES.title) : [];
  const remarks = [...small(notes, theme.muted), ...small(caveats, theme.danger)];
  const above = heading.length * TITLE.line;
  const inked = (frame: Frame): Mark[] => figure.marks(frame).map((mark: Mark): Mark => press.inked(mark));
  // The legend decides the plot's height, so it is read from the marks as they would be on the whole sheet.
  const keys = keysOf(inked(new Frame({ left: 0, top: 0, width, height: size.height }, axes.box)), captions, press);
  const rows = legendRows(keys, room);
  const below = (rows.length + remarks.length) * SMALL.line + EDGE;
  const plotHeight = Math.max(size.height - above - below, Math.round(LEAST_PLOT * size.height));
  const height = above + plotHeight + below;

  // Plotly lets a superscript in the vertical title touch its left edge.
  const { markup, area } = await printPlot(axes, { width: width - EDGE, height: plotHeight }, inked, theme);
  /** Centred under the axes, as far as the sheet allows. */
  const start = (length: number): number =>
    Math.min(EDGE + area.left + (area.width - length) / 2, width - EDGE - length);
  const write = (text: string, y: number, em: number, fill: string): Mark => {
    const length = press.widthOf(text, em);
    return label(text, { x: start(length) + length / 2, y }, { size: em, fill, align: "center" });
  };
  const middleOf = (row: number): number => above + plotHeight + (row + 0.7) * SMALL.line;
  const words = [
    ...heading.map((line, k) => write(line, (k + 0.7) * TITLE.line, TITLE.size, theme.ink)),
    ...rows.flatMap((row, k) => row.marks({ x: start(row.width), y: middleOf(k) })),
    ...remarks.map(([line, fill], k) => write(line, middleOf(rows.length + k), SMALL.size, fill)),
  ];

  const description = [...captions.flatMap((each) => each.description ?? []), ...notes, ...caveats, CONVENTION];
  const content = [
    element("title", {}, escapeXml(origin.title)),
    element("desc", {}, escapeXml(description.join(" ").trim())),
    metadata(origin),
    element("rect", { width, height, fill: theme.surface }),
    element("g", { id: "plot", transform: `translate(${EDGE} ${above})` }, markup),
    element("g", { id: "words" }, await printWords(words, { width, height }, theme)),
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
