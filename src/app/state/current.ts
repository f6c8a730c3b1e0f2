/** Only what belongs to the present scene is exported. */
import { isStale } from "./result.ts";
import type { Lab, Result } from "./store.ts";

/** Why something cannot be exported now. */
export interface Unready {
  unready: string;
}

export function currentResult({ result, scene, problem }: Lab): Result | Unready {
  if (result && !isStale({ result, scene })) return result;
  return { unready: problem ? `This scene was not solved: ${problem.message}` : "Solving…" };
}
