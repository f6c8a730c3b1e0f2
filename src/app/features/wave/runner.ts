/** Selected mode and axis → wave worker → profile. */
import type { Remote } from "comlink";
import { WorkerClient } from "../../../worker/client.ts";
import type { Stretch, WaveApi } from "../../../worker/wave.worker.ts";
import { type Frame, span } from "../../plots/base/frame.ts";
import type { PotentialState } from "../../plots/potential/layers.ts";
import { unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { problemOf } from "../../ui/faults.ts";
import { type Wave, useWave } from "./state.ts";

type Question = Pick<Wave, "scene" | "mode" | "id" | "stretch">;

/** In ms: some ten frames, as for the modes. */
const NOTICEABLE = 180;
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

function isSame(a: Question, b: Question | undefined): boolean {
  return a.mode === b?.mode && JSON.stringify(a.stretch) === JSON.stringify(b.stretch);
}

/** Works only while the plot is visible, on one question at a time. */
export class Runner {
  private readonly client: WorkerClient<WaveApi> = new WorkerClient(
    (): Worker => new Worker(new URL("../../../worker/wave.worker.ts", import.meta.url), { type: "module" }),
  );
  private stretch: Stretch | undefined;
  private asked: Question | undefined;
  private working: boolean = false;
  private rest: ReturnType<typeof setTimeout> | undefined;
  private lag: ReturnType<typeof setTimeout> | undefined;

  constructor(signal: AbortSignal) {
    const stop = useWave.subscribe(({ visible }, before): void => {
      if (visible && !before.visible) this.advance();
    });
    signal.addEventListener("abort", (): void => {
      stop();
      this.stretch = undefined;
      clearTimeout(this.rest);
      clearTimeout(this.lag);
      this.client.cancel();
    });
  }

  /** Call after each draw of the plot, which follows every change of the store. */
  follow(frame: Frame, state: PotentialState): void {
    this.stretch = stretchOf(frame, state);
    this.advance();
  }

  private question({ result, selectedMode: id }: Lab): Question | undefined {
    const { stretch } = this;
    if (!result || id === undefined || !stretch) return undefined;
    const mode = result.spectrum.modes[result.ids.indexOf(id)];
    return mode && { scene: result.scene, mode, id, stretch };
  }

  private advance(): void {
    const lab = useLab.getState();
    const question = this.question(lab);
    if (!question) return;
    const isNew = !isSame(question, this.asked);
    this.report(isNew || this.working || question.scene !== lab.scene);
    // Within a gesture each job is waited for. A single change may cut a long one short.
    const waits = lab.gesturing && (this.working || this.rest !== undefined);
    if (isNew && !waits && useWave.getState().visible) void this.ask(question);
  }

  private report(busy: boolean): void {
    if (busy) this.lag ??= setTimeout((): void => useWave.setState({ lags: true }), NOTICEABLE);
    else this.answered();
    if (busy !== useWave.getState().busy) useWave.setState(busy ? { busy } : { busy, lags: false });
  }

  private answered(): void {
    clearTimeout(this.lag);
    this.lag = undefined;
  }

  private async ask(question: Question): Promise<void> {
    const { scene, mode, stretch } = question;
    this.asked = question;
    this.working = true;
    const start = performance.now();
    const outcome = await this.client.run(async (api: Remote<WaveApi>) =>
      span(stretch.range) > 0 ? api.profile(scene, mode, stretch) : undefined,
    );
    if (outcome.status === "dropped" || !this.stretch) return;
    this.answered();
    if (outcome.status === "failed") useWave.setState({ wave: undefined, problem: problemOf(outcome.error) });
    else useWave.setState({ wave: outcome.value && { ...outcome.value, ...question }, problem: undefined });
    if (this.asked !== question) return;
    this.working = false;
    clearTimeout(this.rest);
    this.rest = setTimeout(
      (): void => {
        this.rest = undefined;
        this.advance();
      },
      Math.min(LONGEST_REST, Math.max(LEAST_REST, REST_RATIO * (performance.now() - start))),
    );
    this.advance();
  }
}
