import * as v from "valibot";
import { DEFAULT_POINTS, GRIDS, POINTS } from "../../methods/options.ts";
import { LIMITS } from "../../scene/limits.ts";
import { windowSchema } from "../../scene/schema.ts";
import type { Scene } from "../../scene/types.ts";
import type { GetLab, SetLab } from "./types.ts";

/** In solar masses: from a Planck mass to more than any galaxy. */
export const MASS_RANGE: [number, number] = [1e-38, 1e15];

const roomEdge = v.pipe(v.number(), v.minValue(-LIMITS.magnitude), v.maxValue(LIMITS.magnitude));

/** One number of the scene and its values, for a sweep or an axis of a map. */
export const rangeFields = {
  param: v.string(),
  from: v.number(),
  to: v.number(),
  steps: v.number(),
  scale: v.optional(v.picklist(["linear", "log"])),
};

/** Lenient: the answer does not depend on the view, so a value we do not know falls back and a key is kept. */
const viewSchema = v.looseObject({
  axis: v.fallback(v.picklist(["x", "r"]), "x"),
  map: v.fallback(v.picklist(["shade", "zeros", "phase", "pseudo", "off"]), "shade"),
  tab: v.fallback(v.string(), "modes"),
  /** `auto` is Mω for a metric with a parameter M, and rh·ω for any other black hole. */
  unit: v.fallback(v.picklist(["auto", "rh", "M", "plain"]), "auto"),
  mass: v.fallback(v.optional(v.pipe(v.number(), v.minValue(MASS_RANGE[0]), v.maxValue(MASS_RANGE[1]))), undefined),
  mirror: v.fallback(v.boolean(), false),
  /** A range of x that the fitted potential plot includes, as room for a handle to be dragged into. */
  room: v.fallback(v.optional(v.tuple([roomEdge, roomEdge])), undefined),
  /** The Method tab's matrix. */
  grid: v.fallback(v.picklist(GRIDS), "chebyshev"),
  points: v.fallback(
    v.pipe(v.number(), v.integer(), v.minValue(POINTS.least), v.maxValue(POINTS.most)),
    DEFAULT_POINTS,
  ),
  extended: v.fallback(v.boolean(), false),
  /** The method whose list of modes that tab shows. The tab ignores a name that it does not know. */
  listed: v.fallback(v.optional(v.string()), undefined),
  /** The one track of the sweep that is shown. */
  track: v.fallback(v.optional(v.number()), undefined),
  /** Charts |ω − ω₀|, from the modes of the background alone or from each track's start. */
  shift: v.fallback(v.optional(v.picklist(["bare", "start"])), undefined),
  /** Each new object here starts a sweep, which checks the range itself. */
  sweep: v.fallback(
    v.optional(
      v.object({
        ...rangeFields,
        /** The window that the tracks cover, which a zoom does not change. Without it, the scene's. */
        window: v.fallback(v.optional(windowSchema), undefined),
        /** The steps done when it was cancelled. Such a sweep does not start by itself. */
        cancelledAt: v.fallback(v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))), undefined),
      }),
    ),
    undefined,
  ),
});

export type View = v.InferOutput<typeof viewSchema>;

export type SweepSettings = NonNullable<View["sweep"]>;

export interface ViewSlice {
  /** Restored by links. A change to it is no undo step, but undoing a load brings back the view that it replaced. */
  view: View;
  setView: (patch: Partial<View>) => void;
}

export function restoreView(saved: Scene["view"]): View {
  return v.parse(viewSchema, saved ?? {});
}

const DEFAULT_VIEW: View = restoreView(undefined);

/** The scene as a link or a file should carry it. Defaults are left out, which keeps preset links short. */
export function withView(scene: Scene, view: View): Scene {
  const changed = Object.entries(view).filter(
    ([key, value]: [string, unknown]): boolean => value !== DEFAULT_VIEW[key],
  );
  return changed.length === 0 ? scene : { ...scene, view: Object.fromEntries(changed) };
}

export function viewSlice(set: SetLab, get: GetLab): ViewSlice {
  return {
    view: DEFAULT_VIEW,
    setView: (patch: Partial<View>): void => set({ view: { ...get().view, ...patch } }),
  };
}

/** Whether the ω plane's map is a picture of the determinant. */
export function mapsDeterminant({ map }: View): boolean {
  return map !== "off" && map !== "pseudo";
}
