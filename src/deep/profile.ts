/** How large the two solutions are along a route, which tells how many bits each step must hold. Sizes are log₂. */
import { lastAtMost } from "../math/search.ts";

export interface Profile {
  /** The edges of the steps: x on the real axis, and from there on the length along a complex path. */
  places: number[];
  /** Their product is relative to W. */
  lefts: number[];
  rights: number[];
}

/**
 * The bits by which an error in a step is magnified in W, from the sizes at its two edges. One in V counts where it is
 * made. Rounding may rise by the step's `growth` before it reaches the far edge.
 */
export function lossAcross(lefts: number[], rights: number[], growth: number): { ofV: number; ofRounding: number } {
  return { ofV: Math.max(lefts[0] + rights[0], lefts[1] + rights[1]), ofRounding: lefts[0] + rights[1] + growth };
}

/** The greatest loss of a step between two places, for ω that are `factor` times those of the profiles. */
export function lossBetween(profiles: Profile[], factor: number, edges: number[], growth: number): number {
  const losses = profiles.map(({ places, lefts, rights }) => {
    const at = (sizes: number[]): number[] =>
      edges.map((x) => {
        const k = Math.max(
          0,
          Math.min(
            places.length - 2,
            lastAtMost(places.length, (i) => places[i], x),
          ),
        );
        const width = places[k + 1] - places[k];
        return factor * (sizes[k] + (width > 0 ? ((sizes[k + 1] - sizes[k]) * (x - places[k])) / width : 0));
      });
    const { ofV, ofRounding } = lossAcross(at(lefts), at(rights), growth);
    return Math.max(ofV, ofRounding);
  });
  return Math.max(0, ...losses);
}
