/** From the text of a `spacetime` to expressions: its definitions, its regions, and the potential of its field. */
import { derivative, withDerivatives } from "../../math/formula/derivative.ts";
import {
  binary,
  call,
  literal,
  namesIn,
  substitute,
  unprimed,
  type Expression,
} from "../../math/formula/expression.ts";
import { rationalised } from "../../math/formula/identities.ts";
import { parseFormula } from "../../math/formula/parse.ts";
import { recent } from "../../math/recent.ts";
import { LOWEST_L } from "../../scene/backgrounds.ts";
import { InputError, quoted } from "../../scene/errors.ts";
import type { BackgroundOf } from "../../scene/types.ts";
import { boundFormula } from "../formulas.ts";
import type { LineElement, RegionFormulas } from "./types.ts";

type Spacetime = BackgroundOf<"spacetime">;
type Field = Spacetime["field"];

/** V in A, B, R and G = AB, with primes for d/dr; Rxx is d²R/dx². Dirac's `side` is −1 beyond a throat. */
const FIELDS: Record<Field["kind"], { V: string; shellSign: LineElement["shellSign"] }> = {
  scalar: { V: "A*(l*(l + 1)/R^2 + mass^2) + Rxx/R", shellSign: 1 },
  maxwell: { V: "A*l*(l + 1)/R^2", shellSign: 0 },
  axial: { V: "(A*(l - 1)*(l + 2) + 2*G*R'^2)/R^2 - Rxx/R", shellSign: -1 },
  dirac: { V: "A*l^2/R^2 + side*l*sqrt(B)*(A'/(2*R) - A*R'/R^2)", shellSign: 0 },
};

const SCOPE = { parameters: ["l", "mass", "side", "Rxx"], variables: ["r"], functions: ["A", "B", "R", "G"] };
const templates = recent<Expression>(2);
const template = (text: string): Expression => templates(text, () => parseFormula(text, SCOPE).expression);
const CURVATURE = "G*R'' + G'*R'/2";
const RADIUS: Expression = { kind: "name", name: "r", position: 0 };

function written(formula: Expression, definitions: ReadonlyMap<string, Expression>): Expression {
  return substitute(withDerivatives(formula, definitions, "r"), definitions);
}

/** Each definition in r alone. Throws `InputError` for one that uses itself. */
function definitionsOf({ definitions = {}, params = {} }: Spacetime): Map<string, Expression> {
  const functions = Object.keys(definitions);
  const done = new Map<string, Expression>();
  const resolve = (name: string, trail: string[]): void => {
    const path = `background.definitions.${name}`;
    if (trail.includes(name)) {
      const others = trail.slice(trail.indexOf(name) + 1).map(quoted);
      throw new InputError(
        path,
        `${quoted(name)} uses itself${others.length > 0 ? `, by way of ${others.join(" and ")}` : ""}`,
      );
    }
    if (done.has(name)) return;
    if (Object.hasOwn(params, name)) throw new InputError(path, `${quoted(name)} is both a parameter and a definition`);
    if (["r", "x", "pi"].includes(name))
      throw new InputError(path, `${quoted(name)} has a meaning of its own and cannot be defined`);
    const formula = boundFormula(
      definitions[name],
      { params, variables: ["r"], functions },
      "background",
      `definitions.${name}`,
    );
    for (const use of namesIn(formula)) {
      const { base } = unprimed(use.name);
      if (functions.includes(base)) resolve(base, [...trail, name]);
    }
    done.set(name, written(rationalised(formula), done));
  };
  for (const name of functions) resolve(name, []);
  return done;
}

/** Throws `InputError`. */
export function lineElementOf(spec: Spacetime): LineElement {
  const { field, params, regions } = spec;
  const { V, shellSign } = FIELDS[field.kind];
  const lowest = LOWEST_L[field.kind];
  if (field.l < lowest)
    throw new InputError("background.field.l", `l = ${field.l} is too low: this field has only l ≥ ${lowest}`);
  const definitions = definitionsOf(spec);
  const vocabulary = { params, variables: ["r"], functions: [...definitions.keys()] };
  const read = (text: string | number, path: string): Expression =>
    typeof text === "number"
      ? literal(text)
      : written(rationalised(boundFormula(text, vocabulary, "background", path)), definitions);
  const potential = substitute(
    template(V),
    new Map([
      ["Rxx", template(CURVATURE)],
      ["l", literal(field.l)],
      ["mass", literal(("mass" in field && field.mass) || 0)],
    ]),
  );

  const formulas = regions.map((region, k): RegionFormulas => {
    const path = `regions.${k}`;
    if ((region.to === undefined) !== (k === regions.length - 1)) {
      const fault =
        region.to === undefined
          ? `region ${k + 1} needs the radius at which it ends`
          : `region ${k + 1} is the outermost, and so cannot end at a radius`;
      throw new InputError(`background.${path}.to`, fault);
    }
    const A = read(region.A, `${path}.A`);
    const B = region.B === undefined || region.B === region.A ? A : read(region.B, `${path}.B`);
    const R = region.R === undefined ? RADIUS : read(region.R, `${path}.R`);
    const G = binary("multiply", A, B);
    const metric = new Map([
      ["A", A],
      ["B", B],
      ["R", R],
      ["G", G],
    ]);
    const onSide = (side: number): Expression =>
      written(substitute(potential, new Map([["side", literal(side)]])), metric);
    const f = B === A ? A : call("sqrt", G);
    const split =
      (fault: string) =>
      (place: string): string =>
        `${fault} at ${place}, inside region ${k + 1}; end the region there, and begin another`;
    return {
      A,
      B,
      R,
      f,
      V: onSide(1),
      farSideV: field.kind === "dirac" ? onSide(-1) : undefined,
      to: region.to === undefined ? undefined : read(region.to, `${path}.to`),
      pathOf: (name) =>
        `background.${path}.${name === "V" || (name !== "to" && region[name] === undefined) ? "A" : name}`,
      continuous: [
        { formula: A, field: "A", fault: split("A jumps") },
        { formula: R, field: "R", fault: (place) => `R jumps at ${place}, inside region ${k + 1}` },
        { formula: binary("multiply", f, derivative(R, "r")), field: "R", fault: split("a thin shell lies") },
      ],
    };
  });
  return {
    key: JSON.stringify(spec),
    regions: formulas,
    throat: spec.throat === undefined ? undefined : read(spec.throat, "throat"),
    shellSign,
  };
}
