/** Scene and settings → ringdown worker → signals. It works only when the modes are done and the hand is still. */
import { areMirrors, isMirrorImage } from "../../../potential/symmetry.ts";
import { type Remote, proxy } from "comlink";
import type { Potential } from "../../../potential/types.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { WorkerClient } from "../../../worker/client.ts";
import type { Outlook, Ringing, RingdownApi } from "../../../worker/ringdown.worker.ts";
import { span } from "../../plots/base/frame.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { asRefusal, problemOf } from "../../ui/faults.ts";
import { CLOSED, type Run, type Voice, useRingdown } from "../../state/ringdown.ts";
import { type Setup, firstEcho, sumHoldsFrom } from "../../../observables/arrivals.ts";
import { chooseSetup, ranksAfter } from "./settings.ts";
import { changeSettings, settingsOf } from "./state.ts";

type Api = Remote<RingdownApi>;

/** In ms: a hand that has been still for this long has stopped. */
const STILLNESS = 350;
/** More buttons than this are no use, and the modes beyond are the first to fade. */
const MOST_VOICES = 100;
/** Of the span of the potential, the pulse and the observer: how far beyond it the wave is filmed. */
const FILM_MARGIN = 0.7;

const NAMES: Record<string, string | undefined> = {
  pulseAt: "Pulse position",
  pulseWidth: "Pulse width",
  observer: "Observer",
  until: "Duration",
};

function refusalOf(error: unknown): string {
  const { path, reason } = asRefusal(error);
  return problemOf(NAMES[path] ? `${NAMES[path]}: ${reason}` : reason);
}

function inputs(lab: Lab): unknown[] {
  const { pulseAt, pulseWidth, observer, until } = settingsOf(lab);
  return [lab.scene, pulseAt, pulseWidth, observer, until];
}

function solved({ result, scene }: Lab): Result | undefined {
  return result?.scene === scene ? result : undefined;
}

/** One of each mirror pair, whose signal holds both. */
function distinct({ spectrum: { modes }, ids }: Result): { mode: Mode; id: number }[] {
  const mirrored = (mode: Mode): boolean => isMirrorImage(mode) && modes.some((other) => areMirrors(other, mode));
  return modes.flatMap((mode: Mode, index: number) => (mirrored(mode) ? [] : [{ mode, id: ids[index] }]));
}

/** Links name the modes that are switched off by rank, which changes as modes enter and leave the window. */
function keepSwitches(voices: Voice[]): void {
  const { without } = settingsOf(useLab.getState());
  const { voices: earlier } = useRingdown.getState();
  if (!without || earlier.length === 0 || voices.length === 0) return;
  const ranks = ranksAfter(without, earlier, voices);
  if (ranks.join() !== without.join()) changeSettings({ without: ranks.length > 0 ? ranks : undefined });
}

