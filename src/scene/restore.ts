/** The one door through which a scene from outside comes in. */
import * as v from "valibot";
import { InputError, shorten } from "./errors.ts";
import { LIMITS, grouped } from "./limits.ts";
import { SCENE_VERSION, sceneSchema } from "./schema.ts";
import type { Layer, Scene } from "./types.ts";

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Before any field is read, so that an oversized scene costs nothing. */
function checkSize(layers: unknown): void {
  if (!Array.isArray(layers)) return;
  if (layers.length > LIMITS.layers) {
    throw new InputError(
      "layers",
      `${grouped(layers.length)} layers are past the limit of ${grouped(LIMITS.layers)} layers`,
    );
  }
  let total = 0;
  layers.forEach((layer: unknown, index: number): void => {
    if (!isRecord(layer)) return;
    const isCurve = Array.isArray(layer.points);
    if (Array.isArray(layer.points)) total += layer.points.length;
    else if (typeof layer.steps === "number") total += Math.max(0, layer.steps);
    if (total > LIMITS.points) {
      throw new InputError(
        `layers.${index}.${isCurve ? "points" : "steps"}`,
        `the scene is past the limit of ${grouped(LIMITS.points)} curve points and staircase steps`,
      );
    }
  });
}

/** `view` is free in form, but copying and saving a scene recurse through it. */
function checkDepth(value: unknown, levelsLeft: number): void {
  if (typeof value !== "object" || value === null) return;
  if (levelsLeft === 0) throw new InputError("view", `it is nested past the limit of ${LIMITS.viewLevels} levels`);
  for (const inner of Object.values(value)) checkDepth(inner, levelsLeft - 1);
}

const TYPE_NAMES: Record<string, string> = {
  number: "a number",
  string: "text",
  boolean: "true or false",
  Array: "a list",
  Object: "an object",
};

function describe(issue: v.BaseIssue<unknown>): string {
  if (issue.kind !== "schema") return issue.message;
  if (issue.expected === "never")
    return issue.type === "strict_tuple" ? "too many numbers: expected 2" : "unknown field";
  if (issue.input === undefined) return "this field is missing";
  const expected = issue.expected ?? "";
  const choices = expected.replaceAll(/[()]/g, "").replaceAll(" |", ",");
  const wanted = TYPE_NAMES[expected] ?? (choices.includes(",") ? `one of ${choices}` : choices);
  return `expected ${wanted}, but found ${shorten(issue.received)}`;
}

/** Checks the shape of a parsed JSON value and fills defaults. Throws `InputError`. */
export function restoreScene(value: unknown): Scene {
  if (!isRecord(value)) throw new InputError("", 'a scene is a JSON object with "version", "background" and "layers"');
  if (typeof value.version === "number" && value.version > SCENE_VERSION) {
    throw new InputError(
      "version",
      `this scene is version ${value.version}, newer than this QNM Lab reads (version ${SCENE_VERSION}); open it in a newer release`,
    );
  }
  checkSize(value.layers);
  checkDepth(value.view, LIMITS.viewLevels);
  const result = v.safeParse(sceneSchema, value);
  if (result.success) return result.output;
  // A misspelt field is both missing and unknown; the unknown one shows the misspelling.
  const issue =
    result.issues.find((each: v.BaseIssue<unknown>): boolean => each.expected === "never") ?? result.issues[0];
  throw new InputError(shorten(v.getDotPath(issue) ?? ""), describe(issue));
}

function isPlainPoint(point: readonly number[]): boolean {
  return point.length === 2 && Math.abs(point[0]) <= LIMITS.magnitude && Math.abs(point[1]) <= LIMITS.magnitude;
}

/** Refuses what `restoreScene` would of an edit to the good scene `before`, without parsing what is plainly good. */
export function checkEdit(next: Scene, before: Scene): void {
  checkSize(next.layers);
  const known = new Set(before.layers);
  const layers = next.layers
    .filter((layer: Layer): boolean => !known.has(layer))
    .map((layer: Layer): Layer =>
      layer.kind === "curve" && layer.points.every(isPlainPoint)
        ? { ...layer, points: layer.points.slice(0, 2) }
        : layer,
    );
  // Only the whole scene gives the fault's true path.
  if (!v.is(sceneSchema, { ...next, layers })) restoreScene(next);
}
