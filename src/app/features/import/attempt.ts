import type { InputError } from "../../../scene/errors.ts";
import { asRefusal } from "../../ui/faults.ts";

/** The result, or the refusal as a value. */
export function attempt<Result>(task: () => Result): Result | InputError {
  try {
    return task();
  } catch (error) {
    return asRefusal(error);
  }
}
