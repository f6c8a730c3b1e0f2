import type { ReactNode } from "react";
import type { Run } from "./useJob.ts";

/** Cancels a job while it runs, and starts it again once it has been stopped. */
export function RunButton({ run }: { run: Run<unknown> }): ReactNode {
  if (run.status === "done") return null;
  const running = run.status === "running";
  return (
    <button type="button" className="button" onClick={running ? run.cancel : run.again}>
      <span>{running ? "Cancel" : "Run again"}</span>
    </button>
  );
}