export function followRingdown(): () => void {
  const client = new WorkerClient<RingdownApi>(
    (): Worker => new Worker(new URL("../../../worker/ringdown.worker.ts", import.meta.url), { type: "module" }),
  );
  const set = useRingdown.setState;
  /** Counts changes of the inputs; work for an older count is thrown away. */
  let revision = 0;
  let begun = -1;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let known: { potential: Potential; outlook: Outlook } | undefined;

  function setupOf(lab: Lab): Setup {
    const growth = known?.potential === lab.potential ? known.outlook.growth : undefined;
    return chooseSetup(lab.potential, settingsOf(lab), growth ?? 0);
  }

  async function outlookOf({ scene, potential }: Lab): Promise<Outlook> {
    if (known?.potential !== potential) known = { potential, outlook: await ask((api: Api) => api.outlook(scene)) };
    return known.outlook;
  }

  async function evolve({ scene, potential }: Lab, setup: Setup, outlook: Outlook, mine: number): Promise<Run> {
    const { run } = useRingdown.getState();
    if (run?.potential === potential && JSON.stringify(run.setup) === JSON.stringify(setup)) return run;
    const from = Math.min(potential.extent[0], setup.pulseAt, setup.observer);
    const to = Math.max(potential.extent[1], setup.pulseAt, setup.observer);
    const margin = FILM_MARGIN * span([from, to]);
    const report = (progress: number): void => {
      if (mine === revision && useRingdown.getState().progress !== undefined) set({ progress });
    };
    const film: [number, number] = [Math.max(from - margin, potential.wall?.x ?? -Infinity), to + margin];
    const signals = await ask((api: Api) => api.signals(scene, setup, film, proxy(report)));
    return {
      ...signals,
      ...outlook,
      potential,
      setup,
      echo: firstEcho(potential, setup),
      sumFrom: sumHoldsFrom(potential, setup),
    };
  }

  async function ask<Value>(work: (api: Api) => Promise<Value>): Promise<Value> {
    const outcome = await client.run(work);
    if (outcome.status === "done") return outcome.value;
    throw outcome.status === "failed" ? outcome.error : new Error("The evolution was stopped.");
  }

  async function sum(scene: Scene, result: Result | undefined, run: Run): Promise<[Voice[], string | undefined]> {
    if (!result) return [[], "There is no sum over modes, since they were not found."];
    const all = distinct(result);
    const used = all.slice(0, MOST_VOICES);
    if (used.length === 0) return [[], "There is no mode in the window to sum."];
    try {
      const modes = used.map(({ mode }: { mode: Mode }): Mode => mode);
      const ringing = await ask((api: Api) => api.ringing(scene, modes, run.setup));
      const voices = ringing.map((each: Ringing, index: number): Voice => ({ ...each, id: used[index].id }));
      if (result.spectrum.unstable && !modes.some(({ kind }) => kind === "growing"))
        return [voices, "The sum lacks the growing mode, which lies outside the window."];
      return [voices, all.length > used.length ? `Only the ${used.length} least damped modes are summed.` : undefined];
    } catch (error) {
      return [[], `There is no sum over modes. ${problemOf(error)}`];
    }
  }

  async function compute(): Promise<void> {
    timer = undefined;
    const lab = useLab.getState();
    if (begun === revision || document.hidden || !(solved(lab) || lab.problem)) return;
    const mine = (begun = revision);
    set({ setup: setupOf(lab), progress: 0, problem: undefined });
    try {
      const outlook = await outlookOf(lab);
      if (mine !== revision) return;
      const setup = setupOf(lab);
      set({ setup });
      const run = await evolve(lab, setup, outlook, mine);
      if (mine !== revision) return;
      const [voices, sumNote] = await sum(lab.scene, solved(lab), run);
      if (mine !== revision) return;
      const time = Math.min(useRingdown.getState().time, setup.until);
      keepSwitches(voices);
      set({ run, spectrum: solved(lab)?.spectrum, voices, sumNote, time, stale: false, progress: undefined });
    } catch (error) {
      if (mine === revision)
        set({
          ...CLOSED,
          setup: setupOf(lab),
          stale: false,
          problem: refusalOf(error),
          crashed: !(error instanceof InputError),
        });
    }
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout((): void => void compute(), useLab.getState().gesturing ? STILLNESS : 0);
  }

  function abandon(): void {
    revision++;
    const { progress, stale } = useRingdown.getState();
    if (progress !== undefined) client.cancel();
    if (progress !== undefined || !stale) set({ stale: true, progress: undefined, playing: false });
  }

  const stop = useLab.subscribe((now: Lab, before: Lab): void => {
    const earlier = inputs(before);
    const changed = inputs(now).some((value: unknown, k: number): boolean => value !== earlier[k]);
    // On release the solver may choose another window for the same scene.
    const resolved = now.result !== before.result && solved(now) !== undefined;
    if (changed || resolved) abandon();
    if (now.epoch !== before.epoch) set({ ...CLOSED, setup: setupOf(now) });
    else if (changed && now.scene === before.scene) set({ setup: setupOf(now) });
    if (changed || resolved || now.gesturing !== before.gesturing || now.problem !== before.problem) schedule();
  });
  document.addEventListener("visibilitychange", schedule);
  set({ setup: setupOf(useLab.getState()) });
  schedule();
  return (): void => {
    stop();
    document.removeEventListener("visibilitychange", schedule);
    clearTimeout(timer);
    revision++;
    client.cancel();
    set(CLOSED);
  };
}
