/** Tables that compile with plain pdflatex. */
import { formatBound, trustedDigits } from "../scene/digits.ts";
import { type Origin, type UnitId, linkText, titleText } from "./facts.ts";
import { escapeLatex } from "./latex-text.ts";

/** More rows than this would run off a page. */
export const ONE_PAGE = 36;
/** More columns than this need smaller type. */
const WIDE = 5;
/** And more than this, as with both a mass and pinned modes, need smaller gaps too. */
const WIDEST = 7;
const TIGHT = "\\scriptsize\\setlength{\\tabcolsep}{2pt}";

export const LATEX: Record<UnitId, string> = { plain: "\\omega", rh: "r_h \\omega", M: "M \\omega" };

export function latexNumber(text: string): string {
  return text.replace(/e\+?(-?\d+)$/, " \\times 10^{$1}");
}

export function mathsCell(number: string): string {
  return `$${latexNumber(number)}$`;
}

/** Re, Im and the bound, in trusted digits. */
export function frequencyCells({ re, im, error }: { re: number; im: number; error: number }): string[] {
  return [trustedDigits(re, error), trustedDigits(im, error), formatBound(error)].map(mathsCell);
}

export function frequencyHeads(unit: UnitId, prefix: string = ""): string[] {
  return ["Re", "Im"].map((part: string): string => `$${prefix}\\mathrm{${part}}\\,${LATEX[unit]}$`);
}

export function conventionLatex(unit: UnitId): string {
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
  const small = heads.length > WIDE ? [heads.length > WIDEST ? TIGHT : "\\footnotesize"] : [];
  const top = ["\\begin{table}", "\\centering", said, ...small, `\\begin{tabular}{${alignment}}`];
  return [...top, ...head, ...body, "\\end{tabular}", "\\end{table}"];
}

export function titleLatex(origin: Origin): string {
  return escapeLatex(titleText(origin)).replace(/(?<![.?!])$/, ".");
}

/** The comments by which the file can be opened again. */
export function originLatex(origin: Origin): string {
  return `% Made with ${origin.program}.\n% Link: ${linkText(origin)}`;
}

export function latexFile(origin: Origin, tables: Table[], pinned?: Origin): string {
  const title = titleLatex(origin);
  const head = `${originLatex(origin)}${pinned ? `\n% Pinned: ${linkText(pinned)}` : ""}`;
  return `${head}\n${tables.map((table: Table): string => tableLines(table, title).join("\n")).join("\n\n")}\n`;
}
