import { splineCurvatures, splineDoubts } from "../../math/spline.ts";
import { InputError } from "../../scene/errors.ts";
import type { LayerOf } from "../../scene/types.ts";
import { chordTerm, constantTerm } from "../terms.ts";
import type { Term } from "../types.ts";
import type { Effect, Site } from "./effect.ts";

type Knot = readonly [number, number];

function cubicTerm(
  [from, start]: Knot,
  [to, end]: Knot,
  startCurvature: number,
  endCurvature: number,
  curvatureDoubt: number,
): Term {
  const chord = chordTerm(from, to, start, end);
  if (startCurvature === 0 && endCurvature === 0) return chord;
  const width = to - from;
  return {
    from,
    to,
    key: (): string => `~${from},${to},${start},${end},${startCurvature},${endCurvature}`,
    degree: 3,
    // A curvature at one end bends the middle by a sixteenth of it times the width squared.
    doubt: (): number => (width * width * curvatureDoubt) / 15,
    value: (x: number): number => {
      const t = (x - from) / width;
      return chord.value(x) - ((width * width * t * (1 - t)) / 6) * ((2 - t) * startCurvature + (1 + t) * endCurvature);
    },
  };
}

/** The terms through one run of points between jumps. */
function joinRun(run: Knot[], join: LayerOf<"curve">["join"], terms: Term[]): void {
  const curvature = join === "smooth" ? splineCurvatures(run) : new Float64Array(run.length);
  const doubts = join === "smooth" ? splineDoubts(run, curvature) : curvature;
  for (let i = 0; i + 1 < run.length; i++) {
    terms.push(
      join === "step"
        ? constantTerm(run[i][0], run[i + 1][0], run[i][1])
        : cubicTerm(run[i], run[i + 1], curvature[i], curvature[i + 1], doubts[i] + doubts[i + 1]),
    );
  }
}

/** `smooth` is the natural cubic spline, begun afresh at each jump. */
export function curve({ points, join }: LayerOf<"curve">, site: Site): Effect {
  const add: Term[] = [];
  let runStart = 0;
  for (let i = 1; i <= points.length; i++) {
    if (i < points.length && points[i][0] < points[i - 1][0]) {
      throw new InputError(
        `${site.path}.points.${i}`,
        `x = ${points[i][0]} comes after x = ${points[i - 1][0]}; the points must be in ascending order of x`,
      );
    }
    if (i === points.length || points[i][0] === points[i - 1][0]) {
      joinRun(points.slice(runStart, i), join, add);
      runStart = i;
    }
  }
  if (add.length === 0)
    throw new InputError(`${site.path}.points`, "the curve has no width: all its points share one x");
  return { extent: [points[0][0], points[points.length - 1][0]], add };
}
