/** Everything that may stand in a link's hash. */
import type { Scene } from "./types.ts";

export type LinkParameter =
  /** Carries the scene. A link has at most one. */
  | { role: "scene" }
  /** How the page is shown; goes with any form. */
  | { role: "flag" }
  /** Changes the number at this path, in the presets and lessons that have it. */
  | { role: "number"; path: string }
  /** `A:B`, a side of a preset's window. */
  | { role: "range"; path: string };

export const LINK_PARAMETERS: ReadonlyMap<string, LinkParameter> = new Map<string, LinkParameter>([
  ["preset", { role: "scene" }],
  ["scene", { role: "scene" }],
  ["z", { role: "scene" }],
  ["rc", { role: "number", path: "layers.0.at.r" }],
  ["l", { role: "number", path: "background.l" }],
  ["s", { role: "number", path: "background.s" }],
  ["rh", { role: "number", path: "background.rh" }],
  ["from", { role: "number", path: "layers.0.from.x" }],
  ["to", { role: "number", path: "layers.0.to.x" }],
  ["height", { role: "number", path: "layers.0.height" }],
  ["at", { role: "number", path: "layers.0.at.x" }],
  ["width", { role: "number", path: "layers.0.width" }],
  ["strength", { role: "number", path: "layers.0.strength" }],
  ["reflectivity", { role: "number", path: "layers.0.reflectivity" }],
  ["T", { role: "number", path: "layers.0.params.T" }],
  ["phi", { role: "number", path: "layers.0.params.phi" }],
  ["steps", { role: "number", path: "layers.0.steps" }],
  ["M", { role: "number", path: "background.params.M" }],
  ["Q", { role: "number", path: "background.params.Q" }],
  ["g", { role: "number", path: "background.params.g" }],
  ["Lambda", { role: "number", path: "background.params.Lambda" }],
  ["a", { role: "number", path: "background.params.a" }],
  ["m", { role: "number", path: "background.params.m" }],
  ["Mh", { role: "number", path: "background.params.Mh" }],
  ["C", { role: "number", path: "background.params.C" }],
  ["L", { role: "number", path: "background.params.L" }],
  ["alpha", { role: "number", path: "background.params.alpha" }],
  ["lambda", { role: "number", path: "background.params.lambda" }],
  ["mu", { role: "number", path: "background.field.mass" }],
  ["re", { role: "range", path: "window.re" }],
  ["im", { role: "range", path: "window.im" }],
  ["lesson", { role: "flag" }],
  ["step", { role: "flag" }],
  ["embed", { role: "flag" }],
  ["projector", { role: "flag" }],
  ["page", { role: "flag" }],
  ["mode", { role: "flag" }],
]);

/** The paths of the numbers that a parameter sets, in the order it writes them. */
export function pathsOf(parameter: LinkParameter, { background }: Scene): string[] {
  if ("path" in parameter && parameter.path === "background.l" && background.kind === "metric")
    return ["background.params.l"];
  if ("path" in parameter && parameter.path === "background.l" && background.kind === "spacetime")
    return ["background.field.l"];
  if (parameter.role === "number") return [parameter.path];
  return parameter.role === "range" ? [`${parameter.path}.0`, `${parameter.path}.1`] : [];
}
