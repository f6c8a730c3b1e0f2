import type { DeterminantMap } from "../../../spectrum/types.ts";

export interface Relief {
  /** ln |det M| less its trend and its median. */
  heights: Float32Array;
  /** From the 5th to the 95th percentile. */
  spread: number;
}

/** The mean change from a cell to the one `stride` on, over the pairs that `pairs` allows. */
function meanSlope(values: Float32Array, stride: number, pairs: (cell: number) => boolean): number {
  let sum = 0;
  let count = 0;
  for (let cell = 0; cell + stride < values.length; cell++) {
    const step = values[cell + stride] - values[cell];
    if (!pairs(cell) || !Number.isFinite(step)) continue;
    sum += step;
    count++;
  }
  return count > 0 ? sum / count : 0;
}

/** Taking out the mean tilt divides det M by some e^(aω), which moves no zero and leaves the modes in a valley. */
export function reliefOf({ logModulus, columns }: Pick<DeterminantMap, "logModulus" | "columns">): Relief {
  const across = meanSlope(logModulus, 1, (cell: number): boolean => (cell + 1) % columns !== 0);
  const up = meanSlope(logModulus, columns, (): boolean => true);
  const level = logModulus.map(
    (log: number, cell: number): number => log - across * (cell % columns) - up * Math.floor(cell / columns),
  );
  const sorted = level.filter(Number.isFinite).toSorted();
  const at = (fraction: number): number => sorted[Math.floor(fraction * sorted.length)] ?? 0;
  const median = at(0.5);
  return { heights: level.map((log: number): number => log - median), spread: at(0.95) - at(0.05) || 1 };
}
