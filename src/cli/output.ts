/** What the commands share in printing. */
import { type Command, Option } from "commander";
import { oneLine } from "../report/words.ts";

export const EXIT = { done: 0, badInput: 2, incomplete: 3 } as const;

export interface FormatOptions {
  json?: boolean;
  csv?: boolean;
}

export function addFormatOptions(command: Command): Command {
  return command.addOption(new Option("--json", "print JSON").conflicts("csv")).option("--csv", "print CSV");
}

export function printMessage(message: string): void {
  process.stderr.write(`qnm-lab: ${oneLine(message)}\n`);
}

export function printLines(lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

/** A result in each form that a command can print it in. */
export interface Report {
  result: { complete: boolean; warnings: string[] };
  csv: () => string[];
  table: () => string[];
}

/** Also sets the exit status. */
export function printReport({ json, csv }: FormatOptions, report: Report): void {
  const { result } = report;
  if (json) printLines([JSON.stringify(result, undefined, 2)]);
  else if (csv) {
    printLines(report.csv());
    for (const warning of result.warnings) printMessage(`warning: ${warning}`);
  } else printLines(report.table());
  process.exitCode = result.complete ? EXIT.done : EXIT.incomplete;
}

export function warningLines(warnings: string[]): string[] {
  return warnings.map((warning: string): string => `Warning: ${oneLine(warning)}`);
}

/** The rows as lines, each column as wide as its widest cell. */
export function aligned(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const pad = (cell: string, column: number): string => cell.padEnd(widths[column]);
  return rows.map((row: string[]): string => row.map(pad).join("  ").trimEnd());
}
