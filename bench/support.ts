/** What a benchmark is: a file `*.bench.ts` whose default export measures and returns its figures. */

export interface Figure {
  name: string;
  value: number;
  unit?: string;
  /** Targets are for ratios within one run, which mean the same on any machine. */
  atLeast?: number;
  atMost?: number;
}

export type Benchmark = () => Figure[] | Promise<Figure[]>;

/** Long enough to swamp the clock's resolution, short enough for some rounds to escape other processes. */
const ROUND_MS = 20;
const ROUNDS = 25;

function timeRound(task: () => void, calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) task();
  return performance.now() - start;
}

/** Milliseconds a call for each task: the fastest of many rounds, taken in turn so that all meet the same machine. */
export function timeTogether(tasks: (() => void)[], rounds: number = ROUNDS): number[] {
  const calls = tasks.map((task: () => void): number => {
    let count = 1;
    while (timeRound(task, count) < ROUND_MS) count *= 2;
    return count;
  });
  const fastest = tasks.map((): number => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      fastest[index] = Math.min(fastest[index], timeRound(task, calls[index]) / calls[index]);
    }
  }
  return fastest;
}
