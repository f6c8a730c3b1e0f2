/** What a mode is called. Only its true overtone number is ever called n. */
import type { Mode } from "../../spectrum/types.ts";

type Named = Pick<Mode, "kind" | "overtone" | "n">;

const KINDS: Record<Mode["kind"], string> = {
  ringing: "ringing",
  damped: "purely damped",
  growing: "growing",
  static: "static",
};

export const UNKNOWN_N =
  "The overtone number is not known: a less damped mode may lie outside the window, or another fades just as fast. The letter only tells these modes apart.";

/** a, b, … z, aa, ab, … */
function letters(rank: number): string {
  return (rank >= 26 ? letters(Math.floor(rank / 26) - 1) : "") + String.fromCodePoint(97 + (rank % 26));
}

/** For a ringing mode whose n is not known: its rank in the window as a letter, which nobody will quote as n. */
export function modeLetter({ n, overtone }: Named): string | undefined {
  return n !== null || overtone === null ? undefined : letters(overtone);
}

/** The shortest label: "2", "b", or nothing for a mode that does not ring. */
export function modeTag(mode: Named): string {
  return modeLetter(mode) ?? String(mode.n ?? "");
}

/** Beside a dot: "n = 2", "mode b", "purely damped". */
export function modeLabel(mode: Named): string {
  if (mode.n !== null) return `n = ${mode.n}`;
  return mode.overtone === null ? KINDS[mode.kind] : `mode ${modeTag(mode)}`;
}

/** In a sentence: "mode n = 2", "mode b (n not known)", "the purely damped mode". */
export function modeName(mode: Named): string {
  if (mode.n !== null) return `mode ${modeLabel(mode)}`;
  return mode.overtone === null ? `the ${KINDS[mode.kind]} mode` : `${modeLabel(mode)} (n not known)`;
}

/** For an entry that stands for several modes, which coincide or lie within its error bound of each other. */
export function clusterNote({ multiplicity }: Pick<Mode, "multiplicity">): string {
  return `${multiplicity} modes, too close to tell apart`;
}
