/** Scene and range → transmission worker → curves. It works only when the modes are done and the hand is still. */
import type { Interval } from "../../../potential/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { TransmissionApi } from "../../../worker/transmission.worker.ts";
import { mirrorImage } from "../../state/mirror.ts";
import type { Lab, Result } from "../../state/store.ts";
import { asRefusal, problemOf } from "../../ui/faults.ts";
import { afterModes, follow } from "../../jobs/follow.ts";
import type { Bench } from "../../jobs/job.ts";
import { solved } from "../../state/result.ts";
import { fullRange } from "./range.ts";
import { CLOSED, type Marked, type TransmissionState, settingsOf, useTransmission, BLANK } from "./state.ts";

/** T is even in ω, so a mode with Re ω < 0 is marked at its mirror image, unless that is listed too. */
function markedIn(result: Result | undefined, [from, to]: Interval): Marked[] {
  if (!result) return [];
  return result.spectrum.modes.flatMap((listed: Mode, index: number): Marked[] => {
    const mode = listed.re < 0 ? mirrorImage(listed, result.spectrum) : listed;
    return mode && mode.re > 0 && mode.re >= from && mode.re <= to ? [{ mode, id: result.ids[index] }] : [];
  });
}

async function work(lab: Lab, { call, show }: Bench<TransmissionApi, Partial<TransmissionState>>): Promise<void> {
  const { scene, potential } = lab;
  const { background } = scene;
  const { held, stale, full: before } = useTransmission.getState();
  // The axis holds still under a handle.
  const keep = before && (!stale || lab.gesturing);
  const full = keep ? before : fullRange(potential, solved(lab)?.spectrum.window ?? scene.window);
  const { range: chosen, probe: wanted = NaN } = settingsOf(lab);
  const range = held ?? chosen ?? full;
  const probe = wanted >= range[0] && wanted <= range[1] ? wanted : undefined;
  const marked = markedIn(solved(lab), range);
  const modes = marked.map(({ mode }) => mode);
  try {
    const curves = await call((api) => api.curves(scene, range, full, modes, probe));
    show({ run: { ...curves, background, potential, range, marked }, full, background });
  } catch (error) {
    // The fields stay, since another range may be the cure.
    show({ run: undefined, full, background });
    throw error;
  }
}

export function spawn(): Worker {
  return new Worker(new URL("../../../worker/transmission.worker.ts", import.meta.url), { type: "module" });
}

export function followTransmission(): () => void {
  const stop = follow({
    spawn,
    // On release the solver may choose another window for the same scene.
    inputs: (lab) => [lab.scene, solved(lab)],
    framing: (lab) => [String(useTransmission.getState().held ?? settingsOf(lab).range), settingsOf(lab).probe],
    ready: afterModes,
    work,
    explain: (error) => problemOf(asRefusal(error)),
    show: useTransmission.setState,
    report: useTransmission.setState,
    blank: BLANK,
  });
  return (): void => {
    stop();
    useTransmission.setState(CLOSED);
  };
}
