/** The colours of theme.css, for code that paints. */
import { MODE_COLOURS, palette } from "./palette.ts";

const COLOURS = ["page", "surface", "ink", "muted", "line", "grid", "accent", "handle", "danger", "warning"] as const;
const DARK = "(prefers-color-scheme: dark)";

export interface Theme extends Record<(typeof COLOURS)[number], string> {
  dark: boolean;
  /** A CSS font family list. */
  font: string;
  modes: string[];
  /** How far the page magnifies a plot. Layers draw in the plot's own pixels and need not know. */
  scale: number;
  /** Lines on the screen are this much heavier besides. */
  weight: number;
}

let cached: Theme | undefined;
let darkness: MediaQueryList | undefined;
let size: Pick<Theme, "scale" | "weight"> = { scale: 1, weight: 1 };
const rescaled = new EventTarget();

/** The minifier shortens #ffffff to #fff, and painters append an alpha to six digits. */
function sixDigits(colour: string): string {
  return colour.replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
}

/** Colours are `#rrggbb`. Cheap enough to call every frame; the object is a new one only when the theme changes. */
export function readTheme(): Theme {
  darkness ??= matchMedia(DARK);
  const dark = darkness.matches;
  if (cached?.dark === dark) return cached;
  const style = getComputedStyle(document.documentElement);
  const read = (name: string): string => sixDigits(style.getPropertyValue(`--${name}`).trim());
  const colours = Object.fromEntries(COLOURS.map((name: string): [string, string] => [name, read(name)]));
  cached = {
    ...(colours as Record<(typeof COLOURS)[number], string>),
    dark,
    ...size,
    font: read("font"),
    modes: Array.from({ length: MODE_COLOURS }, (_: unknown, index: number): string => read(`mode-${index}`)),
  };
  return cached;
}

/** Style sheets have the scale as `--scale`. */
export function setScale(scale: number, weight: number): void {
  document.documentElement.style.setProperty("--scale", String(scale));
  if (scale === size.scale && weight === size.weight) return;
  size = { scale, weight };
  cached = undefined;
  rescaled.dispatchEvent(new Event("change"));
}

/** Calls back when the colours or the scale change, or the typeface arrives. Returns the function that stops it. */
export function onThemeChange(listener: (theme: Theme) => void): () => void {
  const query = matchMedia(DARK);
  const notify = (): void => listener(readTheme());
  query.addEventListener("change", notify);
  rescaled.addEventListener("change", notify);
  document.fonts.addEventListener("loadingdone", notify);
  return (): void => {
    query.removeEventListener("change", notify);
    rescaled.removeEventListener("change", notify);
    document.fonts.removeEventListener("loadingdone", notify);
  };
}

/** The colour of the mode with this identity, for a canvas. */
export function modeColour(id: number): string {
  return readTheme().modes[palette.slotOf(id)];
}

/** The same colour for a style sheet, where it follows the theme by itself. */
export function modeColourVariable(id: number): string {
  return `var(--mode-${palette.slotOf(id)})`;
}
