/** Saves work as it goes. Each scene that is opened and then changed gets an entry, which only this tab writes. */
import { isSame } from "../../../scene/links.ts";
import type { Layer, Scene } from "../../../scene/types.ts";
import { useLessons } from "../lessons.ts";
import { type View, useLab } from "../store.ts";
import { withView } from "../view.ts";
import { isIntact, lastWork, markLast, putNamed, putRecent } from "./entries.ts";
import type { Entry, Stored } from "./format.ts";
import { dismissResumed, noteSaved, reportUnreadable, reporting, useSavedNotices } from "./notices.ts";
import { readContents, remove } from "./storage.ts";
import { recall, remember } from "./tab.ts";

/** In ms: the least time between two writes, for edits that come in bursts, as from a held key. */
const WRITE_INTERVAL = 400;

/** The edits to one loaded scene. */
interface Run {
  /** The scene as it can be had again without this run's entry: from a preset, a link or another entry. */
  origin: Scene | undefined;
  own?: Stored;
}

interface Change {
  run: Run;
  scene: Scene;
  view: View;
  /** False if only the view changed. */
  edited: boolean;
  inLesson: boolean;
}

/** By `epoch`, so that undoing a load leads back to the entry of the scene before. */
const runs = new Map<number, Run>();
let unwritten: Change | undefined;

function kindsIn({ background, layers }: Scene): string {
  return [background.kind, ...layers.map(({ kind }: Layer): string => kind)].join();
}

function isWork({ run: { origin }, scene, view, inLesson }: Change): boolean {
  if (!origin) return true;
  // Every step asks for a number to be moved; a few lessons of that would crowd real work out.
  if (inLesson) return kindsIn(scene) !== kindsIn(origin);
  // A sweep gives a scene without a window one, unasked.
  return !isSame(view.sweep && !origin.window ? { ...scene, window: undefined } : scene, origin);
}

function write(change: Change): void {
  const { run, scene, view, edited } = change;
  if (!edited && !isIntact(run.own)) return;
  if (isWork(change)) {
    run.own = putRecent(withView(scene, view), run.own);
    remember("entry", run.own.key);
    noteSaved();
  } else if (run.own && isSame(scene, run.origin)) release(run);
}

/** The scene that this tab last saved goes on in its entry, when a reload or the end of a lesson brings it back. */
function beginRun(scene: Scene): Run {
  const key = recall("entry");
  const isOwn = (entry: Entry): boolean => entry.key === key && isSame({ ...entry.scene, view: undefined }, scene);
  const own = key === undefined ? undefined : reporting(readContents)?.entries.find(isOwn);
  return own ? { origin: undefined, own } : { origin: scene };
}

function release(run: Run): void {
  if (isIntact(run.own)) remove(run.own.key);
  run.own = undefined;
}

/** Writes now what was waiting its turn. */
export function flushWork(): void {
  const change = unwritten;
  unwritten = undefined;
  if (change && (change.edited || change.run.own)) reporting((): void => write(change));
}

/** Once the page has its first scene. */
export function connectAutosave(): void {
  let seen = useLab.getState();
  let resting = false;

  function writeInTurn(): void {
    if (!unwritten || resting || useLab.getState().gesturing) return;
    resting = true;
    setTimeout((): void => {
      resting = false;
      writeInTurn();
    }, WRITE_INTERVAL);
    flushWork();
  }

  function follow(): void {
    const before = seen;
    seen = useLab.getState();
    const { scene, view, epoch, flags } = seen;
    const edited = scene !== before.scene;
    if (edited) dismissResumed();
    if (epoch !== before.epoch) flushWork();
    const run = runs.get(epoch) ?? beginRun(scene);
    runs.set(epoch, run);
    if (epoch === before.epoch && (edited || view !== before.view) && !flags.embed) {
      const inLesson = useLessons.getState().place !== undefined;
      unwritten = { run, scene, view, inLesson, edited: edited || unwritten?.edited === true };
    }
    writeInTurn();
  }

  runs.set(seen.epoch, beginRun(seen.scene));
  if (!seen.flags.embed) reporting(reportUnreadable);
  useLab.subscribe(follow);
  addEventListener("pagehide", flushWork);
  // A phone may discard a hidden page without further notice.
  addEventListener("visibilitychange", flushWork);
}

/** Opens the last work, if there is any. */
export function resumeWork(): boolean {
  const entry = reporting(lastWork);
  if (!entry) return false;
  useLab.getState().load(entry.scene);
  useSavedNotices.setState({ resumed: true });
  return true;
}

/** As the store's `load`, for a scene that is the user's work before any edit: a file, a table, an entry. */
export function loadAsWork(opened: Scene): void {
  useLab.getState().load(opened);
  const { scene, view, epoch, flags } = useLab.getState();
  if (flags.embed) return;
  const whole = withView(scene, view);
  reporting((): void => {
    const twin = readContents().entries.find((entry: Entry): boolean => isSame(entry.scene, whole));
    if (twin) return markLast(twin.key);
    const run: Run = { origin: undefined };
    runs.set(epoch, run);
    write({ run, scene, view, edited: true, inLesson: false });
  });
}

/** Names the scene on show. Its recent entry is then a mere copy, and goes. Throws `StorageError` or `InputError`. */
export function saveAs(name: string): void {
  flushWork();
  const { scene, view, epoch, edit } = useLab.getState();
  putNamed(withView(scene, view), name);
  const named = scene.title === name.trim() ? scene : { ...scene, title: name.trim() };
  const run = runs.get(epoch);
  if (run) release(run);
  runs.set(epoch, { origin: named });
  edit(named);
  noteSaved();
}
