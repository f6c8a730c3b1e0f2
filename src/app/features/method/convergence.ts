/** The error of the paper's matrix against its number of points, for one mode. */
import { GRIDS, type Grid, EXTENDED_DIGITS } from "../../../methods/options.ts";
import type { MethodName, Refined } from "../../../methods/types.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { distance, exactly } from "../../state/digits/value.ts";
import { METHOD_ORDER, type Methods } from "../../jobs/methods.ts";
import type { Work } from "../../jobs/job.ts";
import type { MethodsApi } from "../../../worker/methods.worker.ts";

/** Closest where the error falls fastest, and with the paper's 25, 31, 41, 51 and 81 among them. */
export const POINT_COUNTS = [5, 9, 13, 17, 21, 25, 31, 36, 41, 51, 61, 71, 81, 101];
/** Enough to measure the error of a double. */
const REFERENCE_DIGITS = 20;

/** An error this far below the root's own noise is suspect. */
const LUCKY = 0.02;

export interface Sample {
  grid: Grid;
  points: number;
  /** NaN where no root was found near the mode. Never less than can be measured. */
  error: number;
}

export interface Convergence {
  /** What the errors are measured from; undefined for the table's own value. */
  reference: MethodName | undefined;
  samples: Sample[];
}

async function referenceOf(
  methods: Methods,
  scene: Scene,
  mode: Mode,
  digits: number,
): Promise<{ method?: MethodName; root: Refined }> {
  for (const method of METHOD_ORDER) {
    if (method === "literal" || (await methods.whyNot(scene, method))) continue;
    const root = await methods.refine(scene, method, { digits }, mode);
    if (root && root.error < mode.error) return { method, root };
  }
  return { root: { ...mode, text: exactly(mode) } };
}

export function convergenceJob(scene: Scene, mode: Mode, extended: boolean): Work<MethodsApi, Convergence> {
  return ({ call, show }) =>
    call(async (methods) => {
      const digits = extended ? EXTENDED_DIGITS : undefined;
      const { method: reference, root: truth } = await referenceOf(methods, scene, mode, digits ?? REFERENCE_DIGITS);
      const errorOf = (root: Refined): number =>
        Math.max(truth.error, distance(extended ? root.text : exactly(root), truth.text));
      let samples: Sample[] = [];
      try {
        for (const points of POINT_COUNTS) {
          for (const grid of GRIDS) {
            const from = (re: number): Promise<Refined | undefined> =>
              methods.refine(scene, "literal", { grid, points, digits }, { ...mode, re });
            let root = await from(mode.re);
            // A search lost in rounding stays where it began, and must not be credited with having begun at the answer.
            if (root && !extended && errorOf(root) < LUCKY * root.error) root = await from(mode.re + root.error);
            samples = [...samples, { grid, points, error: root ? errorOf(root) : NaN }];
            show({ reference, samples });
          }
        }
      } catch (error) {
        // With many blocks, the finer grids are past the limit on the matrix's size.
        if (!(error instanceof InputError) || samples.length === 0) throw error;
      }
    });
}
