import type { StoreApi } from "zustand";
import type { DrawingSlice } from "./drawing.ts";
import type { LinkSlice } from "./link.ts";
import type { MethodSlice } from "./method.ts";
import type { MigrationSlice } from "./migration.ts";
import type { ResultSlice } from "./result.ts";
import type { SceneSlice } from "./scene.ts";
import type { SelectionSlice } from "./selection.ts";
import type { ViewSlice } from "./view.ts";

/** A feature with state of its own adds a slice here and in store.ts. */
export type Lab = SceneSlice &
  ViewSlice &
  ResultSlice &
  SelectionSlice &
  DrawingSlice &
  LinkSlice &
  MigrationSlice &
  MethodSlice;

export type SetLab = (patch: Partial<Lab>) => void;
export type GetLab = StoreApi<Lab>["getState"];
