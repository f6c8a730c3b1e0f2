import { frequencyUnit } from "../../state/frequency.ts";
import { lengthsIn, warningsOf } from "../../state/units.ts";
import type { SweepRun } from "../../state/migration.ts";
import type { View } from "../../state/view.ts";
import { sweptIn } from "../../state/sweep/units.ts";

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/;

/** A sweep's warning or refusal, with the number's name in place of its path, and in the page's unit. */
export function worded(text: string, run: SweepRun, choice: View["unit"]): string {
  const unit = frequencyUnit(run.scene.background, choice);
  const swept = sweptIn(run, choice);
  const [converted] = warningsOf({ warnings: [text] }, unit);
  const [first, ...rest] = converted.split(`${run.options.param} = `).map((part) => lengthsIn(part, unit));
  const values = rest.map((part) => part.replace(NUMBER, (value) => swept.text(Number(value), 10)));
  return [first, ...values].join(`${run.name} = `);
}
