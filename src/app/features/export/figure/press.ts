/** Print's colours and typeface, whatever the page's theme. */
import { contextOf } from "../../../plots/base/canvas.ts";
import styleSheet from "../../../ui/theme.css?raw";
import { type Theme, readTheme } from "../../../ui/theme.ts";
import type { Ink, Press } from "./svg-painter.ts";

/** Nearly every computer has one of these, and their letters have the same widths. */
const FONT = "'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif";
/** Pixels to a cell of the map. Some viewers do not smooth an image that they enlarge. */
const ENLARGEMENT = 3;

/** The light theme comes first in the style sheet. */
function lightColour(name: string): string | undefined {
  return new RegExp(`--${name}: (#[\\da-f]{6});`).exec(styleSheet)?.[1];
}

function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  return contextOf(Object.assign(document.createElement("canvas"), { width, height }));
}

/** Other programs do not know oklch(). */
function hexOf(colour: string): string {
  const context = canvasOf(1, 1);
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
}

function imageUrl(image: ImageData): string {
  const cells = canvasOf(image.width, image.height);
  cells.putImageData(image, 0, 0);
  const large = canvasOf(ENLARGEMENT * image.width, ENLARGEMENT * image.height);
  large.drawImage(cells.canvas, 0, 0, large.canvas.width, large.canvas.height);
  return large.canvas.toDataURL("image/png");
}

export class PaperPress implements Press {
  readonly theme: Theme;
  readonly imageUrl: (image: ImageData) => string = imageUrl;
  /** A chart's data and a mode's dot come in the page's own colours. */
  private readonly printed: Map<string, string> = new Map();
  private readonly ruler: CanvasRenderingContext2D = canvasOf(1, 1);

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

  ink(colour: string): Ink {
    const [, opaque = colour, alpha = "ff"] = /^(#[\da-f]{6})([\da-f]{2})?$/.exec(colour) ?? [];
    const hex = this.printed.get(opaque) ?? (opaque.startsWith("#") ? opaque : hexOf(opaque));
    this.printed.set(opaque, hex);
    return { hex, alpha: Number.parseInt(alpha, 16) / 255 };
  }

  widthOf(text: string, size: number): number {
    this.ruler.font = `${size}px ${FONT}`;
    return this.ruler.measureText(text).width;
  }
}
