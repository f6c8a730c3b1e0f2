/** What a tab remembers across a reload, in `sessionStorage`. The page works without it, so a failure is not reported. */
import { useLab } from "../store.ts";

/** The hash that the address was about to get; the key of the tab's entry in Recent work; the scene behind a lesson. */
type Note = "address" | "entry" | "own-scene";

/** Frames share their tab's storage, and an embed is promised to use none. */
function withNotes<T>(act: (storage: Storage) => T): T | undefined {
  if (useLab.getState().flags.embed || globalThis.top !== globalThis.window) return undefined;
  try {
    return act(sessionStorage);
  } catch {
    return undefined;
  }
}

export function recall(note: Note): string | undefined {
  return withNotes((storage: Storage): string | undefined => storage.getItem(`qnm-lab:tab:${note}`) ?? undefined);
}

/** Without a text, or without room for it, the note is forgotten. */
export function remember(note: Note, text: string | undefined): void {
  withNotes((storage: Storage): void => {
    storage.removeItem(`qnm-lab:tab:${note}`);
    if (text !== undefined) storage.setItem(`qnm-lab:tab:${note}`, text);
  });
}

export function wasReloaded(): boolean {
  return performance
    .getEntriesByType("navigation")
    .some((entry: PerformanceEntry): boolean => "type" in entry && entry.type === "reload");
}
