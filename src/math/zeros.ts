/** Zeros and turning points of a real function, from samples of it. */

export type RealFunction = (x: number) => number;

/** The zero between two places at which the function differs in sign, to the last bit. */
export function bisect(value: RealFunction, from: number, to: number): number {
  const startsPositive = value(from) > 0;
  let [low, high] = [from, to];
  for (
    let middle = low < 0 && high > 0 ? 0 : (low + high) / 2;
    middle > low && middle < high;
    middle = (low + high) / 2
  ) {
    const here = value(middle);
    if (here === 0) return middle;
    if (here > 0 === startsPositive) low = middle;
    else high = middle;
  }
  return Math.abs(value(low)) <= Math.abs(value(high)) ? low : high;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** The lowest point between `from` and `to`, given a place between them that is lower than both. */
export function minimise(value: RealFunction, from: number, inner: number, to: number): number {
  let [low, best, high] = [from, inner, to];
  let least = value(best);
  for (let iteration = 0; iteration < 90; iteration++) {
    const trial = high - best > best - low ? best + GOLDEN * (high - best) : best - GOLDEN * (best - low);
    if (trial === best) break;
    const here = value(trial);
    if (here < least) {
      [low, high] = trial > best ? [best, high] : [low, best];
      [best, least] = [trial, here];
    } else if (trial > best) high = trial;
    else low = trial;
  }
  // A minimum is flat, so its place has few digits; prefer a round number that does as well.
  const rounded = [0, ...[3, 6, 9].map((digits: number): number => Number(best.toPrecision(digits)))];
  return rounded.find((x: number): boolean => x > from && x < to && value(x) <= least) ?? best;
}

export interface Features {
  /** Where the sign changes, be it through a zero or a pole; `rising` when it turns positive. */
  crossings: { x: number; rising: boolean }[];
  /** Where the function touches 0 and turns back. */
  touches: number[];
  turningPoints: number[];
}

/** A turning point this much closer to 0 than the samples beside it counts as touching. */
const TOUCHING = 1e-11;
/** Samples that differ by less than this fraction are level, and their wiggles are rounding. */
const LEVEL = 1e-12;

/** `values` are the function at `places`, which ascend. Two zeros between samples show as a turning point. */
export function featuresOf(value: RealFunction, places: ArrayLike<number>, values: ArrayLike<number>): Features {
  const features: Features = { crossings: [], touches: [], turningPoints: [] };
  const cross = (from: number, to: number, rising: boolean): number =>
    features.crossings.push({ x: bisect(value, from, to), rising });
  for (let i = 1; i < places.length; i++) {
    const [before, here, after] = [values[i - 1], values[i], i + 1 < places.length ? values[i + 1] : NaN];
    if (before < 0 ? here > 0 : before > 0 && here < 0) cross(places[i - 1], places[i], here > 0);
    if (here === 0 && before !== 0 && after !== 0 && before > 0 !== after > 0 && !Number.isNaN(before + after)) {
      features.crossings.push({ x: places[i], rising: after > 0 });
    }
    const side = before > here && after >= here ? 1 : before < here && after <= here ? -1 : 0;
    const contrast = Math.max(Math.abs(before - here), Math.abs(after - here));
    if (side === 0 || contrast <= LEVEL * Math.abs(here) || (here === 0 && after === 0)) continue;
    const x = minimise((at: number): number => side * value(at), places[i - 1], places[i], places[i + 1]);
    const extreme = side * value(x);
    features.turningPoints.push(x);
    if (Math.abs(extreme) <= TOUCHING * Math.min(contrast, Math.max(side * before, side * after)))
      features.touches.push(x);
    else if (extreme < 0 && side * here > 0) {
      cross(places[i - 1], x, side < 0);
      cross(x, places[i + 1], side > 0);
    }
  }
  return features;
}
