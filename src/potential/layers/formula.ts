import { namesIn } from "../../math/formula/expression.ts";
import { compile, evaluator } from "../../math/formula/program.ts";
import { survey } from "../../math/formula/survey.ts";
import { recent } from "../../math/recent.ts";
import type { LayerOf } from "../../scene/types.ts";
import { dividedTerms, layerFormula, refuseFault } from "../formulas.ts";
import { constantTerm } from "../terms.ts";
import type { Term } from "../types.ts";
import { locateSpan, type Effect, type Site } from "./effect.ts";

/** Samples of the range in the search for kinks and poles. Any that they miss, the blocks close in on by halving. */
const SAMPLES = 1024;

const surveyed = recent<Term[]>(64);

export function formula(layer: LayerOf<"formula">, site: Site): Effect {
  const [from, to] = locateSpan(layer, site);
  const expression = layerFormula(layer, site.background.chart ? ["x", "r"] : ["x"], site.path);
  const usesRadius = namesIn(expression).some(({ name }: { name: string }): boolean => name === "r");
  const chart = usesRadius ? site.background.chart : undefined;
  const key = `formula${JSON.stringify([layer.V, layer.params, chart?.key])}`;
  const add = surveyed(`${from},${to},${key}`, (): Term[] => {
    const program = compile([expression], ["x", "r"]);
    const evaluate = evaluator(program);
    const run = (x: number): Float64Array => evaluate(x, chart?.radius(x));
    const places = Array.from({ length: SAMPLES + 1 }, (_: unknown, i: number): number =>
      i === SAMPLES ? to : from + ((to - from) * i) / SAMPLES,
    );
    const found = survey(program, run, places);
    refuseFault(found, site.path, ["V"], "x");
    const [output] = program.outputs;
    if (program.steps[output].operation === "constant") return [constantTerm(from, to, program.steps[output].value)];
    const { landmarks, singular, junctions } = found;
    // Each step may round once.
    const blur = Number.EPSILON * Math.sqrt(program.steps.length);
    return dividedTerms(
      {
        from,
        to,
        key: (): string => key,
        degree: Infinity,
        landmarks,
        singular,
        blur,
        value: (x: number): number => run(x)[output],
      },
      junctions,
    );
  });
  return { extent: [from, to], add };
}
