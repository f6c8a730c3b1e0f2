import { onTryAgain } from "../ui/faults.ts";
import { followBackdrop } from "./backdrop.ts";
import { followDepth } from "./deep.ts";
import { followModes } from "./modes.ts";

/** Keeps the store's results up with its scene, until the returned function is called. */
export function connectSolver(): () => void {
  const stopModes = followModes();
  const stopDepth = followDepth();
  let stopBackdrop = followBackdrop();
  const stopRetrying = onTryAgain(() => {
    stopBackdrop();
    stopBackdrop = followBackdrop();
  });
  return (): void => {
    stopRetrying();
    stopModes();
    stopDepth();
    stopBackdrop();
  };
}
