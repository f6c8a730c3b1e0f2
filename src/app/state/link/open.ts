import { InputError } from "../../../scene/errors.ts";
import { readLink, showsPaper } from "../../../scene/links.ts";
import { loadAt } from "../lessons.ts";
import { loadAsWork } from "../saved/autosave.ts";
import { selectWhenSolved } from "../select.ts";
import { usePaperShown } from "../dialogs.ts";

/**
 * Opens a pasted link with its lesson, its mode and its page. The flags of an embed or a projector are left out: they
 * would take the controls from someone who is using them. Throws `InputError`, changing nothing.
 */
export function openLink(link: string): void {
  const { scene, lesson, mode } = readLink(link);
  const paper = showsPaper(link.trim());
  if (!scene && !paper) throw new InputError("link", "it holds no scene: expected #preset=, #scene= or #z=");
  if (scene && lesson) loadAt(scene, lesson);
  else if (scene) loadAsWork(scene);
  if (scene && mode) selectWhenSolved(mode);
  if (paper) usePaperShown.replace(true);
}
