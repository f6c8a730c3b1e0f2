/** One scene as the browser's storage holds it. docs/reference.md describes this format, which is a contract. */
import * as v from "valibot";
import { buildPotential } from "../../../potential/build.ts";
import { InputError } from "../../../scene/errors.ts";
import { parseJson } from "../../../scene/json.ts";
import { restoreScene } from "../../../scene/restore.ts";
import type { Scene } from "../../../scene/types.ts";

export const STORAGE_VERSION = 1;

export type Kind = "recent" | "named";

export interface Stored {
  key: string;
  text: string;
}

export interface Entry extends Stored {
  kind: Kind;
  /** In ms since 1970. */
  saved: number;
  /** With its view. The name of a named scene is its title. */
  scene: Scene;
}

export interface Unreadable extends Stored {
  reason: string;
}

const versioned = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const entrySchema = v.object({
  saved: v.pipe(v.string(), v.transform(Date.parse), v.number()),
  scene: v.unknown(),
});

export function kindOf(key: string): Kind | undefined {
  if (key.startsWith("qnm-lab:recent:")) return "recent";
  return key.startsWith("qnm-lab:named:") ? "named" : undefined;
}

/** Random, so that two tabs never choose the same. Not `randomUUID`, which plain HTTP lacks. */
export function newKey(kind: Kind): string {
  return `qnm-lab:${kind}:${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;
}

export function encodeEntry(scene: Scene, saved: number = Date.now()): string {
  return JSON.stringify({ version: STORAGE_VERSION, saved: new Date(saved).toISOString(), scene });
}

function readEntry(text: string): Pick<Entry, "saved" | "scene"> {
  const value = parseJson(text, "it");
  if (!v.is(versioned, value)) throw new InputError("", "it has no version number");
  if (value.version > STORAGE_VERSION) {
    throw new InputError(
      "",
      `it is in storage version ${value.version}, newer than this QNM Lab reads (version ${STORAGE_VERSION}); open it in a newer release`,
    );
  }
  const entry = v.safeParse(entrySchema, value);
  if (!entry.success) throw new InputError("", "its date or its scene is missing");
  return { saved: entry.output.saved, scene: restoreScene(entry.output.scene) };
}

function unreadable({ key, text }: Stored, error: unknown): Unreadable {
  return { key, text, reason: error instanceof Error ? error.message : String(error) };
}

/** Checks the shape only. Never throws: one bad entry must not hide the others. */
export function decodeEntry(kind: Kind, { key, text }: Stored): Entry | Unreadable {
  try {
    return { key, text, kind, ...readEntry(text) };
  } catch (error) {
    return unreadable({ key, text }, error);
  }
}

/** Undefined if the physics is sound. */
export function faultIn(entry: Entry): Unreadable | undefined {
  try {
    buildPotential(entry.scene);
    return undefined;
  } catch (error) {
    return unreadable(entry, error);
  }
}
