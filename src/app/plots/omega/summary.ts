import type { Mode, Spectrum } from "../../../spectrum/types.ts";

/** Claims "all of them" only for a complete spectrum. */
export function summaryOf({ modes, count, complete }: Spectrum): string {
  const found = modes.reduce((sum: number, mode: Mode): number => sum + mode.multiplicity, 0);
  const noun = (n: number): string => (n === 1 ? "mode" : "modes");
  if (!complete) return `${found} ${noun(found)} found; there may be more`;
  return count === 0 ? "No modes in this window" : `${found} of ${count} ${noun(count)} found`;
}
