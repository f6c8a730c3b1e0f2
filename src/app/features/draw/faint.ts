/** Layers too low to see at the scale of the axes, and the power of ten that shows them. */
import type { Layer } from "../../../scene/types.ts";
import type { Sheet } from "./sheet.ts";

/** In pixels: a layer lower than this is magnified, to at most the share TALLEST of the plot. */
const VISIBLE = 2;
const TALLEST = 0.45;

/** `height` is the layer's greatest |V|. 0 for a layer that shows by itself. */
export function magnifyingPower(height: number, { grain, frame }: Sheet): number {
  const pixels = Math.abs(height) / grain;
  return pixels > 0 && pixels < VISIBLE ? Math.floor(Math.log10((TALLEST * frame.area.height) / pixels)) : 0;
}

export function addsHeight({ kind, hidden }: Layer): boolean {
  return !hidden && (kind === "bump" || kind === "box" || kind === "curve" || kind === "formula");
}

export function powerLabel(power: number): string {
  return `×10${String(power).replaceAll(/\d/g, (digit: string): string => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;
}
