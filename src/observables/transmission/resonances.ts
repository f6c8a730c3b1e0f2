/**
 * T = 4 J_u J_v / |W|² can peak sharply only where the Wronskian has a zero close to the real axis, which is a mode.
 * So no peak is looked for by sampling: the argument principle counts the modes in a thin strip under the range.
 */
import { wallLaw } from "../../potential/ends.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import type { Window } from "../../scene/types.ts";
import { Cache } from "../../spectrum/cache.ts";
import { buildDeterminant } from "../../spectrum/determinant.ts";
import { inOrder, toModes } from "../../spectrum/modes.ts";
import { scanInParts, type Build } from "../../spectrum/parts.ts";
import type { Mode, Root } from "../../spectrum/types.ts";
import type { Probabilities, Scatterer } from "./scatterer.ts";

/** Times 1/span: the least depth of the strip, and how far it reaches past the range, so that no flank is missed. */
const MARGIN = 0.05;
/** Read at a distance δ from its top, a peak of half-width γ is low by (δ/γ)². Past this δ/γ the top is computed. */
const OFF_TOP = 1e-4;
/** The strip begins this fraction above a field's mass, which is a branch point. */
const ABOVE_THRESHOLD = 1e-4;

export interface Strip {
  /** Ascending in Re ω. */
  modes: Mode[];
  complete: boolean;
}

/** The ringing modes under `range`, down to at least `depth`, whatever the scene's own window. */
export function modesUnder(
  potential: Potential,
  { span, threshold }: Scatterer,
  [from, to]: Interval,
  depth: number,
): Strip {
  // A lone shell's mode is on the imaginary axis.
  if (span === 0) return { modes: [], complete: true };
  const margin = MARGIN / span;
  const left = Math.max(threshold * (1 + ABOVE_THRESHOLD), from - margin);
  if (left >= to + margin) return { modes: [], complete: true };
  const height = Math.max(depth, margin);
  const window: Window = { re: [left, to + margin], im: [-height, wallLaw(potential) ? height : margin] };
  // Not `solve`, which also looks for growing modes: they make no peak, and those of a deep well cost far more.
  const build: Build = (seen, part, scheme) => buildDeterminant(seen, part, scheme, new Cache());
  const parts = scanInParts(potential, window, build, []);
  const complete =
    parts.every(({ scan, warning }) => scan?.missing === 0 && scan.unconfirmed === 0 && !warning) &&
    !parts.some(({ excluded }) => excluded.some(({ reason }) => reason === "wall-singular"));
  const modes = toModes(inOrder(parts.flatMap(({ scan }) => scan?.roots ?? [])));
  const ringing = modes.filter(({ re }: Mode): boolean => re > 0);
  return { modes: ringing.toSorted((a: Mode, b: Mode): number => a.re - b.re), complete };
}

/** T and R at a mode's Re ω: for a long-lived mode, the top of its peak, however narrow. */
export function atMode(scatterer: Scatterer, { re, im, error, multiplicity }: Root): Probabilities {
  const isNarrow = Math.abs(im) * OFF_TOP < error && Math.abs(im) * scatterer.span < OFF_TOP;
  if (!isNarrow) return scatterer.at(re);
  const top = scatterer.summit(re);
  // The height of two peaks that cannot be told apart is not known.
  if (multiplicity > 1) return { ...top, noise: 1 };
  const drift = Math.abs(scatterer.summit(re + error).transmission - top.transmission);
  // The partial widths themselves change across the peak.
  const blur = (Math.abs(im) + error) * scatterer.span;
  return { ...top, noise: top.noise + blur + (drift && drift / top.transmission) };
}
