/** One position of a layer, or a junction, as a slider on the plot. Pointer and keys both end in `moveTo`. */
import type { Chart } from "../../../scene/chart.ts";
import { constrain, type Handle } from "../../../scene/handles.ts";
import { setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { useLab } from "../../state/store.ts";
import { LatestEdit, nextFrame } from "../../ui/frames.ts";
import { readTheme } from "../../ui/theme.ts";
import { clamp, span, type Frame } from "../base/frame.ts";
import { pixelOf } from "../base/navigation.ts";
import { POWER, quantity, roundedIn, toShown, unitOf } from "../../state/units.ts";
import { abscissaOf, xOfHandle } from "./abscissa.ts";
import { realShells } from "./arrow.ts";
import { valueBefore } from "./trace.ts";

/** Steps of a key, as fractions of the axis. Shift makes an arrow's ten times larger. */
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 0.005,
  ArrowUp: 0.005,
  ArrowLeft: -0.005,
  ArrowDown: -0.005,
  PageUp: 0.05,
  PageDown: -0.05,
};
/** In pixels: the knob stays this far inside the plot, and the label turns round this near its right edge. */
const KNOB_INSET = 12;
const LABEL_ROOM = 90;
/** In pixels: a knob would hide a bump lower than this, and so stands this far below the top instead. */
const LOW_BUMP = 38;

function child(parent: HTMLElement, tag: string, className: string = ""): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

export class HandleView {
  readonly element: HTMLElement;
  private readonly host: HTMLElement;
  private readonly knob: HTMLElement;
  private readonly label: { letter: HTMLElement; subscript: HTMLElement; value: HTMLElement };
  private handle: Handle;
  private frame: Frame;
  /** The pointer that drags, how far from the handle's line it took hold, and what Escape restores. */
  private grip: { pointer: number; offset: number; before: Scene; chart: Chart | undefined } | undefined;
  private keyed: boolean = false;
  private readonly latest: LatestEdit;
  /** In pixels: where the pointer is, and where it was at the last edit. While one waits, the handle runs ahead. */
  private lead: { now: number; edited: number } = { now: 0, edited: 0 };

