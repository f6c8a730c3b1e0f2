/** Tables that compile with plain pdflatex. */
import { oneLine } from "../../../report/words.ts";
import { formatBound, trustedDigits } from "../../../scene/digits.ts";
import { LATEX, latexNumber } from "../../check/formats.ts";
import type { FrequencyUnit } from "../../plots/frequency.ts";
import type { Origin } from "../origin.ts";
import { linkText, titleText } from "./facts.ts";

/** More rows than this would run off a page. */
const ONE_PAGE = 36;
/** More columns than this need smaller type. */
const WIDE = 5;

function pairs(characters: string, commands: string, write: (command: string) => string): [string, string][] {
  return commands.split(" ").map((command: string, k: number) => [characters[k], write(command)]);
}

const COMMANDS: Map<string, string> = new Map([
  ...pairs("#$%&_{}", "# $ % & _ { }", (sign: string): string => `\\${sign}`),
  ...pairs(
    "\\^~<>|`",
    "backslash asciicircum asciitilde less greater bar asciigrave",
    (name: string): string => `\\text${name}{}`,
  ),
  ...pairs(
    "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩℓ≤≥≈≠∞→∝☉",
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi " +
      "omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell le ge approx ne infty to propto odot",
    (name: string): string => `$\\${name}$`,
  ),
  ...pairs("⁰¹²³⁴⁵⁶⁷⁸⁹⁻′", "0 1 2 3 4 5 6 7 8 9 - \\prime", (script: string): string => `$^{${script}}$`),
  ...pairs("₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9", (script: string): string => `$_${script}$`),
  ["−", "$-$"],
  ['"', "''"],
]);

/** Any text, to be typeset as it reads. */
export function escapeLatex(text: string): string {
  const signed = oneLine(text).replaceAll(/(?<= )-(?=\d)/g, "−");
  return Array.from(signed, (character: string): string => COMMANDS.get(character) ?? character).join("");
}

export function mathsCell(number: string): string {
  return `$${latexNumber(number)}$`;
}

/** Re, Im and the bound, in trusted digits. */
export function frequencyCells({ re, im, error }: { re: number; im: number; error: number }): string[] {
  return [trustedDigits(re, error), trustedDigits(im, error), formatBound(error)].map(mathsCell);
}

export function frequencyHeads(unit: FrequencyUnit["id"]): string[] {
  return ["Re", "Im"].map((part: string): string => `$\\mathrm{${part}}\\,${LATEX[unit]}$`);
}

export function conventionLatex(unit: FrequencyUnit["id"]): string {
  const units = unit === "plain" ? "$\\omega$ is in inverse units of $x$, with $c = 1$" : "$G = c = 1$";
  return `The time dependence is $e^{-i\\omega t}$, and ${units}.`;
}

export const BOUND_LATEX =
  "The error bounds the distance to the true mode, which is within one unit of the last digit shown.";

/** All of it is LaTeX already. */
export interface Table {
  /** One letter a column. */
  alignment: string;
  heads: string[];
  /** A rule is drawn between two groups of rows. */
  groups: string[][][];
  /** Sentences that follow the scene's title. */
  caption: string[];
}

function tableLines({ alignment, heads, groups, caption }: Table, title: string): string[] {
  const line = (cells: string[]): string => `${cells.join(" & ")} \\\\`;
  const head = ["\\hline", line(heads), "\\hline"];
  const body = groups.flatMap((rows: string[][]): string[] => [...rows.map(line), "\\hline"]);
  const said = `\\caption{${[title, ...caption].join("\n  ")}}`;
  if (body.length > ONE_PAGE) {
    const top = ["% Needs \\usepackage{longtable}.", `\\begin{longtable}{${alignment}}`, `${said} \\\\`];
    return [...top, ...head, "\\endfirsthead", ...head, "\\endhead", ...body, "\\end{longtable}"];
  }
  const small = heads.length > WIDE ? ["\\footnotesize"] : [];
  const top = ["\\begin{table}", "\\centering", said, ...small, `\\begin{tabular}{${alignment}}`];
  return [...top, ...head, ...body, "\\end{tabular}", "\\end{table}"];
}

export function latexFile(origin: Origin, tables: Table[]): string {
  const title = escapeLatex(titleText(origin)).replace(/(?<![.?!])$/, ".");
  const head = `% Made with ${origin.program}.\n% Link: ${linkText(origin)}`;
  return `${head}\n${tables.map((table: Table): string => tableLines(table, title).join("\n")).join("\n\n")}\n`;
}
