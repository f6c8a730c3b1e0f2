import { useEffect, useId, useRef, type ReactElement, type ReactNode } from "react";
import { ZOOM_STEP } from "./area.ts";
import "./plot.css";

export interface PlotControls {
  zoom: (magnification: number) => void;
  fit: () => void;
}

interface Props {
  title: ReactNode;
  /** Completes "Zoom in on …". */
  subject: string;
  fitHint: string;
  /** Builds the plot in `host`. From then on it follows the store by itself, without React. */
  mount: (host: HTMLElement, signal: AbortSignal) => PlotControls;
  controls?: ReactNode;
  /** Laid over the plot. */
  overlay?: ReactNode;
  /** Between the plot and its footer. */
  note?: ReactNode;
  footer?: ReactNode;
}

export function PlotPanel({ title, subject, fitHint, mount, controls, overlay, note, footer }: Props): ReactElement {
  const heading = useId();
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<PlotControls>(undefined);
  useEffect((): (() => void) => {
    const life = new AbortController();
    if (host.current) plot.current = mount(host.current, life.signal);
    return (): void => life.abort();
  }, [mount]);

  return (
    <section className="plot-panel" aria-labelledby={heading}>
      <header className="plot-header">
        <h2 id={heading}>{title}</h2>
        {controls}
        <div className="plot-buttons">
          <button
            type="button"
            aria-label={`Zoom out of ${subject}`}
            title="Zoom out"
            onClick={() => plot.current?.zoom(1 / ZOOM_STEP)}
          >
            −
          </button>
          <button
            type="button"
            aria-label={`Zoom in on ${subject}`}
            title="Zoom in"
            onClick={() => plot.current?.zoom(ZOOM_STEP)}
          >
            +
          </button>
          <button type="button" aria-label={`Fit ${subject}`} title={fitHint} onClick={() => plot.current?.fit()}>
            Fit
          </button>
        </div>
      </header>
      <div className="plot-body">
        <div className="plot-host" ref={host} />
        {overlay}
      </div>
      {note}
      <footer className="plot-footer">{footer}</footer>
    </section>
  );
}
