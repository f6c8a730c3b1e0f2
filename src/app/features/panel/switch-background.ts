/** Changes the kind of background, and keeps each that is left for the way back. */
import type { BackgroundSpec, Scene } from "../../../scene/types.ts";
import { changeBackground } from "../../state/edits.ts";
import { type Draft, useDrafts } from "../../state/formulas.ts";
import { useLab } from "../../state/store.ts";
import { asMetric, asSpacetime } from "./formula/carry-over.ts";
import { ownerAt, setDraft } from "./formula/drafts.ts";

export const KIND_PATH = "background.kind";

/** By epoch and kind, so that a scene never gets another's. */
const left = new Map<string, { scene: Scene; draft: Draft | undefined }>();

export function switchBackground(kind: BackgroundSpec["kind"]): void {
  const { scene, potential, epoch, edit } = useLab.getState();
  const owner = ownerAt(scene, "background");
  left.set(`${epoch} ${scene.background.kind}`, { scene, draft: owner && useDrafts.getState().get(owner) });
  const former = left.get(`${epoch} ${kind}`);
  const carry = { metric: asMetric, spacetime: asSpacetime }[kind as string];
  const start = former?.scene.background ?? carry?.(scene.background);
  const next = changeBackground(scene, kind, potential.background, start);
  const { window, sheet } = former?.scene ?? {};
  if (!edit({ ...next, ...(window && { window }), ...(sheet && { sheet }) }, KIND_PATH)) return;
  const heir = ownerAt(next, "background");
  if (heir && former?.draft) setDraft(heir, former.draft);
}
