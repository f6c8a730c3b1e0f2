/** Scene and range → transmission worker → curves. It works only when the modes are done and the hand is still. */
import type { Remote } from "comlink";
import type { Interval } from "../../../potential/types.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { WorkerClient } from "../../../worker/client.ts";
import type { TransmissionApi } from "../../../worker/transmission.worker.ts";
import { mirrorImage } from "../../state/mirror.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { asRefusal, problemOf } from "../../ui/faults.ts";
import { fullRange } from "./range.ts";
import { CLOSED, type Marked, type TransmissionState, settingsOf, useTransmission } from "./state.ts";

/** In ms: a hand that has been still for this long has stopped. */
const STILLNESS = 350;

function solved({ result, scene }: Lab): Result | undefined {
  return result?.scene === scene ? result : undefined;
}

/** T is even in ω, so a mode with Re ω < 0 is marked at its mirror image, unless that is listed too. */
function markedIn(result: Result | undefined, [from, to]: Interval): Marked[] {
  if (!result) return [];
  return result.spectrum.modes.flatMap((listed: Mode, index: number): Marked[] => {
    const mode = listed.re < 0 ? mirrorImage(listed, result.spectrum) : listed;
    return mode && mode.re > 0 && mode.re >= from && mode.re <= to ? [{ mode, id: result.ids[index] }] : [];
  });
}

export function followTransmission(): () => void {
  const client = new WorkerClient<TransmissionApi>(
    (): Worker => new Worker(new URL("../../../worker/transmission.worker.ts", import.meta.url), { type: "module" }),
  );
  const set = useTransmission.setState;
  /** Counts changes of the inputs; work for an older count is thrown away. */
  let revision = 0;
  let begun = -1;
  let working = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function compute(): Promise<void> {
    const lab = useLab.getState();
    if (begun === revision || document.hidden || !(solved(lab) || lab.problem)) return;
    const mine = (begun = revision);
    const { scene, potential } = lab;
    const { held, stale, full: before } = useTransmission.getState();
    // The axis holds still under a handle.
    const keep = before && (!stale || lab.gesturing);
    const full = keep ? before : fullRange(potential, solved(lab)?.spectrum.window ?? scene.window);
    const { range: chosen, probe: wanted = NaN } = settingsOf(lab);
    const range = held ?? chosen ?? full;
    const probe = wanted >= range[0] && wanted <= range[1] ? wanted : undefined;
    const marked = markedIn(solved(lab), range);
    const modes = marked.map(({ mode }: Marked): Mode => mode);
    working = true;
    const outcome = await client.run((api: Remote<TransmissionApi>) => api.curves(scene, range, full, modes, probe));
    if (mine !== revision || outcome.status === "dropped") return;
    working = false;
    const run =
      outcome.status === "done"
        ? { ...outcome.value, background: scene.background, potential, range, marked }
        : undefined;
    const error = outcome.status === "failed" ? outcome.error : undefined;
    const problem = error && problemOf(asRefusal(error));
    const crashed = error !== undefined && !(error instanceof InputError);
    set({ run, full, background: scene.background, problem, crashed, stale: false, busy: false });
  }

  function schedule(): void {
    clearTimeout(timer);
    const waits = useLab.getState().gesturing && useTransmission.getState().stale;
    timer = setTimeout((): void => void compute(), waits ? STILLNESS : 0);
  }

  function askAgain(): void {
    revision++;
    if (!useTransmission.getState().busy) set({ busy: true });
    schedule();
  }

  function abandon(): void {
    if (working) client.cancel();
    working = false;
    if (!useTransmission.getState().stale) set({ stale: true, busy: true });
    askAgain();
  }

  const stopLab = useLab.subscribe((now: Lab, before: Lab): void => {
    const [earlier, { range, probe }] = [settingsOf(before), settingsOf(now)];
    if (now.epoch !== before.epoch) set(CLOSED);
    // On release the solver may choose another window for the same scene.
    if (now.scene !== before.scene || (now.result !== before.result && solved(now))) abandon();
    else if (range?.join() !== earlier.range?.join() || probe !== earlier.probe) askAgain();
    else if (now.gesturing !== before.gesturing || now.problem !== before.problem) schedule();
  });
  const stopOwn = useTransmission.subscribe((now: TransmissionState, before: TransmissionState): void => {
    if (now.held && now.held !== before.held) askAgain();
  });
  document.addEventListener("visibilitychange", schedule);
  schedule();
  return (): void => {
    stopLab();
    stopOwn();
    document.removeEventListener("visibilitychange", schedule);
    clearTimeout(timer);
    revision++;
    client.cancel();
    set(CLOSED);
  };
}
