/** The one store. Data flows one way: gesture → scene → worker → result → plots. */
import { type TemporalState, temporal } from "zundo";
import { type StoreApi, createStore, useStore } from "zustand";
import { guarded } from "../ui/faults.ts";
import { beat } from "./beat.ts";
import { type Snapshot, UNDO_STEPS, sceneSlice, snapshotOf } from "./scene.ts";
import { selectionSlice } from "./selection.ts";
import type { Lab } from "./types.ts";
import { viewSlice } from "./view.ts";

export type { Result } from "./result.ts";
export type { Problem } from "./scene.ts";
export type { Lab } from "./types.ts";
export type { View } from "./view.ts";

type Listener = (now: Lab, before: Lab) => void;

export function undoHistory(): StoreApi<TemporalState<Snapshot>> {
  return store.temporal;
}

const store = createStore<Lab>()(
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

// What a control in the view shows, as the span of a fit, moves with the pointer.
store.subscribe((now, before) => beat.changed(now.gesturing && before.gesturing && now.view === before.view));
const onBeat = { ...store, subscribe: (listener: Listener) => beat.subscribe(guarded(listener as () => void)) };

function useLabOnBeat(): Lab;
function useLabOnBeat<Slice>(select: (lab: Lab) => Slice): Slice;
function useLabOnBeat(select: (lab: Lab) => unknown = (lab) => lab): unknown {
  return useStore(onBeat, select);
}

/** A hook, which hears of a gesture's changes on the beat, and the store itself, whose listeners hear of them at once. */
export const useLab = Object.assign(useLabOnBeat, store, {
  // A listener that throws must not keep the change from the listeners after it.
  subscribe: (listener: Listener): (() => void) => store.subscribe(guarded(listener)),
});
