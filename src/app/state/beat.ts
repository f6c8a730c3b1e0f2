/**
 * During a gesture the pictures follow every frame, and the words and digits a slower beat. Nobody reads faster, and a
 * frame that changes no text needs no style, layout or paint, which leaves the processor to the solver.
 */

/** In ms. */
export const BEAT = 100;

export class Beat {
  /** Each press of a key starts from the value on show, so nothing may lag behind one. */
  isKeyed: boolean = false;
  private readonly listeners: Set<() => void> = new Set();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isOwed: boolean = false;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  };

  /** Tells the listeners of a change: at once, unless it `mayWait` and they have just been told of another. */
  changed(mayWait: boolean): void {
    this.isOwed = mayWait && !this.isKeyed && this.timer !== undefined;
    if (this.isOwed) return;
    clearTimeout(this.timer);
    this.timer = mayWait ? setTimeout(() => this.strike(), BEAT) : undefined;
    for (const listener of this.listeners) listener();
  }

  private strike(): void {
    this.timer = undefined;
    if (this.isOwed) this.changed(true);
  }
}

export const beat: Beat = new Beat();
