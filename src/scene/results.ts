/** Our own results, met where a scene is expected. The page's exports name their scene; the command's do not. */
import { InputError } from "./errors.ts";

/** The fields or first columns that tell each command's output. */
const OUTPUTS: [command: string, subject: string, fields: string[], columns: string[]][] = [
  ["solve", "a list of modes", ["modes", "count"], ["re", "im", "error"]],
  ["sweep", "a sweep", ["tracks", "events"], ["track", "value", "re", "im"]],
  ["map", "a map of two numbers", ["fundamental", "exceptional"], ["x", "y", "re", "im", "error"]],
  ["table", "a table of modes", ["params", "rows"], ["n", "re", "im", "error"]],
  ["transmit", "a transmission curve", ["omega", "transmission"], ["omega", "transmission", "reflection"]],
  ["pseudospectrum", "a pseudospectrum", ["re", "im", "epsilon"], ["re", "im", "epsilon"]],
  ["evolve", "a signal in time", ["t", "psi"], ["t", "psi"]],
  ["wave", "a wave function", ["x", "re", "im"], ["x", "re", "im"]],
];

/** The comments of an exported CSV, also once a spreadsheet has saved it again, and of an exported LaTeX table. */
const PROGRAM = /^(?:"?# program"?[,;\t]"?|% Made with )QNM Lab /m;
const LINK = /^(?:"?# link"?[,;\t]"?|% Link: )[^\s#]*(#[^\s",;]*)?/m;

function refuse(output: (typeof OUTPUTS)[number] | undefined, flag: string): void {
  if (!output) return;
  const [command, subject] = output;
  const what = `this is ${subject}, as "qnm-lab ${command} ${flag}" prints it`;
  throw new InputError("", `${what}, and holds no potential; open the scene that it was computed from`);
}

/** Throws `InputError` if a table with these headings is a result. */
export function refuseResultColumns(names: string[]): void {
  refuse(
    OUTPUTS.find(([, , , columns]) => columns.every((name, k) => names[k] === name)),
    "--csv",
  );
}

/** The scene inside an exported JSON table; any other value as it is. Throws `InputError` for a result without one. */
export function sceneInJson(value: unknown): unknown {
  if (typeof value !== "object" || value === null || "background" in value) return value;
  if ("scene" in value && "program" in value) return value.scene;
  refuse(
    OUTPUTS.find(([, , fields]) => fields.every((field) => field in value)),
    "--json",
  );
  return value;
}

export function isExportedTable(text: string): boolean {
  return PROGRAM.test(text);
}

/** The hash of the link that an exported CSV or LaTeX table carries. Throws `InputError`. */
export function linkInExport(text: string): string {
  const hash = LINK.exec(text)?.[1];
  if (hash !== undefined) return hash;
  throw new InputError("", "this is an exported table of modes without a link to its scene; open the scene's own file");
}
