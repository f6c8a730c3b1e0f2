import { modesFound } from "../../../report/words.ts";
import type { Spectrum } from "../../../spectrum/types.ts";

/** Claims "all of them" only for a complete spectrum. */
export function summaryOf(spectrum: Spectrum): string {
  const { count, complete } = spectrum;
  const found = modesFound(spectrum);
  const noun = (n: number): string => (n === 1 ? "mode" : "modes");
  if (!complete) return `${found} ${noun(found)} found; there may be more`;
  return count === 0 ? "No modes in this window" : `${found} of ${count} ${noun(count)} found`;
}
