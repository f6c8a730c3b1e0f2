/** A finer step would not move a progress bar. */
const STEP = 0.02;

export type Progress = (fraction: number) => unknown;

/** Passes on only what would show, since each call is a message between threads. */
export function sparingly(report: Progress | undefined): (fraction: number) => void {
  let last = 0;
  return (fraction) => {
    if (Math.abs(fraction - last) < STEP) return;
    last = fraction;
    report?.(fraction);
  };
}
