import { useSyncExternalStore } from "react";

/** Where shell.css stacks the page. */
const NARROW = "(max-width: 900px)";

function subscribe(changed: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener("change", changed);
  return (): void => query.removeEventListener("change", changed);
}

export function useNarrow(): boolean {
  return useSyncExternalStore(subscribe, (): boolean => matchMedia(NARROW).matches);
}
