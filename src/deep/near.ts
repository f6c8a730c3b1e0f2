/** The mode nearest to a guess, from small squares round it in place of the scene's window. */
import { buildPotential } from "../potential/build.ts";
import { InputError } from "../scene/errors.ts";
import { LIMITS } from "../scene/limits.ts";
import type { Scene, Window } from "../scene/types.ts";
import { subjectOf } from "../spectrum/caveats.ts";
import { scalesOf } from "../spectrum/scales.ts";
import { distance } from "../spectrum/scan/contour.ts";
import { solve } from "../spectrum/solve.ts";
import type { Mode, Point, Spectrum } from "../spectrum/types.ts";
import { Deepener } from "./deepener.ts";
import { deepened } from "./solve.ts";
import { wantsDeepening } from "./wanted.ts";

/** Half the sides of the squares, in units of 1/length. Modes in a row are π of these apart. */
const SQUARES = [0.4, 2, 8, 24];
/** The window that is reported has this fraction of the distance to the next mode for half its side. */
const SNUG = 0.25;

const squareAt = ({ re, im }: Point, half: number): Window => ({ re: [re - half, re + half], im: [im - half, im + half] }); // prettier-ignore

function checkGuess(guess: Point): void {
  const parts: unknown[] = typeof guess === "object" && guess !== null ? [guess.re, guess.im] : [guess];
  if (parts.length < 2 || !parts.every((part) => typeof part === "number" && Math.abs(part) <= LIMITS.magnitude))
    throw new InputError("near", `expected a guess { re, im }, of two numbers up to ${LIMITS.magnitude} in size`);
}

/** The spectrum of a window that holds this mode alone. `room` is the distance to which no other is unknown. */
function alone(spectrum: Spectrum, mode: Mode, room: number): Spectrum {
  const gaps = spectrum.modes.filter((other) => other !== mode).map((other) => distance(other, mode));
  return {
    ...spectrum,
    modes: [{ ...mode, overtone: mode.overtone === null ? null : 0 }],
    count: mode.multiplicity,
    window: squareAt(mode, Math.max(mode.error, SNUG * Math.min(room, ...gaps))),
    excluded: [],
    warnings: spectrum.warnings.filter((warning) => subjectOf(warning) !== "gap" || !spectrum.complete),
  };
}

/** One mode, or none if there is none nearby. It is `complete` if no mode is nearer. Throws `InputError`. */
export function solveNear(scene: Scene, guess: Point, onProgress?: (fraction: number) => void): Spectrum {
  checkGuess(guess);
  const length = scalesOf(buildPotential(scene)).length || 1 / (Math.hypot(guess.re, guess.im) || 1);
  let deepener: Deepener | undefined;
  for (let round = 0; ; round++) {
    const half = Math.max(SQUARES[round] / length, 1e-9 * Math.hypot(guess.re, guess.im));
    let spectrum = solve({ ...scene, window: squareAt(guess, half) });
    if (wantsDeepening(spectrum)) spectrum = deepened((deepener ??= new Deepener(scene)), spectrum, onProgress);
    const nearest = spectrum.modes.toSorted((a, b) => distance(a, guess) - distance(b, guess)).at(0);
    const isLast = round === SQUARES.length - 1 || !spectrum.complete;
    if (nearest && (isLast || distance(nearest, guess) <= half)) {
      const inside = half - Math.max(Math.abs(nearest.re - guess.re), Math.abs(nearest.im - guess.im));
      return alone(spectrum, nearest, Math.max(inside, half / 100));
    }
    if (isLast) return { ...spectrum, warnings: ["No mode was found near the guess.", ...spectrum.warnings] };
  }
}
