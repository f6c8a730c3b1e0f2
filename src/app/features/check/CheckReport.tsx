import { type ReactNode, useMemo } from "react";
import { agreeingDigits } from "../../../methods/agreement.ts";
import type { MethodName, Refined } from "../../../methods/types.ts";
import { formatBound } from "../../../scene/digits.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { type FrequencyUnit, inUnit } from "../../state/frequency.ts";
import { Maths } from "../../ui/Maths.tsx";
import { METHOD_ORDER, METHOD_TITLES, METHODS_CREW } from "../../jobs/methods.ts";
import { CopyValue } from "./CopyValue.tsx";
import { DigitsChoice } from "./DigitsChoice.tsx";
import {
  type Finding,
  type Findings,
  NO_FINDINGS,
  bestPair,
  checkJob,
  disagreement,
  isConflict,
  rootsOf,
} from "./findings.ts";
import type { Digits } from "../../state/digits/formats.ts";
import { type Run, useJob } from "../../jobs/useJob.ts";
import { Part } from "../../state/digits/Part.tsx";
import { RunButton } from "../../jobs/RunButton.tsx";
import { digitsInUnit, tableDigits } from "../../state/digits/value.ts";
import { counted } from "../../../scene/limits.ts";

interface Subject {
  mode: Mode;
  unit: FrequencyUnit;
}

function Value({ value, agreeing }: { value: Digits; agreeing?: number }): ReactNode {
  return (
    <td className="check-value">
      <Part value={value} part="re" agreeing={agreeing} />
      <Part value={value} part="im" agreeing={agreeing} />
    </td>
  );
}

function Found({ title, root, mode, unit }: Subject & { title: string; root: Refined }): ReactNode {
  const value = digitsInUnit(root, unit);
  const agreeing = agreeingDigits(value, tableDigits(mode, unit));
  const gap = disagreement(root, mode);
  return (
    <>
      <Value value={value} agreeing={agreeing} />
      <td className="check-verdict" data-agrees={gap === undefined}>
        {gap !== undefined
          ? `Disagrees, by ${(gap * unit.length).toExponential(1)}`
          : agreeing > 0
            ? `${counted(agreeing, "digit")} ${agreeing === 1 ? "agrees" : "agree"}`
            : "Within the bound"}
      </td>
      <td>
        <CopyValue value={value} unit={unit.id} label={`Copy value: ${title}`} />
      </td>
    </>
  );
}

function MethodRow({
  method,
  finding,
  running,
  ...subject
}: Subject & { method: MethodName; finding: Finding; running: boolean }): ReactNode {
  const title = METHOD_TITLES[method];
  return (
    <tr data-status={finding.status}>
      <th scope="row">
        {title}
        {finding.status === "found" && finding.note && <small>{finding.note}</small>}
      </th>
      {finding.status === "found" ? (
        <Found title={title} root={finding.root} {...subject} />
      ) : (
        <td className="check-note" colSpan={3}>
          {finding.status === "inapplicable" && <em>Does not apply. </em>}
          {finding.status !== "pending" ? (
            finding.why
          ) : !running ? (
            "Not finished."
          ) : finding.fraction === undefined ? (
            "Waiting…"
          ) : (
            <progress aria-label={`Progress: ${title}`} value={finding.fraction || undefined} />
          )}
        </td>
      )}
    </tr>
  );
}

function summaryOf({ status, value: state = NO_FINDINGS }: Run<Findings>, { mode, unit }: Subject): string {
  if (status === "running") return "Checking…";
  if (status === "cancelled") return "Cancelled.";
  const roots = rootsOf(state).map(({ root }): Refined => root);
  if (roots.some((root: Refined): boolean => disagreement(root, mode) !== undefined)) return "Not confirmed.";
  if (roots.length === 0) return "Not confirmed: no other method gave a value for this mode.";
  const values = roots.map((root: Refined): Digits => digitsInUnit(root, unit));
  const table = Math.max(...values.map((value: Digits): number => agreeingDigits(value, tableDigits(mode, unit))));
  const pair = bestPair(values);
  const who = roots.length === 1 ? "one independent method agrees" : `${roots.length} independent methods agree`;
  const depth =
    table > 0
      ? `, ${roots.length === 1 ? "" : "the closest "}to ${counted(table, "digit")}`
      : " within its error bound";
  return `Confirmed: ${who} with the table${depth}.${pair > table ? ` Two agree with each other to ${pair}.` : ""}`;
}

interface Props extends Subject {
  scene: Scene;
  digits: number;
  setDigits: (digits: number) => void;
}

export function CheckReport({ scene, mode, unit, digits, setDigits }: Props): ReactNode {
  const run = useJob(
    METHODS_CREW,
    useMemo(() => checkJob(scene, mode, digits), [scene, mode, digits]),
  );
  const findings = run.value ?? NO_FINDINGS;
  const table = tableDigits(mode, unit);
  const against = rootsOf(findings).filter(({ root }): boolean => disagreement(root, mode) !== undefined);
  return (
    <>
      <table className="check-table" aria-label="Checks" aria-busy={run.status === "running"}>
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">
              <Maths>{`Re ${unit.symbol}`}</Maths> above <Maths>{`Im ${unit.symbol}`}</Maths>
            </th>
            <th scope="col" colSpan={2}>
              Against the table
            </th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">The Modes table</th>
            <Value value={table} />
            <td className="check-bound muted">Error bound {formatBound(inUnit(mode, unit).error)}</td>
            <td>
              <CopyValue value={table} unit={unit.id} label="Copy value: the Modes table" />
            </td>
          </tr>
          {METHOD_ORDER.map((method: MethodName) => (
            <MethodRow
              key={method}
              {...{ method, mode, unit }}
              finding={findings[method]}
              running={run.status === "running"}
            />
          ))}
        </tbody>
      </table>
      {against.length > 0 && (
        <p className="danger" role="alert">
          <strong>Do not quote this mode yet.</strong> The table differs by more than its error bound from:{" "}
          {against.map(({ method }): string => METHOD_TITLES[method]).join(", ")}. One of them is wrong, or the method
          has found another root.
        </p>
      )}
      {against.length === 0 && isConflict(rootsOf(findings).map(({ root }): Refined => root)) && (
        <p className="danger" role="alert">
          The methods differ from each other in digits that each claims. Quote only those that they share.
        </p>
      )}
      {rootsOf(findings).map(
        ({ method, remark }) =>
          remark && (
            <p key={method} className="check-aside aside">
              {METHOD_TITLES[method]}: {remark}
            </p>
          ),
      )}
      {run.problem && (
        <p className="danger" role="alert">
          {run.problem}
        </p>
      )}
      {unit.blur > 0 && (
        <p className="check-aside aside">
          This metric’s <Maths>r_h</Maths> is known to double precision, which limits the digits. Choose the unit{" "}
          <Maths>ω</Maths> in the Modes tab to see them all.
        </p>
      )}
      <div className="check-footer">
        <p role="status">{summaryOf(run, { mode, unit })}</p>
        <RunButton run={run} />
        <DigitsChoice digits={digits} choose={setDigits} />
      </div>
    </>
  );
}
