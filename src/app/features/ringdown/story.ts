/** What the signals and the modes show, in words. Every figure is computed. */
import { FRONT, isWormhole, reflectors } from "../../../observables/arrivals.ts";
import { POWER, type Unit, quantity } from "../../state/units.ts";
import { brief, powerOfTen } from "../../ui/numbers.ts";
import type { Run } from "../../state/ringdown.ts";

/** Rounded up to one digit, so that "less than" stays true. */
function bound(fraction: number): string {
  const exponent = Math.floor(Math.log10(fraction));
  const digit = Math.floor(fraction / 10 ** exponent) + 1;
  if (exponent >= -3) return `${brief(100 * digit * 10 ** exponent, 1)}%`;
  return digit === 10 ? powerOfTen(exponent + 1) : `${digit}\u00a0×\u00a0${powerOfTen(exponent)}`;
}

/** The greatest of |values| up to a time. */
export function peakOf(t: ArrayLike<number>, values: ArrayLike<number>, until: number = Infinity): number {
  let peak = 0;
  for (let k = 0; k < t.length && t[k] <= until; k++) peak = Math.max(peak, Math.abs(values[k]));
  return peak;
}

/** A shift of the mode that is worth a "yet", if the signal's is this many times smaller. */
const CONTRAST = 100;

function percent(fraction: number): string {
  return `${brief(100 * fraction, 2)}%`;
}

/** Why the signal says nothing of the layers, if it does not. */
function obstacle({ t, psi, potential: { wall }, setup, error }: Run): string | undefined {
  if (wall && setup.pulseAt < wall.x)
    return "The pulse stands behind the wall, where there is no wave. Move it in front.";
  if (setup.until < Math.abs(setup.pulseAt - setup.observer))
    return "The pulse has not reached the observer. Lengthen the duration.";
  if (peakOf(t, psi) <= error) return "In this time nothing above the error of the evolution reaches the observer.";
  return undefined;
}

/** What a spacetime does to the signal by itself, if it sends the wave back. */
function ownEchoes({ potential, setup }: Run, unit: Unit): string | undefined {
  const [from, to] = reflectors(potential);
  const trip = quantity(2 * (to - from), POWER.time, unit, 2);
  const [hasCentre, hasBoundary] = potential.range.map(Number.isFinite);
  if (hasCentre && hasBoundary)
    return `Nothing escapes: the wave runs from the centre to the boundary and back, in a time of ${trip}.`;
  if (hasBoundary) return "The boundary sends the wave back, so all of it falls into the hole in the end.";
  const echoes = to - from > 2 * FRONT * setup.pulseWidth ? `, in echoes about Δt\u00a0=\u00a0${trip} apart` : "";
  if (hasCentre) return `The wave comes back through the centre${echoes}.`;
  return echoes && isWormhole(potential) ? `The wave comes back from beyond the throat${echoes}.` : undefined;
}

function comparison(run: Run, unit: Unit): string {
  const { t, psi, bare, echo, setup, error, shift } = run;
  if (!bare)
    return (
      ownEchoes(run, unit) ??
      "This is the background alone. Add a layer to see how much, and how late, the signal changes."
    );
  if (echo === undefined) return "The layers leave the potential as it was, and so the signal too.";
  const difference = psi.map((value, k) => value - bare[k]);
  const modes = shift ? `The least damped mode has moved by ${percent(shift)}. ` : "";
  if (echo === "direct") {
    // Against its own peak, a signal that the layers shut out would change by any number of per cent.
    const peak = Math.max(peakOf(t, psi), peakOf(t, bare));
    const most = peakOf(t, difference);
    if (most <= error)
      return `${modes}The signal has changed by less than ${bound((most + error) / peak)} of its peak.`;
    return `${modes}The layers are so near that the signals part at once, by up to ${percent(most / peak)} of the higher peak.`;
  }
  const change = (peakOf(t, difference, echo) + error) / peakOf(t, psi);
  const yet = shift !== undefined && shift > CONTRAST * change;
  const changed = `the signal has changed by less than ${bound(change || Number.EPSILON)} of its peak.`;
  const when = `t\u00a0=\u00a0${quantity(echo, POWER.time, unit, 2)}`;
  if (echo > setup.until)
    return `${modes}${yet ? "Yet so" : "So"} far ${changed} Lengthen the duration to see the first echo, at ${when}.`;
  return `${modes}${yet ? "Yet until" : "Until"} the first echo, at ${when}, ${changed}`;
}

/** `unstable` is the word of the modes' solver, which may know of a growing mode without knowing its rate. */
export function storyOf(run: Run, unstable: boolean, unit: Unit): string {
  if (!unstable && run.growth === undefined) return obstacle(run) ?? comparison(run, unit);
  const grows = "A mode grows, so the signal never dies away";
  if (run.growth === undefined) return `${grows}.`;
  const doubling = quantity(Math.LN2 / run.growth, POWER.time, unit, 2);
  return `${grows}: in the end it doubles in a time of ${doubling}.`;
}
