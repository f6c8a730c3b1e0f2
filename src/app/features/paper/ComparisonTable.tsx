/** Tables 1 to 3: each mode by the matrix, and by the method that checks it. */
import type { ReactNode } from "react";
import { Maths } from "../../ui/Maths.tsx";
import type { Comparison } from "./printed.ts";
import { type Remark, Remarks, remarkOn } from "./Remarks.tsx";
import { isPending, rootOf, useResults } from "./results.ts";
import { type ModeRow, comparisonRows, modeEntries, rowLink } from "./rows.ts";
import { PairCells, PairHeadings } from "./Value.tsx";

function RowName({ row: { example, overtone, mode }, remarked }: { row: ModeRow; remarked: boolean }): ReactNode {
  return (
    <a href={rowLink(example.link, mode)} title="Open as a scene, with this mode selected">
      {example.cut !== undefined && (
        <>
          <Maths>{`r_c = ${example.cut},`}</Maths>{" "}
        </>
      )}
      <span className="maths">
        {overtone === undefined ? mode?.kind : <Maths>{`n = ${overtone}`}</Maths>}
        {remarked && <sup>†</sup>}
      </span>
    </a>
  );
}

/** `children` is the caption. */
export function ComparisonTable({ table, children }: { table: Comparison; children: ReactNode }): ReactNode {
  const results = useResults();
  const rows = comparisonRows(table, results.spectra);
  const remarks = rows.map((row: ModeRow): Remark | undefined => remarkOn(table, row, results));
  return (
    <>
      <div className="paper-table">
        <table aria-busy={isPending(modeEntries(rows), results)}>
          <caption>
            <strong>Table {table.number}.</strong> {children}
          </caption>
          <thead>
            <tr>
              <th scope="col">Mode</th>
              <th scope="col">By</th>
              <PairHeadings />
            </tr>
          </thead>
          {rows.map((row: ModeRow, index: number): ReactNode => (
            <tbody key={`${row.example.link} ${row.overtone ?? row.check.job?.key}`}>
              <tr>
                <th scope="rowgroup" rowSpan={2}>
                  <RowName row={row} remarked={remarks[index] !== undefined} />
                </th>
                <th scope="row">MM</th>
                <PairCells printed={row.matrix.printed} ours={rootOf(row.matrix, results)} absent="not listed" />
              </tr>
              <tr>
                <th scope="row">{table.check.printed}</th>
                <PairCells printed={row.check.printed} ours={rootOf(row.check, results)} absent="not listed" />
              </tr>
            </tbody>
          ))}
        </table>
      </div>
      <Remarks table={table} remarks={remarks.filter((remark: Remark | undefined) => remark !== undefined)} />
    </>
  );
}
