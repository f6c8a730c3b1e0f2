/** Whether, and from which radius, a metric's formulas can be followed to infinity through complex r. */
import { chebyshevGrid } from "../../../math/chebyshev.ts";
import { continuation } from "../../../math/formula/continuation.ts";
import { evaluator, pruned, type Operation, type Program, type Step } from "../../../math/formula/program.ts";
import type { RealFunction } from "../../../math/zeros.ts";
import { InputError } from "../../../scene/errors.ts";
import { CUT_CAVEAT } from "../../formulas.ts";
import type { Continuation } from "../../ends.ts";
import { farSeries, realOutput, sumFarSeries, type FarSeries } from "./far-series.ts";

/** Candidate starting radii grow by this factor, up to FURTHEST times the first. */
const STRIDE = 1.15;
const FURTHEST = 1e3;
/** A loop integral below this fraction of its parts encloses no singularity. */
const CLOSED = 1e-11;
const LOOP_RADIUS = 3e3;
const MOMENTS = 4;
const SATURATING = new Set<Operation>(["tanh", "erf", "erfc"]);

function refuse(reason: string): never {
  throw new InputError("background.V", `${reason}. With an outer cut it can be solved, ${CUT_CAVEAT}`);
}

function checkDecay(V: RealFunction, rh: number): void {
  const [far, further] = [1e9, 1e12].map((r: number): number => Math.abs(V(r * rh)));
  const power = Math.log(far / further) / Math.log(1e3);
  if (further === 0) refuse("V dies faster than any power of r, which cannot be followed to infinity");
  if (!(power > 0.05)) refuse("V does not vanish at infinity (as for a massive field), so waves there are not e^(iωx)");
  if (power < 1.3) refuse("V vanishes too slowly at infinity (like 1/r), so waves there are not e^(iωx)");
}

/** Parts that die exponentially would explode off the real axis. Far out they are replaced by their limits. */
function withoutExponentials(program: Program, rh: number): Program {
  const far = evaluator(program)(1e9 * rh);
  const steps = program.steps.map((step: Step, index: number): Step => {
    const saturated = SATURATING.has(step.operation) && Math.abs(far[step.a]) > 300;
    const exponential = step.operation !== "add" && step.operation !== "subtract" && far[index] === 0;
    return saturated || exponential ? { operation: "constant", a: 0, b: 0, value: far[index] } : step;
  });
  return pruned({ ...program, steps });
}

function asContinuation(program: Program, tails: FarSeries[]): Continuation {
  const run = continuation(program);
  return (re: number, im: number, out: Float64Array): void => {
    // Run even where a series takes over, so that roots keep their branch.
    const results = run(re, im);
    for (let output = 0; output < 2; output++) {
      if (tails.length > 0 && Math.hypot(re, im) > tails[output].beyond)
        sumFarSeries(tails[output], re, im, out, 2 * output);
      else {
        out[2 * output] = results[2 * program.outputs[output]];
        out[2 * output + 1] = results[2 * program.outputs[output] + 1];
      }
    }
  };
}

/** Corners of a loop, in units of the start, round the region that the solver's paths sweep. */
function loopCorners(): [number, number][] {
  const corners: [number, number][] = [];
  for (let r = 1; r < LOOP_RADIUS; r *= r < 2 ? 1.15 : 1.5) corners.push([r, 0]);
  for (let angle = 0; angle < 2.3; angle += 0.35)
    corners.push([LOOP_RADIUS * Math.cos(angle), LOOP_RADIUS * Math.sin(angle)]);
  for (let t = LOOP_RADIUS * 0.7; t > 0.2; t /= 1.4) corners.push([1 - t, 1 + t]);
  for (let t = 1; t >= 0; t -= 0.125) corners.push([1, t]);
  return corners;
}

/** Cauchy's theorem for 1/f and V/f, times a few powers of r. A pole, a zero of f or a branch point inside breaks it. */
function isClear(follow: Continuation, start: number): boolean {
  const { nodes, once, size } = chebyshevGrid(16);
  const point = new Float64Array(4);
  const sums = new Float64Array(2 * MOMENTS * 3);
  const corners = loopCorners();
  for (let side = 1; side < corners.length; side++) {
    const [fromRe, fromIm] = corners[side - 1];
    const [stepRe, stepIm] = [corners[side][0] - fromRe, corners[side][1] - fromIm];
    for (let i = 0; i < size; i++) {
      const [re, im] = [fromRe + stepRe * nodes[i], fromIm + stepIm * nodes[i]];
      follow(start * re, start * im, point);
      const [radius, angle] = [Math.hypot(re, im), Math.atan2(im, re)];
      const weight = (once[size * size + i] * Math.hypot(stepRe, stepIm)) / Math.hypot(point[0], point[1]);
      const turn = Math.atan2(stepIm, stepRe) - Math.atan2(point[1], point[0]);
      for (let moment = 0; moment < 2 * MOMENTS; moment++) {
        const ofV = moment >= MOMENTS;
        const power = ofV ? MOMENTS + 1 - moment : -1 - moment;
        const modulus = weight * radius ** power * (ofV ? Math.hypot(point[2], point[3]) : 1);
        const phase = turn + power * angle + (ofV ? Math.atan2(point[3], point[2]) : 0);
        sums[3 * moment] += modulus * Math.cos(phase);
        sums[3 * moment + 1] += modulus * Math.sin(phase);
        sums[3 * moment + 2] += modulus;
      }
    }
  }
  for (let at = 0; at < sums.length; at += 3)
    if (!(Math.hypot(sums[at], sums[at + 1]) <= CLOSED * sums[at + 2] && sums[at + 2] < Infinity)) return false;
  return true;
}

/** `nearest` lies beyond every kink. Throws `InputError` for a V whose far end cannot be closed. */
export function farField(
  program: Program,
  rh: number,
  nearest: number,
): { start: number; continuation: () => Continuation } {
  const tails = farSeries(program);
  checkDecay(realOutput(program, 1, tails), rh);
  const far = tails.length > 0 ? program : withoutExponentials(program, rh);
  const [exact, limiting] = [evaluator(program), evaluator(far)];
  const differs = (r: number): boolean =>
    program.outputs.some(
      (index: number, output: number): boolean => exact(r)[index] !== limiting(r)[far.outputs[output]],
    );
  let start = nearest;
  for (let r = nearest; far !== program && r < 1e6 * nearest; r *= 1.01) if (differs(r)) start = 1.02 * r;
  for (; start < FURTHEST * nearest; start *= STRIDE) {
    if (isClear(asContinuation(far, tails), start))
      return { start, continuation: (): Continuation => asContinuation(far, tails) };
  }
  refuse("f and V cannot be followed to infinity in complex r (they oscillate, or have singularities far out)");
}
