/** The one store. Data flows one way: gesture → scene → worker → result → plots. */
import { type TemporalState, temporal } from "zundo";
import { type StoreApi, create } from "zustand";
import { guarded } from "../ui/faults.ts";
import { type Snapshot, UNDO_STEPS, sceneSlice, snapshotOf } from "./scene.ts";
import { selectionSlice } from "./selection.ts";
import type { Lab } from "./types.ts";
import { viewSlice } from "./view.ts";

export type { Result } from "./result.ts";
export type { Problem } from "./scene.ts";
export type { Lab } from "./types.ts";
export type { View } from "./view.ts";

export function undoHistory(): StoreApi<TemporalState<Snapshot>> {
  return useLab.temporal;
}

export const useLab = create<Lab>()(
  temporal<Lab, [], [], Snapshot>(
    (set, get): Lab => ({
      ...sceneSlice(set, get, undoHistory),
      ...viewSlice(set, get),
      result: undefined,
      uncut: undefined,
      ...selectionSlice(set, get),
      flags: { embed: false, projector: false },
      hasScene: true,
      playing: false,
      parts: {},
    }),
    {
      limit: UNDO_STEPS,
      partialize: snapshotOf,
      equality: (a: Snapshot, b: Snapshot): boolean => a.scene === b.scene,
    },
  ),
);

// A listener that throws must not keep the change from the listeners after it.
const { subscribe } = useLab;
useLab.subscribe = (listener) => subscribe(guarded(listener));
