/** The roots of the literal matrix in the window, each held against the true modes. */
import type { Scene } from "../../scene/types.ts";
import type { Mode, Point, Spectrum } from "../../spectrum/types.ts";
import { asModes, trueModesIn } from "../main-solver.ts";
import { distance, modulus, widened } from "../roots/plane.ts";
import { counted } from "../../scene/limits.ts";
import { type MethodRoot, type Roots, total } from "./roots.ts";
import type { MethodMode, MethodSpectrum } from "./types.ts";
import { named } from "./wording.ts";

/** A root stands for a mode within these fractions of the gap to the next mode, and of |ω|. */
const CLOSE = { gap: 1 / 3, size: 0.1 };
/** A root inside the window may stand for a mode outside, so those are sought this much further. */
const SURROUNDINGS = 0.15;

/** Each mode takes the roots nearest to it, as many as its multiplicity, if they are close. */
function pairUp(truth: Mode[], roots: MethodRoot[]): { genuine: Map<MethodRoot, Mode>; missed: Mode[] } {
  const genuine = new Map<MethodRoot, Mode>();
  const missed = truth.filter((mode: Mode): boolean => {
    const gap = Math.min(...truth.map((other: Mode): number => distance(other, mode) || Infinity));
    const reach = Math.min(CLOSE.gap * gap, CLOSE.size * modulus(mode)) + mode.error;
    const close = roots
      .filter((root: MethodRoot): boolean => distance(root, mode) <= reach)
      .toSorted((a: Point, b: Point): number => distance(a, mode) - distance(b, mode));
    for (const root of close.slice(0, mode.multiplicity)) genuine.set(root, mode);
    return total(close) < mode.multiplicity;
  });
  return { genuine, missed };
}

export function finiteMatrixSpectrum(scene: Scene, main: Spectrum, roots: Roots): MethodSpectrum {
  for (const { re, im } of main.modes) roots.from({ re, im });
  const missing = roots.complete(main.window);
  const inside = roots.within(main.window);
  const { missed, genuine: paired } = pairUp(main.modes, inside);
  const isNew = (mode: Mode): boolean =>
    main.modes.every((known: Mode): boolean => distance(known, mode) > known.error + mode.error);
  const outside = paired.size < inside.length ? trueModesIn(scene, widened(main.window, SURROUNDINGS)) : [];
  const truth = [...main.modes, ...outside.filter(isNew)];
  const genuine = new Map([...paired, ...pairUp(truth, inside).genuine]);

  const modes = asModes(
    inside.map((root: MethodRoot) => ({
      ...root,
      distance: Math.min(...truth.map((mode: Mode): number => distance(mode, root))),
      error:
        Math.min(...truth.map((mode: Mode): number => distance(mode, root) + mode.error)) +
        Number.EPSILON * modulus(root),
      rootError: root.error,
      spurious: !genuine.has(root),
      n: genuine.get(root)?.n ?? null,
    })),
    ({ n }) => n,
  );
  const spurious = modes.filter((mode: MethodMode): boolean => mode.spurious === true);
  const faults = [
    spurious.length > 0 &&
      `This matrix has ${counted(spurious.length, "spurious root")} in the window, standing for no true mode: ${named(spurious)}.`,
    missed.length > 0 &&
      `This matrix misses ${counted(missed.length, "true mode")}, having no root close by in the window: ${named(missed)}.`,
    missing === "untrusted" &&
      "The roots of this matrix could not be counted: on the window's edge its determinant is rounding noise. Try a Chebyshev grid, fewer points, or extended precision by asking for digits.",
    typeof missing === "number" && missing > 0 && `This matrix has ${counted(missing, "more root")} than were found.`,
  ].filter((fault) => fault !== false);
  const doubt = main.complete ? [] : ["The true modes are not all known here, so a root called spurious may not be."];
  return {
    ...main,
    modes,
    count: total(modes) + (typeof missing === "number" ? missing : 0),
    complete: main.complete && faults.length === 0,
    warnings: [...main.warnings, ...faults, ...(spurious.length > 0 ? doubt : [])],
  };
}
