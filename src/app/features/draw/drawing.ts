/** Joins the tools, the points and the grips to the potential plot. */
import type { Frame, Pixel } from "../../plots/base/frame.ts";
import { pixelOf, type Claim } from "../../plots/base/navigation.ts";
import type { PotentialLayer } from "../../plots/potential/layers.ts";
import { unitOf } from "../../state/units.ts";
import { useLab, type Lab } from "../../state/store.ts";
import { isTyping } from "../../ui/keys.ts";
import { Grips } from "./grips.ts";
import { dotLayer, penLayer, faintLayer } from "./overlays.ts";
import { Pen } from "./pen.ts";
import { deleteDotAt, dotAt, layerAt, pressOnCurve } from "./pick.ts";
import { PointCursor } from "./point-cursor.ts";
import { Sheet } from "./sheet.ts";
import { isUsable, TOOLS, type ToolEntry } from "../../state/tools.ts";

/** In `PointerEvent.buttons`: the other end of a stylus. */
const ERASER_END = 32;

export class Drawing {
  readonly faint: PotentialLayer = faintLayer;
  readonly layers: PotentialLayer[];
  private readonly host: HTMLElement;
  private readonly pen: Pen;
  private readonly grips: Grips;
  private readonly cursor: PointCursor;
  private frame: Frame | undefined;
  private pressing: boolean = false;
  /** Whether each of the last two presses was on a point: a double click on the line adds one, and must not delete it. */
  private onDots: boolean[] = [];

  constructor(host: HTMLElement, invalidate: () => void, signal: AbortSignal) {
    this.host = host;
    this.pen = new Pen(invalidate);
    this.grips = new Grips(host, signal);
    this.cursor = new PointCursor(host, signal);
    this.layers = [dotLayer, penLayer(this.pen)];
    addEventListener("keydown", (event: KeyboardEvent): void => this.key(event), { signal });
    host.addEventListener("dblclick", (event: MouseEvent): void => this.doubleClick(event), { signal });
    this.chooseFirstTool(useLab.getState());
    const stop = useLab.subscribe((now: Lab, before: Lab): void => this.follow(now, before));
    signal.addEventListener("abort", stop);
  }

  place(frame: Frame): void {
    if (frame !== this.frame && this.pen.marks.anchor) this.pen.mark({ anchor: undefined });
    this.frame = frame;
    const sheet = this.sheetOn(frame);
    this.host.dataset.tool = useLab.getState().tool;
    this.grips.place(sheet);
    this.cursor.place(sheet);
  }

  /** A point of the selected curve is under the pointer, and comes before a handle's line. */
  wants(event: PointerEvent): boolean {
    return !!this.frame && !!dotAt(pixelOf(event, this.host), this.sheetOn(this.frame), event);
  }

  claim(at: Pixel, event: PointerEvent): Claim | undefined {
    if (!this.frame) return undefined;
    const sheet = this.sheetOn(this.frame);
    const tool = event.buttons & ERASER_END ? "eraser" : useLab.getState().tool;
    this.onDots = [...this.onDots.slice(-1), tool === "move" && this.wants(event)];
    const claim =
      tool === "move"
        ? (this.grips.press(at, event) ?? pressOnCurve(at, sheet, event))
        : this.pen.press(tool, at, sheet);
    if (!claim) return undefined;
    this.pressing = true;
    this.host.classList.add("handles-learnt");
    return {
      move: claim.move,
      end: (kept: boolean): void => {
        claim.end(kept);
        this.pressing = false;
        if (tool === "move" && useLab.getState().selectedPoint !== undefined)
          this.cursor.element.focus({ preventScroll: true });
      },
    };
  }

  hover(at: Pixel | undefined): void {
    const over = at && this.frame?.holds(at) ? at : undefined;
    const moving = useLab.getState().tool === "move";
    if (!moving) this.pen.mark({ hover: over && [over.x, over.y] });
    const onDot = moving && over && this.frame && dotAt(over, this.sheetOn(this.frame));
    this.host.classList.toggle("plot-pointing", !!onDot);
  }

  tap(at: Pixel): void {
    if (this.frame) useLab.getState().setSelectedLayer(layerAt(at, this.sheetOn(this.frame)));
  }

  private sheetOn(frame: Frame): Sheet {
    const lab = useLab.getState();
    return new Sheet(frame, lab.potential, lab.view.axis, unitOf(lab));
  }

  private doubleClick(event: MouseEvent): void {
    if (this.frame && this.onDots.every(Boolean)) deleteDotAt(pixelOf(event, this.host), this.sheetOn(this.frame));
  }

  /** On a blank sheet there is nothing to do but draw. */
  private chooseFirstTool({ scene, setTool }: Lab): void {
    setTool(scene.background.kind === "flat" && scene.layers.length === 0 ? "freehand" : "move");
  }

  private follow(now: Lab, before: Lab): void {
    if (now.tool !== before.tool || (now.scene !== before.scene && !this.pressing))
      this.pen.mark({ anchor: undefined, hover: undefined });
    if (now.toolNotice !== undefined && now.scene !== before.scene) useLab.setState({ toolNotice: undefined });
    if (now.epoch !== before.epoch) this.chooseFirstTool(now);
    else if (!isUsable(now.tool, now)) now.setTool("move");
  }

  private key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || this.pressing) return;
    if (isTyping(event)) return;
    const lab = useLab.getState();
    if (event.key === "Escape") {
      if (this.pen.marks.anchor) this.pen.mark({ anchor: undefined });
      else if (lab.tool === "move") lab.setSelectedLayer(undefined);
      else lab.setTool("move");
    }
    const chosen = TOOLS.find(({ key }: ToolEntry): boolean => key === event.key.toUpperCase());
    if (chosen && isUsable(chosen.tool, lab)) lab.setTool(chosen.tool);
  }
}
