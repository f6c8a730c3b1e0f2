import "./plane.css";
import { type ReactNode, useEffect } from "react";
import { mapVerdict } from "../../../../report/words.ts";
import { Chart } from "../../../plots/chart/Chart.tsx";
import { useLab } from "../../../state/store.ts";
import {
  type Colouring,
  type PlaneAxes,
  type PlaneRun,
  axisIn,
  changePlane,
  goToPoint,
  planeSettings,
  pointIn,
  shiftOrigin,
  unitAt,
  usePlane,
} from "../../../state/sweep/plane.ts";
import { unitOf, warningsOf } from "../../../state/units.ts";
import { Maths } from "../../../ui/Maths.tsx";
import { brief } from "../../../ui/numbers.ts";
import { Select, optionsOf } from "../../../ui/Select.tsx";
import { PLANE_CHART, shownPicture } from "./chart.ts";
import { PlaneForm } from "./PlaneForm.tsx";
import { mapWanted } from "./runner.ts";

const COLOUR_OPTIONS = optionsOf<Colouring>({ shift: "Shift", damping: "Damping", frequency: "Frequency" });

function Legend({ run }: { run: PlaneRun }): ReactNode {
  const view = useLab((lab) => lab.view);
  const { colour } = planeSettings({ view });
  const { scale } = shownPicture(run, { view });
  const origin = colour === "shift" && shiftOrigin(run, view.unit);
  return (
    <div className="plane-legend">
      <Select
        className="input"
        aria-label="Colour"
        options={COLOUR_OPTIONS}
        value={colour}
        choose={(chosen) => changePlane({ colour: chosen })}
      />
      {scale && (
        <span className="plane-scale" title={origin ? `ω₀ is ${origin.words}.` : undefined}>
          {scale.name}
          {scale.log && " (log)"}: {scale.ends[0]}
          <i style={{ background: `linear-gradient(to right, ${scale.colours.join()})` }} />
          {scale.ends[1]}
        </span>
      )}
      <span data-key="line">overtaken</span>
      <span data-key="point">exceptional point</span>
      {run.soundings.some(({ problem }) => problem) && <span data-key="failed">not solved</span>}
      {run.soundings.some(({ cell, problem }) => !cell && !problem) && <span data-key="empty">no mode</span>}
    </div>
  );
}

function summaryOf({ status, map, soundings }: PlaneRun): string {
  if (status === "running") return map ? "Searching for exceptional points…" : "Mapping…";
  if (status === "done" && map) return mapVerdict(map);
  if (map) return "Stopped during the search for exceptional points.";
  return status === "cancelled" ? `Cancelled after ${soundings.length} cells. Press Map to start it again.` : "";
}

function Report({ run, stale }: { run: PlaneRun; stale: boolean }): ReactNode {
  const view = useLab((lab) => lab.view);
  const { status, map, problem, axes, scene } = run;
  const [across, up] = [axisIn(run, "x", view.unit), axisIn(run, "y", view.unit)];
  const origin = planeSettings({ view }).colour === "shift" && shiftOrigin(run, view.unit);
  const named = (text: string): string =>
    text.replace(`${axes.x.param} = `, `${across.name} = `).replace(`${axes.y.param} = `, `${up.name} = `);
  const isPlain = across.factor === 1 && up.factor === 1;
  return (
    <div className="sweep-report">
      {stale && !problem && <p className="caution">The scene has changed since this map. Press Map to repeat it.</p>}
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
      <p className="sweep-summary" role="status">
        {summaryOf(run)}
        {status === "running" && <progress aria-label="Progress of the map" value={run.progress || undefined} />}
      </p>
      {map?.complete === false && <p className="caution">The hatched cells could not be solved for sure.</p>}
      {!problem && (
        <p className="sweep-note">
          Colour shows the fundamental: the least damped ringing mode in the window.
          {origin && ` ω₀ is ${origin.words}.`} Click the map to go there.
        </p>
      )}
      <ul className="sweep-events" aria-label="Exceptional points">
        {map?.exceptional.map((point) => {
          const { length, symbol } = unitAt(run, view.unit, point);
          return (
            <li key={`${point.x} ${point.y}`}>
              <button type="button" data-kind="exceptional" disabled={stale} onClick={() => goToPoint(point)}>
                Two modes merge at ({across.text(point.x, 8)}, {up.text(point.y, 8)})
                <small>
                  <Maths>{symbol}</Maths> = {brief(point.re * length)} {point.im < 0 ? "−" : "+"}{" "}
                  {brief(Math.abs(point.im) * length)}i
                </small>
              </button>
            </li>
          );
        })}
      </ul>
      {map &&
        warningsOf(map, unitOf({ scene, view })).map((warning) => (
          <p key={warning} className="sweep-note">
            {isPlain ? named(warning) : warning}
          </p>
        ))}
    </div>
  );
}

export function PlaneView({ axes }: { axes: PlaneAxes }): ReactNode {
  const { run } = usePlane();
  const stale = useLab((lab) => run !== undefined && !pointIn(run, lab.scene));
  const epoch = useLab((lab) => lab.epoch);
  useEffect(mapWanted, [axes, epoch]);
  return (
    <div className="migration plane" data-stale={stale} aria-busy={run?.status === "running"}>
      <div className="plane-figure">
        {run && run.soundings.length > 0 && (
          <>
            <Legend run={run} />
            <Chart label="Map of the fundamental mode" source={PLANE_CHART} />
          </>
        )}
      </div>
      <div className="plane-side">
        <PlaneForm axes={axes} />
        {run && <Report run={run} stale={stale} />}
      </div>
    </div>
  );
}
