/** What the workers know beyond the result. It is no part of a scene, a link or undo. */
import type { DeterminantMap } from "../../spectrum/types.ts";
import { part } from "../state/part.ts";

export interface SolverStatus {
  map: DeterminantMap | undefined;
  /** What is on show has been out of date for long enough to notice. Dim by these, or a drag flickers. */
  modesLag: boolean;
  mapLags: boolean;
  /** The sharpest map and the uncut modes of the present scene have arrived. */
  backdropDone: boolean;
  /** No modes have come for more than a moment. The fraction is that of the solve in hand, once it is known. */
  slow: { fraction: number | undefined } | undefined;
  /** Why the present scene was not solved. After a crash, another try may succeed. */
  failure: "refusal" | "crash" | undefined;
}

export const useSolverStatus = part<SolverStatus>("solver", {
  map: undefined,
  modesLag: false,
  mapLags: false,
  backdropDone: false,
  slow: undefined,
  failure: undefined,
});

/** In ms: some ten frames. */
const NOTICEABLE = 180;

/** Raises a flag when an answer is owed for long. */
export class Lag {
  private readonly set: (lags: boolean) => void;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(set: (lags: boolean) => void) {
    this.set = set;
  }

  asked(): void {
    this.timer ??= setTimeout(() => this.set(true), NOTICEABLE);
  }

  /** An answer that is already superseded lowers no raised flag. */
  answered(current: boolean): void {
    this.rest();
    if (current) this.set(false);
    else this.asked();
  }

  /** Leaves the flag as it is. */
  rest(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

/** In ms. A progress bar for anything shorter would only flash. */
const MOMENT = 700;

/** Keeps `slow` up with the solves. */
export class Wait {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private fraction: number | undefined;

  /** Goes on with a wait that has begun. */
  begin(): void {
    this.timer ??= setTimeout(() => useSolverStatus.setState({ slow: { fraction: this.fraction } }), MOMENT);
  }

  advance(fraction: number | undefined): void {
    this.fraction = fraction;
    if (useSolverStatus.getState().slow) useSolverStatus.setState({ slow: { fraction } });
  }

  end(): void {
    clearTimeout(this.timer);
    this.timer = this.fraction = undefined;
    useSolverStatus.setState({ slow: undefined });
  }
}
