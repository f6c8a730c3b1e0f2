/** The curves that are on the page, as export sees them. */
import type { Fact } from "../../report/facts.ts";
import type { Unready } from "./current.ts";

/** In the page's unit. */
export interface Curves {
  /** Of equal length. The names are ours, never a user's text. */
  columns: Record<string, (number | null)[] | undefined>;
  facts: Fact[];
  warnings: string[];
}

export interface CurveOffer {
  /** Ends the file's name. */
  name: string;
  label: string;
  /** It is read again when one of these changes, or the unit does. */
  inputs: () => unknown[];
  /** `signal` aborts when the answer is no longer wanted. */
  read: (signal: AbortSignal) => Curves | Unready | Promise<Curves | Unready>;
}

const offers: Set<CurveOffer> = new Set();

/** Returns the function that withdraws them. */
export function offerCurves(...offered: CurveOffer[]): () => void {
  for (const offer of offered) offers.add(offer);
  return (): void => offered.forEach((offer) => offers.delete(offer));
}

export function curvesOnPage(): CurveOffer[] {
  return [...offers];
}
