/** The last index in [0, length) whose key is at most `target`, or −1. Keys ascend. */
export function lastAtMost(length: number, key: (index: number) => number, target: number): number {
  let low = -1;
  let high = length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (key(middle) <= target) low = middle;
    else high = middle;
  }
  return low;
}

/** The distinct finite numbers among these, ascending. */
export function sortedDistinct(values: number[]): number[] {
  const result: number[] = [];
  for (const value of Float64Array.from(values).toSorted()) {
    if (Number.isFinite(value) && value !== result.at(-1)) result.push(value);
  }
  return result;
}

/** steps + 1 values from one end to the other. One that misses 0 only by rounding is 0. */
export function evenly([from, to]: readonly [number, number], steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, k) => {
    const value = (from * (steps - k) + to * k) / steps;
    return k === 0 ? from : k === steps ? to : Math.abs(value) < 1e-14 * Math.abs(to - from) ? 0 : value;
  });
}
