/** The travelling wave, the pulse and the observer, on the potential plot. */
import { pulseSpeed } from "../../../observables/evolve/pulse.ts";
import type { Frames } from "../../../observables/evolve/types.ts";
import type { Frame } from "../../plots/base/frame.ts";
import { LABEL_SIZE, type Marks, label, path } from "../../plots/base/marks.ts";
import type { PotentialLayer, PotentialState } from "../../plots/potential/layers.ts";
import { addOverlay } from "../../plots/potential/overlays.ts";
import { POWER, quantity, unitOf } from "../../state/units.ts";
import { powerOfTen } from "../../ui/numbers.ts";
import { type RingdownState, useRingdown } from "../../state/ringdown.ts";
import { ARROW, WAVE_HEIGHT, arrowTip } from "./label.ts";
import { axisOfWave } from "../../plots/potential/abscissa.ts";
import { mountMarker } from "./marker.ts";

/** The wave is magnified by tens until it reaches this, but never so far that its error would show. */
const LEAST_SWING = 0.11;
const VISIBLE = 0.01;
const PULSE_POINTS = 121;
const PULSE_REACH = 5;

interface Profile {
  x: ArrayLike<number>;
  psi: number[];
}

function profileAt({ from, to, points, count, values }: Frames, fraction: number): Profile {
  const at = fraction * (count - 1);
  const before = Math.min(Math.floor(at), count - 2);
  const earlier = values.subarray(before * points, (before + 1) * points);
  const later = values.subarray((before + 1) * points);
  return {
    x: Array.from(earlier, (_: number, k: number): number => from + ((to - from) * k) / (points - 1)),
    psi: Array.from(earlier, (value: number, k: number): number => value + (at - before) * (later[k] - value)),
  };
}

/** The pulse needs no evolving, and so follows its handle at once. */
function profileOf({ run, setup, stale, time }: RingdownState): Profile | undefined {
  if (run?.frames && !stale && time > 0) return profileAt(run.frames, time / run.setup.until);
  if (!setup) return undefined;
  const widths = Array.from(
    { length: PULSE_POINTS },
    (_: unknown, k: number): number => PULSE_REACH * ((2 * k) / (PULSE_POINTS - 1) - 1),
  );
  return {
    x: widths.map((u: number): number => setup.pulseAt + u * setup.pulseWidth),
    psi: widths.map((u: number): number => Math.exp((-u * u) / 2)),
  };
}

function* drawWave(frame: Frame, { abscissa, theme, lab }: PotentialState): Marks {
  const state = useRingdown.getState();
  const profile = profileOf(state);
  if (!profile) return;
  const [first, last] = lab.potential.range;
  const points = profile.psi
    .map((psi: number, k: number) => ({ psi, x: profile.x[k], px: frame.px(abscissa.fromX(profile.x[k])) }))
    .filter(({ x, px }): boolean => x >= first && x <= last && Number.isFinite(px));
  if (points.length === 0) return;
  const inView = points.filter(({ px }): boolean => px >= frame.area.left && px <= frame.right);
  const swing = Math.max(0, ...inView.map(({ psi }): number => Math.abs(psi)));
  const noise = state.run?.error ?? 0;
  const evolved = !state.stale && state.time > 0 && swing > 0;
  const most = Math.max(0, Math.floor(Math.log10(VISIBLE / noise)));
  const tens = evolved ? Math.min(most, Math.ceil(Math.log10(LEAST_SWING / swing))) : 0;
  const zero = axisOfWave(frame);
  const scale = WAVE_HEIGHT * frame.area.height * 10 ** tens;
  const curve = points.flatMap(({ px, psi }): number[] => [px, zero - scale * psi]);
  // A bare line on a named axis of its own, since a filled hump is what a barrier looks like.
  const colour = theme.ink;
  const text = { fill: colour };
  yield path([frame.area.left, zero, frame.right, zero], { stroke: colour, dash: [1, 4], opacity: 0.7 });
  const key = `pulse at t = ${state.run?.frames && !state.stale ? quantity(state.time, POWER.time, unitOf(lab), 4) : 0}`;
  yield path(curve, { stroke: colour, width: 1.5, key });
  const name = tens === 0 ? "wave Ψ" : `wave Ψ × ${powerOfTen(tens)}`;
  yield label(name, { x: frame.area.left + 6, y: zero - 0.75 * LABEL_SIZE }, text);
  if (evolved || !state.setup) return;
  // Released at rest, the pulse parts into two halves that travel.
  for (const side of [-1, 1] as const) {
    if (side === -pulseSpeed(state.setup)) continue;
    const { x: tip, y: row } = arrowTip(frame, abscissa, state.setup, side);
    const neck = tip - side * 6;
    yield path([tip - side * ARROW, row, neck, row], { stroke: colour, width: 1.25 });
    yield path([tip, row, neck, row - 3, neck, row + 3], { fill: colour });
  }
}

const waveLayer: PotentialLayer = {
  plane: "above",
  inputs: ({ lab }: PotentialState): unknown[] => [useRingdown.getState(), ...lab.potential.range],
  draw: drawWave,
};

/** Returns the function that takes them away. */
export function showWave(): () => void {
  return addOverlay({
    layers: [waveLayer],
    mount: (host: HTMLElement, signal: AbortSignal) => {
      const placers = [mountMarker(host, "pulseAt", signal), mountMarker(host, "observer", signal)];
      return (frame: Frame, state: PotentialState): void => {
        for (const place of placers) place(frame, state);
      };
    },
  });
}
