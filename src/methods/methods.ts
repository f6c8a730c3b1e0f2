import { closedForm } from "./closed-form/index.ts";
import { continuedFraction } from "./continued-fraction/index.ts";
import { literal } from "./literal/index.ts";
import { taylor } from "./taylor/index.ts";
import type { Method, MethodName } from "./types.ts";

export const METHODS: Record<MethodName, Method> = {
  "closed-form": closedForm,
  taylor,
  "continued-fraction": continuedFraction,
  literal,
};
