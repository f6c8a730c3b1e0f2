/** How numbers are shown. Scenes, windows and modes stay in the scene's own units. */
import type { Potential } from "../../potential/types.ts";

export interface LengthUnit {
  /** In the scene's units. Show ω · length, x / length and V · length². */
  length: number;
  /** Its symbol, where `_` starts a subscript; undefined when numbers are shown as the scene has them. */
  symbol: string | undefined;
}

export function displayUnit({ background }: Potential): LengthUnit {
  return background.radial ? { length: background.radial.rh, symbol: "r_h" } : { length: 1, symbol: undefined };
}

/** A symbol of ours, such as `r_h`, in Plotly's HTML. */
export function symbolMarkup(symbol: string): string {
  const [letter, subscript] = symbol.split("_");
  return `<i>${letter}</i>${subscript ? `<sub>${subscript}</sub>` : ""}`;
}
