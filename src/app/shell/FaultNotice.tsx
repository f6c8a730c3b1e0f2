import type { ReactNode } from "react";
import { useLab } from "../state/store.ts";
import { Failure } from "../ui/Failure.tsx";
import { dismissFault, messageOf, tryAgain, useFaults } from "../ui/faults.ts";

/** An exception that no part of the page answers for. */
export function FaultNotice(): ReactNode {
  const fault = useFaults((faults) => faults.fault);
  // The map's worker and that of the modes share their code, and so their faults.
  const told = useLab(({ problem }) => fault !== undefined && problem?.message.includes(messageOf(fault.error)));
  if (!fault || told) return null;
  return (
    <Failure name="Part of the page" error={fault.error} retry={tryAgain} dismiss={dismissFault}>
      Your scene is kept, but your last action may not have taken effect.
    </Failure>
  );
}
