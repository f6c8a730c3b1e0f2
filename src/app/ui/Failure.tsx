import { type ReactNode, useState } from "react";
import { createPortal } from "react-dom";
import { useBackCloses } from "./back.ts";
import { messageOf } from "./faults.ts";
import { failedToLoad, reloadIfReachable } from "./reload.ts";
import { Button } from "./Button.tsx";

interface Props {
  /** The subject of "… stopped working". */
  name: string;
  error: unknown;
  retry: () => void;
  /** With it the message floats over the page, and can be put away. */
  dismiss?: (() => void) | undefined;
  /** What follows from the fault. */
  children: ReactNode;
}

/** An unexpected error, and the way on. */
export function Failure({ name, error, retry, dismiss, children }: Props): ReactNode {
  const [unreachable, setUnreachable] = useState(false);
  const unloaded = failedToLoad(error);
  useBackCloses(dismiss !== undefined, () => dismiss?.());
  const reload = async (): Promise<void> => setUnreachable(!(await reloadIfReachable()));
  const message = (
    <div className={dismiss ? "failure floating" : "failure"} role="alert">
      <p>
        <strong>
          {name} {unloaded ? "could not be loaded" : "stopped working"}.
        </strong>{" "}
        {!unloaded && messageOf(error)}
      </p>
      <p>{unloaded ? "Trying again reloads the page. Your scene is kept, but not the undo history." : children}</p>
      {unreachable && (
        <p>The site is still out of reach. Check the connection; the rest of the page works without it.</p>
      )}
      <Button onClick={unloaded ? () => void reload() : retry}>Try again</Button>
      {dismiss && <Button onClick={dismiss}>Dismiss</Button>}
    </div>
  );
  return dismiss ? createPortal(message, document.body) : message;
}
