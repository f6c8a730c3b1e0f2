/** Solutions of Ψ̈ = Ψ″ − V Ψ that share nothing with the evolution but V itself. */
import { buildPotential } from "../../src/potential/build.ts";
import type { Scene } from "../../src/scene/types.ts";

export interface Shot {
  pulseAt: number;
  pulseWidth: number;
  observer: number;
}

const gaussian = ({ pulseAt, pulseWidth }: Shot, x: number): number =>
  Math.exp(-((x - pulseAt) ** 2) / (2 * pulseWidth ** 2));

/** e^(z²) erfc z for z ≥ 0: a series of positive terms for erf, and then Laplace's continued fraction. */
function scaledErfc(z: number): number {
  if (z < 2) {
    let [term, sum] = [z, z];
    for (let n = 1; n < 60; n++) sum += term *= (2 * z * z) / (2 * n + 1);
    return Math.exp(z * z) - (2 * sum) / Math.sqrt(Math.PI);
  }
  let tail = z;
  for (let n = 120; n > 0; n--) tail = z + n / 2 / tail;
  return 1 / (Math.sqrt(Math.PI) * tail);
}

/** D'Alembert's wave plus −(a/4) ∫ e^(−a(τ − u)/2) [g(at + u) + g(at − u)] du over 0 < u < τ = t − |observer − at|. */
export function shellSignal(at: number, strength: number, shot: Shot, t: number): number {
  const { pulseAt, pulseWidth: width, observer } = shot;
  const free = (gaussian(shot, observer + t) + gaussian(shot, observer - t)) / 2;
  const delayed = t - Math.abs(observer - at);
  if (delayed <= 0) return free;
  const rate = strength / 2;
  const integral = (centre: number): number => {
    const peak = centre + rate * width ** 2;
    const end = (u: number): number =>
      (u < peak ? 1 : -1) *
      scaledErfc(Math.abs(u - peak) / (Math.SQRT2 * width)) *
      Math.exp(-rate * (delayed - u) - (u - centre) ** 2 / (2 * width ** 2));
    const whole = peak > 0 && peak <= delayed ? 2 * Math.exp(-rate * (delayed - centre) + (rate * width) ** 2 / 2) : 0;
    return width * Math.sqrt(Math.PI / 2) * (whole + end(delayed) - end(0));
  };
  return free - (rate / 2) * (integral(pulseAt - at) + integral(at - pulseAt));
}

/** Ψ at the observer at t = 0, h, 2h, …, from the integral of the equation over each diamond of characteristics. */
function lattice(scene: Pick<Scene, "background" | "layers">, shot: Shot, until: number, h: number): number[] {
  const { value, shells, wall } = buildPotential(scene);
  const steps = Math.round(until / h);
  const start = Math.max(wall?.x ?? -Infinity, shot.observer - until - h);
  const seen = Math.round((shot.observer - start) / h);
  const size = seen + steps + 2;
  const kept = Float64Array.from(
    { length: size },
    (_: unknown, i: number) => 1 - (h * h * value(start + (i + 0.5) * h)) / 2,
  );
  const load = new Float64Array(size);
  for (const { x, strength } of shells) load[Math.round((x - start) / h)] = (strength * h) / 2;
  const reflectivity = Number(wall?.reflectivity ?? 0);
  const held = (1 + reflectivity) * load[0];
  let before = Float64Array.from({ length: size }, (_: unknown, i: number) => gaussian(shot, start + i * h));
  if (reflectivity === -1) before[0] = 0;
  let now = before.map((psi: number, i: number) =>
    i === 0
      ? ((1 + reflectivity) * kept[0] * before[1] + (1 - reflectivity - held) * psi) / (2 + held)
      : (kept[i - 1] * before[i - 1] + kept[i] * before[i + 1] - load[i] * psi) / (2 + load[i]),
  );
  const signal = [before[seen]];
  for (let n = 1; n <= steps; n++) {
    signal.push(now[seen]);
    before[0] = ((1 + reflectivity) * kept[0] * now[1] - (reflectivity + held) * before[0]) / (1 + held);
    for (let i = Math.max(1, seen - steps + n); i <= seen + steps - n; i++)
      before[i] = (kept[i - 1] * now[i - 1] + kept[i] * now[i + 1]) / (1 + load[i]) - before[i];
    [before, now] = [now, before];
  }
  return signal;
}

/**
 * The signal at t = 0, `interval`, …, `until`, extrapolated from three lattices. The observer and every junction must
 * lie on multiples of 2 `h`, and so must `interval`.
 */
export function latticeSignal(
  scene: Pick<Scene, "background" | "layers">,
  shot: Shot,
  until: number,
  interval: number,
  h: number,
): number[] {
  const [coarse, middle, fine] = [1, 2, 4].map((parts: number) => lattice(scene, shot, until, h / parts));
  return Array.from({ length: Math.round(until / interval) + 1 }, (_: unknown, k: number): number => {
    const n = Math.round((k * interval) / h);
    return (coarse[n] - 20 * middle[2 * n] + 64 * fine[4 * n]) / 45;
  });
}
