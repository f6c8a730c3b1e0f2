/** An end at which V dies as a power: whether, and from where, the formulas can be followed there through complex r. */
import { chebyshevGrid } from "../../math/chebyshev.ts";
import { continuation } from "../../math/formula/continuation.ts";
import { laurent } from "../../math/formula/expansion.ts";
import { evaluator, pruned, type Operation, type Program, type Step } from "../../math/formula/program.ts";
import { InputError } from "../../scene/errors.ts";
import { OUTWARDS, SIDES, type Continuation, type PowerTail, type Side } from "../ends.ts";
import { CUT_CAVEAT } from "../formulas.ts";
import { SERIES_RANGE, sumComplex, type Local } from "./local.ts";
import type { Region } from "./region.ts";

/** Candidate starting radii grow by this factor, up to FURTHEST times the first. */
const STRIDE = 1.15;
const FURTHEST = 1e3;
/** A loop integral below this fraction of its parts encloses no singularity. */
const CLOSED = 1e-11;
const LOOP_RADIUS = 3e3;
const MOMENTS = 4;
const RATIONAL = new Set<Operation>(["constant", "input", "add", "subtract", "negate", "multiply", "divide", "power"]);
const SATURATING = new Set<Operation>(["tanh", "erf", "erfc"]);
/** V scale² above which a complex path must start outside the barrier's peak; see `schwarzschild.ts`. */
const TALL = 7;
/** Without a junction, the first start tried, in scales. At Schwarzschild's, f has this fraction of its limit. */
const NEAREST = 1.4;
const SLOWEST = 0.28;

/** Parts that die exponentially would explode off the real axis. They are replaced by their values at a far r. */
function withoutExponentials(program: Program, r: number): Program {
  const far = evaluator(program)(r);
  const steps = program.steps.map((step: Step, index: number): Step => {
    const saturated = SATURATING.has(step.operation) && Math.abs(far[step.a]) > 300;
    const exponential = step.operation !== "add" && step.operation !== "subtract" && far[index] === 0;
    return saturated || exponential ? { operation: "constant", a: 0, b: 0, value: far[index] } : step;
  });
  return pruned({ ...program, steps });
}

/** ρ = scale · (u / scale)^power, where u = ±(r − origin): the radius in which the end looks like flat infinity. */
interface Far {
  origin: number;
  sign: number;
  power: number;
  scale: number;
}

const radiusAt = ({ origin, sign, power, scale }: Far, rho: number): number =>
  origin + sign * (power === 1 ? rho : scale * (rho / scale) ** (1 / power));

/** `local` has V without its `level`. */
function continuationOf(program: Program, far: Far, level: number, local: Local | undefined): Continuation {
  const { origin, sign, power, scale } = far;
  const run = continuation(program);
  const [f, V] = program.outputs;
  const hasBranches = program.steps.some(
    ({ operation, value }) => !RATIONAL.has(operation) || (operation === "power" && !Number.isInteger(value)),
  );
  return (re, im, out) => {
    let [uRe, uIm, angle] = [re, im, Math.PI / 2];
    if (power !== 1) {
      const size = scale * (Math.hypot(re, im) / scale) ** (1 / power);
      angle = Math.atan2(im, re) / power;
      [uRe, uIm] = [size * Math.cos(angle), size * Math.sin(angle)];
    }
    const z = local?.complexVariable(power > 0 ? uRe + sign * origin : uRe, uIm, angle);
    if (local && z && z.re * z.re + z.im * z.im < SERIES_RANGE ** 2) {
      // Roots must keep their branch all the same.
      if (hasBranches) run(origin + sign * uRe, sign * uIm);
      sumComplex(local.outputs[0], z, out, 0);
      sumComplex(local.outputs[1], z, out, 2);
    } else {
      const results = run(origin + sign * uRe, sign * uIm);
      out[0] = results[2 * f];
      out[1] = results[2 * f + 1];
      out[2] = results[2 * V] - level;
      out[3] = results[2 * V + 1];
    }
    if (power === 1) return;
    // dρ/dx = f |power| ρ / u.
    const factor = Math.abs(power) / (uRe * uRe + uIm * uIm);
    const [byRe, byIm] = [factor * (re * uRe + im * uIm), factor * (im * uRe - re * uIm)];
    [out[0], out[1]] = [out[0] * byRe - out[1] * byIm, out[0] * byIm + out[1] * byRe];
  };
}

