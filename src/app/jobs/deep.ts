/** Fills in, once the hand rests, the modes that doubles cannot reach. It never delays those that they can. */
import { proxy } from "comlink";
import { isSameZero, merged, withMode } from "../../deep/merge.ts";
import { fractionsOf, wantsDeepening, type Deepening, type Harvest } from "../../deep/wanted.ts";
import { contains } from "../../spectrum/scan/contour.ts";
import { inRightHalf, mirrorOf } from "../../potential/symmetry.ts";
import type { Point, Root, Spectrum } from "../../spectrum/types.ts";
import type { MethodsApi } from "../../worker/methods.worker.ts";
import { spareCores } from "../../worker/pool.ts";
import { part } from "../state/part.ts";
import { solved } from "../state/result.ts";
import { nearestIndex } from "../state/select.ts";
import { useLab, type Lab, type Result } from "../state/store.ts";
import { palette } from "../ui/palette.ts";
import { follow } from "./follow.ts";
import type { Bench } from "./job.ts";
import { METHODS_CREW, type Methods } from "./methods.ts";

interface DeepStatus {
  /** Set while the work is under way. */
  working: { fraction: number | undefined } | undefined;
  /** The result from doubles whose deepening was cancelled, or failed. */
  stopped: Result | undefined;
  /** A click in a part that was not searched, on this result from doubles. */
  guess: { omega: Point; on: Result } | undefined;
  /** What came of the last click or failure, if not a mode. */
  notice: string | undefined;
}

export const useDeep = part<DeepStatus>("deep", {
  working: undefined,
  stopped: undefined,
  guess: undefined,
  notice: undefined,
});

/** The identities of deep modes begin here, far above any that the tracker gives. */
const FIRST_ID = 2 ** 30;

/** What doubles gave for the present scene. */
export function shallowOf(lab: Pick<Lab, "result" | "scene">): Result | undefined {
  return solved(lab)?.shallow ?? solved(lab);
}

export function cancelDeepening(): void {
  useDeep.setState({ stopped: shallowOf(useLab.getState()), guess: undefined });
}

export function resumeDeepening(): void {
  useDeep.setState({ stopped: undefined, notice: undefined });
}

/** Asks for the mode nearest to ω, and says so, if ω lies where modes are missing. Elsewhere they are all on show. */
export function refineNear(omega: Point): boolean {
  const lab = useLab.getState();
  const on = shallowOf(lab);
  const isUnsearched = lab.result?.spectrum.excluded.some(
    (gap) => gap.reason === "untrusted" && (contains(gap, omega) || contains(gap, mirrorOf(omega))),
  );
  if (!on || !isUnsearched) return false;
  useDeep.setState({ guess: { omega, on }, notice: undefined });
  return true;
}

/** The work so far on one potential and window. It outlasts a pause, a click and an edit of the title. */
interface Progress {
  potential: Lab["potential"];
  window: string;
  plan?: Deepening;
  harvests: (Harvest | undefined)[];
  finished?: Spectrum;
  /** The answers to clicks. */
  picked: Spectrum["modes"];
}

export function followDepth(): () => void {
  let nextId = FIRST_ID;
  let record: Progress | undefined;

  function publish(shallow: Result, found: Spectrum): void {
    const lab = useLab.getState();
    const shown = lab.result;
    if (!shown || shallowOf(lab) !== shallow) return;
    const spectrum = (record?.picked ?? []).reduce(withMode, found);
    const free = new Set(shown.ids.keys());
    const ids = spectrum.modes.map((mode) => {
      const isIt = (old: Root): boolean => old.re * mode.re >= 0 && isSameZero(old, mode);
      const index = shown.spectrum.modes.findIndex((old, k) => free.has(k) && isIt(old));
      return free.delete(index) ? shown.ids[index] : nextId++;
    });
    palette.admit(spectrum.modes, ids);
    useLab.setState({ result: { scene: shallow.scene, spectrum, ids, shallow } });
  }

  async function pick(
    shallow: Result,
    omega: Point,
    own: Progress,
    bench: Bench<MethodsApi, undefined>,
  ): Promise<void> {
    const { window } = shallow.spectrum;
    const guess = contains(window, omega) ? omega : mirrorOf(omega);
    const { modes, warnings } = await bench.call((api) => api.near(shallow.scene, guess, bench.progress));
    const mode = modes.find((each) => contains(window, each, each.error));
    const { result, setSelectedMode } = useLab.getState();
    if (mode && result) {
      own.picked.push(mode);
      publish(shallow, result.spectrum);
      const now = useLab.getState().result ?? result;
      setSelectedMode(now.ids[nearestIndex(now.spectrum.modes.map(inRightHalf), inRightHalf(mode))]);
    }
    const why = modes.length > 0 ? "The nearest mode lies outside the window." : warnings.join(" ");
    useDeep.setState({ guess: undefined, notice: mode ? undefined : why });
  }

  async function deepen(shallow: Result, own: Progress, bench: Bench<MethodsApi, undefined>): Promise<void> {
    const { scene, spectrum } = shallow;
    const plan = (own.plan ??= await bench.call((api) => api.planDeep(scene, spectrum)));
    const { harvests } = own;
    const fractionAt = fractionsOf(plan);
    const shares = plan.tiles.map((_, index) => Number(index < harvests.length));
    const reporter = (index: number): ((fraction: number) => void) =>
      proxy((fraction: number) => {
        shares[index] = fraction;
        bench.progress(shares.reduce((sum, share, k) => sum + fractionAt(k, share) - fractionAt(k, 0), 0));
      });
    const tasks = plan.tiles.map((tile, index) => (api: Methods) => api.scanTile(scene, tile, reporter(index)));
    if (harvests.length > 0 || plan.tiles.length === 0) publish(shallow, merged(spectrum, plan, harvests));
    for await (const harvest of bench.each(tasks.slice(harvests.length))) {
      reporter(harvests.push(harvest) - 1)(1);
      publish(shallow, merged(spectrum, plan, harvests));
    }
    const whole = merged(spectrum, plan, harvests);
    own.finished = await bench.call((api) => api.numberDeep(scene, whole, spectrum));
  }

  const wanted = (lab: Lab): Result | undefined => {
    const shallow = shallowOf(lab);
    const { stopped, guess } = useDeep.getState();
    return shallow && (guess?.on === shallow || (stopped !== shallow && wantsDeepening(shallow.spectrum)))
      ? shallow
      : undefined;
  };
  return follow<MethodsApi, undefined>({
    ...METHODS_CREW,
    workers: spareCores(),
    inputs: (lab) => [lab.scene, wanted(lab), useDeep.getState().guess],
    ready: (lab) => wanted(lab) !== undefined,
    work: async (lab, bench) => {
      const shallow = wanted(lab)!;
      const window = JSON.stringify(shallow.spectrum.window);
      if (record?.potential !== lab.potential || record.window !== window)
        record = { potential: lab.potential, window, harvests: [], picked: [] };
      const own = record;
      const { guess } = useDeep.getState();
      bench.progress(0);
      if (guess?.on === shallow) return pick(shallow, guess.omega, own, bench);
      if (!own.finished) await deepen(shallow, own, bench);
      if (own.finished) publish(shallow, own.finished);
    },
    show: () => {},
    report: ({ status, progress, problem }) => {
      const isWorking = status === "running" && progress !== undefined;
      if (isWorking || useDeep.getState().working)
        useDeep.setState({ working: isWorking ? { fraction: progress || undefined } : undefined });
      if (status === "failed")
        useDeep.setState({ stopped: shallowOf(useLab.getState()), guess: undefined, notice: problem });
    },
    blank: undefined,
  });
}
