/** What the page's single-key shortcuts have in common. */

export const HELP_KEY = "?";

/** As it is written before a key's name. */
export const MODIFIER: string = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl+";

const TAKES_LETTERS =
  "input:not([type=range], [type=checkbox], [type=radio]), textarea, select, [contenteditable], [role=menu], [role=dialog], dialog";

/** The key fell where a letter is text, or picks an item. */
export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest(TAKES_LETTERS) !== null;
}

export const PROJECTOR_KEY = "F";
