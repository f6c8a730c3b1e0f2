import type { ReactNode } from "react";
import { EXTENDED_DIGITS, MAX_DIGITS } from "../../../methods/options.ts";
import { Select } from "../../ui/Select.tsx";

const FEWEST = 10;
/** Past the usual number, in tens. */
const CHOICES = Array.from(
  { length: MAX_DIGITS - FEWEST + 1 },
  (_, k) => [FEWEST + k, String(FEWEST + k)] as const,
).filter(([digits]) => digits <= EXTENDED_DIGITS || digits % 10 === 0);
/** Clearly more than the table has, and still quick. */
export const DEFAULT_DIGITS = 20;

export function DigitsChoice({ digits, choose }: { digits: number; choose: (digits: number) => void }): ReactNode {
  return (
    <label className="digits-choice">
      Digits
      <Select className="input" aria-label="Digits" options={CHOICES} value={digits} choose={choose} />
    </label>
  );
}
