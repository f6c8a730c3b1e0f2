import type { ReactNode } from "react";
import type { Cell, ModeRow, RowOptions } from "../../../observables/table/types.ts";
import { type Sheet, cellDigits, percent, wkbDigits } from "../../../report/table/cells.ts";
import { formatBound } from "../../../scene/digits.ts";
import { Maths } from "../../ui/Maths.tsx";
import { Name } from "./Name.tsx";
import { SYMBOLS } from "./plot.ts";

const minus = (text: string): string => text.replaceAll("-", "−");

function complex([re, im]: [string, string]): ReactNode {
  return (
    <>
      {minus(re)} {im.startsWith("-") ? "−" : "+"} {minus(im.replace(/^-/, ""))}
      <var>i</var>
    </>
  );
}

function Wkb({ cell: { wkb }, digits }: { cell: Cell; digits: number | undefined }): ReactNode {
  if (wkb === undefined) return null;
  if (wkb === null) return <span className="table-wkb">WKB: see the note</span>;
  const off = percent(wkb);
  return (
    <span className="table-wkb">
      {complex(wkbDigits(wkb, digits))}
      <small>WKB{off && `, off by ${minus(off)}%`}</small>
    </span>
  );
}

interface CellsProps {
  row: ModeRow;
  options: RowOptions;
  waiting: string;
  open: (n: number) => void;
}

function Cells({ row: { modes }, options: { overtones, digits }, waiting, open }: CellsProps): ReactNode {
  if (modes.length === 0)
    return (
      <td className="table-waiting" colSpan={overtones}>
        {waiting}
      </td>
    );
  // Neighbours that failed for one reason say it once.
  const reasonAt = (n: number): string | undefined => {
    const cell = modes.at(n);
    return n >= 0 && cell?.re === null && !cell.wkb ? cell.problem : undefined;
  };
  return modes.map((cell) => {
    const { n } = cell;
    if (cell.re !== null)
      return (
        <td key={n}>
          <button type="button" title={`Within ${formatBound(cell.error)}. Open this scene`} onClick={() => open(n)}>
            {complex(cellDigits(cell, digits))}
            {cell.parity && <small> {cell.parity}</small>}
          </button>
          <Wkb cell={cell} digits={digits} />
        </td>
      );
    if (reasonAt(n) !== undefined && reasonAt(n) === reasonAt(n - 1)) return null;
    let span = 1;
    while (reasonAt(n) !== undefined && reasonAt(n + span) === reasonAt(n)) span++;
    return (
      <td key={n} colSpan={span}>
        <span className="table-failed">{cell.problem}</span>
        {cell.wkb && <Wkb cell={cell} digits={digits} />}
      </td>
    );
  });
}

interface Props {
  sheet: Sheet;
  /** Stands in a row that has not come. */
  waiting: string;
  open: (row: number, n: number) => void;
}

export function Grid({ sheet: { table, headings, options, unit }, waiting, open }: Props): ReactNode {
  return (
    <table className="table-grid" aria-label="Table of modes">
      <thead>
        <tr>
          {headings.map((heading, k) => (
            <th key={k} scope="col">
              <Name heading={heading} />
            </th>
          ))}
          {Array.from({ length: options.overtones }, (_, n) => (
            <th key={`n${n}`} scope="col">
              <Maths>{`${SYMBOLS[unit]}, n = ${n}`}</Maths>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map((row, index) => (
          <tr
            key={index}
            data-opens={index > 0 && headings.length > 1 && row.values[0] !== table.rows[index - 1].values[0]}
          >
            {row.values.map((value, k) => (
              <th key={k} scope="row">
                {minus(String(value))}
              </th>
            ))}
            <Cells row={row} options={options} waiting={waiting} open={(n) => open(index, n)} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
