/** What every result must say of formulas that could have been meant otherwise. */
import type { Doubt } from "../math/formula/parse.ts";
import type { Scene } from "../scene/types.ts";
import { understood } from "./formulas.ts";

/** More would bury the result; they are counted instead. */
const MAX_WARNINGS = 8;
/** A formula up to this long is quoted whole. */
const SHORT = 80;

function warning(path: string, text: string, { from, to, taken, other }: Doubt): string {
  const part = text.slice(from, to);
  const whole = text.length <= SHORT && part !== text.trim() ? ` in "${text}"` : "";
  const remedy =
    other === undefined ? ", a product: a function can be taken only at r" : `. If you mean ${other}, write that`;
  return `${path}: "${part}"${whole} has two readings, and was read as ${taken}${remedy}.`.replaceAll(/\s+/g, " ");
}

export function formulaWarnings({ background, layers }: Pick<Scene, "background" | "layers">): string[] {
  const warnings: string[] = [];
  const check = (path: string, text: string, params: Record<string, number> | undefined): void => {
    for (const doubt of understood(text, params)?.doubts ?? []) warnings.push(warning(path, text, doubt));
  };
  if (background.kind === "metric") {
    check("background.f", background.f, background.params);
    check("background.V", background.V, background.params);
  }
  for (const [index, layer] of layers.entries())
    if (layer.kind === "formula" && !layer.hidden) check(`layers.${index}.V`, layer.V, layer.params);
  if (warnings.length <= MAX_WARNINGS) return warnings;
  const rest = warnings.splice(MAX_WARNINGS - 1);
  return [...warnings, `${rest.length} more places in the formulas have two readings.`];
}
