/** Takes typed formulas from their drafts to the scene. */
import { buildPotential } from "../../../../potential/build.ts";
import { InputError } from "../../../../scene/errors.ts";
import { restoreScene } from "../../../../scene/restore.ts";
import { type Spacetime, withFormula } from "../../../../scene/spacetime.ts";
import type { BackgroundSpec, Layer, Scene } from "../../../../scene/types.ts";
import { untitled } from "../../../state/edits.ts";
import { useSolverStatus } from "../../../jobs/status.ts";
import { isStale } from "../../../state/result.ts";
import { type Lab, undoHistory, useLab } from "../../../state/store.ts";
import { type FormulaKey, type Owner, type Draft, useDrafts, hasFault, isLayer } from "../../../state/formulas.ts";
import { formulasOf, withParameters, withoutCalled } from "./parameters.ts";

/** A layer's index, or the background. */
export type Place = number | "background";

const formerValues = new Map<string, number>();
/** The scene that the typing in progress last made. */
let typedScene: Scene | undefined;
/** The parameters from before the typing in progress. */
let settledNames: string[] | undefined;
/** The parameter whose slider, still held, has been refused a value. */
let overshot: string | undefined;

export function pathOf(place: Place): string {
  return place === "background" ? place : `layers.${place}`;
}

export function ownerAt(scene: Scene, place: Place): Owner | undefined {
  const part: BackgroundSpec | Layer | undefined = place === "background" ? scene.background : scene.layers[place];
  if (part?.kind === "wall") return typeof part.reflectivity === "string" ? part : undefined;
  return part?.kind === "metric" || part?.kind === "spacetime" || part?.kind === "formula" ? part : undefined;
}

function replaced(scene: Scene, place: Place, owner: Owner): Scene {
  if (!isLayer(owner)) return { ...scene, background: owner };
  return { ...scene, layers: scene.layers.with(Number(place), owner) };
}

export function setDraft(owner: Owner, draft: Draft | undefined): void {
  const drafts = new Map(useDrafts.getState());
  if (draft) drafts.set(owner, draft);
  else drafts.delete(owner);
  useDrafts.replace(drafts);
}

function faultOf(scene: Scene): InputError | undefined {
  try {
    buildPotential(restoreScene(scene));
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    return new InputError("", `This could not be read, through a fault in QNM Lab: ${String(error)}`);
  }
}

function sameText(a: Owner, b: Owner): boolean {
  return JSON.stringify(formulasOf(a)) === JSON.stringify(formulasOf(b));
}

export function setText(place: Place, key: FormulaKey, text: string): void {
  const owner = ownerAt(useLab.getState().scene, place);
  if (!owner) return;
  const draft = useDrafts.getState().get(owner);
  settledNames ??= Object.keys(draft?.changes.params ?? owner.params ?? {});
  const shown: Owner = { ...owner, ...draft?.changes };
  const changed = shown.kind === "spacetime" ? textsOf(withFormula(shown, key, text)) : { [key]: text };
  setDraft(owner, { changes: { ...draft?.changes, ...changed }, latest: key, refused: draft?.refused });
}

function textsOf({ regions, definitions, throat }: Spacetime): Draft["changes"] {
  return { regions, definitions, throat };
}

/** Takes a spacetime with other regions, definitions or field as if it had been typed, so that a refusal loses nothing. */
export function restructure(next: Spacetime): void {
  const owner = ownerAt(useLab.getState().scene, "background");
  if (!owner) return;
  const draft = useDrafts.getState().get(owner);
  endTyping();
  setDraft(owner, { latest: "", ...draft, changes: { ...textsOf(next), field: next.field, params: next.params } });
  applyDraft("background");
  endTyping();
}

