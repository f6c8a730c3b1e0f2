import "./migration.css";
import type { ReactNode } from "react";
import type { SweepEvent } from "../../../spectrum/tracking/sweep.ts";
import { explains } from "../../ui/Term.tsx";
import { Chart } from "../../plots/chart/Chart.tsx";
import { frequencyUnit } from "../../state/frequency.ts";
import type { Setback, SweepRun } from "../../state/migration.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { brief } from "../../ui/numbers.ts";
import { loneTrack } from "../../state/sweep/alone.ts";
import { planeSettings } from "../../state/sweep/plane.ts";
import { CHARTS } from "./charts.ts";
import { PlaneView } from "./plane/PlaneView.tsx";
import { TrackChoice } from "./TrackChoice.tsx";
import { EVENT_NAMES } from "../../plots/omega/sweep-layers.ts";
import { valueIn, goTo } from "../../state/sweep/range.ts";
import { showEarlier } from "./runner.ts";
import { SweepForm } from "./SweepForm.tsx";
import { Transport } from "./Transport.tsx";
import { lengthAt, sweptIn } from "../../state/sweep/units.ts";
import { Button } from "../../ui/Button.tsx";
import { worded } from "./words.ts";

function Events({ run, stale }: { run: SweepRun; stale: boolean }): ReactNode {
  const choice = useLab((lab: Lab) => lab.view.unit);
  const { symbol } = frequencyUnit(run.scene.background, choice);
  return (
    <ul className="sweep-events" aria-label="Events">
      {run.sweep?.events.map(({ kind, value, re, im }: SweepEvent, index: number) => {
        const length = lengthAt(run, choice, value);
        return (
          <li key={index}>
            <button type="button" data-kind={kind} {...explains(kind)} disabled={stale} onClick={() => goTo(value)}>
              {EVENT_NAMES[kind]} at {sweptIn(run, choice).text(value, 9)}
              <small>
                <Maths>{symbol}</Maths> = {brief(re * length)} {im < 0 ? "−" : "+"} {brief(Math.abs(im) * length)}i
              </small>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

function counted(count: number, noun: string): string {
  return `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;
}

function stoppage({ status, stepsDone, options }: Setback): string {
  return `${status === "cancelled" ? "Cancelled" : "Stopped"} after ${stepsDone} of ${options.steps} steps.`;
}

function summaryOf(run: SweepRun): string {
  const { status, sweep } = run;
  if (status === "running") return "Sweeping…";
  if (!sweep) return `${stoppage(run)} Press Sweep to start it again.`;
  if (status !== "done") return stoppage(run);
  if (sweep.tracks.length === 0) return "No modes were found in this window.";
  return `${counted(sweep.tracks.length, "track")}, ${counted(sweep.events.length, "event")}.`;
}

function Report({ run, stale }: { run: SweepRun; stale: boolean }): ReactNode {
  const { sweep, status, options, setback } = run;
  const choice = useLab((lab: Lab) => lab.view.unit);
  const swept = sweptIn(run, choice);
  const problem = setback?.problem ?? run.problem;
  const moved = useLab(
    ({ scene: { window } }: Lab) =>
      window && sweep && String([window.re, window.im]) !== String([sweep.window.re, sweep.window.im]),
  );
  return (
    <div className="sweep-report">
      {stale && <p className="caution">The scene has changed since this sweep. Press Sweep to repeat it.</p>}
      {problem && (
        <p className="field-problem" role="alert">
          {worded(problem, setback?.problem ? setback : run, choice)}
        </p>
      )}
      {setback && (
        <p className="sweep-note">
          {setback.status === "cancelled" && `${stoppage(setback)} `}The earlier sweep is still shown, from{" "}
          {swept.text(options.from)} to {swept.text(options.to)}.
        </p>
      )}
      <p className="sweep-summary muted" role="status">
        {(sweep || status !== "failed") && summaryOf(run)}
        {status === "running" && (
          <progress aria-label="Progress of the sweep" max={options.steps} value={run.stepsDone || undefined} />
        )}
      </p>
      {run.earlier && status !== "running" && (
        <p>
          <Button onClick={showEarlier}>Back to the earlier sweep</Button>
        </p>
      )}
      {sweep?.complete === false && <p className="caution">This sweep is not known to be complete.</p>}
      {moved && !stale && (
        <p className="sweep-note">The tracks cover an earlier window. Press Sweep to cover this one.</p>
      )}
      <Events run={run} stale={stale} />
      {sweep?.warnings.map((warning: string) => (
        <p key={warning} className="sweep-note">
          {worded(warning, run, choice)}
        </p>
      ))}
    </div>
  );
}

/** A track alone is shown in the ω plane too, on axes that fit it. */
function Charts({ name }: { name: string }): ReactNode {
  const shifted = useLab((lab) => lab.view.shift !== undefined);
  const alone = useLab((lab) => loneTrack(lab) !== undefined);
  return (
    <>
      {shifted ? (
        <Chart key="shift" label={`|ω − ω₀| against ${name}`} source={CHARTS.shift} />
      ) : (
        <Chart key="re" label={`Re ω against ${name}`} source={CHARTS.re} />
      )}
      {shifted && alone ? (
        <Chart key="path" label="The track in the ω plane" source={CHARTS.path} />
      ) : (
        <Chart key="im" label={`Im ω against ${name}`} source={CHARTS.im} />
      )}
    </>
  );
}

export function MigrationTab(): ReactNode {
  const axes = useLab((lab) => planeSettings(lab).axes);
  return axes ? <PlaneView axes={axes} /> : <SweepView />;
}

function SweepView(): ReactNode {
  const run = useLab((lab: Lab) => lab.run);
  const stale = useLab((lab: Lab) => lab.run !== undefined && valueIn(lab.run, lab.scene) === undefined);
  return (
    <div className="migration tab-body" data-stale={stale} aria-busy={run?.status === "running"}>
      <SweepForm />
      {run ? (
        <div className="sweep-results">
          {run.sweep && <Charts name={run.name} />}
          <div className="sweep-side">
            {run.sweep && <Transport run={run} />}
            {run.sweep && <TrackChoice run={run} />}
            <Report run={run} stale={stale} />
          </div>
        </div>
      ) : (
        <p className="tab-waiting">
          A sweep follows every mode while one number of the scene changes, and finds where two modes collide or another
          becomes the least damped. Press Sweep, or the ▸ beside a number in the scene.
        </p>
      )}
    </div>
  );
}
