import { buildPotential } from "../potential/build.ts";
import type { Scene } from "../scene/types.ts";
import { closedForm } from "./closed-form/index.ts";
import { continuedFraction } from "./continued-fraction/index.ts";
import { literal } from "./literal/index.ts";
import { taylor } from "./taylor/index.ts";
import type { Method, MethodName } from "./types.ts";

/** The Taylor method closes each end in its own way, and would take any other kind for one of these. */
const TAYLOR_ENDS = new Set(["free", "wall", "exponential", "power", "regular"]);

function whyNoTaylor(scene: Scene): string | undefined {
  const other = Object.values(buildPotential(scene).ends).find(({ kind }) => !TAYLOR_ENDS.has(kind));
  return other ? `The Taylor method cannot close an end of the kind "${other.kind}".` : taylor.whyNot(scene);
}

export const METHODS: Record<MethodName, Method> = {
  "closed-form": closedForm,
  taylor: { ...taylor, whyNot: whyNoTaylor },
  "continued-fraction": continuedFraction,
  literal,
};
