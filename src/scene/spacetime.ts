/** The parts of a `spacetime` that are edited one at a time: its formulas, its field and the radii of its junctions. */
import { number, type NumberField } from "./fields.ts";
import type { BackgroundOf } from "./types.ts";

export type Spacetime = BackgroundOf<"spacetime">;

export const FIELD_NAMES: Record<Spacetime["field"]["kind"], string> = {
  scalar: "Scalar",
  maxwell: "Maxwell",
  axial: "Axial gravitational",
  dirac: "Dirac",
};

export const FIELD_MULTIPOLE: NumberField = number("field.l", "Multipole l", "l", "whole", [0, 10]);
export const FIELD_MASS: NumberField = number("field.mass", "Field mass", "μ", "linear", [0, 2], -1);

/** A pasted throat, or the end of a region. */
export interface Seam {
  /** Its path from the background: `throat`, or `regions.0.to`. */
  key: string;
  name: string;
  /** The number that is its radius, and the parameter if that is one. A longer formula has neither. */
  number?: { path: string; value: number; parameter?: string };
}

/** From the inside out. */
export function seamsOf({ throat, regions, params = {} }: Spacetime): Seam[] {
  const seam = (key: string, name: string, radius: string | number | undefined): Seam[] => {
    if (radius === undefined) return [];
    if (typeof radius === "number") return [{ key, name, number: { path: `background.${key}`, value: radius } }];
    const parameter = radius.trim();
    if (!Object.hasOwn(params, parameter)) return [{ key, name }];
    return [{ key, name, number: { path: `background.params.${parameter}`, value: params[parameter], parameter } }];
  };
  return [
    ...seam("throat", "Throat radius", throat),
    ...regions.flatMap(({ to }, k) => seam(`regions.${k}.to`, `Junction radius${k > 0 ? ` ${k + 1}` : ""}`, to)),
  ];
}

/** Undefined removes it. A radius that is a plain number is kept as one, so that it can be dragged and swept. */
export function withFormula(spec: Spacetime, key: string, text: string | undefined): Spacetime {
  const set = <Part extends object>(part: Part, name: string, value: string | number | undefined): Part =>
    Object.fromEntries(Object.entries({ ...part, [name]: value }).filter(([, each]) => each !== undefined)) as Part;
  const radius = Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
  const [root, index, name] = key.split(".");
  if (root === "throat") return { ...spec, throat: text?.trim() ? radius : undefined };
  if (root === "definitions") {
    const definitions = set(spec.definitions ?? {}, key.slice(root.length + 1), text);
    return { ...spec, definitions: Object.keys(definitions).length > 0 ? definitions : undefined };
  }
  const value = name === "to" ? radius : name === "A" || text?.trim() ? text : undefined;
  return { ...spec, regions: spec.regions.with(Number(index), set(spec.regions[Number(index)], name, value)) };
}
