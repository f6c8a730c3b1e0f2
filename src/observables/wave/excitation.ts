/**
 * Leaver's excitation factor B = A_out / (2ω dA_in/dω), for the solution u that meets the left end's condition and is
 * A_in e^(−iωx) + A_out e^(iωx) on the right.
 *
 * With v → e^(iωx), the Wronskian is −2iω A_in and at a mode u = A_out v. So δω/δV = −uv/W′ = −i B v². The size of u
 * drops out, and B stands before a wall or a centre too. A shift x → x + a multiplies it by e^(−2iωa).
 */
import { Complex } from "complex.js";
import { inRightHalf, isMirrorImage } from "../../potential/symmetry.ts";
import type { Potential } from "../../potential/types.ts";
import { InputError } from "../../scene/errors.ts";
import { Cache } from "../../spectrum/cache.ts";
import { depthLimit, layOut } from "../../spectrum/layout.ts";
import { CHECK, MAIN, type Scheme } from "../../spectrum/scheme.ts";
import type { Mode, Point } from "../../spectrum/types.ts";
import { seenFrom } from "./line.ts";
import { modeFunction } from "./mode-function.ts";
import { logOfOutgoing, whyNoPlaneWave } from "./outgoing.ts";

export interface ExcitationFactor {
  /** Null where it has no meaning or cannot be told. */
  excitation: Point | null;
  /** An estimate, not a bound, of its error. */
  excitationError?: number;
  /** Why it is null. */
  excitationReason?: string;
}

/** Relative. The two evaluations share the integral of a tail, which is good to about this. */
const SHARED_ERROR = 1e-9;
/** Their difference counts this many times, and past this relative error there is no result. */
const MARGIN = 4;
const USELESS = 0.05;
/** Of the background's scale, or a radian of the wave if that is less: how far the range reaches to either side. */
const ROOM = 0.3;
const LARGEST_LOG = 700;

function logOfFactor(potential: Potential, mode: Mode, scheme: Scheme, cache: Cache): Complex {
  const omega = new Complex(mode.re, mode.im);
  const seen = seenFrom(potential, omega);
  const depth = Math.min(Math.max(0, -mode.im), depthLimit(seen).depth);
  const x = layOut(seen, depth, scheme, omega.abs()).to;
  const room = ROOM * Math.min(potential.background.scale, 1 / omega.abs()) * (scheme === MAIN ? 1 : 2);
  const { value, log } = modeFunction(potential, mode, [Math.max(potential.range[0], x - room), x + room]).at(x);
  const outgoing = logOfOutgoing(seen.ends.right, "right", x, omega, { scheme, cache });
  return value
    .log()
    .add(log)
    .sub(outgoing)
    .mul(2)
    .add(0, Math.PI / 2);
}

function none(excitationReason: string): ExcitationFactor {
  return { excitation: null, excitationReason };
}

function factorOf(potential: Potential, listed: Mode, cache: Cache): ExcitationFactor {
  if (listed.multiplicity > 1) return none("modes have merged here, and dA_in/dω vanishes");
  if (listed.kind === "static") return none("at ω = 0 no wave travels");
  const mode = inRightHalf(listed);
  const unsure = none("this mode's wave function is not known accurately enough in double precision");
  if (!(mode.error < USELESS * Math.hypot(mode.re, mode.im))) return unsure;
  const log = logOfFactor(potential, mode, MAIN, cache);
  // Again, at the edge of ω's error bound, with other cells and along another path.
  const other = logOfFactor(potential, { ...mode, im: mode.im + mode.error }, CHECK, cache);
  const error = MARGIN * other.sub(log).exp().sub(1).abs() + SHARED_ERROR;
  if (!(error < USELESS)) return unsure;
  if (Math.abs(log.re) > LARGEST_LOG) return none("it lies outside the range of doubles, so far from x = 0");
  const { re, im } = log.exp();
  const excitation = { re, im: mode.re === 0 ? 0 : isMirrorImage(listed) ? -im : im };
  return { excitation, excitationError: error * Math.exp(log.re) };
}

/** One for each mode. */
export function excitationFactors(potential: Potential, modes: Mode[]): ExcitationFactor[] {
  const reason = whyNoPlaneWave(potential.ends.right);
  const cache = new Cache();
  return modes.map((mode) => {
    try {
      return reason ? none(reason) : factorOf(potential, mode, cache);
    } catch (error) {
      if (error instanceof InputError) return none(error.reason);
      throw error;
    }
  });
}