/** Makes the draft the scene's, or notes why it cannot be. Until `endTyping`, all of these are one undo step. */
export function applyDraft(place: Place): void {
  const { scene, edit, gesturing } = useLab.getState();
  const owner = ownerAt(scene, place);
  const draft = owner && useDrafts.getState().get(owner);
  if (!owner || !draft) return;
  const entries = Object.entries({ ...owner, ...draft.changes });
  const typed = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Owner;
  for (const [name, value] of Object.entries(typed.params ?? {})) formerValues.set(name, value);
  const versions = withParameters(withoutCalled(typed, settledNames), formerValues);
  const faults: InputError[] = [];
  for (const version of versions) {
    if (JSON.stringify(version) === JSON.stringify(owner)) return setDraft(owner, undefined);
    const next = replaced(untitled(scene), place, version);
    const fault = faultOf(next);
    if (fault) {
      faults.push(fault);
      continue;
    }
    setDraft(owner, undefined);
    const merging = scene === typedScene && !gesturing;
    if (merging) undoHistory().getState().pause();
    edit(next);
    if (merging) undoHistory().getState().resume();
    typedScene = next;
    return;
  }
  setDraft(owner, {
    ...draft,
    changes: { ...draft.changes, params: versions[0].params },
    fault: faults[0],
    refused: true,
  });
}

export function endTyping(): void {
  typedScene = undefined;
  settledNames = undefined;
}

export function discardDraft(owner: Owner): void {
  setDraft(owner, undefined);
}

export function setParameter(place: Place, name: string, value: number): boolean {
  const owner = ownerAt(useLab.getState().scene, place);
  if (!owner) return false;
  const params = { ...(useDrafts.getState().get(owner)?.changes.params ?? owner.params), [name]: value };
  return setValues(place, { params }, `${pathOf(place)}.params.${name}`);
}

/** While a formula stands refused, a value goes to its draft, since the value may be what cures it. */
export function setValues(place: Place, values: Pick<Draft["changes"], "params" | "field">, path: string): boolean {
  const { scene, edit, setFieldProblem, gesturing } = useLab.getState();
  const owner = ownerAt(scene, place);
  if (!owner) return false;
  const draft = useDrafts.getState().get(owner);
  if (!draft) {
    const changed = { ...owner, ...values };
    const next = JSON.stringify(changed) === JSON.stringify(owner) ? scene : replaced(scene, place, changed);
    const accepted = edit(next, path);
    overshot = gesturing && !accepted ? path : undefined;
    return accepted;
  }
  setFieldProblem(undefined);
  setDraft(owner, { ...draft, changes: { ...draft.changes, ...values } });
  applyDraft(place);
  endTyping();
  return true;
}

/** Hands each draft on to its owner's next version, as when an edge is dragged. */
function follow(now: Lab, before: Lab): void {
  if (now.epoch !== before.epoch) {
    formerValues.clear();
    endTyping();
  }
  if (now.scene === before.scene || useDrafts.getState().size === 0) return;
  const placeIn = ({ scene }: Lab, owner: Owner): Place =>
    owner === scene.background ? "background" : (scene.layers as unknown[]).indexOf(owner);
  const drafts = new Map<Owner, Draft>();
  for (const [owner, draft] of now.epoch === before.epoch ? useDrafts.getState() : []) {
    const heir = placeIn(now, owner) === -1 ? ownerAt(now.scene, placeIn(before, owner)) : owner;
    if (heir && sameText(heir, owner)) drafts.set(heir, draft);
  }
  useDrafts.replace(drafts);
}

/** A slider that is let go rests at the last value that was taken, so the refusal is over. */
function release({ gesturing, fieldProblem, setFieldProblem }: Lab): void {
  if (gesturing || overshot === undefined) return;
  const isOver = fieldProblem?.field === overshot;
  overshot = undefined;
  if (isOver) setFieldProblem(undefined);
}

/** The plots dim their modes while a formula stands refused, as they do while an answer is late. */
function dim(): void {
  if (hasFault(useDrafts.getState()) && !useSolverStatus.getState().modesLag)
    useSolverStatus.setState({ modesLag: true });
}

useLab.subscribe(follow);
useLab.subscribe(release);
useSolverStatus.subscribe(dim);
useDrafts.subscribe((now, before) => {
  dim();
  // If the scene is not solved yet, its answer will lower the flag.
  if (hasFault(before) && !hasFault(now) && !isStale(useLab.getState())) useSolverStatus.setState({ modesLag: false });
});
