import type { TemporalState } from "zundo";
import type { StoreApi } from "zustand";
import { buildPotential } from "../../potential/build.ts";
import type { Potential } from "../../potential/types.ts";
import { DEFAULT_PRESET, presetScene } from "../../scene/presets.ts";
import { checkEdit, restoreScene } from "../../scene/restore.ts";
import type { Scene } from "../../scene/types.ts";
import { asRefusal } from "../ui/faults.ts";
import type { GetLab, SetLab } from "./types.ts";
import { type View, restoreView } from "./view.ts";

/** Why an edit or a solve was refused. An `InputError` is one. */
export interface Problem {
  /** The field at fault, as in `layers.0.at.r`; empty when no one field is. */
  path: string;
  /** For showing beside that field. */
  reason: string;
  /** For showing anywhere else. */
  message: string;
}

/** What undo restores. */
export interface Snapshot {
  /** The last good scene. It never has a `view`: that is kept apart, so that changing it solves nothing. */
  scene: Scene;
  potential: Potential;
  /** Names a run of edits to one loaded scene. Each load takes a higher one; undoing a load brings back the old. */
  epoch: number;
}

export interface SceneSlice extends Snapshot {
  problem: Problem | undefined;
  /** An entry that a field of the panel refused. That field shows it; `problem` is shown by the page. */
  fieldProblem: { field: string; reason: string } | undefined;
  gesturing: boolean;
  /**
   * Makes this the scene; or, if it is refused, keeps the present one, sets `problem` and returns false.
   * An edit that names the `field` it came from sets `fieldProblem` instead.
   */
  edit: (next: Scene, field?: string) => boolean;
  setFieldProblem: (problem: SceneSlice["fieldProblem"]) => void;
  /** Replaces the scene by an unrelated one, and the view by its view. Throws `InputError`, changing nothing. */
  load: (next: Scene) => void;
  setProblem: (problem: Problem | undefined) => void;
  /** All edits until `endGesture` are one undo step. Both may safely be called twice. */
  beginGesture: () => void;
  endGesture: () => void;
  undo: () => void;
  redo: () => void;
}

export const UNDO_STEPS = 200;

export function snapshotOf({ scene, potential, epoch }: Snapshot): Snapshot {
  return { scene, potential, epoch };
}

function prepare(next: Scene): Omit<Snapshot, "epoch"> & { view: View } {
  try {
    const { view, ...scene } = restoreScene(next);
    return { scene, potential: buildPotential(scene), view: restoreView(view) };
  } catch (error) {
    throw asRefusal(error);
  }
}

export function sceneSlice(set: SetLab, get: GetLab, history: () => StoreApi<TemporalState<Snapshot>>): SceneSlice {
  const first = presetScene(DEFAULT_PRESET);
  let lastEpoch = 0;
  let beforeGesture: Snapshot | undefined;
  /** By epoch: the view that a loaded scene had when it was left, for undo to bring back with it. */
  const views = new Map<number, View>();

  function travel(direction: "undo" | "redo"): void {
    if (get().gesturing) return;
    const { epoch, scene, view } = get();
    // Cleared first, so that a refusal of the restored scene is not lost.
    const steps = direction === "undo" ? history().getState().pastStates : history().getState().futureStates;
    if (steps.length > 0) set({ problem: undefined, fieldProblem: undefined });
    history().getState()[direction]();
    if (get().epoch !== epoch) {
      views.set(epoch, view);
      set({ view: views.get(get().epoch) ?? view, hoveredMode: undefined, selectedMode: undefined });
    }
    if (get().scene.layers.length !== scene.layers.length) set({ selectedLayer: undefined });
  }

  return {
    scene: first,
    potential: buildPotential(first),
    epoch: lastEpoch,
    problem: undefined,
    fieldProblem: undefined,
    gesturing: false,

    edit: (next: Scene, field?: string): boolean => {
      const { scene, potential, result, problem, fieldProblem } = get();
      if (next === scene) {
        // The solver's refusal of this very scene still stands.
        if (problem && result?.scene === scene) set({ problem: undefined });
        if (fieldProblem) set({ fieldProblem: undefined });
        return true;
      }
      let built = potential;
      try {
        checkEdit(next, scene);
        if (next.background !== scene.background || next.layers !== scene.layers || next.sheet !== scene.sheet)
          built = buildPotential(next);
      } catch (error) {
        const refusal = asRefusal(error);
        if (field === undefined) get().setProblem(refusal);
        else set({ fieldProblem: { field, reason: refusal.reason } });
        return false;
      }
      set({ scene: next, potential: built, problem: undefined, fieldProblem: undefined });
      return true;
    },

    load: (next: Scene): void => {
      const { scene, potential, view } = prepare(next);
      get().endGesture();
      views.set(get().epoch, get().view);
      set({
        scene,
        potential,
        epoch: ++lastEpoch,
        view,
        problem: undefined,
        fieldProblem: undefined,
        hoveredMode: undefined,
        selectedMode: undefined,
        selectedLayer: undefined,
      });
    },

    setProblem: (problem: Problem | undefined): void =>
      set({ problem: problem && { path: problem.path, reason: problem.reason, message: problem.message } }),

    setFieldProblem: (fieldProblem: SceneSlice["fieldProblem"]): void => set({ fieldProblem }),

    beginGesture: (): void => {
      if (beforeGesture) return;
      beforeGesture = snapshotOf(get());
      history().getState().pause();
      set({ gesturing: true });
    },

    endGesture: (): void => {
      if (!beforeGesture) return;
      if (JSON.stringify(beforeGesture.scene) !== JSON.stringify(get().scene)) {
        const pastStates = [...history().getState().pastStates, beforeGesture].slice(-UNDO_STEPS);
        history().setState({ pastStates, futureStates: [] });
      }
      beforeGesture = undefined;
      history().getState().resume();
      set({ gesturing: false });
    },

    undo: (): void => travel("undo"),
    redo: (): void => travel("redo"),
  };
}
