/** Runs every method on one mode, and judges what they find. */
import { proxy } from "comlink";
import { agreeingDigits } from "../../../methods/agreement.ts";
import type { MethodName, Refined } from "../../../methods/types.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { distance, exactly, widened } from "../../state/digits/value.ts";
import { problemOf } from "../../ui/faults.ts";
import { METHOD_ORDER, type Methods } from "../../jobs/methods.ts";
import type { Work } from "../../jobs/job.ts";
import type { MethodsApi } from "../../../worker/methods.worker.ts";

export type Finding =
  | { status: "pending"; fraction?: number }
  | { status: "inapplicable" | "failed"; why: string }
  | { status: "found"; root: Refined; note?: string; remark?: string };

export type Findings = Record<MethodName, Finding>;

const PENDING: Finding = { status: "pending" };
export const NO_FINDINGS: Findings = {
  "closed-form": PENDING,
  "continued-fraction": PENDING,
  taylor: PENDING,
  literal: PENDING,
};

/** Each half as large again as the last, so that its error is far smaller once the grid converges at all. */
const LADDER = [13, 21, 31, 47, 69, 101];
/** In ms. The next rung takes three times as long as the last. */
const LONGEST_RUNG = 3000;
/** A root has settled when its last move is this small beside the one before, and beside ω. */
const SETTLED = { move: 0.25, relative: 1e-3 };

/** A finite matrix has roots of its own, so only the digits that outlast a finer grid are claimed for the mode. */
async function climb(
  methods: Methods,
  scene: Scene,
  mode: Mode,
  digits: number,
  report: (fraction: number) => void,
): Promise<Finding> {
  const size = Math.hypot(mode.re, mode.im);
  let finding: Finding | undefined;
  let last: { root: Refined | undefined; move: number; points: number } = { root: undefined, move: NaN, points: 0 };
  for (const [rung, points] of LADDER.entries()) {
    report(rung / LADDER.length);
    const begun = performance.now();
    let root: Refined | undefined;
    try {
      root = await methods.refine(scene, "literal", { grid: "chebyshev", points, digits }, mode);
    } catch (error) {
      // With many blocks, the finer grids are past the limit on the matrix's size.
      if (rung === 0) throw error;
      break;
    }
    const move = root && last.root ? distance(root.text, last.root.text) : NaN;
    const finished = root !== undefined && last.root !== undefined && move <= root.error + last.root.error;
    if (root && (finished || (move < SETTLED.move * last.move && move < SETTLED.relative * size))) {
      const note = `Chebyshev, ${last.points} and ${points} points`;
      finding = { status: "found", root: finished ? root : widened(root, root.error + move), note };
    }
    last = { root, move, points };
    if (finished || performance.now() - begun > LONGEST_RUNG) break;
  }
  return (
    finding ?? {
      status: "failed",
      why: `It has not settled on ${last.points} points, so it neither confirms nor denies this mode.`,
    }
  );
}

async function find(
  methods: Methods,
  scene: Scene,
  method: MethodName,
  mode: Mode,
  digits: number,
  report: (fraction: number) => void,
): Promise<Finding> {
  try {
    if (method === "literal") return await climb(methods, scene, mode, digits, report);
    const root = await methods.refine(scene, method, { digits }, mode, proxy(report));
    return root
      ? { status: "found", root, remark: await methods.remark(scene, method) }
      : { status: "failed", why: "It did not converge, so it neither confirms nor denies this mode." };
  } catch (error) {
    return { status: "failed", why: problemOf(error) };
  }
}

export function checkJob(scene: Scene, mode: Mode, digits: number): Work<MethodsApi, Findings> {
  return ({ call, show }) =>
    call(async (methods) => {
      let findings = NO_FINDINGS;
      const note = (method: MethodName, finding: Finding): void => {
        // Progress travels on a channel of its own, and may come after the answer.
        if (findings[method].status === "pending") show((findings = { ...findings, [method]: finding }));
      };
      for (const method of METHOD_ORDER) {
        const why = await methods.whyNot(scene, method);
        if (why) note(method, { status: "inapplicable", why });
      }
      for (const method of METHOD_ORDER) {
        if (findings[method].status !== "pending") continue;
        const progress = (fraction: number): void => note(method, { status: "pending", fraction });
        progress(0);
        note(method, await find(methods, scene, method, mode, digits, progress));
      }
    });
}

/** How far the root is from the mode, if that is more than their two errors allow. */
export function disagreement(root: Refined, mode: Mode): number | undefined {
  const gap = distance(root.text, exactly(mode));
  return gap > root.error + mode.error ? gap : undefined;
}

export function rootsOf(findings: Findings): { method: MethodName; root: Refined; remark?: string }[] {
  return METHOD_ORDER.flatMap((method: MethodName) => {
    const finding = findings[method];
    return finding.status === "found" ? [{ method, ...finding }] : [];
  });
}

/** Whether two roots differ by more than their own errors, as they might in digits that the table does not have. */
export function isConflict(roots: Refined[]): boolean {
  return roots.some((a: Refined) => roots.some((b: Refined) => distance(a.text, b.text) > a.error + b.error));
}

/** The most digits that two of the values share. */
export function bestPair(values: { re: string; im: string }[]): number {
  return Math.max(0, ...values.flatMap((a, index: number) => values.slice(0, index).map((b) => agreeingDigits(a, b))));
}
