/** What lies at each end of a region, from how A, B and R behave there. */
import { derivative } from "../../math/formula/derivative.ts";
import { offsetEvaluator } from "../../math/formula/offset.ts";
import { compile } from "../../math/formula/program.ts";
import { InputError } from "../../scene/errors.ts";
import { OUTWARDS, type Side } from "../ends.ts";
import { localSeries } from "./local.ts";
import type { Shape } from "./static-range.ts";
import type { Edge, EdgeKind, RegionFormulas } from "./types.ts";

/** A centre is regular if B R′² is 1 to within this. */
const CONICAL = 1e-7;

export function shown(r: number): string {
  return `r = ${Number.isFinite(r) ? Number(r.toPrecision(6)) : r > 0 ? "∞" : "−∞"}`;
}

/** coefficient · d^power, with d the distance from the edge, or 1/|r|. */
interface Leading {
  power: number;
  coefficient: number;
}

/** From the series if there is one, and else from samples. */
function leadingTerms({ program, at, size = 1 }: Shape, r: number, side: Side, width: number): Leading[] {
  const isFar = !Number.isFinite(r);
  const local = localSeries(program, { r, side, scale: isFar || r === 0 ? 1 : Math.abs(r) }, 10);
  if (local) {
    const unit = local.distance(1e-30) / 1e-30 ** local.root;
    return local.outputs.map(({ order, terms }) => ({
      power: order / local.root,
      coefficient: terms[0] / unit ** (order / local.root),
    }));
  }
  const beside = offsetEvaluator(program, isFar ? 0 : r);
  const sample = (d: number): number[] =>
    isFar ? at(OUTWARDS[side] / d) : program.outputs.map((index) => beside.at(-OUTWARDS[side] * d)[index]);
  const d = isFar ? 1e-14 / size : 1e-9 * width;
  const [nearer, further] = [sample(d / 1e3), sample(d)];
  return nearer.map((value, k) => {
    const measured = Math.log(further[k] / value) / Math.log(1e3);
    const power =
      Math.abs(measured - Math.round(2 * measured) / 2) < 1e-3 ? Math.round(2 * measured) / 2 + 0 : measured;
    return { power, coefficient: value / (d / 1e3) ** power };
  });
}

/** `width` is a length of the region. Throws `InputError` for an edge at which no condition can be set. */
export function edgeAt(shape: Shape, formulas: RegionFormulas, r: number, side: Side, width: number): Edge {
  const [A, B, R] = leadingTerms(shape, r, side, width);
  const order = (A.power + B.power) / 2 + (Number.isFinite(r) ? 0 : 2);
  const edge = (kind: EdgeKind): Edge => ({ kind, r, order });
  const refuse = (field: "A" | "B" | "R", reason: string): never => {
    throw new InputError(formulas.pathOf(field), reason);
  };
  const naked = (field: "A" | "B" | "R", symptom: string): never =>
    refuse(
      field,
      `there is a naked singularity at ${shown(r)}: ${symptom}, and no horizon hides it, so waves have no condition there`,
    );
  if (![A, B, R].every(({ power }) => Number.isFinite(power))) naked("A", "the metric is not finite there");

  if (R.power < 0) {
    if (A.power === 0 && order > 1) return edge("flat");
    if (A.power < 0 && order < 1) return edge("boundary");
    refuse("A", `towards ${shown(r)} the metric is neither flat nor anti-de Sitter, and has no cosmological horizon`);
  }
  if (R.power > 0) {
    if (A.power !== 0)
      naked("A", `the metric's g_tt ${A.power < 0 ? "is infinite" : "vanishes"} where the spheres shrink to a point`);
    // The circumference must grow as 2π times the proper distance: B R′² → 1.
    if (B.power + 2 * (R.power - 1) !== 0 || !Number.isFinite(r)) naked("B", "the curvature is infinite there");
    const ratio = B.coefficient * (R.power * R.coefficient) ** 2;
    if (Math.abs(ratio - 1) > CONICAL)
      refuse(
        "B",
        `the centre at ${shown(r)} is conical: (dR / proper distance)² is ${Number(ratio.toPrecision(8))} there, and must be 1`,
      );
    return side === "left" ? edge("centre") : refuse("R", `space closes up at ${shown(r)}, which cannot be solved`);
  }
  if (A.power > 0 && order >= 1) {
    // On a horizon the area does not change with proper distance. Where it does, the pressure is infinite.
    if (
      B.power <= 0 &&
      !(
        B.power +
          2 *
            leadingTerms({ ...shape, program: compile([derivative(formulas.R, "r")], ["r"]) }, r, side, width)[0]
              .power >
        0
      )
    )
      naked("A", "g_tt vanishes there while the spheres go on shrinking, which takes an infinite pressure");
    return edge(order === 1 ? "horizon" : "extremal");
  }
  if (A.power !== 0) naked("A", A.power > 0 ? "g_tt vanishes there without a horizon" : "g_tt is infinite there");
  if (order >= 1) refuse("B", `towards ${shown(r)} space is an endless tube, which cannot be solved`);
  if (B.power === 1)
    return side === "left"
      ? edge("throat")
      : refuse("B", `B vanishes at ${shown(r)} while A does not: space closes up there, which cannot be solved`);
  if (B.power !== 0) naked("B", "B is singular there");
  return refuse("A", `the metric breaks off at ${shown(r)}, or is within rounding of having an extremal horizon there`);
}
