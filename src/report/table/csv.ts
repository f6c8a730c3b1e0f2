import Papa from "papaparse";
import type { Cell, FoundCell } from "../../observables/table/types.ts";
import type { Sheet } from "./cells.ts";

/** A line for each cell, with every digit of the doubles. A varied number's column is named by its path. */
export function tableCsv({ table, options }: Pick<Sheet, "table" | "options">): string[] {
  const cells = table.rows.flatMap(({ modes }) => modes);
  const found = (cell: Cell): FoundCell | undefined => (cell.re === null ? undefined : cell);
  const columns: [name: string, wanted: boolean, read: (cell: Cell) => string | number | null | undefined][] = [
    ["n", true, ({ n }) => n],
    ["re", true, ({ re }) => re],
    ["im", true, ({ im }) => im],
    ["error", true, ({ error }) => error],
    ["text_re", cells.some((cell) => found(cell)?.text), (cell) => found(cell)?.text?.re],
    ["text_im", cells.some((cell) => found(cell)?.text), (cell) => found(cell)?.text?.im],
    ["wkb_re", options.wkb !== undefined, ({ wkb }) => wkb?.re],
    ["wkb_im", options.wkb !== undefined, ({ wkb }) => wkb?.im],
    ["wkb_relative_error", options.wkb !== undefined, ({ wkb }) => wkb?.relativeError],
    ["parity", cells.some((cell) => found(cell)?.parity), (cell) => found(cell)?.parity],
  ];
  const kept = columns.filter(([, wanted]) => wanted);
  return [
    Papa.unparse([[...table.params, ...kept.map(([name]) => name)]], { escapeFormulae: true }),
    ...table.rows.flatMap(({ values, modes }) =>
      modes.map((cell) => [...values, ...kept.map(([, , read]) => read(cell))].join(",")),
    ),
  ];
}
