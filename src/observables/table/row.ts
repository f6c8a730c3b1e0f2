/** One row of a table: its modes, or why each is missing. */
import { METHODS, type MethodMode, solveWith } from "../../methods/index.ts";
import { wkb } from "../../methods/wkb/index.ts";
import { InputError } from "../../scene/errors.ts";
import { restoreScene } from "../../scene/restore.ts";
import type { Scene, Window } from "../../scene/types.ts";
import { CAVEATS, subjectOf } from "../../spectrum/caveats.ts";
import { modulus } from "../../spectrum/scan/arithmetic.ts";
import { distance } from "../../spectrum/scan/contour.ts";
import type { Mode, Spectrum } from "../../spectrum/types.ts";
import type { Lowest, LowestModes } from "./lowest.ts";
import type { Cell, FailedCell, RowModes, RowOptions } from "./types.ts";

function failed(n: number, problem: string): FailedCell {
  return { n, re: null, im: null, error: null, problem };
}

/** For looking at the modes: with room round them, and clear of a branch cut on the axis. */
function windowRound(modes: Mode[]): Window | null {
  if (modes.length === 0) return null;
  const tidy = (value: number): number => Number(value.toPrecision(2));
  const [left, right] = [Math.min(...modes.map(({ re }) => re)), Math.max(...modes.map(({ re }) => re))];
  const depth = Math.max(0.01 * right, ...modes.map(({ im }) => -1.15 * im));
  return { re: [tidy(left / 2), tidy(1.4 * right)], im: [tidy(-depth), tidy(0.05 * depth)] };
}

/** From doubles where their bound supports so many digits, and else by the Taylor method if that applies. */
function withDigits(scene: Scene, spectrum: Spectrum, mode: Mode, digits: number): [MethodMode, string[]] {
  const alone = (): Spectrum => ({ ...spectrum, modes: [mode], warnings: [] });
  const rounded = solveWith(scene, { method: "matrix", digits }, alone);
  if (rounded.warnings.length === 0) return [rounded.modes[0], []];
  const reason = METHODS.taylor.whyNot(scene);
  const [refined] = reason ? [] : solveWith(scene, { method: "taylor", digits }, alone).modes;
  const fewer = `Fewer than ${digits} digits are confirmed for some modes; no more are written.`;
  // The method keeps a mode's n only if it agrees with the main solver.
  if (refined?.n !== mode.n)
    return [rounded.modes[0], [`${fewer} ${reason ?? "The taylor method does not confirm them."}`]];
  const isShort = Object.values(refined.text ?? {}).every(
    (part) => part.replace(/e.*|^[-0.]+|\./g, "").length < digits,
  );
  return [refined, isShort ? [fewer] : []];
}

function lowestOrRefusal(finder: LowestModes, scene: Scene, count: number): Lowest {
  try {
    return finder.find(restoreScene(scene), count);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The window is ours, so advice on it would not help.
    const cause = error.path === "window" ? error.reason.replace(/; make .*/, "") : error.message;
    return { modes: Array.from({ length: count }), problem: `Not solved: ${cause.replace(/\.$/, "")}.` };
  }
}

function trueModes(finder: LowestModes, scene: Scene, { overtones, digits }: RowOptions): RowModes {
  const { modes, spectrum, problem, ends } = lowestOrRefusal(finder, scene, overtones);
  // What is said of the search concerns no cell that has a number, but for the strip that n does not count.
  const warnings = (spectrum?.warnings ?? []).filter((text) => !subjectOf(text) || text === CAVEATS.distant);
  if (spectrum?.modes.some(({ kind }) => kind === "growing"))
    warnings.push("This potential is unstable: a mode grows.");
  const cells = modes.map((mode, n): Cell => {
    if (!mode || !spectrum) return failed(n, problem);
    const [shown, doubts] = digits === undefined ? [mode as MethodMode, []] : withDigits(scene, spectrum, mode, digits);
    warnings.push(...doubts);
    const { re, im, error, text } = shown;
    return { n, re, im, error, ...(mode.parity && { parity: mode.parity }), ...(text && { text }) };
  });
  return {
    modes: cells,
    ...(ends && { ends }),
    window: windowRound(modes.filter((mode) => mode !== undefined)),
    warnings: [...new Set(warnings)],
  };
}

function withWkb(row: RowModes, scene: Scene, order: number, pade: boolean | undefined): RowModes {
  const without = (...reasons: string[]): RowModes => ({
    ...row,
    modes: row.modes.map((cell) => ({ ...cell, wkb: null })),
    warnings: [...row.warnings, ...reasons],
  });
  try {
    const result = wkb(restoreScene(scene), { overtones: row.modes.map(({ n }) => n), order, pade });
    if (result.declined !== undefined) return without(result.declined);
    const modes = row.modes.map((cell): Cell => {
      const { re, im } = result.modes[cell.n];
      const relativeError = cell.re === null ? null : distance({ re, im }, cell) / modulus(cell);
      return { ...cell, wkb: { re, im, relativeError } };
    });
    return { ...row, modes, warnings: result.blind ? [...row.warnings, result.blind] : row.warnings };
  } catch (error) {
    // The cells already say why the scene was refused.
    if (error instanceof InputError) return without();
    throw error;
  }
}

/** Never throws `InputError`: a refusal becomes the problem of each cell. */
export function solveRow(finder: LowestModes, scene: Scene, options: RowOptions): RowModes {
  const row = trueModes(finder, scene, options);
  return options.wkb === undefined ? row : withWkb(row, scene, options.wkb, options.pade);
}
