/** An end that formula layers reach as well as the background, where their sum needs one tail. */
import { binary, literal, namesIn, substitute, type Expression } from "../math/formula/expression.ts";
import { parseFormula } from "../math/formula/parse.ts";
import { recent } from "../math/recent.ts";
import { InputError } from "../scene/errors.ts";
import { movedTail, reachesEnd, type End, type Side } from "./ends.ts";
import { geometryOf } from "./spacetime/geometry.ts";
import type { LineElement, RegionFormulas } from "./spacetime/types.ts";
import type { Background, Term } from "./types.ts";

const ZERO = literal(0);
const ONE = literal(1);
const RADIUS: Expression = { kind: "name", name: "r", position: 0 };
/** Any R serves that is least at r = 0, and so puts x = 0 there. */
const WAIST = parseFormula("sqrt(r^2 + size^2)", { parameters: ["size"], variables: ["r"], functions: [] }).expression;

const built = recent<Background["terms"]>(8);

function uses(formula: Expression, name: string): boolean {
  return namesIn(formula).some((use) => use.name === name);
}

/** The background's regions, with the one at this end last or alone. Undefined where its A has been rescaled. */
function elementOf(
  { written }: Background,
  side: Side,
  pathOf: RegionFormulas["pathOf"],
): Omit<LineElement, "key"> | undefined {
  const form = written();
  if (form.form === "metric") {
    const { f } = form;
    return {
      regions: [{ A: f, B: f, R: RADIUS, f, V: substitute(form.V, new Map([["f", f]])), pathOf, continuous: [] }],
      shellSign: 0,
    };
  }
  if (form.form !== "glued") return undefined;
  const isMirrored = form.edges.left.kind === "throat" || form.edges.left.kind === "junction";
  return side === "right" || isMirrored || form.element.regions.length === 1 ? form.element : undefined;
}

/**
 * `end` is the background's own. Formulas in r go into its potential, whatever their tail; a formula in x can have a
 * tail of its own only where the background has none. Throws `InputError` if a tail that matters cannot be closed.
 */
export function jointEnd(end: End, terms: Term[], background: Background, side: Side): End {
  const joining = terms.flatMap((term) =>
    reachesEnd(term, side) &&
    term.typed &&
    !end.terms?.includes(term) &&
    (!term.decay || !uses(term.typed.formula, "x"))
      ? [{ term, ...term.typed }]
      : [],
  );
  const needed = joining.find(({ term }) => !term.decay);
  if (joining.length === 0) return end;
  const own = end.terms?.filter((term) => !term.decay) ?? [];
  const sum = joining.map(({ formula }) => formula).reduce((total, formula) => binary("add", total, formula));
  const path = `${(needed ?? joining[0]).path}.V`;
  const pathOf = (): string => path;
  const key = [
    side,
    own.length,
    background.chart?.key,
    ...[...own, ...joining.map(({ term }) => term)].map((term) => term.key()),
  ].join("|");
  const tailIn = (element: Omit<LineElement, "key">, shift: number): End => {
    const whole = built(key + shift, () => geometryOf({ ...element, key: key + shift }).terms);
    const tail = whole.find((term) => reachesEnd(term, side))?.tail?.(side);
    if (!tail) return end;
    const sheet = end.kind === "power" ? end.mass?.sheet : undefined;
    const joint = movedTail(
      tail.kind === "power" && tail.mass && sheet ? { ...tail, mass: { ...tail.mass, sheet } } : tail,
      1,
      shift,
    );
    return { ...joint, terms: [...own, ...joining.map(({ term }) => term)] };
  };

  try {
    const element = uses(sum, "x") ? undefined : elementOf(background, side, pathOf);
    if (element) {
      const added = (V: Expression): Expression => binary("add", own.length > 0 ? V : ZERO, sum);
      const last = element.regions[element.regions.length - 1];
      const region = { ...last, pathOf, V: added(last.V), farSideV: last.farSideV && added(last.farSideV) };
      return tailIn({ ...element, regions: element.regions.with(-1, region) }, 0);
    }
    if (own.length === 0 && !uses(sum, "r")) {
      // Flat space, begun where all the formulas hold.
      const inner = joining.map(({ term }) => (side === "left" ? term.to : term.from)).filter(Number.isFinite);
      const start = inner.length > 0 ? Math[side === "left" ? "min" : "max"](...inner) : 0;
      const R = substitute(WAIST, new Map([["size", literal(background.scale)]]));
      const flat = { A: ONE, B: ONE, R, f: ONE, V: ZERO, pathOf, continuous: [] };
      const filled = { ...flat, V: substitute(sum, new Map([["x", binary("add", RADIUS, literal(start))]])) };
      const halves = side === "left" ? [{ ...filled, to: ZERO }, flat] : [{ ...flat, to: ZERO }, filled];
      return tailIn({ regions: inner.length > 0 ? halves : [filled], shellSign: 0 }, start);
    }
  } catch (error) {
    // A formula that dies exponentially can still be dropped where it has.
    if (needed || !(error instanceof InputError)) throw error;
  }
  if (!needed) return end;
  const edge = side === "left" ? "from" : "to";
  throw new InputError(
    path,
    `towards the ${side} it dies only as a power, beside the background's own tail. Write it in r alone, make it die exponentially, or give it an edge, "${edge}"`,
  );
}
