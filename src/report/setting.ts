import { buildPotential } from "../potential/build.ts";
import { FIELD_NAMES } from "../scene/spacetime.ts";
import type { Scene } from "../scene/types.ts";
import { describeGeometry, sheetOf } from "./geometry.ts";

/** What a reader of a typed metric's modes must know: the field, the sheet, the ends and the shells. */
export function describeSetting(scene: Scene): string[] {
  const { background } = scene;
  if (background.kind !== "metric" && background.kind !== "spacetime") return [];
  const lines: string[] = [];
  if (background.kind === "spacetime") {
    const { field } = background;
    const mass = field.kind === "scalar" && field.mass ? `, mass ${field.mass}` : "";
    const caveat = field.kind === "axial" ? ": general relativity, with matter that odd-parity waves do not move" : "";
    lines.push(`${FIELD_NAMES[field.kind]} field, l = ${field.l}${mass}${caveat}.`);
  }
  const potential = buildPotential(scene);
  const [{ geometry }, sheet] = [potential.background, sheetOf(potential)];
  if (sheet) lines.push(`On the sheet of the ${sheet === "bound" ? "quasi-bound states" : "ringing modes"}.`);
  const found = geometry ? describeGeometry(geometry, sheet) : [];
  // A wall or a cut changes what waves meet.
  const hasLayers = scene.layers.some(({ hidden }) => !hidden);
  return [...lines, ...found, ...(hasLayers ? ["The scene's layers apply on top of this."] : [])];
}
