/** An instability matters wherever the window is, so growing modes are counted outside it too. */
import type { Reflectivity } from "../potential/reflectivity.ts";
import { folded, mirrorOf } from "../potential/symmetry.ts";
import type { Potential } from "../potential/types.ts";
import { InputError } from "../scene/errors.ts";
import type { Window } from "../scene/types.ts";
import type { Determinant } from "./determinant.ts";
import { hasGain, hasSingularity } from "./ends/wall-survey.ts";
import { scanInParts, type Build } from "./parts.ts";
import { scalesOf } from "./scales.ts";
import { Untrusted, contains, momentsOf, traceBox } from "./scan/contour.ts";
import { zerosIn } from "./scan/root-set.ts";
import type { Spectrum } from "./types.ts";

/** Growth slower than this, in units of 1/length, is not looked for. */
const SLOWEST = 1e-3;
/** Nor growth faster than this, in the same units: the work goes as its square, and is a few tenths of a second here. */
const FASTEST = 1000;

export interface Unseen {
  count: number;
  /** Set if a mode could grow faster than this, where none was looked for. */
  searchedTo?: number;
}

/** Growing modes are bound states: they lie on the positive imaginary axis, below √(−min V). */
export function growingModesOutside(
  potential: Potential,
  { window, modes, count: counted }: Spectrum,
  build: (window: Window) => Determinant,
): Unseen {
  const { growth, length } = scalesOf(potential);
  const top = Math.min(1.1 * growth, FASTEST / length);
  const bottom = SLOWEST * (length > 0 ? 1 / length : growth);
  const covered = window.re[0] <= 0 && window.re[1] >= 0 && window.im[0] <= bottom && window.im[1] >= growth;
  if (top <= bottom || covered) return { count: 0 };
  const side = Math.min(top, bottom / SLOWEST) / 2;
  const axis: Window = { re: [-side, side], im: [bottom, top] };
  try {
    // Zeros that the window's contour counted are inside it, whether or not they were found.
    const others = modes.filter(({ kind, im }) => !(kind === "growing" && im > bottom && im < top));
    const listed = counted - zerosIn(others);
    const count = Math.max(0, momentsOf(traceBox(build(axis), axis)).windingNumber - listed);
    return top < growth ? { count, searchedTo: top } : { count };
  } catch (error) {
    // The answer for the window stands without this.
    if (error instanceof Untrusted || error instanceof InputError) return { count: 0, searchedTo: 0 };
    throw error;
  }
}

/** Before a wall with a formula, the search has room for this many modes, and reaches this far up in units of 1/length. */
const WALL_SEARCH = { modes: 100, height: 15 };

/** Such a wall can make a mode grow off the axis too. `mayHaveMore` if it gives energy. */
export function growingBeforeWall(
  potential: Potential,
  law: Reflectivity,
  { window }: Spectrum,
  build: Build,
): { count: number; mayHaveMore: boolean } {
  const scales = scalesOf(potential);
  const length = scales.length || potential.background.scale;
  const mayHaveMore = hasGain(law, length, 1);
  if (!mayHaveMore && scales.growth === 0 && !hasSingularity(law, length)) return { count: 0, mayHaveMore };
  const right = Math.min(
    Math.max(2.5 * scales.wavenumber, folded(window).re[1], 3 / length),
    (WALL_SEARCH.modes * Math.PI) / length,
  );
  const top = Math.min(Math.max(1.1 * scales.growth, WALL_SEARCH.height / length), FASTEST / length);
  try {
    const parts = scanInParts(potential, { re: [0, right], im: [0, top] }, build, []);
    const unseen = parts
      .flatMap(({ scan }) => scan?.roots ?? [])
      .filter((root) => root.im > root.error && !contains(window, root) && !contains(window, mirrorOf(root)));
    return { count: unseen.length, mayHaveMore };
  } catch (error) {
    if (error instanceof InputError) return { count: 0, mayHaveMore };
    throw error;
  }
}
