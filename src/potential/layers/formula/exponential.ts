/** The tail of a formula that depends on x only through exponentials, as sech² and tanh do, as a series. */
import { derivative } from "../../../math/formula/derivative.ts";
import { NotAnalytic, expand, laurent, termsFrom } from "../../../math/formula/expansion.ts";
import { binary, fold, literal, namesIn, withParts, type Expression } from "../../../math/formula/expression.ts";
import { compile, evaluator } from "../../../math/formula/program.ts";
import { horner, series } from "../../../math/series.ts";
import { OUTWARDS, type ExponentialTail, type Side } from "../../ends.ts";
import { convergenceRadius } from "../../spacetime/local.ts";

const LENGTH = 56;
const KEPT = 48;
/** Rates must be whole multiples of the least one over a number up to this, and at most MAX_POWER times that. */
const MAX_DIVISOR = 4;
const MAX_POWER = 24;
const Z: Expression = { kind: "name", name: "z", position: 0 };
const HYPERBOLIC = new Set(["exp", "sinh", "cosh", "tanh", "coth", "sech"]);

/** u, of a function of e^u. */
function exponentOf(node: Expression): Expression | undefined {
  if (node.kind === "call") return HYPERBOLIC.has(node.name) ? node.argument : undefined;
  return node.kind === "power" && node.left.kind === "name" && node.left.name === "e" ? node.right : undefined;
}

/** Of an expression that is linear in x, and not constant. */
function slopeOf(argument: Expression | undefined): number | undefined {
  const program = argument && compile([derivative(argument, "x")], ["x", "r"]);
  const step = program?.steps[program.outputs[0]];
  return step?.operation === "constant" && step.value !== 0 ? step.value : undefined;
}

/** In z = e^(rate · (x − origin)). */
function inExponential(formula: Expression, origin: number, rate: number): Expression {
  return fold<Expression>(formula, (node, parts) => {
    const argument = exponentOf(node);
    const slope = slopeOf(argument);
    if (!argument || slope === undefined) return withParts(node, parts);
    const program = compile([argument], ["x", "r"]);
    const atOrigin = evaluator(program)(origin)[program.outputs[0]];
    const [up, down] = [1, -1].map((sign) =>
      binary(
        "multiply",
        literal(Math.exp(sign * atOrigin)),
        binary("power", Z, literal(Math.round((sign * slope) / rate))),
      ),
    );
    const [sinh, cosh] = (["subtract", "add"] as const).map((kind) =>
      binary("divide", binary(kind, up, down), literal(2)),
    );
    const quotients = {
      tanh: [sinh, cosh],
      coth: [cosh, sinh],
      sech: [literal(1), cosh],
      sinh: [sinh, literal(1)],
      cosh: [cosh, literal(1)],
    };
    if (node.kind !== "call" || !(node.name in quotients)) return up;
    const [top, bottom] = quotients[node.name as keyof typeof quotients];
    return binary("divide", top, bottom);
  });
}

function commonRate(formula: Expression): number | undefined {
  const rates: number[] = [];
  fold(formula, (node) => rates.push(Math.abs(slopeOf(exponentOf(node)) ?? Infinity)));
  const found = rates.filter(Number.isFinite);
  const isMultiple = (ratio: number): boolean =>
    ratio <= MAX_POWER && Math.abs(ratio - Math.round(ratio)) < 4 * Number.EPSILON * ratio;
  const candidates = Array.from({ length: MAX_DIVISOR }, (_, k) => Math.min(...found) / (k + 1));
  return found.length > 0 ? candidates.find((rate) => found.every((each) => isMultiple(each / rate))) : undefined;
}

/** `origin` is the outermost feature on that side. Undefined if the formula has no such series. */
export function exponentialTail(
  formula: Expression,
  side: Side,
  origin: number,
  blur: number,
): ExponentialTail | undefined {
  const least = commonRate(formula);
  if (least === undefined) return undefined;
  const inZ = inExponential(formula, origin, -OUTWARDS[side] * least);
  if (namesIn(inZ).some(({ name }) => name === "x" || name === "r")) return undefined;
  const program = compile([inZ], ["z"]);
  try {
    const plain = termsFrom(expand(program, laurent(series(16, 0, 1)))[0], 1);
    // sech² has only even powers. In u = z^every / (1 + z^every) it is a polynomial, and others converge further out.
    const every = plain.every((term, k) => k % 2 === 1 || term === 0) ? 2 : 1;
    const input = series(every * LENGTH, 1);
    for (let k = every; k < input.length; k += every) input[k] = (input[k - every] * (k - every + 1)) / k;
    const V = termsFrom(expand(program, { order: 1, terms: input })[0], every).filter((_, k) => k % every === 0);
    const rate = every * least;
    // du/dy = rate · u (1 − u).
    for (let k = 1; k < V.length; k++) V[k] += V[k - 1];
    const radius = convergenceRadius(V.subarray(0, KEPT));
    const source = V.slice(0, KEPT).map((term, k) => (term * radius ** (k + 1)) / rate);
    if (!Number.isFinite(horner(source, 1))) return undefined;
    const stretch = -OUTWARDS[side] / rate;
    return {
      kind: "exponential",
      slope: Float64Array.of(rate, -rate * radius),
      source,
      blur,
      variable: (x) => 1 / (1 + Math.exp((origin - x) / stretch)) / radius,
      place: (z) => origin + stretch * Math.log((z * radius) / (1 - z * radius)),
    };
  } catch (error) {
    if (error instanceof NotAnalytic) return undefined;
    throw error;
  }
}