/** Corners of a loop, in units of the start, round the region within `radius` that the solver's paths sweep. */
function loopCorners(radius: number): [number, number][] {
  const corners: [number, number][] = [];
  for (let r = 1; r < radius; r *= r < 2 ? 1.15 : 1.5) corners.push([r, 0]);
  for (let angle = 0; angle < 1.9; angle += 0.45) corners.push([radius * Math.cos(angle), radius * Math.sin(angle)]);
  for (let t = radius * 0.7; t > 0.2; t /= 1.4) corners.push([1 - t, 1 + t]);
  for (let t = 1; t >= 0; t -= 0.125) corners.push([1, t]);
  return corners;
}

/** Cauchy's theorem for 1/f and V/f, times a few powers of r. A pole, a zero of f or a branch point inside breaks it. */
function isClear(follow: Continuation, start: number, radius: number, blur: number): boolean {
  const { nodes, once, size } = chebyshevGrid(16);
  const point = new Float64Array(4);
  const sums = new Float64Array(2 * MOMENTS * 3);
  const corners = loopCorners(radius);
  /** Adds this number over ρ, over ρ², … to the sums from `first` on. */
  const addMoments = (first: number, valueRe: number, valueIm: number, re: number, im: number): void => {
    const square = re * re + im * im;
    for (let at = 3 * first; at < 3 * (first + MOMENTS); at += 3) {
      const next = (valueRe * re + valueIm * im) / square;
      valueIm = (valueIm * re - valueRe * im) / square;
      sums[at] += valueRe = next;
      sums[at + 1] += valueIm;
      sums[at + 2] += Math.abs(valueRe) + Math.abs(valueIm);
    }
  };
  for (let side = 1; side < corners.length; side++) {
    const [fromRe, fromIm] = corners[side - 1];
    const [stepRe, stepIm] = [corners[side][0] - fromRe, corners[side][1] - fromIm];
    for (let i = 0; i < size; i++) {
      const re = fromRe + stepRe * nodes[i];
      const im = fromIm + stepIm * nodes[i];
      follow(start * re, start * im, point);
      const weight = once[size * size + i] / (point[0] * point[0] + point[1] * point[1]);
      const dxRe = weight * (stepRe * point[0] + stepIm * point[1]);
      const dxIm = weight * (stepIm * point[0] - stepRe * point[1]);
      addMoments(0, dxRe, dxIm, re, im);
      const liftedRe = point[2] * (re * re - im * im) - 2 * point[3] * re * im;
      const liftedIm = point[3] * (re * re - im * im) + 2 * point[2] * re * im;
      addMoments(MOMENTS, dxRe * liftedRe - dxIm * liftedIm, dxRe * liftedIm + dxIm * liftedRe, re, im);
    }
  }
  for (let at = 0; at < sums.length; at += 3)
    if (!(Math.hypot(sums[at], sums[at + 1]) <= (CLOSED + blur) * sums[at + 2] && sums[at + 2] < Infinity))
      return false;
  return true;
}

