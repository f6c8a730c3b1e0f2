/** The library. It runs in Node and in a browser, on the same code as the page. */
import { buildPotential } from "./potential/build.ts";
import { sceneFromText } from "./scene/parse.ts";
import { restoreScene } from "./scene/restore.ts";
import type { Scene } from "./scene/types.ts";
import { solve as solveScene } from "./spectrum/solve.ts";
import type { Spectrum } from "./spectrum/types.ts";

export { InputError } from "./scene/errors.ts";
export { writeLink } from "./scene/links.ts";
export type { BackgroundSpec, Layer, Position, Scene, Window } from "./scene/types.ts";
export type { Exclusion, Mode, Spectrum } from "./spectrum/types.ts";

function readScene(input: unknown): Scene {
  return typeof input === "string" ? sceneFromText(input) : restoreScene(input);
}

/** JSON has neither −0 nor Infinity, and a result must be the same whether returned or printed. */
function asPrinted<Result>(result: Result): Result {
  const finite = (_key: string, value: unknown): unknown =>
    value === Infinity || value === -Infinity ? Math.sign(value) * Number.MAX_VALUE : value;
  return JSON.parse(JSON.stringify(result, finite)) as Result;
}

/** A checked scene from a JSON value, JSON text or a link. Throws `InputError`, naming the field and the cause. */
export function parseScene(input: unknown): Scene {
  const scene = readScene(input);
  buildPotential(scene);
  return scene;
}

/** Every mode in the scene's window, as `qnm-lab solve --json` prints it. Checks the scene as `parseScene` does. */
export function solve(scene: Scene | object | string): Spectrum {
  return asPrinted(solveScene(readScene(scene)));
}
