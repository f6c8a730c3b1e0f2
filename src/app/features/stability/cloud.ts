/** The modes of the scene under the noise of many seeds, as dots in the ω plane that fill in from the pool. */
import type { Noise } from "../../../observables/stability/cloud.ts";
import { withMirror } from "../../../potential/symmetry.ts";
import { counted } from "../../../scene/limits.ts";
import { spareCores } from "../../../worker/pool.ts";
import type { Shaken, StabilityApi } from "../../../worker/stability.worker.ts";
import { follow } from "../../jobs/follow.ts";
import type { Bench } from "../../jobs/job.ts";
import { dots } from "../../plots/base/marks.ts";
import type { OmegaLayer } from "../../plots/omega/state.ts";
import { type JobStatus, UNANSWERED } from "../../state/job.ts";
import { part } from "../../state/part.ts";
import { solved } from "../../state/result.ts";
import type { Lab } from "../../state/store.ts";
import { POWER, quantity, unitOf } from "../../state/units.ts";
import { CREW } from "./crew.ts";
import { lengthOf, rangeOf, settingsOf, sizeOf } from "./settings.ts";

const CLOSED: JobStatus & { shaken: Shaken[] } = { ...UNANSWERED, shaken: [] };
export const useCloud = part("cloud", CLOSED);

/** In ms between two pictures of a cloud that is filling in. */
const PACE = 100;

export function noiseOf(lab: Lab): Noise {
  return { range: rangeOf(lab), size: sizeOf(lab), length: lengthOf(lab) };
}

export function describeNoise(lab: Lab): string {
  const [{ range, size, length }, unit] = [noiseOf(lab), unitOf(lab)];
  const [from, to, wiggle] = [...range, length].map((x) => quantity(x, POWER.length, unit));
  const height = quantity(size, POWER.potential, unit);
  return `noise of greatest height ${height} and correlation length ${wiggle}, between x = ${from} and ${to}`;
}

export function cloudWarnings(shaken: Shaken[]): string[] {
  const doubtful = shaken.filter(({ complete }) => !complete).length;
  return doubtful > 0 ? [`Modes may be missing for ${counted(doubtful, "seed")}.`] : [];
}

async function work(lab: Lab, { each, show }: Bench<StabilityApi, Shaken[]>): Promise<void> {
  const { scene, spectrum } = solved(lab)!;
  const [framed, noise] = [{ ...scene, window: spectrum.window }, noiseOf(lab)];
  const seeds = Array.from({ length: settingsOf(lab).seeds }, (_, k) => k + 1);
  const shaken: Shaken[] = [];
  let due = 0;
  for await (const one of each(seeds.map((seed) => (api) => api.shaken(framed, noise, seed, spectrum.modes)))) {
    shaken.push(one);
    if (performance.now() < due && shaken.length < seeds.length) continue;
    due = performance.now() + PACE;
    show([...shaken]);
  }
}

export function followCloud(): () => void {
  const stop = follow({
    ...CREW,
    workers: spareCores(),
    inputs: (lab) => [lab.scene, solved(lab), JSON.stringify(noiseOf(lab)), settingsOf(lab).seeds],
    ready: (lab) => solved(lab) !== undefined,
    work,
    show: (shaken) => useCloud.setState({ shaken }),
    report: useCloud.setState,
    blank: CLOSED.shaken,
  });
  return (): void => {
    stop();
    useCloud.setState(CLOSED);
  };
}

export const cloudLayer: OmegaLayer = {
  plane: "above",
  inputs: ({ lab }) => [useCloud.getState().shaken, useCloud.getState().stale, lab.view.mirror],
  *draw(frame, { lab, theme }) {
    const { shaken, stale } = useCloud.getState();
    if (stale) return;
    // One dot a pixel: a stable mode would pile up hundreds.
    const places = new Map<string, number[]>();
    for (const mode of shaken.flatMap(({ modes }) => modes)) {
      for (const { re, im } of lab.view.mirror ? withMirror(mode) : [mode]) {
        const at = [frame.px(re), frame.py(im)];
        places.set(at.map(Math.round).join(), at);
      }
    }
    yield dots([...places.values()].flat(), { radius: 1.4, fill: theme.ink, opacity: 0.55, key: "modes under noise" });
  },
  caption: ({ lab }) => {
    const { shaken, status } = useCloud.getState();
    return {
      unready: status === "running" ? "Finishing the cloud…" : undefined,
      notes: [`Small dots: the modes for ${counted(shaken.length, "seed")} of ${describeNoise(lab)}.`],
      caveats: cloudWarnings(shaken),
    };
  },
};