/** Throws `InputError` for a V whose far end cannot be closed. */
export function powerTail(region: Region, side: Side): PowerTail {
  const { program, scale, key, blur, formulas } = region;
  const { r: edge, order } = region.edges[side];
  const outwards = OUTWARDS[side];
  const refuse = (reason: string): never => {
    const cut = side === "left" ? "an inner" : "an outer";
    throw new InputError(formulas.pathOf("V"), `${reason}. With ${cut} cut it can be solved, ${CUT_CAVEAT}`);
  };
  const far: Far = Number.isFinite(edge)
    ? { origin: edge, sign: -outwards, power: 1 - order, scale }
    : { origin: region.waist.r - outwards * region.waist.R, sign: outwards, power: order - 1, scale };
  const rhoAt = (r: number): number =>
    far.power === 1 ? far.sign * (r - far.origin) : scale * ((far.sign * (r - far.origin)) / scale) ** far.power;

  let local = region.locals[side]?.outputs.length === 2 ? region.locals[side] : undefined;
  const sampled = (rho: number): number => evaluator(program)(radiusAt(far, rho * scale))[program.outputs[1]];
  let level = 0;
  if (local?.outputs[1].order === 0) {
    const [f, V] = local.outputs;
    level = V.terms[0];
    local = { ...local, outputs: [f, laurent(V.terms.with(0, 0))] };
  } else if (!local && Math.abs(sampled(1e20) / sampled(1e16) - 1) < 1e-6) level = sampled(1e20);
  if (level < 0) refuse("V tends to a negative constant far out, so waves of every length grow there");
  const limiting = local ? program : withoutExponentials(program, radiusAt(far, 1e9 * scale));
  const follow = (): Continuation => continuationOf(limiting, far, level, local);
  const at = (rho: number): Float64Array => {
    const point = new Float64Array(4);
    follow()(rho, 0, point);
    return point;
  };
  // Without a series, V − level has no digits further out.
  const distant = scale * (level > 0 && !local ? 1e4 : 1e9);
  const [[, , nearer], [speed, , further]] = [at(distant), at(1e3 * distant)];
  const power = Math.log(Math.abs(nearer / further)) / Math.log(1e3);
  if (level === 0) {
    if (further === 0) refuse("V dies faster than any power of r, which cannot be followed to infinity");
    if (!(power > 0.05)) refuse("V grows without bound far out, so there are no outgoing waves");
    if (power < 1.3) refuse("V vanishes too slowly at infinity (like 1/r), so waves there are not e^(iωx)");
  } else if (power < 0.95) refuse("V nears its limit more slowly than 1/r, so waves far out are not e^(ikx)");

  const { peak } = region;
  const junctions = [
    ...region.kinks,
    ...SIDES.flatMap((each) => (region.edges[each].kind === "junction" ? [region.edges[each].r] : [])),
  ];
  const outermost = Math.max(0, ...junctions.map((r) => rhoAt(r) || 0));
  const isGlued = region.edges[side === "left" ? "right" : "left"].kind === "junction";
  let start = Math.max(
    1.001 * outermost,
    isGlued ? 0 : NEAREST * scale,
    peak.V * scale * scale > TALL ? 1.07 * (rhoAt(peak.r) || 0) : 0,
  );
  for (const most = NEAREST * start; isGlued && start < most && at(start)[0] < SLOWEST * speed;) start *= 1.05;
  const nearest = start;
  const [exact, limit] = [evaluator(program), evaluator(limiting)];
  const differs = (r: number): boolean =>
    program.outputs.some((index, k) => exact(r)[index] !== limit(r)[limiting.outputs[k]]);
  for (let rho = nearest; limiting.steps.length < program.steps.length && rho < 1e6 * nearest; rho *= 1.01)
    if (differs(radiusAt(far, rho))) start = 1.02 * rho;
  for (; start < FURTHEST * nearest; start *= STRIDE) {
    // Where the series holds, nothing can lie in the way.
    const radius =
      local && far.origin === 0 && far.power === 1 ? 1 / (local.distance(SERIES_RANGE) * start) : LOOP_RADIUS;
    if (radius > 1 && !isClear(follow(), start, Math.max(2, radius), 10 * blur + (level > 0 && !local ? 1e-8 : 0)))
      continue;
    return {
      kind: "power",
      key: `${key}${side}`,
      scale,
      start,
      blur,
      variable: (x) =>
        far.power < 0 ? scale * (region.distance(x, side) / scale) ** far.power : rhoAt(region.radius(x)),
      place: (rho) => region.tortoise(radiusAt(far, rho)),
      continuation: follow,
      mass:
        level > 0
          ? { level, speed, coulomb: power < 1.05 ? (1e3 * distant * further) / speed : 0, sheet: "ringing" }
          : undefined,
    };
  }
  return refuse("f and V cannot be followed to infinity in complex r (they oscillate, or have singularities far out)");
}
