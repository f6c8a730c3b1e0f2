/**
 * Axes and a stack of layers. At rest Plotly draws all of it. It cannot follow a drag, so a plane that changes is
 * painted on its canvas, at most once a frame, and goes back to Plotly when all is still.
 */
import { useLab } from "../../state/store.ts";
import { reportFault } from "../../ui/faults.ts";
import { nextFrame } from "../../ui/frames.ts";
import { onThemeChange, readTheme, type Theme } from "../../ui/theme.ts";
import { axesLayout, type Axes, type Size } from "./axes.ts";
import { paint } from "./canvas.ts";
import type { Frame } from "./frame.ts";
import { drawAxes, drawMarks, removeGraph, type Stage } from "./graph.ts";
import { same } from "../../ui/kept.ts";
import type { Mark, Marks } from "./marks.ts";
import { type Caption, type Figure, offerFigure, plotChanged } from "./print.ts";

const PLANES = ["below", "above"] as const;
type Plane = (typeof PLANES)[number];

export interface PlotState {
  theme: Theme;
  /** For an exported figure, which leaves out what is stale or only for the screen. */
  printed?: boolean;
}

export interface PlotLayer<State> {
  /** Slow, seldom-changing pictures go below, so that what follows the pointer does not redraw them. */
  plane: Plane;
  /** The layer's plane is described again when one of these changes, or the axes or the theme do. */
  inputs: (state: State) => unknown[];
  draw: (frame: Frame, state: State) => Marks;
  /** What an exported figure must say of this layer. */
  caption?: (state: State) => Caption | Caption[];
}

export interface PlotSpec<State> {
  state: () => State;
  axes: (state: State) => Axes | undefined;
  /** From the bottom up. */
  layers: readonly PlotLayer<State>[];
  /** Places whatever in the DOM is aligned to the axes. */
  drawn?: (frame: Frame, state: State) => void;
  /** It never follows a drag, and so every change goes straight to Plotly. */
  still?: boolean;
  /** Offers it for export. `name` ends the file's name. */
  print?: { name: string; label: string; state: (theme: Theme) => State };
}

/** In pixels. Plotly cannot lay out axes in less; a hidden tab has 0. */
const SMALLEST = 80;
/** In ms without a change: longer than the gaps in an animation or between repeats of a key. */
const QUIET = 200;

/** The marks of one plane. */
export function describe<State>(layers: readonly PlotLayer<State>[], plane: Plane, frame: Frame, state: State): Mark[] {
  return layers.flatMap((layer: PlotLayer<State>): Mark[] =>
    layer.plane === plane ? [...layer.draw(frame, state)] : [],
  );
}

function figureOf<State>({ axes, layers }: PlotSpec<State>, state: State): Figure {
  return {
    axes: axes(state),
    marks: (frame: Frame): Mark[] => PLANES.flatMap((plane: Plane): Mark[] => describe(layers, plane, frame, state)),
    captions: layers.flatMap((layer: PlotLayer<State>) => layer.caption?.(state) ?? []),
  };
}

export class Plot<State extends PlotState> {
  private readonly spec: PlotSpec<State>;
  private readonly signal: AbortSignal;
  private readonly stack: HTMLElement = document.createElement("div");
  private readonly graph: HTMLElement = document.createElement("div");
  private readonly canvases: Record<Plane, HTMLCanvasElement> = {
    below: document.createElement("canvas"),
    above: document.createElement("canvas"),
  };
  private readonly inputs: Record<Plane, unknown[]> = { below: [], above: [] };
  /** A new object at each change. */
  private marks: Record<Plane, Mark[]> = { below: [], above: [] };
  private stage: Stage | undefined;
  private size: Size = { width: 0, height: 0 };
  private axesKey: string = "";
  private requested: boolean = false;
  private rest: ReturnType<typeof setTimeout> | undefined;

