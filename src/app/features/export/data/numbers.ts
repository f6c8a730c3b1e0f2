/** A feature's table of numbers as CSV and JSON. */
import type { NumberTable } from "../../../state/tables.ts";
import { type Writers, csvFile, jsonFile } from "../../../../report/facts.ts";
import type { Origin } from "../../../state/link/origin.ts";

export function numberWriters({ columns, rows, facts, warnings }: NumberTable, origin: Origin): Omit<Writers, "latex"> {
  const lines = (): string[] => [columns, ...rows].map((row) => row.join(","));
  const named = (): object[] => rows.map((row) => Object.fromEntries(columns.map((name, k) => [name, row[k]])));
  return {
    csv: () => csvFile(origin, facts, warnings, lines()),
    json: () => jsonFile(origin, { ...Object.fromEntries(facts), warnings, rows: named() }),
  };
}
