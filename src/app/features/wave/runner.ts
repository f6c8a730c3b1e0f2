/** Selected mode and axis → wave worker → profile. */
import type { Stretch, WaveApi } from "../../../worker/wave.worker.ts";
import { type Frame, span, clamp } from "../../plots/base/frame.ts";
import type { PotentialState } from "../../plots/potential/layers.ts";
import { unitOf } from "../../state/units.ts";
import type { Lab } from "../../state/store.ts";
import { follow } from "../../jobs/follow.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { modeWithId } from "../../state/result.ts";
import { type Wave, useWave } from "./state.ts";

/** During a gesture the worker rests this many times as long as it worked, which leaves the processor to the modes. */
const REST_RATIO = 6;
/** In ms. */
const LEAST_REST = 50;
const LONGEST_REST = 1000;
/** Of the axis: r stops this short of a horizon, where endless waves fall within one pixel. */
const HORIZON_MARGIN = 2e-3;

function stretchOf({ box }: Frame, { lab, abscissa }: PotentialState): Stretch {
  const chart = abscissa.name === "r" ? lab.potential.background.chart : undefined;
  const margin = HORIZON_MARGIN * span(box.x);
  const [least, most] = chart ? [chart.inner + margin, chart.outer - margin] : [-Infinity, Infinity];
  const range: Stretch["range"] = [Math.max(least, box.x[0]), Math.min(most, box.x[1])];
  return { axis: abscissa.name, range, unit: unitOf(lab).length };
}

/** Call after each draw of the plot. */
export function noteStretch(frame: Frame, state: PotentialState): void {
  const stretch = stretchOf(frame, state);
  if (JSON.stringify(stretch) !== JSON.stringify(useWave.getState().stretch)) useWave.setState({ stretch });
}

function modeOf({ result, selectedMode }: Lab): Mode | undefined {
  return modeWithId(result, selectedMode);
}

/** Works only while the plot is visible. */
export function followWave(): () => void {
  return follow<WaveApi, Wave | undefined>({
    spawn: () => new Worker(new URL("../../../worker/wave.worker.ts", import.meta.url), { type: "module" }),
    inputs: (lab) => [modeOf(lab), useWave.getState().stretch],
    ready: (lab) => !!modeOf(lab) && !!useWave.getState().stretch && useWave.getState().visible,
    rest: (taken) => clamp(REST_RATIO * taken, LEAST_REST, LONGEST_REST),
    work: async (lab, { call, show }) => {
      const [scene, mode, id, stretch] = [
        lab.result!.scene,
        modeOf(lab)!,
        lab.selectedMode!,
        useWave.getState().stretch!,
      ];
      const profile = span(stretch.range) > 0 ? await call((api) => api.profile(scene, mode, stretch)) : undefined;
      show(profile && { ...profile, scene, mode, id, stretch });
    },
    show: (wave) => useWave.setState({ wave }),
    report: useWave.setState,
    blank: undefined,
  });
}
