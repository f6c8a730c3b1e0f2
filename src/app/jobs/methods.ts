/** The independent methods, as the page offers them. */
import type { Remote } from "comlink";
import type { MethodName } from "../../methods/types.ts";
import type { MethodsApi } from "../../worker/methods.worker.ts";
import type { Crew } from "./job.ts";

/** The quickest first. */
export const METHOD_ORDER: MethodName[] = ["closed-form", "continued-fraction", "taylor", "literal"];

export const METHOD_TITLES: Record<MethodName, string> = {
  "closed-form": "Closed form",
  "continued-fraction": "Continued fraction",
  taylor: "Taylor series",
  literal: "The paper’s matrix",
};

export type Methods = Remote<MethodsApi>;

export const METHODS_CREW: Crew = {
  spawn: () => new Worker(new URL("../../worker/methods.worker.ts", import.meta.url), { type: "module" }),
};
