/** From a profile to the numbers that are drawn and read out. */
import { type Polar, squared } from "../../../observables/wave/profile.ts";
import { brief, powerOfTen } from "../../ui/numbers.ts";
import type { Settings } from "./settings.ts";
import type { Wave } from "./state.ts";

/** A relative error beyond this would show in the picture. */
const TOLERABLE = 0.02;
/** Ψ is scaled so that the core takes at least 1 / this of the height; what grows beyond leaves the plot. */
const HEADROOM = 1.8;
/** A mode that does not oscillate is followed through this many e-folds, over and over. */
const FOLDS = 3;
/** In ln |δω/δV|: places closer than this are equally sensitive, and the outer one is named. */
const TIE = 1e-6;

/** Why this cannot be drawn, if it cannot. */
export function refusalOf(wave: Wave, show: Settings["show"]): string | undefined {
  if (show === "sensitivity" && wave.mode.multiplicity > 1)
    return "Modes have merged here. A flea would split them, so δω/δV has no one finite value.";
  const error = show === "wave" ? wave.shapeError : wave.sensitivityError;
  return error < TOLERABLE ? undefined : "This mode is not known accurately enough to draw that over this range.";
}

function logCosh(u: number): number {
  return Math.abs(u) + Math.log1p(Math.exp(-2 * Math.abs(u)));
}

/** |Ψ| at each sample, where 1 is the height allowed. The divisor is smooth, so each kink is Ψ's own. */
export function moduli({ x, psi, core, centre, mode }: Wave, level: boolean): number[] {
  const damping = level ? Math.max(0, -mode.im) : 0;
  const logs = psi.map(({ log }: Polar, k: number): number => log - logCosh(damping * (x[k] - centre)));
  const greatest = Math.max(...logs);
  const within = logs.filter((_: number, k: number): boolean => x[k] >= core[0] && x[k] <= core[1]);
  const top = within.length > 0 && !level ? Math.min(greatest, Math.max(...within) + Math.log(HEADROOM)) : greatest;
  return logs.map((log: number): number => Math.exp(log - top));
}

/** e^(−iωt), without the decay of a mode that rings: most would be gone within a cycle. */
export function timeFactor({ mode }: Wave, cycle: number): Polar {
  if (mode.re !== 0) return { log: 0, phase: -2 * Math.PI * cycle * Math.sign(mode.re) };
  if (cycle === 0 || mode.kind === "static") return { log: 0, phase: 0 };
  return { log: FOLDS * (mode.im > 0 ? cycle - 1 : -cycle), phase: 0 };
}

/** The stop at which |δω/δV| is greatest. */
export function worstStop({ stops, psi }: Wave): number {
  const greatest = Math.max(...stops.map((k: number): number => psi[k].log));
  return stops.findLast((k: number): boolean => psi[k].log >= greatest - TIE) ?? stops[0];
}

export function stopAt(wave: Wave, probe: number | undefined): number {
  if (probe === undefined) return worstStop(wave);
  const gap = (k: number): number => Math.abs(wave.places[k] - probe);
  return wave.stops.reduce((best: number, k: number): number => (gap(k) < gap(best) ? k : best));
}

export function decade(exponent: number): string {
  return exponent > -3 && exponent < 4 ? brief(10 ** exponent) : powerOfTen(exponent);
}

/** δω/δV at a sample, to three digits of its modulus or as many as its error allows. */
export function sensitivityText({ psi, sensitivityError }: Wave, stop: number): string {
  const { log, phase } = squared(psi[stop]);
  if (log === -Infinity) return "0";
  const exponent = Math.floor(log / Math.LN10);
  const decimals = Math.max(0, Math.min(2, Math.floor(-Math.log10(sensitivityError)) - 1));
  const taken = exponent >= -1 && exponent <= decimals ? 0 : exponent;
  const modulus = Math.exp(log - taken * Math.LN10);
  const [re, im] = [Math.cos(phase), Math.sin(phase)].map((part: number): number => modulus * part);
  const [a, b] = [re, im].map((part: number): string => Math.abs(part).toFixed(decimals - exponent + taken));
  const sum = `${re < 0 && Number(a) > 0 ? "−" : ""}${a} ${im < 0 && Number(b) > 0 ? "−" : "+"} ${b}i`;
  return taken === 0 ? sum : `(${sum}) × ${decade(taken)}`;
}
