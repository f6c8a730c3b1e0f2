/** The deep stage for one scene, in tasks that may run on any worker and in any order. */
import { buildPotential } from "../potential/build.ts";
import type { Potential } from "../potential/types.ts";
import type { Scene, Window } from "../scene/types.ts";
import { scanWindow, type Scan } from "../spectrum/scan/scan.ts";
import type { Root, Spectrum } from "../spectrum/types.ts";
import { estimatedModes, fractionDone } from "../spectrum/work.ts";
import { DeepDeterminant, type Request } from "./determinant.ts";
import { isOutOfReach, Problem } from "./problem.ts";
import { planDeepening, TARGET } from "./tiles.ts";
import { encloses, type Deepening, type Harvest, type Tile } from "./wanted.ts";

/** Bits beyond a tile's target for each attempt at it. The last does not grade its steps. */
const ATTEMPTS = [0, 64, 192];
/** The confirming determinant has this many more bits, and so other steps and other ends. */
const APART = 32;
/** A tile is scanned again while a bound is above this fraction of |ω|. A cluster might yet come apart. */
const SHARP = { simple: 1e-11, cluster: 1e-13 };
/** Determinants kept for the survey. Each holds a few megabytes. */
const KEPT = 6;
/** A survey for `n` goes further right by this factor a time. */
export const WIDEN = 1.2;

type OnProgress = (fraction: number) => void;

export class Deepener {
  readonly potential: Potential;
  /** One for each parity. */
  readonly problems: Problem[];
  private kept: { problem: Problem; determinant: DeepDeterminant }[] = [];

  constructor(scene: Scene) {
    const potential = (this.potential = buildPotential(scene));
    const parities = potential.isEven ? (["even", "odd"] as const) : [undefined];
    this.problems = parities.map((parity) => new Problem(scene, potential, parity));
  }

  plan(spectrum: Spectrum): Deepening {
    return planDeepening(this.problems[0], spectrum);
  }

  /** Undefined if the tile cannot be counted. */
  scan(tile: Tile, onProgress?: OnProgress): Harvest | undefined {
    const harvest: Harvest = { roots: [], excluded: [] };
    let evaluations = 0;
    const room = estimatedModes(this.potential, tile.box);
    for (const problem of this.problems) {
      const scan = this.scanWith(problem, tile, () => onProgress?.(fractionDone(++evaluations, room)));
      if (!scan) return undefined;
      const { parity } = problem;
      for (const { re, im, error, multiplicity } of scan.roots)
        if (re >= 0) harvest.roots.push({ re, im, error, multiplicity, ...(parity && { parity }) });
      harvest.excluded.push(...scan.excluded);
    }
    return harvest;
  }

  private scanWith(problem: Problem, { box, kind, seeds, target }: Tile, onEvaluate: () => void): Scan | undefined {
    const own = seeds.filter(({ parity }) => parity === problem.parity);
    const served = kind === "patch" ? box : this.widened(problem, box);
    const scale = 1 / problem.lengthFor(box);
    const isSharp = ({ re, im, error, multiplicity }: Root): boolean =>
      error <= SHARP[multiplicity > 1 ? "cluster" : "simple"] * (Math.hypot(re, im) || scale);
    let best: Scan | undefined;
    for (const more of ATTEMPTS) {
      const request: Request = { box: served, target: target + more, isGraded: more !== ATTEMPTS.at(-1) };
      try {
        const main = this.determinant(problem, request);
        main.onEvaluate = onEvaluate;
        const check = (): DeepDeterminant =>
          new DeepDeterminant(problem, { ...request, target: request.target + APART, like: main });
        const scan = scanWindow(main, check, box, best?.seeds ?? own);
        main.onEvaluate = undefined;
        if (!scan || scan.missing !== 0 || scan.unconfirmed > 0) continue;
        best = scan;
        if (scan.roots.every(isSharp)) break;
      } catch (error) {
        if (isOutOfReach(error)) break;
        throw error;
      }
    }
    return best;
  }

  private determinant(problem: Problem, request: Request): DeepDeterminant {
    const determinant = new DeepDeterminant(problem, request);
    this.kept = [{ problem, determinant }, ...this.kept.slice(0, KEPT - 1)];
    return determinant;
  }

  /** A band's determinant serves the survey too, where that costs little more. */
  private widened(problem: Problem, box: Window): Window {
    const depth = Math.max(0, -box.im[1]);
    const right = Math.max(depth, problem.cuts ? 0 : WIDEN * box.re[1]);
    const wide: Window = { re: [0, Math.max(box.re[1], right)], im: box.im };
    const isCheap = box.re[0] <= Math.max(depth, problem.cuts ? 0 : box.re[1] / 2);
    return isCheap && problem.bitsFor(wide, TARGET) <= problem.bitsFor(box, TARGET) + APART ? wide : box;
  }

  /** A determinant for a box: one that a scan has left, if any serves. */
  serving(problem: Problem, box: Window): DeepDeterminant {
    const kept = this.kept.find((each) => each.problem === problem && encloses(each.determinant.box, box));
    return (
      kept?.determinant ??
      this.determinant(problem, { box: this.widened(problem, box), target: TARGET, isGraded: true })
    );
  }
}
