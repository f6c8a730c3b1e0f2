/** V grows without bound at a centre and at an anti-de Sitter boundary, and no scale can hold it there. */
import type { Potential } from "../../../potential/types.ts";

/** Of the background's extent: this near to such an end, its own V may leave the plot. */
const STEEP = 0.15;

/** Takes V at x to the height that a plot should make room for. What layers add counts everywhere. */
export function heightToShow({ background }: Potential): (x: number, V: number) => number {
  const { range: [first, last] = [-Infinity, Infinity], extent, value } = background;
  const margin = STEEP * (extent[1] - extent[0]);
  return (x, V) => {
    if (!(x < first + margin || x > last - margin)) return V;
    const edge = value(x < first + margin ? first + margin : last - margin);
    return Math.abs(V) <= Math.abs(edge) ? V : edge + (V - value(x));
  };
}
