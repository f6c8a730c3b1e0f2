/** Every mode in the window, by a method of the reader's choice. */
import { type ReactNode, useMemo } from "react";
import { agreeingDigits } from "../../../methods/agreement.ts";
import type { MethodMode, MethodName, MethodSpectrum, SolveOptions } from "../../../methods/index.ts";
import { EXTENDED_DIGITS } from "../../../methods/options.ts";
import { formatBound } from "../../../scene/digits.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { Digits } from "../../state/digits/formats.ts";
import { useJob } from "../../jobs/useJob.ts";
import { Part } from "../../state/digits/Part.tsx";
import { RunButton } from "../../jobs/RunButton.tsx";
import { digitsInUnit, tableDigits } from "../../state/digits/value.ts";
import { type FrequencyUnit, frequencyUnit } from "../../state/frequency.ts";
import { clusterNote } from "../../plots/mode-name.ts";
import { warningsOf } from "../../state/units.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { METHOD_TITLES, METHODS_CREW } from "../../jobs/methods.ts";
import { Overtone } from "../../plots/ModeName.tsx";
import type { Work } from "../../jobs/job.ts";
import type { MethodsApi } from "../../../worker/methods.worker.ts";

/** In ms: a drag of the slider starts one job and not many. */
const DELAY = 200;

interface Listed {
  why?: string;
  spectrum?: MethodSpectrum;
}

function listJob(scene: Scene, method: MethodName, options: SolveOptions): Work<MethodsApi, Listed> {
  return async ({ call, show, progress }) => {
    const why = await call((methods) => methods.whyNot(scene, method));
    show(why ? { why } : { spectrum: await call((methods) => methods.list(scene, { ...options, method }, progress)) });
  };
}

/** A finite matrix's root is shown as well as it is known itself, and not only as far as it is a true mode. */
function valueOf(mode: MethodMode, unit: FrequencyUnit): Digits {
  const { text } = mode;
  const error = mode.rootError ?? mode.error;
  return text
    ? digitsInUnit({ ...mode, text, error: mode.rootError ?? mode.textError ?? error }, unit)
    : tableDigits({ ...mode, error }, unit);
}

function Row({ mode, table, unit }: { mode: MethodMode; table: Mode[]; unit: FrequencyUnit }): ReactNode {
  const gap = ({ re, im }: Mode): number => Math.hypot(re - mode.re, im - mode.im);
  const nearest = table.reduce(
    (best: Mode | undefined, each: Mode) => (best && gap(best) <= gap(each) ? best : each),
    undefined,
  );
  const value = valueOf(mode, unit);
  const agreeing = nearest && !mode.spurious ? agreeingDigits(value, tableDigits(nearest, unit)) : 0;
  const disagrees =
    mode.distance === undefined && !mode.spurious && (!nearest || gap(nearest) > nearest.error + mode.error);
  return (
    <tr data-spurious={mode.spurious}>
      <td>{mode.spurious ? "" : <Overtone mode={mode} />}</td>
      <td>
        <Part value={value} part="re" agreeing={agreeing} />
      </td>
      <td>
        <Part value={value} part="im" agreeing={agreeing} />
      </td>
      <td data-disagrees={disagrees}>
        {mode.spurious
          ? "a root of this matrix only"
          : mode.distance !== undefined
            ? `${formatBound(mode.distance * unit.length)} from the true mode`
            : disagrees
              ? "disagrees"
              : `${agreeing} ${agreeing === 1 ? "digit agrees" : "digits agree"}`}
        {mode.multiplicity > 1 && `; ${clusterNote(mode)}`}
      </td>
    </tr>
  );
}

/** `result` is undefined while the scene is changing. */
export function Listing({ result, method }: { result: Result | undefined; method: MethodName }): ReactNode {
  const { grid, points, extended, unit: choice } = useLab((lab: Lab) => lab.view);
  const job = useMemo(() => {
    if (!result) return undefined;
    const options = { digits: extended ? EXTENDED_DIGITS : undefined, ...(method === "literal" && { grid, points }) };
    return listJob({ ...result.scene, window: result.spectrum.window }, method, options);
  }, [result, method, grid, points, extended]);
  const run = useJob(METHODS_CREW, job, { delay: DELAY });
  const { why, spectrum } = run.value ?? {};
  if (why)
    return (
      <p className="method-why" role="status">
        <strong>This method does not apply here.</strong> {why}
      </p>
    );
  if (run.problem)
    return (
      <p className="method-why" role="alert">
        {run.problem}
      </p>
    );
  if (!result || !spectrum)
    return (
      <div className="method-progress">
        {!result ? (
          "Waiting for the scene…"
        ) : run.status === "cancelled" ? (
          "Cancelled."
        ) : (
          <progress aria-label="Progress of the list" value={run.progress || undefined} />
        )}
        {result && <RunButton run={run} />}
      </div>
    );
  const unit = frequencyUnit(result.scene.background, choice);
  return (
    <div className="method-list" tabIndex={0}>
      {!spectrum.complete && <p className="method-incomplete">This list may be incomplete.</p>}
      <table aria-label={`Spectrum: ${METHOD_TITLES[method]}`}>
        <thead>
          <tr>
            {["n", `Re ${unit.symbol}`, `Im ${unit.symbol}`].map((heading: string) => (
              <th key={heading} scope="col">
                <Maths>{heading}</Maths>
              </th>
            ))}
            <th scope="col">Against the Modes table</th>
          </tr>
        </thead>
        <tbody>
          {spectrum.modes.map((mode: MethodMode, index: number) => (
            <Row key={index} mode={mode} table={result.spectrum.modes} unit={unit} />
          ))}
        </tbody>
      </table>
      {spectrum.modes.length === 0 && <p>No root was found in this window.</p>}
      {warningsOf(spectrum, unit).map((warning: string) => (
        <p key={warning}>{warning}</p>
      ))}
    </div>
  );
}
