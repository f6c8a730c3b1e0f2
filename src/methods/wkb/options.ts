/** What may be asked of WKB. Apart from the numerics, so that a form need not load them. */

export const MAX_WKB_ORDER = 13;
/** The series is of use only for n up to about l; this bounds the work. */
export const MAX_WKB_OVERTONE = 1000;

export interface WkbOptions {
  /** The overtone numbers n. */
  overtones: number[];
  /** From 1 to 13. */
  order: number;
  /** Whether each order is summed as its Padé approximant. */
  pade?: boolean;
}
