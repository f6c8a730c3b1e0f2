import { asRefusal } from "../../ui/faults.ts";
import { StorageError } from "../../state/saved/storage.ts";

/** Does what the user asked for. Returns why it was not done, if it was not. */
export function refusalOf(act: () => void): string | undefined {
  try {
    act();
    return undefined;
  } catch (error) {
    return (error instanceof StorageError ? error : asRefusal(error)).message;
  }
}
