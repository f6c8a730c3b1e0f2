import type { ReactNode } from "react";
import { tryAgain } from "./faults.ts";
import { Button } from "./Button.tsx";

interface Props {
  /** Why no result will come. */
  problem: string | undefined;
  /** The problem is no refusal of the input, which would only be repeated. */
  crashed: boolean;
  children: ReactNode;
}

/** Stands in for a tab's result. */
export function Waiting({ problem, crashed, children }: Props): ReactNode {
  return (
    <p className="tab-waiting" role={problem && "alert"}>
      {problem ?? children} {problem && crashed && <Button onClick={tryAgain}>Try again</Button>}
    </p>
  );
}

/** Stands in for a tab that has no meaning for this scene, which is nobody's mistake. `reason` is as an error words it. */
export function Inapplicable({ reason }: { reason: string }): ReactNode {
  return (
    <p className="tab-waiting" role="status">
      {`${reason[0].toUpperCase()}${reason.slice(1)}.`}
    </p>
  );
}
