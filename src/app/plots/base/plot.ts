/** Axes with a stack of layers on a canvas below and a canvas above, redrawn at most once a frame. */
import { onThemeChange, type Theme } from "../../ui/theme.ts";
import { reportFault } from "../../ui/faults.ts";
import { axesLayout, axesStyle, drawAxes, removeAxes, type Axes, type Size } from "./axes.ts";
import { CanvasPainter } from "./canvas.ts";
import { Frame } from "./frame.ts";
import type { Painter } from "./painter.ts";

export interface PlotLayer<State> {
  /** Slow, seldom-changing pictures go below, so that what follows the pointer does not redraw them. */
  plane: "below" | "above";
  /** The layer's plane is redrawn when one of these changes, or the axes or the theme do. */
  inputs: (state: State) => unknown[];
  draw: (painter: Painter, frame: Frame, state: State) => void;
}

/** Every plot that can be on the page. export/figure/subjects.ts says how each is printed. */
export type PlotName =
  | "potential"
  | "omega"
  | "sweep-re"
  | "sweep-im"
  | "signal-linear"
  | "signal-log"
  | "transmission"
  | "convergence";

export interface PlotSpec<State> {
  name: PlotName;
  state: () => State;
  axes: (state: State) => Axes | undefined;
  /** From the bottom up. */
  layers: readonly PlotLayer<State>[];
  /** Places whatever in the DOM is aligned to the axes. */
  drawn?: (frame: Frame, state: State) => void;
}

/** In pixels. Plotly cannot lay out axes in less; a hidden tab has 0. */
const SMALLEST = 80;
const PLANES = ["below", "above"] as const;
type Plane = (typeof PLANES)[number];

const mounted: Map<PlotName, unknown> = new Map();
const watchers: Set<() => void> = new Set();

/** The plot of this name, if it is on the page. The caller knows which state goes with the name. */
export function mountedPlot<State>(name: PlotName): PlotSpec<State> | undefined {
  return mounted.get(name) as PlotSpec<State> | undefined;
}

/** Calls back when any plot comes, goes or may have changed. Returns the function that stops it. */
export function watchPlots(changed: () => void): () => void {
  watchers.add(changed);
  return (): void => void watchers.delete(changed);
}

function same(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value: unknown, k: number): boolean => Object.is(value, b[k]));
}

export class Plot<State extends { theme: Theme }> {
  /** What is on screen now. */
  frame: Frame | undefined;
  private readonly spec: PlotSpec<State>;
  private readonly signal: AbortSignal;
  private readonly stack: HTMLElement = document.createElement("div");
  private readonly graph: HTMLElement = document.createElement("div");
  private readonly painters: Record<Plane, CanvasPainter> = { below: new CanvasPainter(), above: new CanvasPainter() };
  private readonly painted: Record<Plane, unknown[]> = { below: [], above: [] };
  private size: Size = { width: 0, height: 0 };
  private axesKey: string = "";
  private requested: boolean = false;

  /** Fills `host` until `signal` aborts. */
  constructor(host: HTMLElement, spec: PlotSpec<State>, signal: AbortSignal) {
    this.spec = spec;
    this.signal = signal;
    const { stack } = this;
    stack.className = "plot-stack";
    stack.ariaHidden = "true";
    stack.append(this.painters.below.canvas, this.graph, this.painters.above.canvas);
    host.prepend(stack);
    const observer = new ResizeObserver((): void => {
      this.size = { width: host.clientWidth, height: host.clientHeight };
      this.invalidate();
    });
    observer.observe(host);
    // Moving to a screen of another density changes no element's size.
    addEventListener("resize", (): void => this.invalidate(), { signal });
    const stopTheme = onThemeChange((): void => this.refresh());
    mounted.set(spec.name, spec);
    signal.addEventListener("abort", (): void => {
      if (mounted.get(spec.name) === spec) mounted.delete(spec.name);
      for (const changed of watchers) changed();
      stopTheme();
      observer.disconnect();
      removeAxes(this.graph);
      stack.remove();
    });
  }

  /** Redraws everything, as when a typeface has arrived. */
  private refresh(): void {
    this.axesKey = "";
    this.invalidate();
  }

  invalidate(): void {
    for (const changed of watchers) changed();
    if (this.requested) return;
    this.requested = true;
    requestAnimationFrame((): void => void this.drawOrHide());
  }

  /** A picture that could not be redrawn must not pass for current. */
  private async drawOrHide(): Promise<void> {
    try {
      await this.draw();
      this.stack.style.visibility = "";
    } catch (error) {
      this.stack.style.visibility = "hidden";
      this.axesKey = "";
      reportFault(error);
    }
  }

  private async draw(): Promise<void> {
    this.requested = false;
    const { spec, size } = this;
    if (this.signal.aborted || Math.min(size.width, size.height) < SMALLEST) return;
    const state = spec.state();
    const axes = spec.axes(state);
    if (!axes) return;
    const style = axesStyle(state.theme);
    const key = JSON.stringify([axes, size, style]);
    if (key !== this.axesKey) {
      this.axesKey = key;
      this.frame = new Frame(await drawAxes(this.graph, axesLayout(axes, size, style)), axes.box);
    }
    if (!this.frame) return;
    for (const plane of PLANES) this.paint(plane, this.frame, state, style.font);
    spec.drawn?.(this.frame, state);
  }

  private paint(plane: Plane, frame: Frame, state: State, font: string): void {
    const layers = this.spec.layers.filter((layer: PlotLayer<State>): boolean => layer.plane === plane);
    const inputs = layers.flatMap((layer: PlotLayer<State>): unknown[] => layer.inputs(state));
    inputs.push(frame, state.theme, devicePixelRatio);
    if (same(inputs, this.painted[plane])) return;
    this.painted[plane] = inputs;
    this.painters[plane].begin(frame.area, font);
    for (const layer of layers) layer.draw(this.painters[plane], frame, state);
  }
}
