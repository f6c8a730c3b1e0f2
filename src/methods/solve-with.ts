/** A whole spectrum by one method. */
import { Arithmetic, modulus, toDecimal } from "../math/extended/index.ts";
import { formulaWarnings } from "../potential/readings.ts";
import { atMostDigits } from "../scene/digits.ts";
import { InputError } from "../scene/errors.ts";
import type { Scene } from "../scene/types.ts";
import type { Mode, Spectrum } from "../spectrum/types.ts";
import { checkPencil } from "./literal/pencil.ts";
import { mainSpectrum } from "./main-solver.ts";
import { METHODS } from "./methods.ts";
import { type SolveOptions, chosenMethod } from "./options.ts";
import { confirmedSpectrum } from "./spectra/confirmed.ts";
import { finiteMatrixSpectrum } from "./spectra/finite-matrix.ts";
import { Roots } from "./spectra/roots.ts";
import type { MethodMode, MethodSpectrum } from "./spectra/types.ts";
import type { MethodName } from "./types.ts";

/** Gives the main solver's modes, which the checks start from. */
export type MainSolver = (scene: Scene, onProgress?: SolveOptions["onProgress"]) => Spectrum;

/** Ample for reading back a decimal that a method wrote. */
const DECIMALS = new Arithmetic(512);

function significant(text: string): number {
  return text.replace(/e.*|^[-0.?]+/g, "").replace(".", "").length;
}

/** No more digits than were asked for, nor than the bound supports. */
function withText(mode: Mode, digits: number): MethodMode {
  const write = (part: number): string => atMostDigits(part, mode.error, digits);
  return { ...mode, text: { re: write(mode.re), im: write(mode.im) } };
}

/** A check's mode with no more digits than were asked for, and with no text if none were. */
function shortened({ text, textError, ...mode }: MethodMode, digits: number | undefined): MethodMode {
  if (!text || digits === undefined) return mode;
  const [re, im] = [text.re, text.im].map((part: string) => {
    if (significant(part) <= digits) return { part, moved: 0 };
    const exact = DECIMALS.decimal(part);
    const rounded = toDecimal(exact, digits);
    return { part: rounded, moved: modulus(DECIMALS.sub(exact, DECIMALS.decimal(rounded))) };
  });
  const bound = textError === undefined ? {} : { textError: textError + Math.hypot(re.moved, im.moved) };
  return { ...mode, text: { re: re.part, im: im.part }, ...bound };
}

/** Of the larger part. */
function digitsShown({ re, im, text }: MethodMode): number {
  if (!text || (re === 0 && im === 0)) return Infinity;
  return significant(Math.abs(re) > Math.abs(im) ? text.re : text.im);
}

function withDigitsWarning(spectrum: MethodSpectrum, digits: number | undefined, remedy: string): MethodSpectrum {
  const short = spectrum.modes.filter((mode: MethodMode): boolean => digitsShown(mode) < (digits ?? 0));
  if (short.length === 0) return spectrum;
  const fewest = Math.min(...short.map(digitsShown));
  const warning = `Fewer than ${digits} digits are confirmed for ${short.length} of the modes, and only ${fewest} for the worst; no more are written.${remedy}`;
  return { ...spectrum, warnings: [...spectrum.warnings, warning] };
}

function byMethod(scene: Scene, name: MethodName, options: SolveOptions, solveMain: MainSolver): MethodSpectrum {
  const method = METHODS[name];
  const reason = method.whyNot(scene);
  if (reason) throw new InputError("method", reason);
  if (name === "literal") checkPencil(scene, options);
  const main = solveMain(scene);
  const roots = new Roots(method, scene, options, main.modes);
  const spectrum = name === "literal" ? finiteMatrixSpectrum(scene, main, roots) : confirmedSpectrum(name, main, roots);
  spectrum.warnings = [...new Set([...formulaWarnings(scene), ...spectrum.warnings])];
  const remark = method.remark?.(scene);
  if (remark) spectrum.warnings.push(remark);
  spectrum.modes = spectrum.modes.map((mode: MethodMode): MethodMode => shortened(mode, options.digits));
  options.onProgress?.(1);
  return spectrum;
}

/** Every mode in the scene's window. Throws `InputError` for a bad option, or a method that does not apply. */
export function solveWith(
  scene: Scene,
  options: SolveOptions = {},
  solveMain: MainSolver = mainSpectrum,
): MethodSpectrum {
  const name = chosenMethod(options);
  const { digits } = options;
  if (name !== "matrix") return withDigitsWarning(byMethod(scene, name, options, solveMain), digits, "");
  const main = solveMain(scene, options.onProgress);
  if (digits === undefined) return main;
  const modes = main.modes.map((mode: Mode): MethodMode => withText(mode, digits));
  return withDigitsWarning({ ...main, modes }, digits, " The taylor method gives more.");
}
