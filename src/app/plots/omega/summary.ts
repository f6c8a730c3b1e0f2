import { modesFound } from "../../../report/words.ts";
import type { Spectrum } from "../../../spectrum/types.ts";
import { counted } from "../../../scene/limits.ts";

/** Claims "all of them" only for a complete spectrum. */
export function summaryOf(spectrum: Spectrum): string {
  const { count, complete } = spectrum;
  const found = modesFound(spectrum);
  if (!complete) return `${counted(found, "mode")} found; there may be more`;
  return count === 0 ? "No modes in this window" : `${found} of ${counted(count, "mode")} found`;
}
