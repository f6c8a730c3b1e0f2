/** Print's colours and typeface, whatever the page's theme. */
import { blankCanvas } from "../../../plots/base/canvas.ts";
import { enlarged } from "../../../plots/base/graph.ts";
import type { Mark } from "../../../plots/base/marks.ts";
import styleSheet from "../../../ui/theme.css?raw";
import { type Theme, readTheme } from "../../../ui/theme.ts";

/** Nearly every computer has one of these, and their letters have the same widths. */
const FONT = "'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif";
/** Pixels to a cell of the map. Some viewers do not smooth an image that they enlarge. */
const ENLARGEMENT = 3;

/** The light theme comes first in the style sheet. */
function lightColour(name: string): string | undefined {
  return new RegExp(`--${name}: (#[\\da-f]{6});`).exec(styleSheet)?.[1];
}

export class PaperPress {
  readonly theme: Theme;
  /** A chart's data and a mode's dot come in the page's own colours. */
  private readonly printed: Map<string, string> = new Map();
  private readonly ruler: CanvasRenderingContext2D = blankCanvas(1, 1);

  constructor() {
    const page = readTheme();
    const light = (name: string, colour: string): string => {
      const printed = lightColour(name) ?? colour;
      this.printed.set(colour, printed);
      return printed;
    };
    const colours = Object.entries(page)
      .filter(([name]: [string, unknown]): boolean => lightColour(name) !== undefined)
      .map(([name, colour]: [string, string]): [string, string] => [name, light(name, colour)]);
    const modes = page.modes.map((colour: string, slot: number): string => light(`mode-${slot}`, colour));
    this.theme = { ...page, ...Object.fromEntries(colours), modes, dark: false, font: FONT, scale: 1, weight: 1 };
  }

  /** The mark in print's colours. */
  inked(mark: Mark): Mark {
    const ink = (colour: string): string =>
      (this.printed.get(colour.slice(0, 7)) ?? colour.slice(0, 7)) + colour.slice(7);
    if (mark.kind === "image") return { ...mark, image: enlarged(mark.image, ENLARGEMENT) };
    if (mark.kind === "text") return { ...mark, fill: ink(mark.fill) };
    return { ...mark, fill: mark.fill && ink(mark.fill), stroke: mark.stroke && ink(mark.stroke) };
  }

  widthOf(text: string, size: number): number {
    this.ruler.font = `${size}px ${FONT}`;
    return this.ruler.measureText(text).width;
  }
}
