import type { Scene } from "../../scene/types.ts";
import type { Spectrum, Mode } from "../../spectrum/types.ts";

export interface Result {
  /** The scene that was solved. The result is stale when this is not the store's scene. */
  scene: Scene;
  spectrum: Spectrum;
  /** `ids[i]` is the lasting identity of `spectrum.modes[i]`, and gives its colour. */
  ids: number[];
  /** During a gesture the overtone numbers are those of its start, and not checked. */
  provisional?: boolean;
  /** The result from doubles, if more digits have added to it. */
  shallow?: Result;
}

export interface ResultSlice {
  result: Result | undefined;
  /** The modes of the background alone. */
  uncut: Spectrum | undefined;
}

export function isStale({ result, scene }: { result: Result | undefined; scene: Scene }): boolean {
  return result?.scene !== scene;
}

/** The result, unless it is stale. */
export function solved({ result, scene }: { result: Result | undefined; scene: Scene }): Result | undefined {
  return result?.scene === scene ? result : undefined;
}

export function modeWithId(result: Result | undefined, id: number | undefined): Mode | undefined {
  return result?.spectrum.modes[result.ids.indexOf(id ?? NaN)];
}
