import { InputError } from "../../scene/errors.ts";
import { StorageError } from "./storage.ts";

/** Does what the user asked for. Returns why it was not done, if it was not. */
export function refusalOf(act: () => void): string | undefined {
  try {
    act();
    return undefined;
  } catch (error) {
    if (error instanceof InputError || error instanceof StorageError) return error.message;
    throw error;
  }
}
