/** What a map of two numbers asks for, checked. */
import { buildPotential } from "../../../potential/build.ts";
import { InputError, quoted } from "../../../scene/errors.ts";
import { LIMITS, grouped } from "../../../scene/limits.ts";
import { parseNumber } from "../../../scene/numbers.ts";
import { getNumber, setNumber } from "../../../scene/paths.ts";
import { checkEdit } from "../../../scene/restore.ts";
import type { Scene, Window } from "../../../scene/types.ts";
import { Solver } from "../../solve.ts";
import { checkWork } from "../../work.ts";
import { isCounted } from "../morph.ts";
import { type Range, checkRange, sharedWindow, unlessRefused, valueAt } from "../range.ts";

export interface MapOptions {
  /** A range, or its text as the command takes it: `PATH=A:B:N[:log]`. */
  x: Range | string;
  y: Range | string;
  /** Told what fraction of the work is done. */
  onProgress?: (fraction: number) => void;
}

export interface MapPlan {
  scene: Scene & { window: Window };
  x: Range;
  y: Range;
  /** Along x and along y: whether there are scenes between the values. */
  continuous: [boolean, boolean];
}

/** A column and a row, counted in steps. They need not be whole. */
export type Place = [column: number, row: number];

function parseAxis(name: string, text: string): Range {
  const [, param, numbers = "", scale] = /^([^=]+)=(.*?)(?::(log|linear))?$/.exec(text.trim()) ?? [];
  const [from, to, steps, ...rest] = numbers.split(":").map((part) => parseNumber(part));
  if (from === undefined || to === undefined || steps === undefined || rest.length > 0)
    throw new InputError(name, `expected PATH=A:B:N or PATH=A:B:N:log, but found ${quoted(text)}`);
  return { param: param.trim(), from, to, steps, scale: scale === "log" ? "log" : "linear" };
}

function readAxis(scene: Scene, name: "x" | "y", given: Range | string | undefined): Range {
  const axis = typeof given === "string" ? parseAxis(name, given) : given;
  if (typeof axis?.param !== "string")
    throw new InputError(name, "give a number of the scene and its range, as in layers.0.at.r=2:10:40");
  const { param, from, to, steps, scale = "linear" } = axis;
  try {
    getNumber(scene, param);
    if (!/^(background|layers)\./.test(param)) throw new InputError(param, "this is no number of the potential");
    checkRange(axis);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(name, error.path === "from" || error.path === "to" ? error.reason : error.message);
  }
  return { param, from, to, steps, scale };
}

/** Throws `InputError` if the schema does not allow it. */
export function sceneAt<Each extends Scene>(plan: { scene: Each; x: Range; y: Range }, [column, row]: Place): Each {
  const { scene, x, y } = plan;
  const there = setNumber(setNumber(scene, x.param, valueAt(x, column)), y.param, valueAt(y, row));
  checkEdit(there, scene);
  return there as Each;
}

/** Throws `InputError`. A scene without a window gets one that holds the low-lying modes of the corners. */
export function planMap(scene: Scene, options: MapOptions): MapPlan {
  const [x, y] = [readAxis(scene, "x", options.x), readAxis(scene, "y", options.y)];
  if (x.param === y.param) throw new InputError("y", "both axes change the same number; choose two");
  const cells = (x.steps + 1) * (y.steps + 1);
  if (cells > LIMITS.mapCells) {
    const limit = `past the limit of ${grouped(LIMITS.mapCells)} cells`;
    throw new InputError("", `a map of ${grouped(cells)} cells is ${limit}; take fewer steps`);
  }
  const corners = [0, y.steps].flatMap((row) => [0, x.steps].map((column): Place => [column, row]));
  const usable = corners.flatMap(
    (place) =>
      unlessRefused(() => {
        const corner = sceneAt({ scene, x, y }, place);
        if (scene.window) checkWork(buildPotential(corner), scene.window);
        return [{ corner, window: scene.window ?? new Solver().solve(corner).window }];
      }) ?? [],
  );
  const [scenes, windows] = [usable.map(({ corner }) => corner), usable.map(({ window }) => window)];
  const window = scene.window ?? (usable.length > 0 ? sharedWindow(scenes, windows) : new Solver().solve(scene).window);
  const isContinuous = ({ param }: Range): boolean => {
    const value = getNumber(scene, param);
    const allows = (other: number): boolean =>
      unlessRefused(() => (checkEdit(setNumber(scene, param, other), scene), true)) ?? false;
    return !isCounted(param) && (!Number.isInteger(value) || allows(value + 0.25) || allows(value - 0.25));
  };
  return { scene: { ...scene, window }, x, y, continuous: [isContinuous(x), isContinuous(y)] };
}
