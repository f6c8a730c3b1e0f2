import type { Mode, Spectrum } from "../../../spectrum/types.ts";

/** Claims "all of them" only for a complete spectrum. */
export function summaryOf({ modes, count, complete }: Spectrum): string {
  const found = modes.reduce((sum: number, mode: Mode): number => sum + mode.multiplicity, 0);
  const noun = (n: number): string => (n === 1 ? "mode" : "modes");
  if (!complete) return `${found} ${noun(found)} found; there may be more`;
  return count === 0 ? "No modes in this window" : `${found} of ${count} ${noun(count)} found`;
}

/** Whether a mode grows, in the window or, as a warning tells, outside it. */
export function isUnstable({ modes, warnings }: Spectrum): boolean {
  return (
    modes.some((mode: Mode): boolean => mode.kind === "growing") ||
    warnings.some((warning: string): boolean => /\b(unstable|instability)\b/i.test(warning))
  );
}
