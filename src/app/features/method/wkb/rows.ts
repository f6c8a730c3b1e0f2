/** WKB's values beside the true modes. */
import type { WkbMode } from "../../../../methods/wkb/index.ts";
import type { Mode, Point, Spectrum } from "../../../../spectrum/types.ts";
import { solved } from "../../../state/result.ts";
import type { Lab } from "../../../state/store.ts";
import { type Unit, lengthsIn } from "../../../state/units.ts";
import type { Run } from "./state.ts";

/** WKB is of no use so far above l as this, and each overtone costs some milliseconds. */
const MOST_OVERTONES = 16;
/** So many are listed even if the window holds fewer. */
const FEWEST_OVERTONES = 3;

export interface Row {
  n: number;
  plain: WkbMode;
  pade: WkbMode;
  /** The scene's mode of that n, with Re ω > 0, if the window holds it; and its identity. */
  truth: Mode | undefined;
  id: number | undefined;
  /** The same of the background alone, where the scene has layers. */
  bare: Mode | undefined;
}

export function overtonesWanted({ result, uncut }: Lab): number {
  const numbers = [result?.spectrum, uncut].flatMap((each) => each?.modes.map(({ n }) => n ?? 0) ?? []);
  return Math.min(MOST_OVERTONES, Math.max(FEWEST_OVERTONES - 1, ...numbers) + 1);
}

const indexOf = (spectrum: Spectrum | undefined, n: number): number =>
  spectrum?.modes.findIndex((mode) => mode.n === n) ?? -1;

/** A window may hold only the mirror image. */
const positive = (mode: Mode | undefined): Mode | undefined => mode && { ...mode, re: Math.abs(mode.re) };

export function rowsOf({ values }: Run, { result, uncut }: Pick<Lab, "result" | "uncut">): Row[] {
  if (values.declined !== undefined) return [];
  return values.plain.map((plain, n) => {
    const index = indexOf(result?.spectrum, n);
    const [truth, bare] = [result?.spectrum.modes[index], uncut?.modes[indexOf(uncut, n)]].map(positive);
    return { n, plain, pade: values.pade[n], truth, id: result?.ids[index], bare };
  });
}

/** Whether the values and the modes both belong to the present scene, with their overtone numbers checked. */
export function isSettled(run: Run | undefined, lab: Lab): boolean {
  const result = solved(lab);
  return run?.scene === lab.scene && result !== undefined;
}

/** |ω − true| / |true|, and never less than the true mode's own bound can resolve. */
export function relativeError(value: Point, truth: Mode): number {
  return Math.max(truth.error, Math.hypot(value.re - truth.re, value.im - truth.im)) / Math.hypot(truth.re, truth.im);
}

/** A sentence of WKB's, with its places in the page's unit. */
export const sentenceIn = (said: string, unit: Unit): string => lengthsIn(said, unit).replaceAll("= -", "= −");

export const nameOf = (order: number, pade: boolean): string => `WKB order ${order}${pade ? ", Padé" : ""}`;
