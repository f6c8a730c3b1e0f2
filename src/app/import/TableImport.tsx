/** The choices of how to read a table, and what they give. */
import { type ChangeEvent, type ReactNode, useId, useMemo, useState } from "react";
import { InputError, shorten } from "../../scene/errors.ts";
import { type ColumnPair, guessColumns, namesRadius } from "../../scene/table/columns.ts";
import { tableCurve } from "../../scene/table/points.ts";
import { type Join, curveScene } from "../../scene/table/table.ts";
import { AmbiguousTable, type CurvePoint, type DecimalMark, type Table } from "../../scene/table/types.ts";
import type { Scene } from "../../scene/types.ts";
import { loadAsWork } from "../saved/autosave.ts";
import { type Lab, useLab } from "../store/store.ts";
import { withView } from "../store/view.ts";
import { Actions, Refusal } from "./Actions.tsx";
import { CurvePreview, RowsPreview } from "./Preview.tsx";
import { attempt } from "./attempt.ts";
import { closeImport } from "./open.ts";

type Use = "whole" | "added";

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: [value: Value, label: string, disabled?: boolean][];
  choose: (value: Value) => void;
}

function Choice<Value extends string>({ label, value, options, choose }: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className="input"
        value={value}
        onChange={(event: ChangeEvent<HTMLSelectElement>) => choose(event.target.value as Value)}
      >
        {options.map(([option, text, disabled]: ChoiceProps<Value>["options"][number]) => (
          <option key={option} value={option} disabled={disabled}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Loaded and not edited, so that the plots are framed afresh. */
function importedScene(points: CurvePoint[], join: Join, use: Use, fileName: string | undefined): Scene {
  const { scene, view } = useLab.getState();
  const alone = curveScene(points, join);
  if (use === "added") return withView({ ...scene, layers: [...scene.layers, ...alone.layers] }, view);
  return withView({ ...alone, title: shorten(fileName ?? "Imported table") }, { ...view, axis: "x" });
}

export function TableImport({ table, fileName }: { table: Table; fileName: string | undefined }): ReactNode {
  const potential = useLab((lab: Lab) => lab.potential);
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  const radial = hasScene ? potential.background.radial : undefined;
  const guess = useMemo(() => guessColumns(table), [table]);
  const [chosenColumns, setColumns] = useState<ColumnPair>();
  const [chosenAxis, setAxis] = useState<"x" | "r">();
  const [decimal, setDecimal] = useState<DecimalMark | "">("");
  const [join, setJoin] = useState<Join>("linear");
  const [use, setUse] = useState<Use>("whole");
  const [refused, setRefused] = useState<{ error: InputError; of: unknown; use: Use }>();

  const columns = chosenColumns ?? guess.columns;
  const headedR = namesRadius(table.names[columns[0]]);
  const axis = radial ? (chosenAxis ?? (headedR ? "r" : "x")) : "x";
  const outcome = useMemo(() => {
    const tortoise = axis === "r" ? (r: number): number => potential.locate({ r }) : undefined;
    return attempt(() => tableCurve(table, { columns, decimal: decimal || undefined, tortoise }));
  }, [table, columns, decimal, axis, potential]);
  const curve = outcome instanceof InputError ? undefined : outcome;
  const lateRefusal = refused?.of === outcome && refused.use === use ? refused.error : undefined;

  const notes = [...(curve?.notes ?? [])];
  if (!guess.certain && !chosenColumns) notes.push("The table has more than two columns: check which are used.");
  if (headedR && !radial) notes.push("The positions are read as x. To read them as radii, first open a black hole.");
  if (radial && axis === "r") {
    notes.push(
      `Radii become x by the present black hole, whose horizon is at r = ${Number(radial.rh.toPrecision(6))}.`,
    );
  }

  function finish(points: CurvePoint[]): void {
    const error = attempt((): void => loadAsWork(importedScene(points, join, use, fileName)));
    if (error instanceof InputError) setRefused({ error, of: outcome, use });
    else closeImport();
  }

  const columnOptions = table.names.map((name: string, column: number): [string, string] => [
    String(column),
    name === "" ? `Column ${column + 1}` : `${column + 1}: ${shorten(name)}`,
  ]);
  return (
    <>
      <div className="import-choices">
        <Choice
          label="Position column"
          value={String(columns[0])}
          options={columnOptions}
          choose={(to: string) => setColumns([Number(to), Number(to) === columns[1] ? columns[0] : columns[1]])}
        />
        <Choice
          label="Potential column"
          value={String(columns[1])}
          options={columnOptions}
          choose={(to: string) => setColumns([Number(to) === columns[0] ? columns[1] : columns[0], Number(to)])}
        />
        <Choice
          label="Positions are"
          value={axis}
          options={[
            ["x", "Tortoise x"],
            ["r", radial ? "Radius r" : "Radius r (needs a black hole)", !radial],
          ]}
          choose={setAxis}
        />
        <Choice
          label="Join"
          value={join}
          options={[
            ["linear", "Straight lines"],
            ["step", "Steps"],
            ["smooth", "Smooth curve"],
          ]}
          choose={setJoin}
        />
        <Choice
          label="Use as"
          value={use}
          options={[
            ["whole", "Whole potential"],
            ["added", "Added to scene", !hasScene],
          ]}
          choose={setUse}
        />
        {(decimal !== "" || outcome instanceof AmbiguousTable) && (
          <Choice
            label="Decimal mark"
            value={decimal}
            options={[
              ["", "Choose…", true],
              ["point", "Point: 1,234.5"],
              ["comma", "Comma: 1.234,5"],
            ]}
            choose={setDecimal}
          />
        )}
      </div>
      <Refusal error={outcome instanceof InputError ? outcome : lateRefusal} />
      {notes.length > 0 && <output className="import-notes">{notes.join(" ")}</output>}
      <div className="import-preview">
        <RowsPreview table={table} columns={columns} faultyLine={curve ? undefined : (outcome as InputError).path} />
        {curve && <CurvePreview points={curve.points} join={join} />}
      </div>
      <Actions label="Import" act={curve && (() => finish(curve.points))} />
    </>
  );
}
