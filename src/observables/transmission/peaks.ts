/** The sharp peaks of T. Whether a peak is sharp depends on its mode and the potential, never on the range on show. */
import type { Interval } from "../../potential/types.ts";
import type { Scene } from "../../scene/types.ts";
import type { Greybody, Resonance } from "./curve.ts";
import { modesUnder } from "./resonances.ts";
import { Scatterer, scatteringPotential } from "./scatterer.ts";

/** A sharp peak's mode rings for at least this many radians while it fades by a factor e. */
const SHARP = 20;
/** Times 1/span, its greatest half-width. Peaks lie π/span apart, and broader ones run into each other. */
const BROADEST = 0.5;

export interface Peaks {
  /** Ascending. */
  peaks: Resonance[];
  complete: boolean;
}

export function sharpPeaks(scene: Scene, greybody: Greybody, [from, to]: Interval): Peaks {
  const potential = scatteringPotential(scene);
  const scatterer = new Scatterer(potential);
  const broadest = (omega: number): number => Math.min(omega / SHARP, BROADEST / scatterer.span);
  const { modes, complete } = modesUnder(potential, scatterer, [from, to], broadest(to));
  const sharp = modes.filter(({ re, im }) => re >= from && re <= to && Math.abs(im) < broadest(re));
  return { peaks: sharp.map((mode) => ({ mode, top: greybody.atMode(mode) })), complete };
}
