import { handlesOf, junctionHandles, type Handle } from "../../../scene/handles.ts";
import { beat } from "../../state/beat.ts";
import { useLab, type Lab } from "../../state/store.ts";
import { nextFrame } from "../../ui/frames.ts";
import { readTheme, type Theme } from "../../ui/theme.ts";
import { mountArea } from "../base/area.ts";
import type { Axes, AxisLabel } from "../base/axes.ts";
import { Frame, isDrawable, type Box, type Pixel } from "../base/frame.ts";
import { navigate, type Claim } from "../base/navigation.ts";
import { Plot } from "../base/plot.ts";
import type { PlotControls } from "../base/PlotPanel.tsx";
import { POWER, factorOf, symbolIn, symbolMarkup, unitOf } from "../../state/units.ts";
import { abscissaOf, xOfHandle } from "./abscissa.ts";
import { HandleView } from "./handle.ts";
import { potentialLayers, type PotentialLayer, type PotentialState } from "./layers.ts";
import { overlayLeads, Overlays } from "./overlays.ts";
import { Viewport } from "./viewport.ts";

/** What edits the scene by presses on the plot. */
export interface Tools {
  /** Painted with the potential; `layers` go on top of all else. */
  faint: PotentialLayer;
  layers: PotentialLayer[];
  place: (frame: Frame) => void;
  /** Whether this press is theirs, though it falls on a handle's line. */
  wants: (event: PointerEvent) => boolean;
  claim: (at: Pixel, event: PointerEvent) => Claim | undefined;
  hover: (at: Pixel | undefined) => void;
  tap: (at: Pixel) => void;
}

export type ToolsClass = new (host: HTMLElement, invalidate: () => void, signal: AbortSignal) => Tools;

function stateOf(lab: Lab, theme: Theme, printed: boolean): PotentialState {
  const state = { lab, abscissa: abscissaOf(lab.potential, lab.view.axis), theme, printed };
  return { ...state, subdued: overlayLeads(state) };
}

function potentialState(): PotentialState {
  return stateOf(useLab.getState(), readTheme(), false);
}

function printedState(theme: Theme): PotentialState {
  return stateOf({ ...useLab.getState(), tool: "move", selectedLayer: undefined }, theme, true);
}

function axesOf({ lab, abscissa: { name } }: PotentialState, box: Box): Axes {
  const unit = unitOf(lab);
  const label = (words: string, symbol: string, power: number): AxisLabel => ({
    title: words + symbolMarkup(symbolIn(symbol, power, unit)),
    scale: factorOf(power, unit),
  });
  const words = lab.potential.background.chart ? `${name === "x" ? "tortoise coordinate" : "radius"}  ` : "";
  return { box, x: label(words, name, POWER.length), y: label("", "V", POWER.potential) };
}

/** With more positions than this, only the selected layer has handles. */
const MOST_HANDLES = 12;

/** Returns the function that keeps one `HandleView` for each position in the scene. */
function handlePlacer(host: HTMLElement, drawing: Tools, signal: AbortSignal): (frame: Frame) => void {
  const views = new Map<string, HandleView>();
  let placed: { frame: Frame; lab: Lab } | undefined;
  signal.addEventListener("abort", (): void => views.forEach((view: HandleView): void => view.remove()));
  let isWritten = true;
  const write = (): void => {
    if (!isWritten) views.forEach((view: HandleView): void => view.write());
    isWritten = true;
  };
  signal.addEventListener(
    "abort",
    beat.subscribe(() => nextFrame("write", write)),
  );
  return (frame: Frame): void => {
    const lab = useLab.getState();
    if (
      placed?.frame === frame &&
      placed.lab.potential === lab.potential &&
      placed.lab.selectedLayer === lab.selectedLayer
    )
      return;
    const mayWait =
      lab.gesturing && placed?.frame === frame && placed.lab.scene.layers.length === lab.scene.layers.length;
    placed = { frame, lab };
    const unused = new Map(views);
    const all = handlesOf(lab.scene);
    const shown = all.filter(({ layer }: Handle): boolean => all.length <= MOST_HANDLES || layer === lab.selectedLayer);
    // Of many junctions, those in view.
    const axis = abscissaOf(lab.potential, lab.view.axis);
    const junctions = junctionHandles(lab.scene);
    const inView = (handle: Handle): boolean => {
      const place = axis.fromX(xOfHandle(handle, lab.potential));
      return place >= frame.box.x[0] && place <= frame.box.x[1];
    };
    shown.push(...(junctions.length > MOST_HANDLES ? junctions.filter(inView).slice(0, MOST_HANDLES) : junctions));
    for (const handle of shown) {
      const view =
        views.get(handle.path) ??
        new HandleView(host, handle, frame, (event: PointerEvent): boolean => drawing.wants(event));
      views.set(handle.path, view);
      unused.delete(handle.path);
      view.place(handle, frame);
    }
    for (const [path, view] of unused) {
      views.delete(path);
      view.remove();
    }
    host.classList.toggle("handles-several", views.size > 1);
    isWritten = false;
    if (!mayWait) write();
  };
}

export function mountPotential(host: HTMLElement, signal: AbortSignal, Drawing: ToolsClass): PlotControls {
  const viewport = new Viewport();
  const axes = (state: PotentialState): Axes => axesOf(state, viewport.boxFor(state.lab));
  const drawing = new Drawing(host, (): void => plot.invalidate(), signal);
  const placeHandles = handlePlacer(host, drawing, signal);
  const overlays = new Overlays(host, (): void => plot.invalidate(), signal);
  const drawn = (frame: Frame, state: PotentialState): void => {
    placeArea(frame);
    placeHandles(frame);
    drawing.place(frame);
    overlays.place(frame, state);
  };
  const layers = [...potentialLayers(drawing.faint), ...overlays.layers, ...drawing.layers];
  const print = { name: "potential", label: "Potential", state: printedState };
  const plot: Plot<PotentialState> = new Plot(host, { print, state: potentialState, axes, layers, drawn }, signal);

  const frame = (): Frame | undefined => plot.frame && new Frame(plot.frame.area, viewport.boxFor(useLab.getState()));
  const show = (box: Box | undefined): void => {
    if (box && isDrawable(box)) viewport.choose(box);
    plot.invalidate();
  };
  const claim = (at: Pixel, event: PointerEvent): Claim | undefined => {
    const claimed = drawing.claim(at, event);
    if (claimed) viewport.keepScale();
    return claimed;
  };
  const hover = (at: Pixel | undefined): void => {
    drawing.hover(at);
    overlays.hover(at);
  };
  navigate(host, { frame, show, claim, hover, tap: (at: Pixel): void => drawing.tap(at) }, signal);
  const controls: PlotControls = {
    zoom: (magnification: number): void => {
      const now = frame();
      // Along the axis only: V's height already fits, and it is room for a handle that is wanted.
      show(now && { x: now.zoomed(magnification).x, y: now.box.y });
    },
    fit: (): void => {
      viewport.fit();
      plot.invalidate();
    },
  };
  const placeArea = mountArea(host, { label: "Axes of V", frame, show, ...controls }, signal);
  return controls;
}
