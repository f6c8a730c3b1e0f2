/** Overtone numbers for deep modes: every ringing mode above them is found, strip by strip, inside the window or not. */
import { folded, inRightHalf, isMirrorImage } from "../potential/symmetry.ts";
import { LIMITS } from "../scene/limits.ts";
import type { Window } from "../scene/types.ts";
import { buildDeterminant, depthOf, type Scannable } from "../spectrum/determinant.ts";
import { withDetours } from "../spectrum/detours.ts";
import { depthLimit } from "../spectrum/layout.ts";
import { isNumberable, rank, zerosWithin } from "../spectrum/overtones.ts";
import { ringingLimit } from "../spectrum/ringing-limit.ts";
import type { Mode, Root, Spectrum } from "../spectrum/types.ts";
import { WIDEN, type Deepener } from "./deepener.ts";
import { united } from "./merge.ts";
import { isOutOfReach, type Problem } from "./problem.ts";
import { bandsOf, bitsLimit, columnsOf, TARGET, workOf } from "./tiles.ts";

/** A strip goes right until the determinant's descent is below this fraction of its length. */
const NO_ECHO = 0.25;
/** It may have room for this many modes, and take this fraction of the limit on work. */
const MOST = { modes: 1000, work: 0.1 };

type Range = Window["im"];

interface Surveyed {
  zeros: Root[];
  /** No mode above the strip's bottom lies beyond this. */
  right: number;
}

/** From the top down to `deepest`. Below the line where doubles give out they are the bands, whose determinants are at hand. */
function stripsOf(deepener: Deepener, shallow: Spectrum, deepest: number): Range[] {
  const [problem] = deepener.problems;
  const window = folded(shallow.window);
  // No mode off the axis grows, and the top keeps clear of those that hardly decay.
  const top = 0.5 / problem.lengthFor(window);
  const bands = deepener
    .plan(shallow)
    .tiles.flatMap(({ kind, box }) => (kind === "band" && box.re[0] <= window.re[0] ? [box] : []));
  const line = bands.at(0)?.im[1] ?? Math.max(window.im[0], deepest - top);
  const above = line < 0 ? bandsOf(problem, { re: window.re, im: [line, top] }) : [];
  return [...above, ...bands]
    .filter(({ im }) => im[1] > deepest)
    .map(({ im }, index) => [Math.max(im[0], deepest - top), index === 0 ? top : im[1]]);
}

function surveyOne(
  deepener: Deepener,
  problem: Problem,
  least: Window,
  widest: number,
  all: Root[],
): Surveyed | undefined {
  const { parity } = problem;
  const known = all.filter((root) => root.parity === parity);
  const { im } = least;
  for (let right = least.re[1]; right <= widest; right *= WIDEN) {
    const strip: Window = { re: [0, right], im };
    if (workOf(problem, strip) > MOST.work * LIMITS.deepWork || problem.bitsFor(strip, TARGET) > bitsLimit()) break;
    const columns = columnsOf(problem, strip);
    // Beneath a row of modes an echo outweighs the direct wave. If one does at the corner, the row goes on beyond it.
    const last = deepener.serving(problem, columns[columns.length - 1]);
    if (last.descent({ re: right, im: im[0] }) > NO_ECHO * last.length) continue;
    const lists = columns.map((box) => zerosWithin(box, { known, build: () => deepener.serving(problem, box) }));
    if (lists.includes(undefined)) break;
    return { zeros: united(lists as Root[][]).map((root) => ({ ...root, parity })), right };
  }
  return undefined;
}

/** Undefined if the zeros cannot all be found at a fair cost. With the `right` of a deeper strip, doubles are tried first. */
function survey(deepener: Deepener, im: Range, known: Root[], right: number | undefined): Surveyed | undefined {
  const { potential, problems } = deepener;
  if (right !== undefined && depthOf({ re: [0, right], im }) < depthLimit(potential).depth) {
    const build = (box: Window): Scannable => buildDeterminant(withDetours(potential, box), box);
    const zeros = zerosWithin({ re: [0, right], im }, { known, build });
    if (zeros) return { zeros, right };
  }
  const widest = (MOST.modes * Math.PI) / problems[0].lengthFor({ re: [0, Math.hypot(...im)], im });
  const seen = known.filter((root) => root.im >= im[0]).map(({ re, error }) => re + error);
  const least: Window = { re: [0, Math.max(ringingLimit(potential, widest)(-im[0]), ...seen)], im };
  try {
    const halves = problems.flatMap((problem) => surveyOne(deepener, problem, least, widest, known) ?? []);
    if (halves.length < problems.length) return undefined;
    return { zeros: halves.flatMap(({ zeros }) => zeros), right: Math.max(...halves.map((half) => half.right)) };
  } catch (error) {
    if (isOutOfReach(error)) return undefined;
    throw error;
  }
}

/** Gives `n` to the modes that `shallow` lacks, down to the first strip that cannot be surveyed. */
export function withNumbers(deepener: Deepener, spectrum: Spectrum, shallow: Spectrum): Spectrum {
  const { modes, window } = spectrum;
  const isNew = (mode: Mode): boolean => !shallow.modes.some(({ re, im }) => re === mode.re && im === mode.im);
  const isUnnumbered = ({ kind, n }: Mode): boolean => kind === "ringing" && n === null;
  const deepest = Math.min(...modes.filter((mode) => isUnnumbered(mode) && isNew(mode)).map(({ im }) => im));
  const hasStrip = spectrum.excluded.some(({ reason }) => reason === "distant");
  if (!(deepest < 0) || hasStrip || !isNumberable(deepener.potential, deepener.problems[0].lengthFor(folded(window))))
    return spectrum;
  const known = united([modes.filter((mode) => !isMirrorImage(mode)), modes.map(inRightHalf)]);
  let sure: (Surveyed & { bottom: number })[] = [];
  for (const im of stripsOf(deepener, shallow, deepest).toReversed()) {
    const found = survey(deepener, im, known, sure.at(-1)?.right);
    sure = found ? [...sure, { ...found, bottom: im[0] }] : [];
  }
  const ringing = united(sure.map(({ zeros }) => zeros)).filter(({ re, error }) => re > error);
  const bottom = sure.at(0)?.bottom ?? Infinity;
  const withNumber = (mode: Mode): Mode =>
    isUnnumbered(mode) && mode.im >= bottom ? { ...mode, n: rank(mode, ringing) } : mode;
  return { ...spectrum, modes: modes.map(withNumber) };
}
