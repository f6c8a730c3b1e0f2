import type { StoreApi } from "zustand";
import type { Potential } from "../../potential/types.ts";
import type { LinkFlags } from "../../scene/links.ts";
import type { SweepRun } from "./migration.ts";
import type { Result, ResultSlice } from "./result.ts";
import type { SceneSlice } from "./scene.ts";
import type { SelectionSlice } from "./selection.ts";
import type { ViewSlice } from "./view.ts";

/** A discretisation, as the potential plot shows it. */
export interface GridOverlay {
  /** What it was made for. */
  potential: Potential;
  /** In x. A point at a horizon or at infinity is infinite. */
  points: number[];
  edges: number[];
}

export interface Lab extends SceneSlice, ViewSlice, ResultSlice, SelectionSlice {
  flags: LinkFlags;
  /** Why the link in the address bar was not opened. */
  linkProblem?: string;
  /** False when the page was opened on a damaged link and no scene has been chosen since. */
  hasScene: boolean;
  run?: SweepRun;
  /** The scene is moving along the sweep. */
  playing: boolean;
  /** The spectrum that shifts are measured from. */
  pinned?: Result;
  /** Set only while the Method tab is open. */
  gridOverlay?: GridOverlay;
  /** All other state, by name: see part.ts. */
  parts: Readonly<Record<string, unknown>>;
}

export type SetLab = (patch: Partial<Lab>) => void;
export type GetLab = StoreApi<Lab>["getState"];
