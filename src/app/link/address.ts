/** Keeps the address bar and the store in step, both ways. */
import { InputError } from "../../scene/errors.ts";
import { readLink, writeLink } from "../../scene/links.ts";
import { DEFAULT_PRESET, presetScene } from "../../scene/presets.ts";
import { type Lab, undoHistory, useLab } from "../store/store.ts";
import { withView } from "../store/view.ts";

/** Safari throws after 100 calls of `replaceState` in 30 s. */
const WRITE_INTERVAL_MS = 350;

function withHash(hash: string): string {
  return location.href.split("#")[0] + hash;
}

/** Built from the store, since the address bar may lag. Throws `InputError` for a scene too large for a link. */
export function presentLink(): string {
  const { scene, view, flags } = useLab.getState();
  return withHash(writeLink(withView(scene, view), flags));
}

function addressForScene(): string {
  try {
    return presentLink();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // No link is better than one to an earlier scene. "Copy link" says why there is none.
    return withHash("");
  }
}

/** Opens the link in the address bar, now and whenever it changes, and writes the scene back after each gesture. */
export function connectAddress(): void {
  let knownHash = "";
  let opening = false;
  let unwritten = false;
  let resting = false;

  function open(): boolean {
    knownHash = location.hash;
    unwritten = false;
    opening = true;
    try {
      const { scene, ...flags } = readLink(knownHash);
      useLab.getState().load(scene ?? presetScene(DEFAULT_PRESET));
      useLab.setState({ flags });
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      useLab.setState({ linkProblem: error.path === "link" ? error.reason : error.message });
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
    history.replaceState(null, "", addressForScene());
    knownHash = location.hash;
  }

  if (!open()) useLab.setState({ hasScene: false });
  undoHistory().getState().clear();

  addEventListener("hashchange", open);
  useLab.subscribe((now: Lab, before: Lab): void => {
    const edited = now.scene !== before.scene;
    if ((edited || now.view !== before.view) && !opening) unwritten = true;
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
