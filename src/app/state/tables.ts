/** Tables of numbers that features offer for export while they are on show. */
import type { Unready } from "./current.ts";

export interface NumberTable {
  columns: string[];
  /** Null where there is no value. No cell holds a user's text. */
  rows: (number | string | null)[][];
  /** What the columns mean, and how they were made. */
  facts: [name: string, text: string][];
  warnings: string[];
}

export interface TableOffer {
  /** Ends the file's name. */
  id: string;
  label: string;
  table: () => NumberTable | Unready;
}

const offers = new Set<TableOffer>();

/** Returns the function that withdraws it. */
export function offerTable(offer: TableOffer): () => void {
  offers.add(offer);
  return (): void => void offers.delete(offer);
}

export function tablesOnPage(): TableOffer[] {
  return [...offers];
}
