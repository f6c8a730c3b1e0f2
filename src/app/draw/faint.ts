/** Layers too low to see at the scale of the axes, and the power of ten that shows them. */
import type { Layer } from "../../scene/types.ts";

/** In pixels: a layer lower than this is magnified, to between a tenth of TALLEST and TALLEST. */
const VISIBLE = 2;
const TALLEST = 90;

/** `grain` is the height of a pixel; `height` is the layer's greatest |V|. 0 for a layer that shows by itself. */
export function magnifyingPower(height: number, grain: number): number {
  const pixels = Math.abs(height) / grain;
  return pixels > 0 && pixels < VISIBLE ? Math.floor(Math.log10(TALLEST / pixels)) : 0;
}

export function addsHeight({ kind, hidden }: Layer): boolean {
  return !hidden && (kind === "bump" || kind === "box" || kind === "curve" || kind === "formula");
}

export function powerLabel(power: number): string {
  return `×10${String(power).replaceAll(/\d/g, (digit: string): string => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;
}
