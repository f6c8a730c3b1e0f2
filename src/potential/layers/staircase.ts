import type { LayerOf } from "../../scene/types.ts";
import { chordTerm, constantTerm } from "../terms.ts";
import type { Term } from "../types.ts";
import { locateSpan, shiftOf, type Effect, type Site } from "./effect.ts";

/** Nollert's steps (gr-qc/9602032), or chords. They sample the uncut background; cuts then act on them. */
export function staircase(layer: LayerOf<"staircase">, site: Site): Effect {
  const [from, to] = locateSpan(layer, site);
  const { background } = site;
  const edge = (index: number): number => (index === layer.steps ? to : from + ((to - from) * index) / layer.steps);
  const [first, last] = [layer.from, layer.to].map((position) => shiftOf(background, position));
  const replace: Term[] = [];
  for (let index = 0; index < layer.steps; index++) {
    const left = edge(index);
    const right = edge(index + 1);
    if (left >= right) continue;
    const [start, end] = [background.value(left), background.value(right)];
    const middle = background.value((left + right) / 2);
    const term = layer.join === "step" ? constantTerm(left, right, middle) : chordTerm(left, right, start, end);
    // The places at which it samples V are rounded, and V changes by no more than itself over a length of its own.
    const shift = first + ((last - first) * (index + 0.5)) / layer.steps + Number.EPSILON * Math.max(-left, right);
    const doubt = (2 * shift * Math.max(...[start, middle, end].map(Math.abs))) / background.scale;
    replace.push({ ...term, doubt: () => doubt });
  }
  return { extent: [from, to], replace };
}
