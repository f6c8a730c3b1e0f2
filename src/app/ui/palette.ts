/** Which of the theme's colours each mode wears: its own for as long as it is remembered, and not a neighbour's. */
import type { Point } from "../../spectrum/types.ts";

export const MODE_COLOURS = 8;
/** A newcomer avoids the colours of this many nearest modes. */
const NEIGHBOURS = 5;
/** Colours remembered of modes that have left, which may come back. */
const MAX_ABSENT = 512;

export class Palette {
  /** The longest absent first. */
  private readonly slots: Map<number, number> = new Map();

  slotOf(id: number): number {
    return this.slots.get(id) ?? id % MODE_COLOURS;
  }

  /** For a mode that turns out to be one that had left. */
  inherit(id: number, from: number): void {
    this.slots.set(id, this.slotOf(from));
  }

  clear(): void {
    this.slots.clear();
  }

  /** Gives a colour to each mode that has none. */
  admit(modes: readonly Point[], ids: readonly number[]): void {
    const worn = ids.map((id: number): number | undefined => this.slots.get(id));
    for (const [index, id] of ids.entries()) {
      const slot = (worn[index] ??= freeSlot(modes[index], id % MODE_COLOURS, modes, worn));
      this.slots.delete(id);
      this.slots.set(id, slot);
    }
    for (const id of this.slots.keys()) {
      if (this.slots.size <= ids.length + MAX_ABSENT) break;
      this.slots.delete(id);
    }
  }
}

/** `wanted`, unless it is among the nearest colours; then the colour whose nearest wearer is farthest. */
function freeSlot(at: Point, wanted: number, modes: readonly Point[], worn: (number | undefined)[]): number {
  const nearest = Array.from({ length: MODE_COLOURS }, (): number => Infinity);
  for (let k = 0; k < modes.length; k++) {
    const slot = worn[k];
    if (slot !== undefined)
      nearest[slot] = Math.min(nearest[slot], (modes[k].re - at.re) ** 2 + (modes[k].im - at.im) ** 2);
  }
  const nearer = nearest.filter((squared: number): boolean => squared < nearest[wanted]).length;
  return nearest[wanted] === Infinity || nearer >= NEIGHBOURS ? wanted : nearest.indexOf(Math.max(...nearest));
}

export const palette: Palette = new Palette();
