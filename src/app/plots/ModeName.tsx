import type { ReactNode } from "react";
import type { Mode } from "../../spectrum/types.ts";
import { UNKNOWN_N, modeLabel, modeLetter, modeName } from "./mode-name.ts";
import { Maths } from "../ui/Maths.tsx";

export function ModeName({ mode }: { mode: Mode }): ReactNode {
  if (modeLetter(mode)) return <span title={UNKNOWN_N}>{modeLabel(mode)}</span>;
  if (mode.overtone === null) return modeName(mode);
  return (
    <>
      mode <Maths>{modeLabel(mode)}</Maths>
    </>
  );
}

/** What goes in a table's column n. */
export function Overtone({ mode }: { mode: Mode }): ReactNode {
  const letter = modeLetter(mode);
  if (letter === undefined) return mode.n ?? "–";
  return (
    <span title={UNKNOWN_N}>
      – <small>({letter})</small>
    </span>
  );
}