  /** `yields` says that a press on the line is meant for something under it. */
  constructor(host: HTMLElement, handle: Handle, frame: Frame, yields: (event: PointerEvent) => boolean) {
    this.host = host;
    this.latest = new LatestEdit(handle.layer === undefined ? "background" : "layer");
    this.handle = handle;
    this.frame = frame;
    const element = (this.element = child(host, "div", "handle"));
    element.tabIndex = 0;
    element.setAttribute("role", "slider");
    const label = child(element, "span", "handle-label");
    this.label = { letter: child(label, "i"), subscript: child(label, "sub"), value: child(label, "span") };
    this.knob = child(element, "span", "handle-knob");
    child(this.knob, "span", "handle-cue").textContent = "drag me";
    element.addEventListener("pointerdown", (event: PointerEvent): void => {
      if (event.target === this.knob || !yields(event)) this.press(event);
    });
    element.addEventListener("pointermove", (event: PointerEvent): void => this.drag(event));
    element.addEventListener("keydown", (event: KeyboardEvent): void => this.step(event));
    for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const)
      element.addEventListener(type, (event: PointerEvent): void => {
        if (event.pointerId === this.grip?.pointer) this.release();
      });
    for (const type of ["keyup", "blur"])
      element.addEventListener(type, (): void => {
        if (!this.grip) this.release();
      });
  }

  /** A handle that is out of view waits at the edge. */
  place(handle: Handle, frame: Frame): void {
    this.handle = handle;
    this.frame = frame;
    const { element } = this;
    const { potential, scene } = useLab.getState();
    const { left, top, height } = frame.area;
    const px = this.pixel() + this.lead.now - this.lead.edited;
    const shown = clamp(px, left, frame.right);
    element.style.transform = `translate(${shown}px,${top}px)`;
    element.style.height = `${height}px`;
    element.classList.toggle("handle-away", shown !== px);
    element.classList.toggle("handle-turned", shown > frame.right - LABEL_ROOM);
    const x = xOfHandle(handle, potential);
    // The top of a bump or a shell is for the grip that sizes it.
    const layer = handle.layer === undefined ? undefined : scene.layers[handle.layer];
    const low = layer?.kind === "bump" && Math.abs(frame.py(layer.height) - frame.py(0)) < LOW_BUMP;
    const onAxis = layer
      ? layer.kind === "bump" || layer.kind === "shell"
      : realShells(potential).some((shell) => shell.x === x);
    const middle = onAxis ? 0 : (potential.value(x) + valueBefore(potential, x, span(potential.extent))) / 2;
    this.knob.style.transform = `translateY(${clamp(low ? LOW_BUMP : frame.py(middle) - top, KNOB_INSET, height - KNOB_INSET)}px)`;
  }

  /** Writes what it was last placed at, on its label and for a screen reader. */
  write(): void {
    const { element, label, handle, frame } = this;
    const [letter, subscript = ""] = handle.symbol.split("_");
    const unit = unitOf(useLab.getState());
    const value = quantity(handle.value, POWER.length, unit, 7);
    const inUnit = (place: number): string => String(toShown(place, POWER.length, unit));
    label.letter.textContent = letter;
    label.subscript.textContent = subscript;
    label.value.textContent = ` = ${value}`;
    element.setAttribute("aria-label", handle.name);
    element.setAttribute("aria-valuenow", inUnit(handle.value));
    element.setAttribute("aria-valuetext", `${handle.coordinate} = ${value}`);
    element.setAttribute("aria-valuemin", inUnit(Math.min(handle.value, this.allowedAt(frame.area.left, 1))));
    element.setAttribute("aria-valuemax", inUnit(Math.max(handle.value, this.allowedAt(frame.right, 1))));
  }

  remove(): void {
    this.latest.drop();
    this.release();
    this.element.remove();
  }

  private pixel(): number {
    const { potential, view } = useLab.getState();
    const axis = abscissaOf(potential, view.axis);
    if (this.handle.layer === undefined && axis.name === "r") return this.frame.px(this.handle.value);
    return this.frame.px(axis.fromX(xOfHandle(this.handle, potential)));
  }

  /** The value at a pixel, with no more digits than `precision` pixels tell apart. */
  private allowedAt(px: number, precision: number): number {
    const { scene, potential, view } = useLab.getState();
    const axis = abscissaOf(potential, view.axis);
    const own = abscissaOf(potential, this.handle.coordinate);
    const valueAt = (at: number): number => {
      const place = this.frame.x(at);
      if (this.handle.layer !== undefined) return own.fromX(axis.toX(place));
      // A junction changes x as it moves, so a drag keeps to the map that it began with.
      const chart = this.grip?.chart ?? potential.background.chart;
      return axis.name === "r" || !chart ? place : abscissaOf({ background: { chart } }, "r").fromX(place);
    };
    const value = roundedIn(valueAt(px), valueAt(px + precision) - valueAt(px), POWER.length, unitOf({ scene, view }));
    return constrain(scene, this.handle.path, value, potential.background.chart);
  }

  private moveTo(px: number, precision: number): void {
    const { scene, edit } = useLab.getState();
    const value = this.allowedAt(px, precision);
    const { path, layer } = this.handle;
    if (!Number.isFinite(value)) return;
    // A junction that is pushed too far, as into a horizon, waits at the last radius that was taken.
    if (!edit(setNumber(scene, path, value), layer === undefined ? path : undefined)) return;
    // Keys may repeat faster than frames are drawn.
    this.handle = { ...this.handle, value, position: this.handle.coordinate === "r" ? { r: value } : { x: value } };
    this.host.classList.add("handles-learnt");
  }

  private press(event: PointerEvent): void {
    event.stopPropagation();
    if (event.button !== 0 || this.grip) return;
    const line = clamp(this.pixel(), this.frame.area.left, this.frame.right);
    this.grip = {
      pointer: event.pointerId,
      offset: pixelOf(event, this.host).x - line,
      before: useLab.getState().scene,
      chart: useLab.getState().potential.background.chart,
    };
    const now = event.clientX / readTheme().scale;
    this.lead = { now, edited: now };
    this.element.setPointerCapture(event.pointerId);
    this.element.classList.add("handle-held");
    useLab.getState().setSelectedLayer(this.handle.layer);
    useLab.getState().beginGesture();
  }

  /** Past the plot's edge the drag goes on, and the axes follow on release. */
  private drag(event: PointerEvent): void {
    const { grip } = this;
    if (event.pointerId !== grip?.pointer) return;
    this.latest.offer(() => this.dragTo(pixelOf(event, this.host).x - grip.offset));
    if (this.handle.layer !== undefined) return;
    this.lead.now = event.clientX / readTheme().scale;
    nextFrame("draw", this.keepUp);
  }

  private readonly keepUp = (): void => this.place(this.handle, this.frame);

  private dragTo(px: number): void {
    this.lead.edited = this.lead.now;
    this.moveTo(px, 1);
  }

  private step(event: KeyboardEvent): void {
    if (event.key === "Escape" && this.grip) {
      event.preventDefault();
      this.latest.drop();
      useLab.getState().edit(this.grip.before);
      return this.release();
    }
    const { left, width } = this.frame.area;
    const fraction = KEY_STEPS[event.key];
    const end = event.key === "Home" ? left : event.key === "End" ? left + width : undefined;
    if ((fraction === undefined && end === undefined) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.keyed = true;
    useLab.getState().beginGesture();
    const pixels = (fraction ?? 0) * width * (event.shiftKey ? 10 : 1);
    this.moveTo(end ?? this.pixel() + pixels, Math.abs(pixels) / 2 || 1);
  }

  private release(): void {
    this.latest.flush();
    this.lead = { now: 0, edited: 0 };
    if (this.grip || this.keyed) {
      const { endGesture, fieldProblem, setFieldProblem } = useLab.getState();
      endGesture();
      if (this.handle.layer === undefined && fieldProblem?.field === this.handle.path) setFieldProblem(undefined);
    }
    this.grip = undefined;
    this.keyed = false;
    this.element.classList.remove("handle-held");
  }
}
