/** Formulas that have been typed but are not the scene's: they are wrong, or the typist has not paused yet. */
import { usesName } from "../../potential/formulas.ts";
import type { InputError } from "../../scene/errors.ts";
import type { BackgroundOf, LayerOf } from "../../scene/types.ts";
import { part } from "./part.ts";

export type Owner = BackgroundOf<"metric" | "spacetime"> | LayerOf<"formula" | "wall">;

export function isLayer(owner: Owner): owner is LayerOf<"formula" | "wall"> {
  return owner.kind === "formula" || owner.kind === "wall";
}

/** A formula's path from its owner: `V`, or `regions.0.A`. */
export type FormulaKey = string;

export type Values = Record<string, number>;

const MULTIPOLE = /^(l|ell|ℓ)$/;

/** The multipole, unless f has it: Hayward's metric calls its length l. A spacetime's is in its field. */
export function isMultipole(owner: Owner, name: string): boolean {
  if (owner.kind === "spacetime" || owner.kind === "wall") return false;
  return MULTIPOLE.test(name) && !(owner.kind === "metric" && usesName(owner.f, owner.params, name));
}

export interface Draft {
  changes: { f?: string; V?: string; reflectivity?: string } & Partial<Omit<BackgroundOf<"spacetime">, "kind">>;
  /** The formula typed in last, which shows a fault that belongs to no formula. */
  latest: FormulaKey;
  fault?: InputError;
  /** It outlasts the fault, which the next key wipes, until text is accepted. */
  refused?: boolean;
}

/** Kept outside the editors, and by owner, so that text outlives a card that is folded away or moves up the list. */
export const useDrafts = part<ReadonlyMap<Owner, Draft>>("drafts", new Map());

export const hasFault = (drafts: ReadonlyMap<Owner, Draft>): boolean =>
  [...drafts.values()].some(({ refused }) => refused);

/** Whether a field holds a refused formula. Results are then those of other text than is on show. */
export function useFormulaRefused(): boolean {
  return useDrafts(hasFault);
}
