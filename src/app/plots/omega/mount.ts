/** The ω plane. Its axes are the scene's window, so moving them is an edit. */
import { goTo } from "../../state/sweep/range.ts";
import { eventAt } from "./sweep-layers.ts";
import { beginPress } from "../../state/gestures.ts";
import { shownWindow } from "../../jobs/backdrop.ts";
import { refineNear } from "../../jobs/deep.ts";
import { useLab, type Result } from "../../state/store.ts";
import { mountArea } from "../base/area.ts";
import type { Axes } from "../base/axes.ts";
import { Frame, isDrawable, type Box, type Pixel } from "../base/frame.ts";
import { navigate } from "../base/navigation.ts";
import { Plot } from "../base/plot.ts";
import type { PlotControls } from "../base/PlotPanel.tsx";
import { symbolMarkup, unitOf } from "../../state/units.ts";
import { OMEGA_LAYERS } from "./layers.ts";
import { folded, planeOf, withImage } from "../../state/mirror.ts";
import { pixelOfMode } from "./mode-layers.ts";
import { omegaState, printedState, type OmegaState } from "./state.ts";

/** In pixels: a small dot has a large target. */
const HIT_RADIUS = matchMedia("(pointer: coarse)").matches ? 24 : 18;

function axes({ lab }: OmegaState): Axes | undefined {
  const window = shownWindow(lab);
  if (!window) return undefined;
  const { re, im } = planeOf(window, lab.view);
  const { id, length: scale, symbol } = unitOf(lab);
  const title = (part: string): string =>
    `${part} ${symbolMarkup(symbol)}${id === "plain" ? "  (1 / unit of <i>x</i>)" : ""}`;
  return { box: { x: re, y: im }, x: { title: title("Re"), scale }, y: { title: title("Im"), scale } };
}

function modeAt(at: Pixel | undefined, frame: Frame | undefined): number | undefined {
  const { result, view } = useLab.getState();
  if (!at || !frame || !result) return undefined;
  let id: number | undefined;
  let least = HIT_RADIUS;
  for (const [index, mode] of result.spectrum.modes.entries()) {
    for (const shown of withImage(mode, result.spectrum, view.mirror)) {
      const dot = pixelOfMode(shown, frame);
      const distance = Math.hypot(dot.x - at.x, dot.y - at.y);
      if (distance < least) [id, least] = [result.ids[index], distance];
    }
  }
  return id;
}

function setWindow(box: Box): void {
  const lab = useLab.getState();
  const window = shownWindow(lab);
  if (!window || !isDrawable(box)) return;
  const { mirror, across } = lab.view;
  if (!lab.edit({ ...lab.scene, window: { re: mirror ? folded(box.x, window) : box.x, im: box.y } })) return;
  if (mirror || across) lab.setView({ across: mirror ? box.x : undefined });
}

function fit(): void {
  const { scene, view, edit, setView } = useLab.getState();
  const { window, ...rest } = scene;
  if (view.across) setView({ across: undefined });
  if (window) edit(rest);
}

/** Least damped first, with a stop at no mode between the last and the first. */
function selectNext(direction: 1 | -1): void {
  const { result, selectedMode, setSelectedMode } = useLab.getState();
  const stops = [undefined, ...(result?.ids ?? [])];
  setSelectedMode(stops.at((Math.max(0, stops.indexOf(selectedMode)) + direction) % stops.length));
}

export function mountOmega(host: HTMLElement, signal: AbortSignal): PlotControls {
  let painted: Result | undefined;
  let spectra = 0;
  // Counts the spectra that reach the screen, which is what the drag benchmark measures. Tests wait for the map.
  const drawn = (shown: Frame, { lab, status }: OmegaState): void => {
    placeArea(shown);
    host.toggleAttribute("data-map-done", status.backdropDone);
    if (lab.result !== painted) host.dataset.spectra = String(++spectra);
    painted = lab.result;
  };
  const print = { name: "omega", label: "ω plane", state: printedState };
  const plot = new Plot(host, { print, state: omegaState, axes, layers: OMEGA_LAYERS, drawn }, signal);

  // The screen may be a frame behind the store, and two quick steps must both count.
  const frame = (): Frame | undefined => {
    const box = axes(omegaState())?.box;
    return plot.frame && box && new Frame(plot.frame.area, box);
  };
  const hover = (at: Pixel | undefined): void => {
    const id = modeAt(at, plot.frame);
    host.classList.toggle("plot-pointing", id !== undefined);
    if (id !== useLab.getState().hoveredMode) useLab.getState().setHoveredMode(id);
  };
  const tap = (at: Pixel): void => {
    const event = plot.frame && eventAt(useLab.getState(), plot.frame, at);
    if (event) {
      goTo(event.value);
      return;
    }
    const id = modeAt(at, plot.frame);
    if (id === undefined && plot.frame && refineNear({ re: plot.frame.x(at.x), im: plot.frame.y(at.y) })) return;
    const { selectedMode, setSelectedMode } = useLab.getState();
    setSelectedMode(id === selectedMode ? undefined : id);
  };
  const { beginGesture: begin, endGesture: end } = useLab.getState();
  navigate(host, { frame, begin, show: setWindow, end, hover, tap }, signal);

  const zoom = (magnification: number): void => {
    const box = frame()?.zoomed(magnification);
    if (box) setWindow(box);
  };
  const steering = { label: "Axes of ω", frame, show: setWindow, zoom, fit, step: selectNext };
  const placeArea = mountArea(host, { ...steering, begin: (): void => beginPress("key") }, signal);
  return { zoom, fit };
}
