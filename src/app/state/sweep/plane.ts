/** The map of two numbers: what a link carries of it, and how far it has come. */
import * as v from "valibot";
import { powerAt } from "../../../scene/handles.ts";
import { findNumber, setNumber } from "../../../scene/paths.ts";
import { windowSchema } from "../../../scene/schema.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Cell, Sounding } from "../../../spectrum/tracking/map/cells.ts";
import type { MapPoint, ParameterMap } from "../../../spectrum/tracking/map/map.ts";
import type { Unready } from "../current.ts";
import { type FrequencyUnit, frequencyUnit, inUnit } from "../frequency.ts";
import { type Part, part } from "../part.ts";
import { viewSettings } from "../settings.ts";
import { type Lab, useLab } from "../store.ts";
import { type View, rangeFields } from "../view.ts";
import { factorOf, nameIn, quantity } from "../units.ts";
import { parameterAt } from "./parameters.ts";
import { isSamePotential } from "./range.ts";
import { valueAt } from "../../../spectrum/tracking/range.ts";
import type { Swept } from "./units.ts";

const axesSchema = v.object({
  x: v.object(rangeFields),
  y: v.object(rangeFields),
  /** The window that the cells are searched in, which a zoom does not change. Without it, the scene's. */
  window: v.fallback(v.optional(windowSchema), undefined),
});

export type PlaneAxes = v.InferOutput<typeof axesSchema>;

export const COLOURINGS = ["shift", "damping", "frequency"] as const;
export type Colouring = (typeof COLOURINGS)[number];

export const { settingsOf: planeSettings, changeSettings: changePlane } = viewSettings(
  "plane",
  v.object({
    axes: v.fallback(v.optional(axesSchema), undefined),
    colour: v.fallback(v.picklist(COLOURINGS), "shift"),
  }),
);

export interface PlaneRun {
  axes: PlaneAxes;
  /** The scene that it was made from. */
  scene: Scene;
  status: "running" | "done" | "cancelled" | "failed";
  progress: number;
  /** The cells so far, the coarsest first. */
  soundings: Sounding[];
  /** The fundamental of the background alone, where that is one mode for the whole map. */
  bare?: Cell;
  /** Once every cell is there. Its lines and exceptional points come last. */
  map?: ParameterMap;
  problem?: string;
}

export const usePlane: Part<{ run?: PlaneRun }> = part("plane", {});

/** Where this scene lies on the map; undefined if the potential differs from the map's in any other way. */
export function pointIn({ axes, scene: mapped }: PlaneRun, scene: Scene): MapPoint | undefined {
  const [x, y, ...own] = [scene, mapped].flatMap((each) =>
    [axes.x, axes.y].map(({ param }) => findNumber(each, param)),
  );
  if (x === undefined || y === undefined || own.includes(undefined)) return undefined;
  return isSamePotential(setNumber(setNumber(mapped, axes.x.param, x), axes.y.param, y), scene) ? { x, y } : undefined;
}

export function goToPoint({ x, y }: MapPoint): void {
  const [{ scene, edit }, { run }] = [useLab.getState(), usePlane.getState()];
  if (run && pointIn(run, scene)) edit(setNumber(setNumber(scene, run.axes.x.param, x), run.axes.y.param, y));
}

export function currentPlane(lab: Lab): (PlaneRun & { map: ParameterMap }) | Unready {
  const { run } = usePlane.getState();
  if (!run || !planeSettings(lab).axes)
    return { unready: "There is no map yet. Add a second parameter in the Migration tab." };
  if (run.status === "running") return { unready: "Mapping…" };
  if (!pointIn(run, lab.scene))
    return { unready: "The scene has changed since the map. Repeat it in the Migration tab." };
  if (run.map) return { ...run, map: run.map };
  return { unready: run.problem ?? "The map was cancelled. Repeat it in the Migration tab." };
}

export function axisIn({ scene, axes }: PlaneRun, axis: "x" | "y", choice: View["unit"]): Swept {
  const [own, other] = [axes[axis], axes[axis === "x" ? "y" : "x"]].map(({ param }) => parameterAt(scene, param));
  const { param } = axes[axis];
  const name = own && own.name === other?.name ? `${own.name} (${own.group.split(":")[0]})` : (own?.name ?? param);
  const [power, unit] = [powerAt(scene, param), frequencyUnit(scene.background, choice)];
  return {
    name: nameIn(name, power, unit),
    factor: factorOf(power, unit),
    text: (value, digits) => quantity(value, power, unit, digits),
  };
}

/** Finding a metric's horizon is slow, and every cell asks. */
const units: WeakMap<PlaneAxes, Map<string, FrequencyUnit>> = new WeakMap();

/** The unit of ω at a point of the map, which may itself move the horizon or change the mass. */
export function unitAt({ scene, axes }: PlaneRun, choice: View["unit"], point: MapPoint): FrequencyUnit {
  const moving = (["x", "y"] as const).filter((axis) => axes[axis].param.startsWith("background"));
  const known = units.get(axes) ?? new Map<string, FrequencyUnit>();
  const key = [choice, ...moving.map((axis) => point[axis])].join();
  const there = (): Scene => moving.reduce((each, axis) => setNumber(each, axes[axis].param, point[axis]), scene);
  const unit = known.get(key) ?? frequencyUnit(there().background, choice);
  units.set(axes, known.set(key, unit));
  return unit;
}

export function pointOfCell({ axes }: PlaneRun, [column, row]: Sounding["place"]): MapPoint {
  return { x: valueAt(axes.x, column), y: valueAt(axes.y, row) };
}

/** What the shift is measured from, in the page's unit, and in words. */
export function shiftOrigin(run: PlaneRun, choice: View["unit"]): { mode: Cell; words: string } | undefined {
  const mode = run.bare && inUnit(run.bare, frequencyUnit(run.scene.background, choice));
  if (mode) return { mode, words: "the fundamental of the background alone" };
  const first = run.soundings.find(({ cell, problem }) => cell && !problem);
  if (!first?.cell) return undefined;
  const point = pointOfCell(run, first.place);
  const where = (["x", "y"] as const).map((axis) => axisIn(run, axis, choice).text(point[axis], 4)).join(", ");
  return { mode: inUnit(first.cell, unitAt(run, choice, point)), words: `the fundamental at (${where})` };
}
