/** A matrix as something to draw: which entries are not 0, and what each row is for. */
import type { MatrixPicture } from "../../../methods/literal/picture.ts";

export type Pattern = Pick<MatrixPicture, "size" | "magnitudes" | "rows">;
export type RowKind = Pattern["rows"][number];

/** With more blocks than this, an entry would be too small to see. */
export const MOST_BLOCKS = 30;

/** The unknowns are Ψ and Ψ′ at each edge. A block's two rows say that its map takes those on its left to those on its right. */
export function blockPattern(blocks: number): Pattern {
  const size = 2 * blocks + 2;
  const magnitudes = new Float64Array(size * size).fill(1, 0, 2).fill(1, size * size - 2);
  for (let row = 1; row < size - 1; row++) {
    const left = row - 1 - ((row - 1) % 2);
    magnitudes.fill(1, row * size + left, row * size + left + 2);
    magnitudes[row * size + row + 1] = 1;
  }
  const rows = Array.from({ length: size }, (_: unknown, row: number): RowKind =>
    row === 0 || row === size - 1 ? "boundary" : "junction",
  );
  return { size, magnitudes, rows };
}

export interface Patch {
  kind: RowKind;
  opacity: number;
  /** An SVG path, in entries. */
  path: string;
}

/** One for each power of ten below the largest entry of a row; the last is for all the rest. */
const OPACITIES = [0.95, 0.72, 0.52, 0.36, 0.22];

/** Junction and boundary rows are drawn solid, since they are what the picture is for. */
export function patchesOf({ size, magnitudes, rows }: Pattern): Patch[] {
  const patches = new Map<string, Patch>();
  for (const [row, kind] of rows.entries()) {
    const entries = magnitudes.subarray(row * size, (row + 1) * size);
    const largest = Math.max(...entries);
    const opacityAt = (column: number): number => {
      if (!entries[column]) return 0;
      if (kind !== "collocation") return 1;
      return OPACITIES[Math.min(OPACITIES.length - 1, Math.floor(Math.log10(largest / entries[column])))];
    };
    for (let from = 0, to = 1; from < size; from = to++) {
      const opacity = opacityAt(from);
      while (to < size && opacityAt(to) === opacity) to++;
      if (!opacity) continue;
      const patch = patches.get(kind + opacity) ?? { kind, opacity, path: "" };
      patch.path += `M${from} ${row}H${to}v1H${from}z`;
      patches.set(kind + opacity, patch);
    }
  }
  return [...patches.values()].toSorted((a: Patch, b: Patch): number => a.opacity - b.opacity);
}
