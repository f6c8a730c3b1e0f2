/** The selected mode's wave function, over the part of the potential that is on show. */
import { type Profile, modeProfile } from "../observables/wave/profile.ts";
import { buildPotential } from "../potential/build.ts";
import type { Interval } from "../potential/types.ts";
import type { Scene } from "../scene/types.ts";
import type { Mode } from "../spectrum/types.ts";
import { serve } from "./serve.ts";

export interface Stretch {
  axis: "x" | "r";
  /** In that coordinate, clear of horizons. */
  range: Interval;
  /** The axis shows lengths in this unit. */
  unit: number;
}

export interface PlacedProfile extends Profile {
  /** Each sample's place on the axis. */
  places: number[];
  /** The samples whose place on the axis is a short decimal, so that a readout can name it exactly. */
  stops: number[];
}

/** The even samples are at least this many, and at most 2.5 times as many. */
const LEAST_STOPS = 200;

function roundPlaces({ range: [low, high], unit }: Stretch): number[] {
  const most = (high - low) / unit / LEAST_STOPS;
  const power = 10 ** Math.floor(Math.log10(most));
  const step = unit * power * ([5, 2].find((digit: number): boolean => digit * power <= most) ?? 1);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_: unknown, k: number): number => (first + k) * step);
}

const api = {
  /** Undefined when all the stretch lies off the line. */
  profile: (scene: Scene, mode: Mode, stretch: Stretch): PlacedProfile | undefined => {
    const potential = buildPotential(scene);
    const chart = stretch.axis === "r" ? potential.background.chart : undefined;
    const toX = (place: number): number => chart?.tortoise(place) ?? place;
    const [first, last] = potential.range;
    const round = new Map(roundPlaces(stretch).map((place: number): [number, number] => [toX(place), place]));
    const [low, high] = [Math.max(first, toX(stretch.range[0])), Math.min(last, toX(stretch.range[1]))];
    const inside = [...round.keys()].filter((x: number): boolean => x >= low && x <= high);
    if (inside.length === 0) return undefined;
    const profile = modeProfile(potential, mode, [low, ...inside, high]);
    return {
      ...profile,
      places: profile.x.map((x: number): number => round.get(x) ?? chart?.radius(x) ?? x),
      stops: profile.x.flatMap((x: number, k: number): number[] => (round.has(x) ? [k] : [])),
    };
  },
};
export type WaveApi = typeof api;

serve(api);
