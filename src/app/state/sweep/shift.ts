/** How far a track has moved: |ω − ω₀|. */
import { distance } from "../../../spectrum/scan/contour.ts";
import { isMirrorImage, inRightHalf, mirrorOf } from "../../../potential/symmetry.ts";
import type { Track, TrackPoint } from "../../../spectrum/tracking/sweep.ts";
import type { Mode, Spectrum } from "../../../spectrum/types.ts";
import { inUnit } from "../frequency.ts";
import type { SweepRun } from "../migration.ts";
import type { Lab } from "../store.ts";
import type { View } from "../view.ts";
import { lengthAt } from "./units.ts";

type Bounded = Pick<Mode, "re" | "im" | "error">;

/** The modes of the background alone, if there are any and the sweep leaves them where they are. */
export function bareModes({ run, uncut }: Pick<Lab, "run" | "uncut">): Spectrum | undefined {
  return run?.options.param.startsWith("layers") && uncut?.modes.length ? uncut : undefined;
}

/** What ω₀ is: `bare` as from `bareModes`, unless the view asks for the tracks' own starts. */
export function originsOf(lab: Pick<Lab, "run" | "uncut" | "view">): Spectrum | undefined {
  return lab.view.shift === "start" ? undefined : bareModes(lab);
}

export function originWords(bare: Spectrum | undefined): string {
  return bare ? "the mode of the background alone that is nearest to the track's start" : "the track's first point";
}

function shown(run: SweepRun, choice: View["unit"], point: Bounded, value: number): Bounded {
  return inUnit(point, { id: "plain", length: lengthAt(run, choice, value), blur: 0, symbol: "" });
}

/** ω₀, in the page's unit. */
export function originOfTrack(
  run: SweepRun,
  choice: View["unit"],
  { points: [first] }: Track,
  bare?: Spectrum,
): Bounded {
  const nearest = bare?.modes
    .map((mode) => (isMirrorImage(first) ? mirrorOf(inRightHalf(mode)) : inRightHalf(mode)))
    .reduce((best, mode) => (distance(mode, first) < distance(best, first) ? mode : best));
  return shown(run, choice, nearest ?? first, first.value);
}

/** In the page's unit; NaN where it is within the error bounds, and so may be 0. */
export function shiftAt(run: SweepRun, choice: View["unit"], point: TrackPoint, origin: Bounded): number {
  const here = shown(run, choice, point, point.value);
  const shift = distance(here, origin);
  return shift > here.error + origin.error ? shift : NaN;
}
