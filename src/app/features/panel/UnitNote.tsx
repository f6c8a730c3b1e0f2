import type { ReactNode } from "react";
import { POWER, suffixOf, unitOf } from "../../state/units.ts";
import { useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { brief } from "../../ui/numbers.ts";

/** Says which numbers are not in the page's unit, when that makes a difference. */
export function UnitNote(): ReactNode {
  const unit = useLab(unitOf);
  const symbol = suffixOf(POWER.length, unit);
  if (!symbol) return null;
  return (
    <p className="panel-hint">
      The background and all formulas are in the scene’s own units, where{" "}
      <Maths>{`${symbol}\u00a0=\u00a0${brief(unit.length)}`}</Maths>. Every other number is in units of{" "}
      <Maths>{symbol}</Maths>.
    </p>
  );
}
