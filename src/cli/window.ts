/** The options that replace a scene's window. */
import type { Command } from "commander";
import { InputError, quoted } from "../scene/errors.ts";
import { parseRange } from "../scene/numbers.ts";
import type { Scene, Window } from "../scene/types.ts";

export interface WindowOptions {
  re?: string;
  im?: string;
}

export function addWindowOptions(command: Command): Command {
  return command
    .option("--re <A:B>", "the window's range of Re ω, in place of the scene's")
    .option("--im <A:B>", "the window's range of Im ω; damped modes have Im ω < 0");
}

function readRange(option: string, text: string | undefined): [number, number] | undefined {
  if (text === undefined) return undefined;
  const range = parseRange(text);
  if (range === undefined) throw new InputError(option, `expected two numbers as A:B, but found ${quoted(text)}`);
  if (range[0] === range[1]) throw new InputError(option, "the window is empty: its two ends are equal");
  if (range[0] > range[1]) throw new InputError(option, "the window is reversed: give the lower end first");
  return range;
}

export function readWindow({ re, im }: WindowOptions): Partial<Window> {
  return { re: readRange("--re", re), im: readRange("--im", im) };
}

/** A side that is not given stays as the scene has it, or as it would be chosen. */
export function withWindow(scene: Scene, { re, im }: Partial<Window>, choose: (scene: Scene) => Window): Scene {
  if (re && im) return { ...scene, window: { re, im } };
  if (!re && !im) return scene;
  const window = scene.window ?? choose(scene);
  return { ...scene, window: { re: re ?? window.re, im: im ?? window.im } };
}
