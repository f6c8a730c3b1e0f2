import "../base/plot.css";
import "./chart.css";
import { type ReactNode, useEffect, useRef } from "react";
import { mountChart } from "./mount.ts";
import type { ChartSource } from "./types.ts";

/** Lines and points on two axes. It fills whatever room it is given; `source` must be the same between renders. */
export function Chart({ label, source }: { label: string; source: ChartSource }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect((): (() => void) => {
    const life = new AbortController();
    if (host.current) mountChart(host.current, source, life.signal);
    return (): void => life.abort();
  }, [source]);
  return <div className="chart" role="img" aria-label={label} ref={host} />;
}
