/** Every mode in a scene's window, each with an error bound, or the reason why not. */
import { folded, isMirrorImage } from "../potential/symmetry.ts";
import { buildPotential, kindOf } from "../potential/build.ts";
import { wallLaw } from "../potential/ends.ts";
import { formulaWarnings } from "../potential/readings.ts";
import type { Potential } from "../potential/types.ts";
import type { Scene, Window } from "../scene/types.ts";
import { Cache } from "./cache.ts";
import { CAVEATS, gapWarnings, hidesModes, quotable } from "./caveats.ts";
import { solveInDefaultWindow } from "./default-window.ts";
import { buildDeterminant, type Determinant } from "./determinant.ts";
import { withDetours } from "./detours.ts";
import { depthLimit } from "./layout.ts";
import { inOrder, toModes } from "./modes.ts";
import { SPARE_MODES, numberOvertones, type Survey } from "./overtones.ts";
import { scanInParts, type Build, type Part } from "./parts.ts";
import { over, relative, scaled } from "./scan/arithmetic.ts";
import { contains, sampleAt } from "./scan/contour.ts";
import { newtonStep } from "./scan/polish.ts";
import { intersection, wallGaps } from "./scan/regions.ts";
import { MAIN } from "./scheme.ts";
import { growingBeforeWall, growingModesOutside } from "./stability.ts";
import type { Mode, Point, Root, Spectrum } from "./types.ts";
import { checkWork, estimatedModes, fractionDone } from "./work.ts";

/** Determinants between two reports of progress. */
const REPORT_EVERY = 32;

/** With nothing to scatter from, the determinant is 2iω; the constant Ψ at ω = 0 does not ring. */
export function isFree({ terms, shells }: Potential): boolean {
  return terms.length === 0 && shells.length === 0;
}

/** Whether two determinants of nearly equal scenes are also normalised alike, so that one's slopes serve the other. */
function isAlike(a: Determinant, b: Determinant): boolean {
  return a.normalisation === b.normalisation && Math.abs(a.width - b.width) * a.reach < 1e-3;
}

function report(parts: Part[], modes: Mode[], window: Window): Spectrum {
  const total = (key: "missing" | "unconfirmed"): number =>
    parts.reduce((sum, { scan }) => sum + (scan?.[key] ?? 0), 0);
  const [missing, unconfirmed] = [total("missing"), total("unconfirmed")];
  const all = parts.flatMap(({ excluded }) => excluded);
  const excluded = [...new Map(all.map((gap) => [JSON.stringify(gap), gap])).values()];
  const warnings = [...gapWarnings(excluded), ...new Set(parts.flatMap(({ warning }) => warning ?? []))];
  if (missing !== 0) warnings.push(CAVEATS.miscount(missing));
  if (unconfirmed > 0) warnings.push(CAVEATS.unconfirmed(unconfirmed));
  const listed = modes.reduce((sum: number, mode: Mode): number => sum + mode.multiplicity, 0);
  const isSure = parts.every(({ scan }) => !scan?.missing) && unconfirmed === 0;
  const complete = isSure && !hidesModes(excluded);
  const unstable = modes.some((mode: Mode): boolean => mode.kind === "growing");
  return { modes, count: Math.max(0, listed + missing), complete, warnings, window, excluded, unstable };
}

/** Solves one scene after another, keeping blocks and modes from each as a start for the next. */
export class Solver {
  /** Determinants taken by the last solve. */
  evaluations: number = 0;
  /** Told now and then what fraction of a solve is done, by estimate. */
  onProgress: ((fraction: number) => void) | undefined;
  private progress: { evaluations: number; fraction: number } = { evaluations: 0, fraction: 0 };
  private readonly cache: Cache = new Cache();
  private seeds: Point[] = [];
  /** The last answer, with the root behind each mode and the determinant that they are roots of. */
  private last: { modes: Mode[]; roots: Root[]; determinant: Determinant } | undefined;
  /** The seeds that lay just outside the window. */
  private outside: Point[] = [];
  /** For each list of modes that is sure, what `numbered` needs. */
  private surveys: Map<Mode[], Survey> = new Map();

  private isSketching: boolean = false;

  /** As `solve`, but unconfirmed, and with wide bounds on the modes that are where expected; see `scan/sketch.ts`. */
  sketch(scene: Scene, expected: Point[] | undefined, potential: Potential = buildPotential(scene)): Spectrum {
    this.isSketching = true;
    try {
      return this.solve(scene, expected, potential);
    } finally {
      this.isSketching = false;
    }
  }

