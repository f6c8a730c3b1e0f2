/**
 * Back closes whatever lies over the page. Opening something splits the history's entry in two, `under` and `over`,
 * which stand for one scene: a step between them takes the address along. Closing by other means leaves the history
 * alone, since `history.back()` would race with the next change of address; a later Back then passes through `under`.
 */
import { useEffect, useEffectEvent } from "react";

type Level = "under" | "over";

/** The topmost is last. */
const closers: (() => void)[] = [];
let level: Level | undefined;

function levelOfEntry(): Level | undefined {
  return (history.state as { overlay?: Level } | null)?.overlay;
}

function rise(): void {
  // A frame shares its history with the page around it, and an entry with some other state is not ours to split.
  if (window.top !== window || (history.state !== null && levelOfEntry() !== "under")) return;
  // Nobody opened what a link shows on arrival, so Back should leave.
  if ("userActivation" in navigator && !navigator.userActivation.hasBeenActive) return;
  try {
    history.scrollRestoration = "manual";
    history.replaceState({ overlay: "under" }, "");
    history.pushState({ overlay: "over" }, "");
  } catch {
    // Safari refuses frequent changes to the history. What is opening must open all the same.
  }
  level = levelOfEntry();
}

function descend(): void {
  const close = closers.at(-1);
  if (!close) return history.back();
  if (closers.length > 1) rise();
  close();
}

/** Call it before anything else listens to the address. */
export function connectBack(): void {
  level = levelOfEntry();
  let sameScene = false;
  addEventListener("popstate", () => {
    const from = level;
    level = levelOfEntry();
    sameScene = from !== undefined && level !== undefined && from !== level;
    // After `hashchange`, if there is one.
    if (sameScene && level === "under") setTimeout(descend);
  });
  addEventListener("hashchange", ({ oldURL }) => {
    if (sameScene) history.replaceState(history.state, "", oldURL);
    sameScene = false;
  });
}

/** While `open`, the browser's Back calls `close` and does not leave the page. */
export function useBackCloses(open: boolean, close: () => void): void {
  const closeNow = useEffectEvent(close);
  useEffect(() => {
    if (!open) return undefined;
    const closer = (): void => closeNow();
    closers.push(closer);
    rise();
    return () => void closers.splice(closers.indexOf(closer), 1);
  }, [open]);
}
