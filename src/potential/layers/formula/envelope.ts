/** How a formula that runs on without end dies away, from samples of it. */
import { lastAtMost } from "../../../math/search.ts";
import { OUTWARDS, type Side } from "../../ends.ts";
import type { Decay } from "../../types.ts";

/** The tail's first pole is at half its rate; see `bump.ts`. */
const DEPTH_PER_RATE = 0.45;
/** Deeper than this many times 1/width, the part that matters underflows. */
const DEPTH_PER_WIDTH = 7;
/** The last rate is taken over this many e-folds. */
const LAST_FOLDS = 12;

export interface Sample {
  x: number;
  /** |V|, or 0 where it has underflowed or is lost in its rounding. */
  size: number;
}

interface Flank {
  /** Ascending distances from the peak, and ln of the greatest |V| from there on, over the peak's. */
  distances: number[];
  logs: number[];
  /** At which it goes on falling beyond them. 0 if it never vanishes, as a power does not. */
  rate: number;
}

function flankOf(
  samples: Sample[],
  peak: Sample,
  side: Side,
  isSwitched: (from: number, to: number) => boolean,
): Flank {
  const outwards = OUTWARDS[side];
  const all = samples.filter(({ x }) => outwards * (x - peak.x) >= 0).toSorted((a, b) => outwards * (a.x - b.x));
  const last = all.findLastIndex(({ size }) => size > 0);
  const seen = all.slice(0, last + 1);
  const logs = seen.map(({ size }) => Math.log(size / peak.size));
  for (let i = last - 1; i >= 0; i--) logs[i] = Math.max(logs[i], logs[i + 1]);
  const distances = seen.map(({ x }) => Math.abs(x - peak.x));
  if (last === all.length - 1) return { distances, logs, rate: 0 };
  if (isSwitched(all[last].x, all[last + 1].x))
    return {
      distances: [...distances, Math.abs(all[last + 1].x - peak.x)],
      logs: [...logs, logs[last]],
      rate: Infinity,
    };
  const before = Math.max(
    0,
    logs.findLastIndex((log) => log > logs[last] + LAST_FOLDS),
  );
  return { distances, logs, rate: (logs[before] - logs[last]) / (distances[last] - distances[before]) || Infinity };
}

function distanceOn({ distances, logs, rate }: Flank, depth: number, folds: number): number {
  const last = logs.length - 1;
  const excess = (i: number): number => logs[i] + 2 * depth * distances[i] + folds;
  if (rate <= 2 * depth) return Infinity;
  if (excess(last) > 0) return distances[last] + excess(last) / (rate - 2 * depth);
  return distances[logs.findLastIndex((_, i) => excess(i) > 0) + 1];
}

export interface Envelope {
  /** Undefined if it does not die exponentially on every open side. */
  decay: Decay | undefined;
  /** The range that shows its shape. */
  extent: [number, number];
  /** The open sides on which it is still there, however far out. */
  lingers: Side[];
}

/** `isSwitched` says whether a jump or a kink lies between two places. Undefined for a formula that is 0 everywhere. */
export function envelopeOf(
  samples: Sample[],
  open: Side[],
  isSwitched: (from: number, to: number) => boolean,
): Envelope | undefined {
  const peak = samples.reduce((best, sample) => (sample.size > best.size ? sample : best));
  if (peak.size === 0) return undefined;
  const flanks = (["left", "right"] as const).map((side): Flank => {
    const flank = flankOf(samples, peak, side, isSwitched);
    return open.includes(side) ? flank : { ...flank, rate: Infinity };
  });
  const within = (flank: Flank, folds: number): number =>
    flank.distances[flank.logs.findLastIndex((log) => log > -folds)];
  const extent: [number, number] = [peak.x - within(flanks[0], 5), peak.x + within(flanks[1], 5)];
  const lingers = open.filter((side) => flanks[side === "left" ? 0 : 1].rate === 0);
  if (lingers.length > 0) return { decay: undefined, extent, lingers };
  const rate = Math.min(...flanks.map((flank) => flank.rate));
  const width =
    Math.max(...flanks.map((flank) => within(flank, 0.5))) ||
    Math.max(...flanks.map(({ distances }) => distances.at(1) ?? 0));
  const decay: Decay = {
    centre: peak.x,
    width,
    rate,
    maxDepth: rate === Infinity ? Infinity : Math.min(DEPTH_PER_RATE * rate, Math.max(DEPTH_PER_WIDTH / width, 0)),
    distance: (depth, folds) => Math.max(...flanks.map((flank) => distanceOn(flank, depth, folds))),
    envelope: (x) => {
      const { distances, logs } = flanks[x < peak.x ? 0 : 1];
      return peak.size * Math.exp(logs[lastAtMost(logs.length, (i) => distances[i], Math.abs(x - peak.x))]);
    },
  };
  return { decay, extent, lingers };
}
