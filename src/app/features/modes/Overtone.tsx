import type { ReactNode } from "react";
import type { Mode } from "../../../spectrum/types.ts";
import { UNKNOWN_N, modeLetter } from "../../plots/mode-name.ts";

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
