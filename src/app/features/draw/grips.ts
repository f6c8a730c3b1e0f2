/** Handles for heights, widths and strengths. Positions have theirs in plots/potential/handle.ts. */
import { setNumber } from "../../../scene/paths.ts";
import type { Layer } from "../../../scene/types.ts";
import { beginPress } from "../../state/gestures.ts";
import { clamp, type Pixel } from "../../plots/base/frame.ts";
import type { Claim } from "../../plots/base/navigation.ts";
import { arrowTip } from "../../plots/potential/arrow.ts";
import { POWER, quantity, roundedIn, toShown } from "../../state/units.ts";
import { useLab } from "../../state/store.ts";
import { magnifyingPower } from "./faint.ts";
import { claimFor } from "./gesture.ts";
import { ARROWS } from "./point-cursor.ts";
import type { Sheet } from "./sheet.ts";

/** In a scene with more layers than this, only the selected one has grips. */
const FEW_LAYERS = 3;

interface Grip {
  key: string;
  name: string;
  along: "x" | "y";
  at: Pixel;
  value: number;
  /** The power of length that the value carries. */
  power: number;
  /** The value that puts the grip at this pixel of its direction. */
  valueAt: (pixel: number) => number;
}

/** A faint layer is held by its magnified outline, which stands on V = 0. */
function heightGrip(name: string, x: number, height: number, sheet: Sheet): Grip {
  const gain = 10 ** magnifyingPower(height, sheet);
  const ground = gain > 1 ? 0 : sheet.potential.value(x) - height;
  return {
    key: "height",
    name,
    along: "y",
    at: { x: sheet.px(x), y: sheet.frame.py(ground + gain * height) },
    value: height,
    power: POWER.potential,
    valueAt: (py: number): number =>
      roundedIn((sheet.frame.y(py) - ground) / gain, sheet.grain / gain, POWER.potential, sheet.unit) || 0,
  };
}

function gripsOf(layer: Layer, sheet: Sheet): Grip[] {
  const { frame, potential } = sheet;
  if (layer.hidden) return [];
  if (layer.kind === "box") {
    const [left, right] = [layer.from, layer.to].map((edge): number => sheet.inside(sheet.px(potential.locate(edge))));
    return left < right ? [heightGrip("Top of the barrier", sheet.x((left + right) / 2), layer.height, sheet)] : [];
  }
  if (layer.kind !== "shell" && layer.kind !== "bump") return [];
  const x = potential.locate(layer.at);
  if (layer.kind === "shell") {
    const { scale } = potential.background;
    const at = { x: sheet.px(x), y: arrowTip(layer.strength, frame, scale) };
    const valueAt = (py: number): number => sheet.strength(py);
    return [
      {
        key: "strength",
        name: "Tip of the shell",
        along: "y",
        at,
        value: layer.strength,
        power: POWER.strength,
        valueAt,
      },
    ];
  }
  // Two widths out, clear of the position's handle.
  const side = x + 2 * layer.width;
  const widthAt = (px: number): number => (sheet.x(Math.max(px, sheet.px(x) + 2)) - x) / 2;
  return [
    heightGrip("Top of the bump", x, layer.height, sheet),
    {
      key: "width",
      name: "Side of the bump",
      along: "x",
      at: { x: sheet.px(side), y: frame.py(potential.value(side)) },
      value: layer.width,
      power: POWER.length,
      valueAt: (px: number): number =>
        roundedIn(widthAt(px), widthAt(px + 3) - widthAt(px + 2), POWER.length, sheet.unit),
    },
  ];
}

interface Shown {
  element: HTMLElement;
  grip: Grip;
  layer: number;
  /** Its values at the two edges of the plot, the lower first. */
  ends: number[];
}

function valueAfter({ key, shiftKey }: KeyboardEvent, { grip, ends }: Shown): number | undefined {
  if (key === "Home" || key === "End") return ends[key === "Home" ? 0 : 1];
  const arrow = ARROWS[key];
  if (!arrow) return undefined;
  const pixels = (arrow[0] + arrow[1]) * (shiftKey ? 10 : 2);
  return grip.valueAt(grip.along === "x" ? grip.at.x + pixels : grip.at.y - pixels);
}

function set(path: string, value: number): void {
  const { scene, edit } = useLab.getState();
  edit(setNumber(scene, path, value));
}

export class Grips {
  private readonly host: HTMLElement;
  /** By the path of the number. */
  private readonly shown: Map<string, Shown> = new Map();

  constructor(host: HTMLElement, signal: AbortSignal) {
    this.host = host;
    signal.addEventListener("abort", (): void => this.shown.forEach(({ element }: Shown): void => element.remove()));
  }

  place(sheet: Sheet): void {
    const { scene, selectedLayer, tool } = useLab.getState();
    const unused = new Map(this.shown);
    const { area, bottom } = sheet.frame;
    for (const [layer, spec] of scene.layers.entries()) {
      if (tool !== "move" || (scene.layers.length > FEW_LAYERS && layer !== selectedLayer)) continue;
      for (const grip of gripsOf(spec, sheet)) {
        if (sheet.inside(grip.at.x) !== grip.at.x) continue;
        const path = `layers.${layer}.${grip.key}`;
        const element = this.shown.get(path)?.element ?? this.create(path);
        const ends = (grip.along === "x" ? sheet.open : [bottom, area.top]).map(grip.valueAt);
        this.shown.set(path, { element, grip, layer, ends });
        unused.delete(path);
        element.style.transform = `translate(${grip.at.x}px,${clamp(grip.at.y, area.top, bottom)}px)`;
        element.title = `${grip.key} = ${quantity(grip.value, grip.power, sheet.unit)}`;
        const shown = (value: number): string => String(toShown(value, grip.power, sheet.unit));
        element.ariaLabel = scene.layers.length > 1 ? `${grip.name}, layer ${layer + 1}` : grip.name;
        element.ariaOrientation = grip.along === "x" ? "horizontal" : "vertical";
        element.ariaValueMin = shown(Math.min(grip.value, ...ends));
        element.ariaValueMax = shown(Math.max(grip.value, ...ends));
        element.ariaValueNow = shown(grip.value);
      }
    }
    for (const [path, { element }] of unused) {
      this.shown.delete(path);
      element.remove();
    }
  }

  /** The drag of the grip that the event fell on, if any. */
  press(start: Pixel, event: PointerEvent): Claim | undefined {
    const found = [...this.shown].find(([, { element }]: [string, Shown]): boolean => element === event.target);
    if (!found) return undefined;
    const [path, { grip, layer }] = found;
    let shift = 0;
    let moved = false;
    useLab.getState().setSelectedLayer(layer);
    return claimFor({
      track: (at: Pixel): void => {
        shift = at[grip.along] - start[grip.along];
        moved ||= shift !== 0;
      },
      apply: (): void => set(path, moved ? grip.valueAt(grip.at[grip.along] + shift) : grip.value),
    });
  }

  private create(path: string): HTMLElement {
    const element = Object.assign(document.createElement("div"), { className: "grip", tabIndex: 0, role: "slider" });
    element.addEventListener("keydown", (event: KeyboardEvent): void => {
      const shown = this.shown.get(path);
      const value = shown && valueAfter(event, shown);
      if (value === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      beginPress("key");
      set(path, value);
    });
    // First, so that the cue stays on the last handle.
    this.host.prepend(element);
    return element;
  }
}
