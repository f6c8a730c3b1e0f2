/** A wall's reflectivity as a formula in ω. It holds for Re ω > 0, and R(−ω̄) is the conjugate of R(ω). */
import { complexFunction, mentions, realConstant } from "../math/formula/complex.ts";
import { DISCS, sizeOf, type Disc } from "../math/formula/discs.ts";
import { binary, fold, literal, substitute, withParts, type Expression } from "../math/formula/expression.ts";
import { recent } from "../math/recent.ts";
import { InputError } from "../scene/errors.ts";
import { WALL_VARIABLES } from "../scene/layers.ts";
import type { LayerOf } from "../scene/types.ts";
import { boundFormula } from "./formulas.ts";

export interface Reflectivity {
  /** Holds R for every ω within `radius`. Its own radius is infinite unless R is analytic there. */
  at: (re: number, im: number, radius?: number) => Disc;
  /** Whether R and its mirror image differ on the imaginary axis, which is then a cut. */
  hasCut: boolean;
  /** Whether |R| = 1 at every real ω. */
  isLossless: boolean;
  /** Whether R(0) = −1, so that both Ψ and Ψ′ have a factor ω that is no mode. */
  startsAsDirichlet: boolean;
}

/** The |ω| at which an identity is tested, over all the scales that a scene may have. No round number is among them. */
const PROBES = Array.from({ length: 161 }, (_, k) => 0.913 * 2.37 ** (k - 80));

/** If a formula is a constant times a power of ω: the power, and the constant. */
function monomial(expression: Expression): { degree: number; factor: number } {
  return fold(expression, (node, [a, b]: { degree: number; factor: number }[]) => {
    if (!mentions(node, "omega")) return { degree: 0, factor: realConstant(node) };
    if (node.kind === "name") return { degree: 1, factor: 1 };
    if (node.kind === "negate") return { ...a, factor: -a.factor };
    if (node.kind === "multiply") return { degree: a.degree + b.degree, factor: a.factor * b.factor };
    if (node.kind === "divide") return { degree: a.degree - b.degree, factor: a.factor / b.factor };
    return { degree: NaN, factor: NaN };
  });
}

/** |cω| is |c| ω right up to the imaginary axis. The modulus of what is complex at real ω has no such continuation. */
function withoutModuli(expression: Expression, path: string): Expression {
  return fold<Expression>(expression, (original, parts) => {
    const node = withParts(original, parts);
    if (node.kind !== "call" || (node.name !== "abs" && node.name !== "sign")) return node;
    if (mentions(node.argument, "i"))
      throw new InputError(path, `${node.name} of a complex quantity is not analytic; write it out for real omega > 0`);
    const { degree, factor } = monomial(node.argument);
    if ((degree !== 0 && degree !== 1) || Number.isNaN(factor)) return node;
    const sign = factor < 0 ? binary("subtract", literal(0), literal(1)) : literal(Math.sign(factor));
    return node.name === "sign" ? sign : binary("multiply", sign, node.argument);
  });
}

/** In `omega` and `i`, with the parameters put in. Throws `InputError`. */
export function reflectivityFormula({ reflectivity, params }: LayerOf<"wall">, owner: string): Expression {
  const bound = boundFormula(String(reflectivity), { params, variables: WALL_VARIABLES }, owner, "reflectivity");
  const spelled = substitute(bound, new Map([["ω", { kind: "name", name: "omega", position: 0 }]]));
  return withoutModuli(spelled, `${owner}.reflectivity`);
}

function read(layer: LayerOf<"wall">, owner: string): number | Reflectivity {
  const expression = reflectivityFormula(layer, owner);
  const constant = mentions(expression, ...WALL_VARIABLES) ? NaN : realConstant(expression);
  if (Math.abs(constant) <= 1) return constant;
  const evaluate = complexFunction(expression, "omega", DISCS);
  const at: Reflectivity["at"] = (re, im, radius = 0) =>
    evaluate({ re, im, radius: radius + Number.EPSILON * (Math.abs(re) + Math.abs(im)) });
  const known = (discs: Disc[]): Disc[] => discs.filter(({ radius }) => radius < Infinity);
  const real = known(PROBES.map((omega) => at(omega, 0)));
  if (real.length === 0)
    throw new InputError(
      `${owner}.reflectivity`,
      "it has no value at any real omega > 0; for the root of a negative number, write i",
    );
  const imaginary = known(PROBES.flatMap((size) => [at(0, size), at(0, -size)]));
  const origin = at(0, 0);
  return {
    at,
    hasCut: imaginary.length === 0 || imaginary.some(({ im, radius }) => Math.abs(im) > radius),
    isLossless: real.every((R) => Math.abs(sizeOf(R) - 1) <= R.radius + Number.EPSILON),
    startsAsDirichlet: origin.radius < 1e-12 && Math.hypot(origin.re + 1, origin.im) <= origin.radius,
  };
}

const kept = recent<number | Reflectivity>(16);

/** A number, if that is all that the formula comes to and it gives no energy. Throws `InputError`. */
export function reflectivityOf(layer: LayerOf<"wall">, owner: string): number | Reflectivity {
  const { reflectivity, params } = layer;
  if (typeof reflectivity === "number") return reflectivity;
  return kept(JSON.stringify([reflectivity, params]), () => read(layer, owner));
}
