import type { ReactNode } from "react";
import type { Mode } from "../../spectrum/types.ts";
import { Maths } from "../ui/Maths.tsx";

export function ModeName({ mode }: { mode: Mode }): ReactNode {
  return (
    <>
      {mode.overtone === null ? (
        `the ${mode.kind} mode`
      ) : (
        <>
          mode <Maths>{`n = ${mode.overtone}`}</Maths>
        </>
      )}
    </>
  );
}
