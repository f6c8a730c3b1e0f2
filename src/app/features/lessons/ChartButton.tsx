import { type ReactNode, useEffect, useState } from "react";
import type { Scene } from "../../../scene/types.ts";
import { Button } from "../../ui/Button.tsx";
import { openTabOf } from "./drive.ts";

function isScrolledDown(): boolean {
  return scrollY > innerHeight / 4;
}

/** Scrolls to the tab's chart. One that is still being computed is waited for, until the returned function is called. */
function revealChart(): (() => void) | undefined {
  const cell = document.querySelector(".cell-tabs");
  const chart = cell?.querySelector(".chart");
  (chart ?? cell)?.scrollIntoView();
  if (!cell || chart) return undefined;
  const observer = new MutationObserver((): void => {
    const arrived = cell.querySelector(".chart");
    if (!arrived) return;
    observer.disconnect();
    if (isScrolledDown()) arrived.scrollIntoView();
  });
  observer.observe(cell, { childList: true, subtree: true });
  return (): void => observer.disconnect();
}

/** On a narrow screen the step's tab lies below the plots, and one or the other is in view. */
export function ChartButton({ start }: { start: Scene }): ReactNode {
  const [below, setBelow] = useState(false);
  const [requests, setRequests] = useState(0);
  useEffect(() => {
    const follow = (): void => setBelow(isScrolledDown());
    follow();
    addEventListener("scroll", follow, { passive: true });
    return (): void => removeEventListener("scroll", follow);
  }, []);
  // In an effect, so that the tab has opened first.
  useEffect(() => (requests > 0 ? revealChart() : undefined), [requests]);

  function turn(): void {
    if (below) return scrollTo(0, 0);
    openTabOf(start);
    setRequests(requests + 1);
  }
  return <Button onClick={turn}>{below ? "See the plots" : "See the chart"}</Button>;
}
