import type { Scene } from "../../scene/types.ts";
import type { Spectrum, Mode } from "../../spectrum/types.ts";

export interface Result {
  /** The scene that was solved. The result is stale when this is not the store's scene. */
  scene: Scene;
  spectrum: Spectrum;
  /** `ids[i]` is the lasting identity of `spectrum.modes[i]`, and gives its colour. */
  ids: number[];
  /** A sketch, while a hand moves: few digits, unconfirmed, and with the overtone numbers of the last full solve. */
  provisional?: boolean;
  /** The result from doubles, if more digits have added to it. */
  shallow?: Result;
}

export interface ResultSlice {
  result: Result | undefined;
  /** The modes of the background alone. */
  uncut: Spectrum | undefined;
}

/** The result, if it is the full one for the present scene. */
export function solved({ result, scene }: { result: Result | undefined; scene: Scene }): Result | undefined {
  return result?.scene === scene && !result.provisional ? result : undefined;
}

export function isStale(lab: Parameters<typeof solved>[0]): boolean {
  return !solved(lab);
}

export function modeWithId(result: Result | undefined, id: number | undefined): Mode | undefined {
  return result?.spectrum.modes[result.ids.indexOf(id ?? NaN)];
}
