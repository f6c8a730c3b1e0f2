/** The independent methods, as the page offers them. */
import type { MethodName } from "../../methods/types.ts";

/** The quickest first. */
export const METHOD_ORDER: MethodName[] = ["closed-form", "continued-fraction", "taylor", "literal"];

export const METHOD_TITLES: Record<MethodName, string> = {
  "closed-form": "Closed form",
  "continued-fraction": "Continued fraction",
  taylor: "Taylor series",
  literal: "The paper’s matrix",
};
