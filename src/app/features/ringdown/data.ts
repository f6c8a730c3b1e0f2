/** The signal, the fit and the amplitudes as data. */
import { modeSwing } from "../../../observables/wave/amplitudes.ts";
import { formatBound } from "../../../scene/digits.ts";
import type { Point } from "../../../spectrum/types.ts";
import type { Unready } from "../../state/current.ts";
import type { CurveOffer, Curves } from "../../state/curves.ts";
import { type RingdownState, type Run, useRingdown } from "../../state/ringdown.ts";
import { useLab } from "../../state/store.ts";
import { POWER, toShown, unitOf } from "../../state/units.ts";
import { fitOf, sumOf } from "./charts.ts";
import { DIRECTION_NAMES, type Settings, settingsOf } from "./settings.ts";
import { spanOf } from "./span.ts";

const WORKING: Unready = { unready: "Computing…" };

function shown(time: number): number {
  return toShown(time, POWER.time, unitOf(useLab.getState()));
}

function frequencies(points: Point[]): Curves["columns"] {
  const { length } = unitOf(useLab.getState());
  return { re: points.map(({ re }) => re * length), im: points.map(({ im }) => im * length) };
}

function swingFact(start: number): Curves["facts"][number] {
  return ["columns", `Each row is amplitude exp(im (t - t0)) cos(re (t - t0) + phase), with t0 = ${shown(start)}.`];
}

type Make = (run: Run, state: RingdownState, settings: Settings) => Omit<Curves, "warnings"> | Unready;

function offer(name: string, label: string, make: Make): CurveOffer {
  return {
    name,
    label,
    inputs: () => {
      const { run, voices, fitting, factors, status } = useRingdown.getState();
      return [run, voices, fitting, factors, status];
    },
    read: () => {
      const state = useRingdown.getState();
      const { run, status, problem } = state;
      if (!run || status === "running") return { unready: problem ?? "Evolving the wave…" };
      const made = make(run, state, settingsOf(useLab.getState()));
      if ("unready" in made) return made;
      const { pulseAt, pulseWidth, observer, direction = "rest" } = run.setup;
      const pulse = `A Gaussian of width ${shown(pulseWidth)} at x = ${shown(pulseAt)}, ${DIRECTION_NAMES[direction]}, observed at x = ${shown(observer)}.`;
      return { ...made, facts: [["pulse", pulse], ...made.facts], warnings: run.warnings };
    },
  };
}

const SIGNAL = offer("signal", "Signal", (run, { voices, fitting }, { without, panel }) => {
  const summed = voices.filter((_, rank) => !without?.includes(rank));
  const facts: Curves["facts"] = [["error", `Estimated at ${formatBound(run.error)} of the pulse's height.`]];
  if (summed.length > 0)
    facts.push(["sum", `Of ${summed.length} of the window's modes, from the time at which it holds.`]);
  return {
    columns: {
      t: run.t.map(shown),
      psi: run.psi,
      unperturbed: run.bare,
      mode_sum: summed.length > 0 ? sumOf(run, summed) : undefined,
      fit: panel === "fit" && fitting?.fit ? fitOf(run, fitting.fit) : undefined,
    },
    facts,
  };
});

const FIT = offer("fit", "Fitted frequencies", (_run, { fitting }) => {
  if (!fitting) return WORKING;
  const { fit, refusal, within, overall } = fitting;
  if (!fit) return { unready: `No fit: ${refusal}.` };
  const { length } = unitOf(useLab.getState());
  const { waves } = fit;
  const facts: Curves["facts"] = [
    swingFact(fit.from),
    [
      "fit",
      `By the matrix pencil, up to t = ${shown(fit.to)}, leaving ${formatBound(fit.residual)} of the signal. spread is how far omega moves when the span is trimmed.`,
    ],
  ];
  for (const [name, mismatch] of [
    ["mismatch in the span", within],
    ["mismatch overall", overall],
  ] as const)
    if (mismatch) facts.push([name, `${mismatch.value} +- ${formatBound(mismatch.error)}`]);
  return {
    columns: {
      ...frequencies(waves),
      spread: waves.map(({ spread }) => spread * length),
      amplitude: waves.map(({ amplitude }) => amplitude),
      phase: waves.map(({ phase }) => phase),
    },
    facts,
  };
});

const AMPLITUDES = offer("amplitudes", "Amplitudes", (run, { voices, factors }, { span }) => {
  if (!factors) return WORKING;
  const [start] = spanOf(run, span);
  const swings = voices.map(({ mode, amplitude }) => modeSwing(mode, amplitude, start));
  return {
    columns: {
      n: voices.map(({ mode }) => mode.n),
      ...frequencies(voices.map(({ mode }) => mode)),
      amplitude: swings.map(({ amplitude }) => amplitude),
      phase: swings.map(({ phase }) => phase),
      excitation_re: factors.map(({ excitation }) => excitation?.re ?? null),
      excitation_im: factors.map(({ excitation }) => excitation?.im ?? null),
      excitation_error: factors.map(({ excitationError }) => excitationError ?? null),
    },
    facts: [swingFact(start)],
  };
});

/** What each panel has on show. */
export const PANEL_CURVES: Record<NonNullable<Settings["panel"]> | "signal", CurveOffer[]> = {
  signal: [SIGNAL],
  fit: [SIGNAL, FIT],
  amplitudes: [SIGNAL, AMPLITUDES],
};
