/** What the workers know beyond the result. It is no part of a scene, a link or undo. */
import { create } from "zustand";
import type { DeterminantMap } from "../../spectrum/types.ts";

export interface SolverStatus {
  map: DeterminantMap | undefined;
  /** What is on show has been out of date for long enough to notice. Dim by these, or a drag flickers. */
  modesLag: boolean;
  mapLags: boolean;
  /** The sharpest map and the uncut modes of the present scene have arrived. */
  backdropDone: boolean;
}

export const useSolverStatus = create<SolverStatus>()((): SolverStatus => ({
  map: undefined,
  modesLag: false,
  mapLags: false,
  backdropDone: false,
}));

/** In ms: some ten frames. */
const NOTICEABLE = 180;

/** Raises a flag when an answer is owed for long. */
export class Lag {
  private readonly flag: "modesLag" | "mapLags";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(flag: "modesLag" | "mapLags") {
    this.flag = flag;
  }

  asked(): void {
    this.timer ??= setTimeout((): void => useSolverStatus.setState({ [this.flag]: true }), NOTICEABLE);
  }

  /** An answer that is already superseded lowers no raised flag. */
  answered(current: boolean): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!current) this.asked();
    else if (useSolverStatus.getState()[this.flag]) useSolverStatus.setState({ [this.flag]: false });
  }
}
