/** Exceptions that nothing expected. Each ends as a message on the page, and none may cost the scene. */
import { create } from "zustand";
import { InputError } from "../../scene/errors.ts";

export interface Faults {
  /** The last exception that no one part of the page answers for. */
  fault: { error: unknown } | undefined;
  /** Counts "Try again". Each starts the plots, the tabs and their workers afresh. */
  attempt: number;
}

export const useFaults = create<Faults>()((): Faults => ({ fault: undefined, attempt: 0 }));

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, 300);
}

/** For a place that shows refusals: any other exception becomes one, which does not blame the input. */
export function asRefusal(error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError("", `QNM Lab met an error of its own: ${messageOf(error)}`);
}

export function reportFault(error: unknown): void {
  console.error(error);
  useFaults.setState({ fault: { error } });
}

export function dismissFault(): void {
  useFaults.setState({ fault: undefined });
}

export function tryAgain(): void {
  useFaults.setState(({ attempt }) => ({ fault: undefined, attempt: attempt + 1 }));
}

/** Returns the function that stops it. */
export function onTryAgain(restart: () => void): () => void {
  return useFaults.subscribe((now, before) => {
    if (now.attempt !== before.attempt) restart();
  });
}

/** Reports what `work` throws, so that whatever comes after it still runs. */
export function guarded<Arguments extends unknown[]>(
  work: (...given: Arguments) => void,
): (...given: Arguments) => void {
  return (...given) => {
    try {
      work(...given);
    } catch (error) {
      reportFault(error);
    }
  };
}

/** Reports what event handlers, timers and promises throw. */
export function watchFaults(): void {
  addEventListener("error", ({ error }: { error?: unknown }) => {
    // Without an error it is a worker's, which its client answers for, a foreign script's, or a mere warning.
    if (error !== null && error !== undefined) useFaults.setState({ fault: { error } });
  });
  addEventListener("unhandledrejection", ({ reason }: { reason: unknown }) =>
    useFaults.setState({ fault: { error: reason } }),
  );
}

/** As a sentence. */
export function problemOf(error: unknown): string {
  const text = error instanceof InputError ? error.reason : error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, ".");
}
