/** T and R over a range, for a scene and for its background alone. */
import { type Curve, Greybody, type Sample } from "../observables/transmission/curve.ts";
import { type Peaks, sharpPeaks } from "../observables/transmission/peaks.ts";
import { type Phases, type Probabilities, whyNoTransmission } from "../observables/transmission/scatterer.ts";
import { buildPotential } from "../potential/build.ts";
import type { Interval } from "../potential/types.ts";
import type { Scene } from "../scene/types.ts";
import type { Mode } from "../spectrum/types.ts";
import { hasComparison } from "../scene/layers.ts";
import { serve } from "./serve.ts";

export interface Reading {
  omega: number;
  own: Probabilities;
  bare: Probabilities | undefined;
}

export interface Curves {
  own: Curve;
  /** Of the background alone, if there is one and it has been modified. */
  bare: Curve | undefined;
  /** The greatest difference between the two values of T, over the scene's samples. */
  change: number | undefined;
  /** In the range, and in the whole range that it is a part of. */
  sharp: Peaks;
  /** At each of the modes asked for. */
  atModes: Reading[];
  atProbe: Reading | undefined;
  atMiddle: Reading;
}

export interface Amplitudes {
  phases: Phases[];
  /** As in `Curves`, but at the scene's own frequencies. */
  bare: Probabilities[] | undefined;
}

function isCompared(scene: Scene): boolean {
  return hasComparison(scene) && !whyNoTransmission(buildPotential({ ...scene, layers: [] }));
}

/** Keeps the blocks while only the range changes, and the curve while only the probe does. */
class Kept {
  private scene: { key: string; greybody: Greybody } | undefined;
  private range: { key: string; curve: Curve } | undefined;

  get(scene: Scene, range: Interval): { greybody: Greybody; curve: Curve } {
    const key = JSON.stringify([scene.background, scene.layers]);
    if (this.scene?.key !== key) [this.scene, this.range] = [{ key, greybody: new Greybody(scene) }, undefined];
    const { greybody } = this.scene;
    if (this.range?.key !== range.join()) this.range = { key: range.join(), curve: greybody.curve(range) };
    return { greybody, curve: this.range.curve };
  }
}

function greatestChange({ samples }: Curve, bare: Greybody): number {
  return samples.reduce(
    (most: number, { omega, transmission }: Sample): number =>
      Math.max(most, Math.abs(transmission - bare.at(omega).transmission)),
    0,
  );
}

let lastPeaks: { greybody: Greybody; key: string; found: Peaks } | undefined;

function peaksOf(scene: Scene, greybody: Greybody, [from, to]: Interval, whole: Interval): Peaks {
  if (lastPeaks?.greybody !== greybody || lastPeaks.key !== whole.join())
    lastPeaks = { greybody, key: whole.join(), found: sharpPeaks(scene, greybody, whole) };
  const { found } = lastPeaks;
  if (from >= whole[0] && to <= whole[1]) return found;
  const { peaks, complete } = sharpPeaks(scene, greybody, [from, to]);
  const below = found.peaks.filter(({ mode }) => mode.re < from);
  const above = found.peaks.filter(({ mode }) => mode.re > to);
  return { peaks: [...below, ...peaks, ...above], complete: complete && found.complete };
}

const [modified, background] = [new Kept(), new Kept()];

const api = {
  amplitudes: (scene: Scene, omega: number[]): Amplitudes => {
    const own = new Greybody(scene);
    const bare = isCompared(scene) ? new Greybody({ ...scene, layers: [] }) : undefined;
    return { phases: omega.map((each) => own.phases(each)), bare: bare && omega.map((each) => bare.at(each)) };
  },
  curves: (scene: Scene, range: Interval, whole: Interval, modes: Mode[], probe: number | undefined): Curves => {
    const own = modified.get(scene, range);
    const bare = isCompared(scene) ? background.get({ ...scene, layers: [] }, range) : undefined;
    const reading = (omega: number, value: Probabilities): Reading => ({
      omega,
      own: value,
      bare: bare?.greybody.at(omega),
    });
    const middle = (range[0] + range[1]) / 2;
    return {
      own: own.curve,
      bare: bare?.curve,
      change: bare && greatestChange(own.curve, bare.greybody),
      sharp: peaksOf(scene, own.greybody, range, whole),
      atModes: modes.map((mode: Mode): Reading => reading(mode.re, own.greybody.atMode(mode))),
      atProbe: probe === undefined ? undefined : reading(probe, own.greybody.at(probe)),
      atMiddle: reading(middle, own.greybody.at(middle)),
    };
  },
};
export type TransmissionApi = typeof api;

serve(api);
