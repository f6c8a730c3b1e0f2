/** The wave function on show, as data. */
import { waveValues } from "../../../observables/wave/sampled.ts";
import { formatBound } from "../../../scene/digits.ts";
import type { CurveOffer } from "../../state/curves.ts";
import { useLab } from "../../state/store.ts";
import { POWER, factorOf, unitOf } from "../../state/units.ts";
import { refusalOf } from "./curves.ts";
import { isOwed, useWave } from "./state.ts";

export const WAVE_CURVES: CurveOffer = {
  name: "wave",
  label: "Wave function",
  inputs: () => [useWave.getState().wave, isOwed(useLab.getState())],
  read: () => {
    const lab = useLab.getState();
    const { wave, problem, visible } = useWave.getState();
    if (isOwed(lab))
      return { unready: visible ? "Computing…" : "Bring the potential into view, to draw the wave first." };
    if (!wave) return { unready: problem ?? "No part of the wave is on the plot." };
    const { mode } = wave;
    const isSimple = mode.multiplicity === 1;
    const refusal = refusalOf(wave, isSimple ? "sensitivity" : "wave");
    if (refusal) return { unready: refusal };
    const [length, frequency] = [POWER.length, POWER.frequency].map((power) => factorOf(power, unitOf(lab)));
    const { re, im } = waveValues(wave, mode);
    const { chart } = lab.potential.background;
    const error = isSimple ? wave.sensitivityError : wave.shapeError;
    return {
      columns: {
        x: wave.x.map((x) => x * length),
        re,
        im,
        r: chart && wave.x.map((x) => chart.radius(x) * length),
        sensitivity_re: isSimple ? re.map((part, k) => part * part - im[k] * im[k]) : undefined,
        sensitivity_im: isSimple ? re.map((part, k) => 2 * part * im[k]) : undefined,
      },
      facts: [
        ["mode", `omega = ${mode.re * frequency} ${mode.im < 0 ? "-" : "+"} ${Math.abs(mode.im) * frequency}i`],
        [
          "columns",
          `re and im are Psi, scaled so that ${isSimple ? "its square is the sensitivity, delta omega / delta V(x)" : "its greatest modulus is 1"}.`,
        ],
        ["error", `Estimated at ${formatBound(error)} of the values nearby.`],
      ],
      warnings: [],
    };
  },
};
