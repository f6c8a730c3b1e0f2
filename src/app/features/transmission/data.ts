/** The curves on show as data, with the phases, which are computed only for this. */
import type { Sample } from "../../../observables/transmission/curve.ts";
import { isClosed, whyNoPhase } from "../../../observables/transmission/scatterer.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Amplitudes, TransmissionApi } from "../../../worker/transmission.worker.ts";
import { Job } from "../../jobs/job.ts";
import type { CurveOffer } from "../../state/curves.ts";
import { useLab } from "../../state/store.ts";
import { unitOf } from "../../state/units.ts";
import { spawn } from "./runner.ts";
import { useTransmission } from "./state.ts";

const PHASES =
  "In radians, of t and r in exp(-i omega x) + r exp(i omega x) on the right and t exp(-i omega x) on the left. Empty where rounding hides one.";

/** Or why the work failed. It never answers once `signal` has aborted. */
function amplitudesAt(scene: Scene, omega: number[], signal: AbortSignal): Promise<Amplitudes | string> {
  return new Promise((answer) => {
    const job = new Job<TransmissionApi, Amplitudes | undefined>({
      spawn,
      once: true,
      blank: undefined,
      show: (value) => value && answer(value),
      report: ({ problem }) => problem && answer(problem),
    });
    signal.addEventListener("abort", () => job.close());
    void job.run(async ({ call, show }) => show(await call((api) => api.amplitudes(scene, omega))));
  });
}

export const TRANSMISSION_CURVES: CurveOffer = {
  name: "transmission",
  label: "Grey-body factors",
  inputs: () => [useTransmission.getState().run, useTransmission.getState().status],
  read: async (signal) => {
    const { run, status, problem } = useTransmission.getState();
    if (!run || status === "running") return { unready: problem ?? "Sending in waves…" };
    const lab = useLab.getState();
    const column = (key: keyof Sample): number[] => run.own.samples.map((sample) => sample[key]);
    const more = await amplitudesAt(lab.scene, column("omega"), signal);
    if (typeof more === "string") return { unready: more };
    const closed = isClosed(run.potential);
    return {
      columns: {
        omega: column("omega").map((omega) => omega * unitOf(lab).length),
        transmission: closed ? column("transmission").fill(0) : column("transmission"),
        reflection: column("reflection"),
        transmission_phase: more.phases.map(({ transmissionPhase }) => transmissionPhase),
        reflection_phase: more.phases.map(({ reflectionPhase }) => reflectionPhase),
        intensity_at_mirror: closed ? column("transmission") : undefined,
        transmission_unperturbed: more.bare?.map(({ transmission }) => transmission),
        reflection_unperturbed: more.bare?.map(({ reflection }) => reflection),
      },
      facts: [
        ["columns", "Probabilities for a wave from the right, sampled more densely round each peak."],
        ["phases", `${PHASES} ${whyNoPhase(run.potential) ?? ""}`.trim()],
      ],
      warnings: run.own.warnings,
    };
  },
};