  /** `expected` are guesses at the modes, in place of the last scene's. They change the speed, never the answer. */
  solve(scene: Scene, expected?: Point[], potential: Potential = buildPotential(scene)): Spectrum {
    if (expected) this.seeds = [...expected, ...this.outside];
    this.cache.nextGeneration();
    this.evaluations = 0;
    this.surveys = new Map();
    this.progress = { evaluations: 0, fraction: 0 };
    const solveIn = (window: Window): Spectrum => this.solveIn(potential, window);
    const spectrum = scene.window ? solveIn(scene.window) : solveInDefaultWindow(potential, solveIn);
    spectrum.warnings.unshift(...formulaWarnings(scene));
    const law = wallLaw(potential);
    if (law) {
      const { count, mayHaveMore } = growingBeforeWall(potential, law, spectrum, (seen, box, scheme) =>
        buildDeterminant(seen, box, scheme, this.cache),
      );
      spectrum.unstable ||= count > 0;
      if (count > 0 || (mayHaveMore && !spectrum.unstable)) spectrum.warnings.push(CAVEATS.wallGain(count));
      return spectrum;
    }
    const { count: unseen, searchedTo } = growingModesOutside(potential, spectrum, (axis: Window): Determinant =>
      buildDeterminant(potential, axis, MAIN, this.cache),
    );
    spectrum.unstable ||= unseen > 0;
    if (unseen > 0) spectrum.warnings.push(CAVEATS.unstable(unseen, searchedTo === undefined));
    else if (searchedTo !== undefined && !spectrum.unstable)
      spectrum.warnings.push(CAVEATS.maybeUnstable(quotable(searchedTo)));
    return spectrum;
  }

  /** The modes in a window alone, without the search for an instability outside it. */
  solveWithin(potential: Potential, window: Window): Spectrum {
    this.cache.nextGeneration();
    this.evaluations = 0;
    this.surveys.clear();
    return this.solveIn(potential, window);
  }

  /** Gives the modes of this solver's latest answer their overtone numbers, which takes a search outside the window. */
  numbered(spectrum: Spectrum, pace: keyof typeof SPARE_MODES): Spectrum {
    const survey = this.surveys.get(spectrum.modes);
    if (survey) numberOvertones(spectrum.modes, spectrum.window, survey, SPARE_MODES[pace]);
    return spectrum;
  }

  /** How far each mode moves in a scene that differs very slightly: one Newton step on that scene's determinant. */
  drift(scene: Scene, window: Window, modes: Mode[]): { shifts: Point[]; branchCut: boolean; kind?: string } {
    const potential = withDetours(buildPotential(scene), window);
    if (isFree(potential) || window.im[0] >= window.im[1]) return { shifts: [], branchCut: false };
    const bottom = Math.max(window.im[0], -depthLimit(potential).depth);
    const determinant = buildDeterminant(potential, { re: window.re, im: [bottom, window.im[1]] }, MAIN, this.cache);
    const slopes = this.last?.modes === modes && isAlike(this.last.determinant, determinant) ? this.last.roots : [];
    const shifts = modes.map((mode: Mode, index: number): Point => {
      const slope = mode.re >= 0 ? slopes.at(index)?.slope : undefined;
      if (!slope) return newtonStep(determinant, mode, mode.error);
      return scaled(over(relative(sampleAt(determinant, mode.re, mode.im, "bare"), slope.log), slope), -1);
    });
    this.evaluations += determinant.evaluations;
    return { shifts, branchCut: determinant.branchCut, kind: kindOf(potential) };
  }

  private advance(room: number): void {
    const { progress } = this;
    if (++progress.evaluations % REPORT_EVERY !== 0) return;
    progress.fraction = Math.max(progress.fraction, fractionDone(progress.evaluations, room));
    this.onProgress?.(progress.fraction);
  }

  private solveIn(whole: Potential, window: Window): Spectrum {
    if (isFree(whole) && whole.range[1] === Infinity) {
      // Only where R is infinite does a wave leave the wall with none arriving.
      const law = wallLaw(whole);
      const excluded = law ? wallGaps(law, window, 1e-3 * (window.im[1] - window.im[0]), 0) : [];
      return report(
        [{ scan: undefined, determinant: undefined, excluded: excluded.filter((gap) => intersection(gap, window)) }],
        [],
        window,
      );
    }
    const seen = withDetours(whole, window);
    checkWork(seen, window);
    const room = estimatedModes(seen, window);
    const used: Determinant[] = [];
    const build: Build = (potential, part, scheme) => {
      const determinant = buildDeterminant(potential, part, scheme, this.cache);
      if (this.onProgress) determinant.onEvaluate = (): void => this.advance(room);
      used.push(determinant);
      return determinant;
    };
    const parts = scanInParts(whole, window, build, this.seeds, this.isSketching);
    this.seeds = parts.flatMap(({ scan }) => scan?.seeds ?? []);
    this.outside = this.seeds.filter((seed: Point): boolean => !contains(folded(window), seed));
    for (const determinant of used) this.evaluations += determinant.evaluations;
    const roots = inOrder(parts.flatMap(({ scan }) => scan?.roots ?? []));
    const spectrum = report(parts, toModes(roots), window);
    const main = parts.length === 1 ? parts[0].determinant : undefined;
    this.last = main && { modes: spectrum.modes, roots, determinant: main };
    if (parts[0].scan && parts.every(({ scan }) => !scan?.missing && !scan?.unconfirmed)) {
      this.surveys.set(spectrum.modes, {
        potential: whole,
        known: main ? parts[0].scan.seeds : roots.filter((root) => !isMirrorImage(root)),
        searched: spectrum.complete ? folded(window) : undefined,
        build: (box) => build(withDetours(whole, box), box, MAIN),
      });
    }
    return spectrum;
  }
}

/** Throws `InputError` for a scene that is not physical or is past a limit. */
export function solve(scene: Scene, onProgress?: Solver["onProgress"]): Spectrum {
  const solver = new Solver();
  solver.onProgress = onProgress;
  return solver.numbered(solver.solve(scene), "patient");
}
