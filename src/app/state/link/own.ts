/** Keeps "Back to my scene" through a reload, and gives it to a reader who arrives by a lesson's link. */
import { DEFAULT_PRESET, presetScene } from "../../../scene/presets.ts";
import type { Scene } from "../../../scene/types.ts";
import { lastWork } from "../saved/entries.ts";
import { decodeEntry, encodeEntry, faultIn } from "../saved/format.ts";
import { reporting } from "../saved/notices.ts";
import { recall, remember, wasReloaded } from "../saved/tab.ts";
import { useLab } from "../store.ts";
import { type LessonsState, borrowScene, useLessons } from "../lessons.ts";

function recalled(): Scene | undefined {
  const text = wasReloaded() ? recall("own-scene") : undefined;
  const entry = text === undefined ? undefined : decodeEntry("recent", { key: "", text });
  return entry && "scene" in entry && !faultIn(entry) ? entry.scene : undefined;
}

/** What a visit without a link would have shown. */
function usual(): Scene {
  return reporting(lastWork)?.scene ?? presetScene(DEFAULT_PRESET);
}

function note({ own, borrowed }: LessonsState): void {
  remember("own-scene", own && borrowed ? encodeEntry(own) : undefined);
}

/** Once the page has its first scene. */
export function connectOwnScene(): void {
  if (useLab.getState().flags.embed) return;
  const own = recalled() ?? (useLessons.getState().place && usual());
  if (own) borrowScene(own);
  note(useLessons.getState());
  useLessons.subscribe((now: LessonsState, before: LessonsState): void => {
    if (now.own !== before.own || now.borrowed !== before.borrowed) note(now);
  });
}
