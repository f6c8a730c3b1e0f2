/** Recent work and named scenes. Everything here may throw `StorageError`, and writes before it removes. */
import { InputError, quoted } from "../../../scene/errors.ts";
import { isSame } from "../../../scene/links.ts";
import type { Scene } from "../../../scene/types.ts";
import { type Entry, type Stored, encodeEntry, newKey } from "./format.ts";
import { opens, put, putIfRoom, readContents, readText, remove } from "./storage.ts";

export const RECENT_LIMIT = 30;
const LAST_KEY = "qnm-lab:last";

/** Makes this the entry that a visit without a link opens. */
export function markLast(key: string): void {
  putIfRoom({ key: LAST_KEY, text: key });
}

export function lastWork(): Entry | undefined {
  const { entries } = readContents();
  const last = readText(LAST_KEY);
  return [...entries.filter(({ key }: Entry): boolean => key === last), ...entries].find(opens);
}

/** Whether an entry is still as this tab wrote it. */
export function isIntact(own: Stored | undefined): own is Stored {
  return own !== undefined && readText(own.key) === own.text;
}

/** Spares the entry just written, which a clock set back would make the oldest. */
function dropOldest(spared: string): void {
  const others = readContents().entries.filter(({ kind, key }: Entry): boolean => kind === "recent" && key !== spared);
  for (const { key } of others.slice(RECENT_LIMIT - 1).filter(opens)) remove(key);
}

/** Writes over `own` if that is intact, and otherwise adds an entry. */
export function putRecent(scene: Scene, own?: Stored): Stored {
  const written = { key: isIntact(own) ? own.key : newKey("recent"), text: encodeEntry(scene) };
  put(written);
  if (written.key !== own?.key) dropOldest(written.key);
  markLast(written.key);
  return written;
}

export function findNamed(entries: Entry[], name: string): Entry | undefined {
  return entries.find(({ kind, scene }: Entry): boolean => kind === "named" && scene.title === name.trim());
}

function withName(scene: Scene, name: string): Scene {
  if (name.trim() === "") throw new InputError("", "Give the scene a name.");
  return { ...scene, title: name.trim() };
}

/** A different scene that had this name moves to the recent work. */
export function putNamed(scene: Scene, name: string): void {
  const named = withName(scene, name);
  const earlier = findNamed(readContents().entries, name);
  if (earlier && !isSame(earlier.scene, named)) putRecent(earlier.scene);
  const key = earlier?.key ?? newKey("named");
  put({ key, text: encodeEntry(named) });
  markLast(key);
}

/** Recent work that is given a name becomes a named scene. Returns the entry's key. */
export function rename(entry: Entry, name: string): string {
  const named = withName(entry.scene, name);
  const holder = findNamed(readContents().entries, name);
  if (holder && holder.key !== entry.key) throw new InputError("", `Another scene is named ${quoted(name.trim())}.`);
  const intact = isIntact(entry);
  const key = intact && entry.kind === "named" ? entry.key : newKey("named");
  put({ key, text: encodeEntry(named, entry.saved) });
  if (intact && key !== entry.key) remove(entry.key);
  if (readText(LAST_KEY) === entry.key) markLast(key);
  return key;
}
