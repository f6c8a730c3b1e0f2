/** Spaces out the edits of a drag that are too slow to make on every frame. */

/** In ms: an edit this long still leaves its frame time to be drawn. */
const BUDGET = 12;
/** The rest after a slower edit is this many times its overrun, so that about a tenth of the frames can be lost. */
const REST_RATIO = 10;
/** In ms: slow edits must not freeze the scene for longer. */
const LONGEST_REST = 250;

export class Pacer {
  private waiting: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** In ms. One slow edit may be cold code or a busy processor; only two in a row call for a rest. */
  private lastCost: number = 0;

  /** Makes the edit now and returns true, or keeps it for the end of the rest in place of any other. */
  offer(edit: () => void): boolean {
    if (this.timer !== undefined) {
      this.waiting = edit;
      return false;
    }
    const start = performance.now();
    edit();
    const cost = performance.now() - start;
    const rest = Math.min(LONGEST_REST, REST_RATIO * (Math.min(cost, this.lastCost) - BUDGET));
    this.lastCost = cost;
    if (rest > 0)
      this.timer = setTimeout((): void => {
        const next = this.stop();
        if (next) this.offer(next);
      }, rest);
    return true;
  }

  /** Ends the rest, and returns the edit that was waiting. */
  stop(): (() => void) | undefined {
    const { waiting } = this;
    clearTimeout(this.timer);
    this.timer = this.waiting = undefined;
    return waiting;
  }
}
