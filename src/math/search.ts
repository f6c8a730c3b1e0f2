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
