import type { SyntheticEvent } from "react";

export type CopyOutcome = "copied" | "blocked";

export async function copyText(text: string): Promise<CopyOutcome> {
  try {
    await navigator.clipboard.writeText(text);
    return "copied";
  } catch {
    // Denied, or absent as on a page served over plain HTTP.
    return "blocked";
  }
}

function selectAll({ currentTarget: field }: SyntheticEvent<HTMLTextAreaElement>): void {
  field.setSelectionRange(0, field.value.length);
}

/** Props for a text to be copied by hand. A click would otherwise put a caret in place of the selection. */
export const selectedWhole = { onFocus: selectAll, onClick: selectAll };
