import "../base/plot.css";
import "./chart.css";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { createStore } from "zustand";
import { mountChart } from "./mount.ts";
import type { ChartCaption, ChartData, ChartSource } from "./types.ts";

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

interface StillProps extends Pick<ChartSource, "pick"> {
  label: string;
  /** Without any, the last axes stay, empty. */
  data: ChartData | undefined;
  /** Offers it for export. */
  print?: { name: string; label: string };
  caption?: ChartCaption;
}

/** A chart that never follows a drag, and so takes its data from React. `pick` and `print` are read once. */
export function StillChart({ label, data, pick, print, caption }: StillProps): ReactNode {
  const [shown] = useState(() => createStore<{ data?: ChartData; caption?: ChartCaption }>(() => ({})));
  const [source] = useState((): ChartSource => ({
    still: true,
    read: () => shown.getState().data,
    subscribe: shown.subscribe,
    pick,
    print: print && { ...print, caption: () => shown.getState().caption ?? {} },
  }));
  useEffect((): void => {
    const last = shown.getState().data;
    shown.setState({ data: data ?? (last && { x: last.x, y: last.y, series: [] }), caption });
  }, [shown, data, caption]);
  return <Chart label={label} source={source} />;
}
