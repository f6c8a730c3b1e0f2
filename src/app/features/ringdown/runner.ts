/** Scene and settings → ringdown worker → signals. It works only when the modes are done and the hand is still. */
import { areMirrors, isMirrorImage } from "../../../potential/symmetry.ts";
import type { Potential } from "../../../potential/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import type { Outlook, RingdownApi } from "../../../worker/ringdown.worker.ts";
import { span } from "../../plots/base/frame.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { asRefusal, problemOf } from "../../ui/faults.ts";
import { CLOSED, type Run, type Voice, useRingdown, SILENCE, type RingdownState } from "../../state/ringdown.ts";
import { type Setup, firstEcho, sumHoldsFrom } from "../../../observables/arrivals.ts";
import { thresholdOf } from "../../../observables/stops.ts";
import { afterModes, follow } from "../../jobs/follow.ts";
import type { Bench } from "../../jobs/job.ts";
import { solved } from "../../state/result.ts";
import { chooseSetup, ranksAfter, changeSettings, settingsOf } from "./settings.ts";
import { spanOf } from "./span.ts";

type RingdownBench = Bench<RingdownApi, Partial<RingdownState>>;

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

function placing(lab: Lab): string {
  const { pulseAt, pulseWidth, observer, until, direction } = settingsOf(lab);
  return String([pulseAt, pulseWidth, observer, until, direction]);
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

async function evolve(
  { scene, potential }: Lab,
  setup: Setup,
  outlook: Outlook,
  { call, progress }: RingdownBench,
): Promise<Run> {
  const { run } = useRingdown.getState();
  if (run?.potential === potential && JSON.stringify(run.setup) === JSON.stringify(setup)) return run;
  const from = Math.min(potential.extent[0], setup.pulseAt, setup.observer);
  const to = Math.max(potential.extent[1], setup.pulseAt, setup.observer);
  const margin = FILM_MARGIN * span([from, to]);
  const film: [number, number] = [
    Math.max(from - margin, potential.range[0]),
    Math.min(to + margin, potential.range[1]),
  ];
  const signals = await call((api) => api.signals(scene, setup, film, progress));
  const times = { echo: firstEcho(potential, setup), sumFrom: sumHoldsFrom(potential, setup) };
  return { ...signals, ...outlook, ...times, potential, setup };
}

async function sum(
  result: Result | undefined,
  run: Run,
  { call }: RingdownBench,
): Promise<[Voice[], string | undefined]> {
  if (!result) return [[], "There is no sum over modes, since they were not found."];
  if (result.scene.sheet === "bound" && thresholdOf(run.potential) > 0)
    return [
      [],
      "Quasi-bound states ring far longer than this, and are not summed. The ringing sheet has the modes of this signal.",
    ];
  const all = distinct(result);
  const used = all.slice(0, MOST_VOICES);
  if (used.length === 0) return [[], "There is no mode in the window to sum."];
  try {
    const modes = used.map(({ mode }) => mode);
    const ringing = await call((api) => api.ringing(result.scene, modes, run.setup));
    const voices = ringing.map((each, index): Voice => ({ ...each, id: used[index].id }));
    if (result.spectrum.unstable && !modes.some(({ kind }) => kind === "growing"))
      return [voices, "The sum lacks the growing mode, which lies outside the window."];
    if (thresholdOf(run.potential) > 0)
      return [voices, "The field's mass leaves a long tail that rings at ω = μ, and is no part of a sum over modes."];
    return [voices, all.length > used.length ? `Only the ${used.length} least damped modes are summed.` : undefined];
  } catch (error) {
    return [[], `There is no sum over modes. ${problemOf(error)}`];
  }
}

/** What the open panel adds to a signal that is already on show. */
async function analyse(lab: Lab, run: Run, { call, show }: RingdownBench): Promise<void> {
  const { panel, span: chosen } = settingsOf(lab);
  const { voices, factors } = useRingdown.getState();
  const { t, psi, bare, error } = run;
  if (panel === "fit") show({ fitting: await call((api) => api.fit({ t, psi, bare, error }, spanOf(run, chosen))) });
  if (panel !== "amplitudes" || factors) return;
  const modes = voices.map(({ mode }) => mode);
  show({ factors: await call((api) => api.factors(lab.scene, modes)) });
}

export function followRingdown(): () => void {
  const set = useRingdown.setState;
  let known: { potential: Potential; outlook: Outlook } | undefined;

  /** Shows it too, ahead of its signal. */
  function setUp(lab: Lab): Setup {
    const growth = known?.potential === lab.potential ? known.outlook.growth : undefined;
    const setup = chooseSetup(lab.potential, settingsOf(lab), growth ?? 0);
    set({ setup });
    return setup;
  }

  async function work(lab: Lab, bench: RingdownBench): Promise<void> {
    const { scene, potential } = lab;
    const { run: shown, stale } = useRingdown.getState();
    if (shown && !stale) return analyse(lab, shown, bench);
    bench.progress(0);
    if (known?.potential !== potential) {
      setUp(lab);
      known = { potential, outlook: await bench.call((api) => api.outlook(scene)) };
    }
    const run = await evolve(lab, setUp(lab), known.outlook, bench);
    const [voices, sumNote] = await sum(solved(lab), run, bench);
    keepSwitches(voices);
    const time = Math.min(useRingdown.getState().time, run.setup.until);
    bench.show({ run, spectrum: solved(lab)?.spectrum, voices, sumNote, time, fitting: undefined, factors: undefined });
    await analyse(lab, run, bench);
  }

  setUp(useLab.getState());
  const stopPlacing = useLab.subscribe((now, before) => {
    const placed = now.view !== before.view && now.scene === before.scene && placing(now) !== placing(before);
    if (placed || now.epoch !== before.epoch) setUp(now);
  });
  const stop = follow({
    spawn: () => new Worker(new URL("../../../worker/ringdown.worker.ts", import.meta.url), { type: "module" }),
    // On release the solver may choose another window for the same scene.
    inputs: (lab) => [lab.scene, solved(lab), placing(lab)],
    framing: (lab) => [settingsOf(lab).panel, settingsOf(lab).panel === "fit" && String(settingsOf(lab).span)],
    ready: afterModes,
    work,
    explain: refusalOf,
    show: set,
    report: (status) => set(status.stale ? { ...status, playing: false } : status),
    blank: SILENCE,
  });
  return (): void => {
    stop();
    stopPlacing();
    set(CLOSED);
  };
}
