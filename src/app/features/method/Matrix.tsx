import { type ReactNode, memo } from "react";
import { type Patch, type Pattern, type RowKind, patchesOf } from "./pattern.ts";

interface Label {
  kind: RowKind;
  row: number;
  text: string;
}

/** More labels than this would run into each other. */
const MOST_JUNCTIONS = 3;

/** Up to this size there is room for a line between the entries. */
const MOST_RULED = 32;

function labelsOf({ size, rows }: Pattern): Label[] {
  const junctions = [...rows.keys()].filter((row: number): boolean => rows[row] === "junction");
  const labels: Label[] = [{ kind: "boundary", row: 0, text: "boundary row" }];
  if (rows.includes("collocation"))
    labels.push({ kind: "collocation", row: (junctions.at(0) ?? size - 1) / 2, text: "wave equation" });
  if (junctions.length <= MOST_JUNCTIONS && rows.includes("collocation"))
    labels.push(...junctions.map((row: number): Label => ({ kind: "junction", row, text: "junction row" })));
  else if (junctions.length > 0)
    labels.push({ kind: "junction", row: junctions[junctions.length >> 1], text: `${junctions.length} junction rows` });
  // A short first block leaves no room for its label.
  const fits = ({ kind, row }: Label): boolean => kind !== "collocation" || row > 0.12 * size;
  return [...labels.filter(fits), { kind: "boundary", row: size - 1, text: "boundary row" }];
}

export const Matrix = memo(function Matrix({ pattern }: { pattern: Pattern }): ReactNode {
  const { size, rows } = pattern;
  const junctions = rows.filter((kind: RowKind): boolean => kind === "junction").length;
  const name = `A ${size} by ${size} matrix with 2 boundary rows and ${junctions} junction ${junctions === 1 ? "row" : "rows"}`;
  return (
    <div className="matrix-room">
      <div className="matrix" role="img" aria-label={name}>
        <svg viewBox={`0 0 ${size} ${size}`} shapeRendering={size > 150 ? undefined : "crispEdges"}>
          {patchesOf(pattern).map(({ kind, opacity, path }: Patch) => (
            <path key={kind + opacity} data-kind={kind} d={path} opacity={opacity} />
          ))}
          {size <= MOST_RULED && (
            <path
              className="matrix-rules"
              d={rows.map((_: RowKind, k: number): string => `M0 ${k}h${size}M${k} 0v${size}`).join("")}
            />
          )}
        </svg>
        {labelsOf(pattern).map(({ kind, row, text }: Label) => (
          <span key={kind + row} data-kind={kind} style={{ top: `${(100 * (row + 0.5)) / size}%` }}>
            {text}
          </span>
        ))}
      </div>
    </div>
  );
});