  /** Fills `host`, and follows the store, until `signal` aborts. */
  constructor(host: HTMLElement, spec: PlotSpec<State>, signal: AbortSignal) {
    this.spec = spec;
    this.signal = signal;
    const { stack } = this;
    stack.className = "plot-stack";
    stack.ariaHidden = "true";
    stack.append(this.canvases.below, this.graph, this.canvases.above);
    host.prepend(stack);
    const observer = new ResizeObserver((): void => {
      this.size = { width: host.clientWidth, height: host.clientHeight };
      this.invalidate();
    });
    observer.observe(host);
    // Moving to a screen of another density changes no element's size.
    addEventListener("resize", (): void => this.invalidate(), { signal });
    const stopTheme = onThemeChange((): void => this.refresh());
    const stopStore = useLab.subscribe((): void => this.invalidate());
    const { print } = spec;
    if (print) offerFigure({ ...print, figure: (theme: Theme): Figure => figureOf(spec, print.state(theme)) }, signal);
    signal.addEventListener("abort", (): void => {
      stopTheme();
      stopStore();
      clearTimeout(this.rest);
      observer.disconnect();
      removeGraph(this.graph);
      stack.remove();
    });
  }

  /** What is on screen now. */
  get frame(): Frame | undefined {
    return this.stage?.frame;
  }

  /** Redraws everything, as when a typeface has arrived. */
  private refresh(): void {
    this.axesKey = "";
    this.invalidate();
  }

  invalidate(): void {
    plotChanged();
    if (this.requested) return;
    this.requested = true;
    nextFrame("draw", (): void => void this.draw().catch((error: unknown): void => this.fail(error)));
  }

  /** A picture that could not be redrawn must not pass for current. */
  private fail(error: unknown): void {
    clearTimeout(this.rest);
    this.stack.style.visibility = "hidden";
    this.axesKey = "";
    reportFault(error);
  }

  private async draw(): Promise<void> {
    this.requested = false;
    const { spec, size } = this;
    if (this.signal.aborted || Math.min(size.width, size.height) < SMALLEST) return;
    const state = spec.state();
    const axes = spec.axes(state);
    if (!axes) return;
    const layout = axesLayout(axes, size, state.theme);
    const key = JSON.stringify([axes, layout]);
    if (key !== this.axesKey) {
      this.axesKey = key;
      this.stage = { layout, axes, frame: await drawAxes(this.graph, layout, axes) };
    }
    if (!this.frame) return;
    const before = this.marks;
    for (const plane of PLANES) this.update(plane, this.frame, state);
    if (this.marks !== before && spec.still) await this.settle();
    else if (this.marks !== before) this.awaitRest();
    spec.drawn?.(this.frame, state);
    this.stack.style.visibility = "";
  }

  private update(plane: Plane, frame: Frame, state: State): void {
    const { layers, still } = this.spec;
    const inputs = layers.flatMap((layer: PlotLayer<State>) => (layer.plane === plane ? layer.inputs(state) : []));
    inputs.push(frame, state.theme, devicePixelRatio);
    if (same(inputs, this.inputs[plane])) return;
    this.inputs[plane] = inputs;
    this.marks = { ...this.marks, [plane]: describe(layers, plane, frame, state) };
    if (still) return;
    paint(this.canvases[plane], this.marks[plane], frame.area, state.theme);
    // Hides its traces. To remove them would cost a drag several frames.
    this.stack.classList.toggle(`plot-moving-${plane}`, true);
  }

  private awaitRest(): void {
    clearTimeout(this.rest);
    this.rest = setTimeout((): void => {
      if (useLab.getState().gesturing || this.requested) this.awaitRest();
      else this.settle().catch((error: unknown): void => this.fail(error));
    }, QUIET);
  }

  /** The new traces are made while still hidden, and then change places with the canvases within one frame. */
  private async settle(): Promise<void> {
    const { marks, stage } = this;
    if (!stage) return;
    const theme = readTheme();
    await drawMarks(this.graph, stage, marks, theme.weight);
    if (marks !== this.marks || this.spec.still) return;
    for (const plane of PLANES) paint(this.canvases[plane], [], stage.frame.area, theme);
    this.stack.className = "plot-stack";
  }
}
