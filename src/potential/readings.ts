/** What every result must say of formulas that could have been meant otherwise. */
import type { Doubt } from "../math/formula/parse.ts";
import { backgroundKind } from "../scene/backgrounds.ts";
import type { FormulaText } from "../scene/fields.ts";
import { layerKind } from "../scene/layers.ts";
import type { Scene } from "../scene/types.ts";
import { understood, variablesOf, type Vocabulary } from "./formulas.ts";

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
  const check = (path: string, owner: object, formulas: FormulaText[] = []): void => {
    const { params, definitions = {} } = owner as Vocabulary & { definitions?: object };
    for (const [key, text] of formulas)
      for (const doubt of understood(text, params, Object.keys(definitions), variablesOf(owner))?.doubts ?? [])
        warnings.push(warning(`${path}.${key}`, text, doubt));
  };
  check("background", background, backgroundKind(background).formulas?.(background));
  for (const [index, layer] of layers.entries())
    if (!layer.hidden) check(`layers.${index}`, layer, layerKind(layer).formulas?.(layer));
  if (warnings.length <= MAX_WARNINGS) return warnings;
  const rest = warnings.splice(MAX_WARNINGS - 1);
  return [...warnings, `${rest.length} more places in the formulas have two readings.`];
}
