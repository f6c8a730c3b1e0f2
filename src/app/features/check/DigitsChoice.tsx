import type { ChangeEvent, ReactNode } from "react";
import { MAX_DIGITS } from "../../../methods/options.ts";

const FEWEST = 10;
const CHOICES = Array.from({ length: MAX_DIGITS - FEWEST + 1 }, (_: unknown, k: number): number => FEWEST + k);
/** Clearly more than the table has, and still quick. */
export const DEFAULT_DIGITS = 20;

export function DigitsChoice({ digits, choose }: { digits: number; choose: (digits: number) => void }): ReactNode {
  return (
    <label className="digits-choice">
      Digits
      <select
        className="input"
        aria-label="Digits"
        value={digits}
        onChange={(event: ChangeEvent<HTMLSelectElement>) => choose(Number(event.target.value))}
      >
        {CHOICES.map((each: number) => (
          <option key={each}>{each}</option>
        ))}
      </select>
    </label>
  );
}
