import type { ReactNode } from "react";
import type { Mode } from "../../../spectrum/types.ts";
import { UNKNOWN_N, modeLabel, modeLetter, modeName } from "../../plots/mode-name.ts";
import { Maths } from "../../ui/Maths.tsx";

export function ModeName({ mode }: { mode: Mode }): ReactNode {
  if (modeLetter(mode)) return <span title={UNKNOWN_N}>{modeLabel(mode)}</span>;
  if (mode.overtone === null) return modeName(mode);
  return (
    <>
      mode <Maths>{modeLabel(mode)}</Maths>
    </>
  );
}
