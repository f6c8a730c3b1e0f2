import type { ReactNode } from "react";
import type { Run } from "./useJob.ts";
import { Button } from "../ui/Button.tsx";

/** Cancels a job while it runs, and starts it again once it has been stopped. */
export function RunButton({ run }: { run: Run<unknown> }): ReactNode {
  if (run.status === "done") return null;
  const running = run.status === "running";
  return <Button onClick={running ? run.cancel : run.again}>{running ? "Cancel" : "Run again"}</Button>;
}
