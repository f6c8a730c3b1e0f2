/** Where a table and the converged modes part, as decided from the values just computed. */
import type { ReactNode } from "react";
import { agreeingDigits } from "../../../methods/agreement.ts";
import type { Digits } from "../../state/digits/formats.ts";
import { Maths } from "../../ui/Maths.tsx";
import { isConfirmed, isUnderConverged, solverDigits } from "./compare.ts";
import type { Comparison } from "./printed.ts";
import { type Results, rootOf } from "./results.ts";
import type { ModeRow } from "./rows.ts";
import { Value } from "./Value.tsx";

export interface Remark {
  row: ModeRow;
  /** The paper's names for the entries that had not converged; none if it does not list the mode. */
  entries: string[];
  root: Digits;
  solver: Digits;
}

export function remarkOn(table: Comparison, row: ModeRow, results: Results): Remark | undefined {
  const root = rootOf(row.check, results);
  if (!root || !row.mode || !isConfirmed(root, row.mode)) return undefined;
  const named = (name: string, printed: Digits | undefined): string[] =>
    printed && isUnderConverged(printed, root) ? [name] : [];
  const entries = [...named("MM", row.matrix.printed), ...named(table.check.printed, row.check.printed)];
  if (row.overtone !== undefined && entries.length === 0) return undefined;
  return { row, entries, root, solver: solverDigits(row.mode) };
}

function Finding({ row: { example, overtone, mode }, entries }: Remark): ReactNode {
  const cut = example.cut === undefined ? [] : [`r_c = ${example.cut}`];
  const place = [...cut, ...(overtone === undefined ? [] : [`n = ${overtone}`])].join(", ");
  return (
    <>
      {place && (
        <>
          <Maths>{place}</Maths>:{" "}
        </>
      )}
      {overtone === undefined
        ? `${mode?.kind === "damped" ? "A purely damped mode" : "A mode"}, which the table does not list.`
        : `the printed ${entries.join(" and ")} ${entries.length > 1 ? "values had" : "value had"} not yet converged.`}
    </>
  );
}

export function Remarks({ table, remarks }: { table: Comparison; remarks: Remark[] }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <aside className="paper-remarks" aria-label={`Remarks on Table ${table.number}`}>
      <p>† Where we can add to the table, we give the value by two independent methods.</p>
      <ul>
        {remarks.map((remark: Remark): ReactNode => {
          const { row, root, solver } = remark;
          return (
            <li key={row.check.job?.key}>
              <Finding {...remark} /> Our two methods agree to {agreeingDigits(root, solver)} digits:
              <dl>
                <dt>{table.check.title}</dt>
                <dd>
                  <Value value={root} other={solver} />
                </dd>
                <dt>the app’s solver</dt>
                <dd>
                  <Value value={solver} other={root} />
                </dd>
              </dl>
            </li>
          );
        })}
      </ul>
    </aside>
  );
}
