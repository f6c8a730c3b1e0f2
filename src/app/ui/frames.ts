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

/** Whether the page, its painting and the solver can each have a core. */
export const HAS_SPARE_CORE: boolean = typeof navigator === "object" && navigator.hardwareConcurrency > 2;
/** In ms: an edit this long still leaves its frame time to be drawn. A new background costs the solver thrice as much again. */
const BUDGET = { layer: 8, background: HAS_SPARE_CORE ? 8 : 3 };
/** The next edit waits this many times the overrun, so that few frames are lost. */
const REST_RATIO = 12;
/** In ms: slow edits must not freeze the scene for longer. */
const LONGEST_REST = 250;

/**
 * A pointer may report many times a frame, and only its last place is worth an edit. Costly edits, such as those that
 * build a background, skip some frames.
 */
export class LatestEdit {
  private waiting: (() => void) | undefined;
  private readonly budget: number;
  private due: number = 0;
  /** In ms. One slow edit may be cold code or a busy processor; only two in a row call for a rest. */
  private lastCost: number = 0;

  /** `changes` is the most that an edit may change. */
  constructor(changes: keyof typeof BUDGET) {
    this.budget = BUDGET[changes];
  }

  private readonly onFrame = (): void => {
    if (!this.waiting) return;
    const start = performance.now();
    if (start < this.due) return nextFrame("edit", this.onFrame);
    this.flush();
    const cost = performance.now() - start;
    this.due = start + cost + Math.min(LONGEST_REST, REST_RATIO * (Math.min(cost, this.lastCost) - this.budget));
    this.lastCost = cost;
  };

  /** Makes the edit that is waiting, if one is. */
  flush(): void {
    const { waiting } = this;
    this.waiting = undefined;
    waiting?.();
  }

  offer(edit: () => void): void {
    this.waiting = edit;
    nextFrame("edit", this.onFrame);
  }

  drop(): void {
    this.waiting = undefined;
  }
}
