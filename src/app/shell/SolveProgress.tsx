import type { ReactNode } from "react";
import { useSolverStatus } from "../jobs/status.ts";

/** Over the ω plane, while its modes are long in coming. */
export function SolveProgress(): ReactNode {
  const slow = useSolverStatus((status) => status.slow);
  if (!slow) return null;
  return (
    <label className="solve-progress">
      Finding the modes…
      <progress value={slow.fraction} />
    </label>
  );
}
