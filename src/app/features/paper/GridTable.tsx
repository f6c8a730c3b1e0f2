/** Table 4: two modes on ever finer grids. */
import type { ReactNode } from "react";
import { agreeingDigits } from "../../../methods/agreement.ts";
import { formatBound } from "../../../scene/digits.ts";
import { distance } from "../../state/digits/value.ts";
import { Maths } from "../../ui/Maths.tsx";
import { digitsAmiss } from "./compare.ts";
import { GRID_EXAMPLE } from "./printed.ts";
import { type Results, isPending, rootOf, useResults } from "./results.ts";
import { type GridRows, gridEntries, gridLink, gridRows, rowLink } from "./rows.ts";
import { PairCells, PairHeadings } from "./Value.tsx";

const LIST = new Intl.ListFormat("en-GB");

function Remark({ rows, results }: { rows: GridRows[]; results: Results }): ReactNode {
  const differing = new Set<number>();
  let largest = 0;
  for (const entry of rows.flatMap(({ grids }: GridRows) => grids)) {
    const ours = rootOf(entry, results);
    if (!ours || !entry.printed) return null;
    if (digitsAmiss(entry.printed, ours) === 0) continue;
    differing.add(entry.points);
    largest = Math.max(largest, distance(entry.printed, ours));
  }
  const all = rows[0].grids.map(({ points }): number => points);
  const same = all.filter((points: number): boolean => !differing.has(points));
  const [factor, power] = formatBound(largest).split("e");
  const shared = rows.map(({ grids, converged }: GridRows): number =>
    agreeingDigits(rootOf(grids[grids.length - 1], results) ?? "", rootOf(converged, results) ?? ""),
  );
  return (
    <aside className="paper-remarks" aria-label="Remarks on Table 4">
      <p>
        {same.length > 0 && `With ${LIST.format(same.map(String))} points we obtain every printed digit. `}
        {differing.size > 0 && (
          <>
            With {LIST.format([...differing].map(String))} points the last digits differ, by less than{" "}
            <Maths>{`${factor} × 10^{${power.replace("-", "−")}}`}</Maths>. The authors say that they modified their
            code at high orders, which may be the reason.{" "}
          </>
        )}
        Our finest grid and our Taylor series agree to {Math.min(...shared)} digits.
      </p>
    </aside>
  );
}

/** `children` is the caption. */
export function GridTable({ children }: { children: ReactNode }): ReactNode {
  const results = useResults();
  const rows = gridRows(results.spectra);
  const pending = isPending(gridEntries(rows), results);
  return (
    <>
      <div className="paper-table paper-grids">
        <table aria-busy={pending}>
          <caption>
            <strong>Table 4.</strong> {children}
          </caption>
          <thead>
            <tr>
              <th scope="col">Points</th>
              <PairHeadings />
            </tr>
          </thead>
          {rows.map(({ overtone, mode, grids, converged }: GridRows): ReactNode => (
            <tbody key={overtone}>
              <tr>
                <th scope="rowgroup" colSpan={4}>
                  <a href={rowLink(GRID_EXAMPLE.link, mode)} title="Open as a scene, with this mode selected">
                    <Maths>{`n = ${overtone}`}</Maths>
                  </a>
                </th>
              </tr>
              {grids.map((entry): ReactNode => (
                <tr key={entry.points}>
                  <th scope="row">
                    <a
                      href={gridLink(mode, entry.points)}
                      title="Open as a scene, with this grid’s roots in the Method tab"
                    >
                      {entry.points}
                    </a>
                  </th>
                  <PairCells printed={entry.printed} ours={rootOf(entry, results)} absent="" />
                </tr>
              ))}
              <tr>
                <th scope="row">∞</th>
                <PairCells printed={undefined} ours={rootOf(converged, results)} absent="by Taylor series:" />
              </tr>
            </tbody>
          ))}
        </table>
      </div>
      {!pending && <Remark rows={rows} results={results} />}
    </>
  );
}
