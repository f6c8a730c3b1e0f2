/** The choices of how to read a table, and what they give. */
import { type ReactNode, useId, useMemo, useState } from "react";
import { InputError, shorten } from "../../../scene/errors.ts";
import { type ColumnPair, guessColumns } from "../../../scene/table/columns.ts";
import type { Join } from "../../../scene/table/table.ts";
import { AmbiguousTable, type DecimalMark, type Table } from "../../../scene/table/types.ts";
import { PLAIN } from "../../state/frequency.ts";
import { unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Actions, Refusal } from "./Actions.tsx";
import { CurvePreview, RowsPreview } from "./Preview.tsx";
import { applyTable } from "./apply.ts";
import { attempt } from "./attempt.ts";
import { type Use, closeImport } from "../../state/import.ts";
import { Select, type SelectProps } from "../../ui/Select.tsx";
import { type Answers, type Imported, type Scale, holeOf, importedCurve, meaningOf } from "./reading.ts";

function Choice<Value extends string>({ label, ...menu }: SelectProps<Value> & { label: string }): ReactNode {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <Select id={id} className="input" {...menu} />
    </div>
  );
}

const POSITION_SCALES: [Scale, string][] = [
  ["none", "The scene’s units"],
  ["M", "Units of M"],
  ["2M", "Units of 2M"],
  ["r_h", "Horizon radii"],
];
const VALUE_SCALES: [Scale, string][] = [
  ["none", "The scene’s units"],
  ["M", "Units of 1/M²"],
  ["2M", "Units of 1/(2M)²"],
  ["r_h", "1/(horizon radius)²"],
];

interface Props {
  table: Table;
  fileName: string | undefined;
  firstUse: Use;
}

export function TableImport({ table, fileName, firstUse }: Props): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  const background = useLab((lab: Lab) => lab.scene.background);
  const hole = useMemo(() => (hasScene ? holeOf(background) : undefined), [hasScene, background]);
  const unit = useLab(unitOf);
  const guess = useMemo(() => guessColumns(table), [table]);
  const [chosenColumns, setChosenColumns] = useState<ColumnPair>();
  const [answers, setAnswers] = useState<Answers>({});
  const [decimal, setDecimal] = useState<DecimalMark>();
  const [join, setJoin] = useState<Join>("linear");
  const [use, setUse] = useState<Use>(hasScene ? firstUse : "whole");
  const [refused, setRefused] = useState<{ error: InputError; of: unknown; use: Use }>();

  const columns = chosenColumns ?? guess.columns;
  const meaning = useMemo(() => meaningOf(table, columns, hole, answers), [table, columns, hole, answers]);
  const outcome = useMemo(
    () => attempt(() => importedCurve(table, { columns, decimal }, hole, meaning)),
    [table, columns, decimal, hole, meaning],
  );
  const [curve, fault] = outcome instanceof InputError ? [undefined, outcome] : [outcome, undefined];
  const lateRefusal = refused && refused.of === outcome && refused.use === use ? refused.error : undefined;

  const notes = [...meaning.questions, ...(curve?.notes ?? [])];
  if (!guess.certain && !chosenColumns) notes.push("The table has more than two columns: check which are used.");

  function setColumns(pair: ColumnPair): void {
    setChosenColumns(pair);
    // They were about other headings.
    setAnswers({});
  }

  function finish(imported: Imported): void {
    const error = attempt((): void => applyTable(imported, { join, use, fileName }));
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
          value={meaning.axis}
          options={[
            ["x", "Tortoise x"],
            ["r", hole ? "Radius r" : "Radius r (needs a black hole)", !hole],
          ]}
          choose={(axis: "x" | "r") => setAnswers({ ...answers, axis })}
        />
        {hole && (meaning.statesUnits || meaning.axis === "r" || unit.length !== 1) && (
          <>
            <Choice
              label="Unit of positions"
              value={meaning.position}
              options={POSITION_SCALES}
              choose={(position: Scale) => setAnswers({ ...answers, position })}
            />
            <Choice
              label="Unit of V"
              value={meaning.value}
              options={VALUE_SCALES}
              choose={(value: Scale) => setAnswers({ ...answers, value })}
            />
          </>
        )}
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
        {(decimal !== undefined || outcome instanceof AmbiguousTable) && (
          <Choice
            label="Decimal mark"
            value={decimal}
            options={[
              ["point", "Point: 1,234.5"],
              ["comma", "Comma: 1.234,5"],
            ]}
            choose={setDecimal}
          />
        )}
      </div>
      <Refusal error={fault ?? lateRefusal} />
      {notes.length > 0 && <output className="callout doubt">{notes.join(" ")}</output>}
      <div className="import-preview">
        <RowsPreview table={table} columns={columns} faultyLine={fault?.path} />
        {curve && (
          <CurvePreview points={curve.points} join={join} unit={curve.onHole || use === "added" ? unit : PLAIN} />
        )}
      </div>
      <Actions label="Import" act={curve && (() => finish(curve))} />
    </>
  );
}
