import type { KeyboardEvent, ReactNode } from "react";
import { clamp } from "../../plots/base/frame.ts";
import { POWER, quantity, toShown, unitOf } from "../../state/units.ts";
import { useLab } from "../../state/store.ts";
import { useSolverStatus } from "../../jobs/status.ts";
import { sensitivityText, stopAt } from "./curves.ts";
import { type Wave, type WaveState, useWave } from "./state.ts";

/** In stops. */
const STEPS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -20,
  PageUp: 20,
  Home: -Infinity,
  End: Infinity,
};

/** δω/δV where it is greatest, or where the pointer or the arrow keys have put the flea. */
export function Readout({ wave }: { wave: Wave }): ReactNode {
  const stop = useWave(({ probe }: WaveState): number => stopAt(wave, probe));
  const modesLag = useSolverStatus((status) => status.modesLag);
  const lags = useWave((state) => state.lags) || modesLag;
  const unit = useLab(unitOf);
  const { stops, places, stretch } = wave;
  const move = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    useWave.setState({ probe: places[stops[clamp(stops.indexOf(stop) + step, 0, stops.length - 1)]] });
  };
  const shown = (k: number): number => Number(toShown(places[k], POWER.length, unit).toPrecision(12));
  const [value, place] = [sensitivityText(wave, stop), quantity(places[stop], POWER.length, unit, 12)];
  return (
    <span
      className={lags ? "wave-readout wave-stale" : "wave-readout"}
      role="slider"
      tabIndex={0}
      aria-label="Flea position"
      aria-valuemin={shown(stops[0])}
      aria-valuemax={shown(stops[stops.length - 1])}
      aria-valuenow={shown(stop)}
      aria-valuetext={`δω/δV = ${value} at ${stretch.axis} = ${place}`}
      title="δω/δV: a weak shell here shifts ω by its strength times this. Point at the plot, or use the arrow keys."
      onKeyDown={move}
      onBlur={() => useWave.setState({ probe: undefined })}
    >
      {value} at <i>{stretch.axis}</i> = {place}
    </span>
  );
}
