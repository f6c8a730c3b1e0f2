import type { MouseEvent, SyntheticEvent } from "react";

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

/** WebKit puts its caret in after the click's handlers have run, unless the press was kept from it. */
function press(event: MouseEvent<HTMLTextAreaElement>): void {
  if (event.button !== 0) return;
  event.preventDefault();
  event.currentTarget.focus();
}

/** Props for a text to be copied by hand. A click would otherwise put a caret in place of the selection. */
export const selectedWhole = { onFocus: selectAll, onMouseDown: press, onClick: selectAll };
