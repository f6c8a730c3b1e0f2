/** Gathers the distinct roots of one method's equation. */
import { isMirrorImage, mirrorOf, withMirror } from "../../potential/symmetry.ts";
import type { Scene, Window } from "../../scene/types.ts";
import type { Point } from "../../spectrum/types.ts";
import type { SolveOptions } from "../options.ts";
import { census } from "../roots/census.ts";
import { type LogFunction, distance, modulus, touches } from "../roots/plane.ts";
import { DOUBLE_DIGITS } from "../roots/settle.ts";
import type { Method, Refined } from "../types.ts";

type Guess = Point & { multiplicity?: number };

export interface MethodRoot extends Refined {
  multiplicity: number;
}

/** A root lost in noise counts as inside the window only if it is this near, relative to |ω|. */
const EDGE = 1e-9;

/** Beyond a double's, so that rounding again to fewer digits all but never meets a tie. */
const SPARE_DIGITS = 2;

function mirrored<Root extends Refined>(root: Root): Root {
  const { re, im } = root.text;
  return { ...mirrorOf(root), text: { re: re === "0" ? re : re.startsWith("-") ? re.slice(1) : `-${re}`, im } };
}

export function total(roots: { multiplicity: number }[]): number {
  return roots.reduce((sum: number, { multiplicity }): number => sum + multiplicity, 0);
}

export class Roots {
  /** Those with Re ω ≥ 0; each stands for its mirror image too. */
  private readonly half: MethodRoot[] = [];
  private readonly tried: Map<string, MethodRoot | undefined> = new Map();
  private readonly refine: (guess: Guess) => Refined | undefined;
  private readonly countable: () => LogFunction[];

  /** `expected` are the guesses to come, by which progress is measured. */
  constructor(method: Method, scene: Scene, { digits, grid, points, onProgress }: SolveOptions, expected: Point[]) {
    const shares = expected.length + (method.countable ? 1 : 0);
    const progress = (fraction: number): void =>
      onProgress?.(Math.min(this.tried.size + fraction, expected.length) / shares);
    // Roots are told apart, and held against their guesses, to at least the digits of a double.
    this.refine = method.prepare(scene, {
      digits: digits && (digits < DOUBLE_DIGITS ? DOUBLE_DIGITS + SPARE_DIGITS : digits),
      grid,
      points,
      onProgress: progress,
    });
    this.countable = (): LogFunction[] => method.countable?.(scene, { digits, grid, points }) ?? [];
  }

  private isSame(a: Refined, b: Refined): boolean {
    return distance(a, b) <= a.error + b.error + Number.EPSILON * modulus(a);
  }

  /** The root that a guess leads to. Two guesses that fall on one root get equal values. */
  from({ re, im, multiplicity = 1 }: Guess): MethodRoot | undefined {
    const key = `${Math.abs(re)},${im}`;
    if (!this.tried.has(key)) {
      const refined = this.refine({ re: Math.abs(re), im, multiplicity });
      let root = refined && { ...(isMirrorImage(refined) ? mirrored(refined) : refined), multiplicity };
      const twin = this.half.find((other: MethodRoot): boolean => root !== undefined && this.isSame(root, other));
      if (twin) root = twin;
      else if (root) this.half.push(root);
      this.tried.set(key, root);
    }
    const root = this.tried.get(key);
    return root && re < 0 && root.re !== 0 ? mirrored(root) : root;
  }

  all(): MethodRoot[] {
    return this.half.flatMap((root: MethodRoot): MethodRoot[] => withMirror(root, mirrored));
  }

  within(window: Window): MethodRoot[] {
    const blur = (root: MethodRoot): number => Math.min(root.error, EDGE * modulus(root));
    return this.all().filter((root: MethodRoot): boolean => touches(window, root, blur(root)));
  }

  /**
   * Counts the zeros in the window by the method's own argument principle, and gathers those not yet known. Gives how
   * many it could not locate; `untrusted` if F is noise on the contour, and `uncounted` if the method has no count.
   */
  complete(window: Window): number | "untrusted" | "uncounted" {
    let result: number | "untrusted" | "uncounted" = "uncounted";
    for (const logF of this.countable()) {
      const known = this.all().flatMap((root: MethodRoot): Point[] => Array<Point>(root.multiplicity).fill(root));
      const others = census(logF, window, known);
      result = "untrusted";
      if (!others) continue;
      const before = new Set(this.half);
      const gained = new Set<string>();
      result = others.missing;
      for (const zero of others.found) {
        const root = this.from(zero);
        const old = [...before].find((other) => other.re === Math.abs(root?.re ?? NaN) && other.im === root?.im);
        if (root && !old && !gained.has(`${root.re},${root.im}`)) gained.add(`${root.re},${root.im}`);
        // A zero that is left when a root has been divided out, and lies within its error, makes it multiple.
        else if (old?.re === 0 && distance(zero, old) <= old.error) old.multiplicity++;
        else result++;
      }
      if (result === 0) break;
    }
    return result;
  }
}
