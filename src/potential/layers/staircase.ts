import type { LayerOf } from "../../scene/types.ts";
import { chordTerm, constantTerm } from "../terms.ts";
import type { Term } from "../types.ts";
import { locateSpan, type Effect, type Site } from "./effect.ts";

/** Nollert's steps (gr-qc/9602032), or chords. They sample the uncut background; cuts then act on them. */
export function staircase(layer: LayerOf<"staircase">, site: Site): Effect {
  const [from, to] = locateSpan(layer, site);
  const { background } = site;
  const edge = (index: number): number => (index === layer.steps ? to : from + ((to - from) * index) / layer.steps);
  const replace: Term[] = [];
  for (let index = 0; index < layer.steps; index++) {
    const left = edge(index);
    const right = edge(index + 1);
    if (left >= right) continue;
    replace.push(
      layer.join === "step"
        ? constantTerm(left, right, background.value((left + right) / 2))
        : chordTerm(left, right, background.value(left), background.value(right)),
    );
  }
  return { extent: [from, to], replace };
}
