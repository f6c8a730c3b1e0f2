import { buildBackground } from "../potential/backgrounds/index.ts";
import { FIELD_NAMES } from "../scene/spacetime.ts";
import type { Scene } from "../scene/types.ts";
import { describeGeometry } from "./geometry.ts";

/** What a reader of a typed metric's modes must know: the field, the sheet, the ends and the shells. */
export function describeSetting({ background, sheet }: Scene): string[] {
  if (background.kind !== "metric" && background.kind !== "spacetime") return [];
  const lines: string[] = [];
  if (background.kind === "spacetime") {
    const { field } = background;
    const mass = field.kind === "scalar" && field.mass ? `, mass ${field.mass}` : "";
    const caveat = field.kind === "axial" ? ": general relativity, with matter that odd-parity waves do not move" : "";
    lines.push(`${FIELD_NAMES[field.kind]} field, l = ${field.l}${mass}${caveat}.`);
  }
  if (sheet === "bound") lines.push("On the sheet of the quasi-bound states.");
  const { geometry } = buildBackground(background);
  return [...lines, ...(geometry ? describeGeometry(geometry) : [])];
}
