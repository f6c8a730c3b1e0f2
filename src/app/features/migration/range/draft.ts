/** What the sweep's form holds: text, in the page's unit. */
import { useEffect, useState } from "react";
import { powerAt } from "../../../../scene/handles.ts";
import { readNumber } from "../../../../scene/numbers.ts";
import type { Scene } from "../../../../scene/types.ts";
import type { SweepOptions } from "../../../../spectrum/tracking/sweep.ts";
import { type Unit, fromShown, toShown } from "../../../state/units.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { followNumber } from "./follow.ts";

export const LABELS = { from: "From", to: "To", steps: "Steps" } as const;
export type Key = keyof typeof LABELS;
export const KEYS = Object.keys(LABELS) as Key[];

export interface Draft extends Record<Key, string> {
  param: string;
  log: boolean;
  /** The unit that the two ends are written in, and their power of length. */
  unit: Unit;
  power: number;
}

export function draftOf({ param, from, to, steps, scale }: SweepOptions, scene: Scene, unit: Unit): Draft {
  const power = powerAt(scene, param);
  const shown = (end: number): string => String(toShown(end, power, unit));
  return { param, from: shown(from), to: shown(to), steps: String(steps), log: scale === "log", unit, power };
}

/** The same range, written in another unit. Text that is no number stays as it is. */
export function draftIn(draft: Draft, unit: Unit): Draft {
  if (unit.length === draft.unit.length) return draft;
  const converted = (text: string): string => {
    const end = readNumber(text);
    return typeof end === "string" ? text : String(toShown(fromShown(end, draft.power, draft.unit), draft.power, unit));
  };
  return { ...draft, from: converted(draft.from), to: converted(draft.to), unit };
}

/** In the scene's units; or why the draft cannot be read. */
export function readDraft(draft: Draft): SweepOptions | string {
  const values = KEYS.map((key) => readNumber(draft[key]));
  const bad = values.findIndex((value) => typeof value === "string");
  if (bad >= 0) return `${LABELS[KEYS[bad]]}: ${values[bad]}`;
  const [from, to, steps] = values.map(Number);
  const end = (shown: number): number => fromShown(shown, draft.power, draft.unit);
  return { param: draft.param, from: end(from), to: end(to), steps, scale: draft.log ? "log" : "linear" };
}

/** What has been typed over the view's settings. */
interface Edited {
  draft: Draft;
  over: unknown;
  epoch: number;
  fault?: string;
}

/** It stays with its number when a layer moves, and goes when that does. */
export function useEdited(): [Edited | undefined, (edited: Edited) => void] {
  const [edited, setEdited] = useState<Edited>();
  useEffect(
    () =>
      useLab.subscribe(({ scene }: Lab, { scene: before }: Lab): void => {
        if (scene.layers === before.layers) return;
        setEdited((last) => {
          const draft = last && followNumber(last.draft, before, scene);
          return draft === last?.draft ? last : last && draft && { ...last, draft };
        });
      }),
    [],
  );
  return [edited, setEdited];
}
