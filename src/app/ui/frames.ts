/** Work for the next frame. Edits come first, so that the same frame draws them and then writes their labels. */
import { guarded } from "./faults.ts";

const STAGES = ["edit", "draw", "write"] as const;
const due: Record<(typeof STAGES)[number], Set<() => void>> = { edit: new Set(), draw: new Set(), write: new Set() };
let isRequested = false;

function runFrame(): void {
  for (const stage of STAGES) {
    const tasks = due[stage];
    due[stage] = new Set();
    for (const task of tasks) guarded(task)();
  }
  isRequested = false;
  if (STAGES.some((stage) => due[stage].size > 0)) request();
}

function request(): void {
  if (!isRequested) requestAnimationFrame(runFrame);
  isRequested = true;
}

/** The same task is run once, however often it is asked for. */
export function nextFrame(stage: keyof typeof due, task: () => void): void {
  due[stage].add(task);
  request();
}

/** A pointer may report many times a frame, and only its last place is worth an edit. */
export class LatestEdit {
  private waiting: (() => void) | undefined;

  /** Makes the edit that is waiting, if one is. */
  readonly flush = (): void => {
    const { waiting } = this;
    this.waiting = undefined;
    waiting?.();
  };

  offer(edit: () => void): void {
    this.waiting = edit;
    nextFrame("edit", this.flush);
  }

  drop(): void {
    this.waiting = undefined;
  }
}
