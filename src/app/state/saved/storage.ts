/** The only code that touches `localStorage`. Each entry has a key to itself, so that tabs never rewrite a shared list. */
import { type Entry, type Stored, type Unreadable, decodeEntry, faultIn, kindOf } from "./format.ts";

const ADVICE = {
  full: "The browser’s storage is full. Delete some of My scenes, or keep this scene as a link or a file.",
  blocked: "The browser blocks storage for this page. Keep your scenes as links or files.",
};

export class StorageError extends Error {
  override readonly name: string = "StorageError";
  readonly kind: keyof typeof ADVICE;

  constructor(kind: keyof typeof ADVICE) {
    super(ADVICE[kind]);
    this.kind = kind;
  }
}

/** Where storage is blocked, merely naming `localStorage` throws; or it is null. */
function withStorage<T>(act: (storage: Storage) => T): T {
  try {
    return act(localStorage);
  } catch (error) {
    throw new StorageError(error instanceof Error && /quota/i.test(error.name) ? "full" : "blocked");
  }
}

export function readText(key: string): string | undefined {
  return withStorage((storage: Storage): string | undefined => storage.getItem(key) ?? undefined);
}

/** If it fails, the key keeps what it had. */
export function put({ key, text }: Stored): void {
  withStorage((storage: Storage): void => storage.setItem(key, text));
}

export function remove(key: string): void {
  withStorage((storage: Storage): void => storage.removeItem(key));
}

/** For a note that nothing is lost without. */
export function putIfRoom(note: Stored): void {
  try {
    put(note);
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
  }
}

export interface Contents {
  /** The newest first. */
  entries: Entry[];
  unreadable: Unreadable[];
}

export function newestFirst(a: Entry, b: Entry): number {
  return b.saved - a.saved || a.key.localeCompare(b.key);
}

/** By key. Checking a scene costs far more than comparing its text. */
let decoded = new Map<string, Entry | Unreadable>();

const sound = new WeakSet<Entry>();

/** Checks the physics, which is too slow to do for every entry at start-up. An entry that fails is then unreadable. */
export function opens(entry: Entry): boolean {
  const fault = sound.has(entry) ? undefined : faultIn(entry);
  if (fault) decoded.set(entry.key, fault);
  else sound.add(entry);
  return !fault;
}

/** As `readContents`, and every entry in it opens. */
export function checkContents(): Contents {
  readContents().entries.forEach(opens);
  return readContents();
}

export function readContents(): Contents {
  const keys = withStorage((storage: Storage): string[] =>
    Array.from({ length: storage.length }, (_: unknown, index: number): string => storage.key(index) ?? ""),
  );
  const known = decoded;
  const contents: Contents = { entries: [], unreadable: [] };
  decoded = new Map();
  for (const key of keys.toSorted()) {
    const kind = kindOf(key);
    const text = kind && readText(key);
    if (kind === undefined || text === undefined) continue;
    const before = known.get(key);
    const item = before?.text === text ? before : decodeEntry(kind, { key, text });
    decoded.set(key, item);
    if ("scene" in item) contents.entries.push(item);
    else contents.unreadable.push(item);
  }
  contents.entries.sort(newestFirst);
  return contents;
}
