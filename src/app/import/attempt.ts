import { InputError } from "../../scene/errors.ts";

/** The result, or the refusal as a value. */
export function attempt<Result>(task: () => Result): Result | InputError {
  try {
    return task();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
