/** Keeps the address bar and the store in step, both ways. */
import { stageAt } from "../../../scene/lessons.ts";
import { type LinkFlags, readLink, showsPaper, withPaper, writeLink } from "../../../scene/links.ts";
import { DEFAULT_PRESET, presetScene } from "../../../scene/presets.ts";
import { type LessonsState, loadAt, useLessons } from "../lessons.ts";
import { usePaperShown } from "../dialogs.ts";
import { modeWithId } from "../result.ts";
import { connectOwnScene } from "./own.ts";
import { resumeWork } from "../saved/autosave.ts";
import { recall, remember, wasReloaded } from "../saved/tab.ts";
import { asRefusal } from "../../ui/faults.ts";
import { type Lab, undoHistory, useLab } from "../store.ts";
import { withView } from "../view.ts";
import { nearestIndex, selectWhenSolved } from "../select.ts";

/** Safari throws after 100 calls of `replaceState` in 30 s. */
const WRITE_INTERVAL_MS = 350;
/** Marks an entry of the history whose predecessor is the same scene without the article. */
const OVER_SCENE = "over-scene";

function withHash(hash: string): string {
  return location.href.split("#")[0] + hash;
}

/** The entry keeps its state, unless that says that the entry before holds the same scene. */
function rewrite(hash: string): void {
  history.replaceState(history.state === OVER_SCENE ? null : history.state, "", withHash(hash));
}

/** Built from the store, since the address bar may lag. Throws `InputError` for a scene too large for a link. */
export function presentLink(flags: Partial<LinkFlags> = useLab.getState().flags): string {
  const { scene, view, result, selectedMode } = useLab.getState();
  const { place } = useLessons.getState();
  const modes = result?.spectrum.modes ?? [];
  const mode = modeWithId(result, selectedMode);
  // A step that selects a mode need not name it.
  const staged = place && stageAt(place).mode;
  const implied = staged && modes[nearestIndex(modes, staged)];
  const named =
    mode && mode !== implied ? `&mode=${Number(mode.re.toPrecision(10))}:${Number(mode.im.toPrecision(10))}` : "";
  return withHash(writeLink(withView(scene, view), flags, place) + named);
}

function hashForScene(): string {
  try {
    return new URL(presentLink()).hash;
  } catch {
    // No link is better than one to an earlier scene. "Copy link" says why there is none.
    return "";
  }
}

/** A reload asks for the address as it was, which may lag behind the last edit; the page that left knew better. */
function catchUp(): void {
  const hash = wasReloaded() && !/[#&]embed\b/.test(location.hash) ? recall("address") : undefined;
  if (hash !== undefined && hash !== location.hash) rewrite(hash);
}

/** Opens the link in the address bar, now and whenever it changes, and writes the scene back after each gesture. */
export function connectAddress(): void {
  let knownHash = "";
  let opening = false;
  let unwritten = false;
  let resting = false;
  /** Another scene has been loaded since the address was written. */
  let replaced = false;
  /** The address names a mode, which must not be selected afresh on coming back to it. */
  let namesMode = false;

  /** On arriving at an address without a scene, the last work stands in; later, as after Back, the default does. */
  function open(arriving: boolean = false): boolean {
    knownHash = location.hash;
    unwritten = replaced = false;
    opening = true;
    try {
      const { scene, mode, lesson, ...flags } = readLink(knownHash);
      const resumed = arriving && !scene && !mode && !flags.embed && resumeWork();
      if (!resumed) loadAt(scene ?? presetScene(DEFAULT_PRESET), lesson);
      useLab.setState({ flags });
      if (resumed) {
        // Or the address, once passed on, would show others a different scene.
        rewrite(withPaper(hashForScene(), showsPaper(knownHash)));
        knownHash = location.hash;
      }
      namesMode = mode !== undefined;
      if (mode) selectWhenSolved(mode);
      usePaperShown.replace(showsPaper(knownHash));
      return true;
    } catch (error) {
      const { path, reason, message } = asRefusal(error);
      useLab.setState({ linkProblem: path === "link" ? reason : message });
      usePaperShown.replace(false);
      return false;
    } finally {
      opening = false;
    }
  }

  function write(): void {
    // A hash that we have not seen is a link about to be opened.
    if (!unwritten || resting || useLab.getState().gesturing || location.hash !== knownHash) return;
    unwritten = false;
    resting = true;
    setTimeout((): void => {
      resting = false;
      write();
    }, WRITE_INTERVAL_MS);
    // A scene that was dropped on the article is what the reader now wants to see.
    const paper = usePaperShown.getState() && !replaced;
    replaced = false;
    rewrite(withPaper(hashForScene(), paper));
    knownHash = location.hash;
    usePaperShown.replace(paper);
  }

  function leave(): void {
    if (location.hash !== knownHash) return;
    remember("address", unwritten ? withPaper(hashForScene(), usePaperShown.getState()) : knownHash);
  }

  /** Going to the article or back from it leaves the scene, its selection and its undo steps alone. */
  function follow(): void {
    if (withPaper(location.hash, false) !== withPaper(knownHash, false)) return void open();
    knownHash = location.hash;
    usePaperShown.replace(showsPaper(knownHash));
  }

  /** The article has its own entry in the history, so that Back closes it. */
  function turnPage(shown: boolean): void {
    if (shown === showsPaper(location.hash) || opening) return;
    if (!shown && history.state === OVER_SCENE) return history.back();
    if (shown && (unwritten || namesMode)) rewrite(hashForScene());
    unwritten = namesMode = replaced = false;
    const hash = withPaper(location.hash, shown);
    // A frame shares its history with the page around it.
    if (shown && window.top === window) history.pushState(OVER_SCENE, "", withHash(hash));
    else rewrite(hash);
    knownHash = location.hash;
  }

  catchUp();
  if (!open(true)) useLab.setState({ hasScene: false });
  undoHistory().getState().clear();
  connectOwnScene();

  addEventListener("hashchange", follow);
  addEventListener("pagehide", leave);
  // A page that crashes leaves no note, and must not find an old one.
  addEventListener("pageshow", (): void => remember("address", undefined));
  usePaperShown.subscribe(turnPage);
  useLessons.subscribe((now: LessonsState, before: LessonsState): void => {
    if (now.place === before.place || opening) return;
    unwritten = true;
    write();
  });
  useLab.subscribe((now: Lab, before: Lab): void => {
    const edited = now.scene !== before.scene;
    // The address may name the mode that was selected.
    const deselected = before.selectedMode !== undefined && now.selectedMode !== before.selectedMode;
    if ((edited || deselected || now.view !== before.view || now.flags !== before.flags) && !opening) unwritten = true;
    if (now.epoch !== before.epoch && !opening) replaced = true;
    // The default scene was never shown, so undo must not lead to it.
    if (edited && !now.hasScene) queueMicrotask(undoHistory().getState().clear);
    if (edited && (now.linkProblem !== undefined || !now.hasScene)) {
      useLab.setState({ linkProblem: undefined, hasScene: true });
    }
    write();
  });
}

/** Puts away the message about a damaged link, and the link with it. */
export function dismissLinkProblem(): void {
  const { view } = useLab.getState();
  // A new view object has the address rewritten.
  useLab.setState({ linkProblem: undefined, view: { ...view } });
}
