/** Which parts of a window doubles have left wanting, as tiles of the right half-plane that can be scanned apart. */
import { folded } from "../potential/symmetry.ts";
import { LIMITS, grouped } from "../scene/limits.ts";
import type { Window } from "../scene/types.ts";
import { quotable, subjectOf } from "../spectrum/caveats.ts";
import { withDetours } from "../spectrum/detours.ts";
import { modulus } from "../spectrum/scan/arithmetic.ts";
import { contains } from "../spectrum/scan/contour.ts";
import type { Exclusion, Mode, Point, Spectrum } from "../spectrum/types.ts";
import { estimatedBlocks, estimatedModes } from "../spectrum/work.ts";
import type { Problem } from "./problem.ts";
import { discOf, hull, isPoor, type Deepening, type Tile } from "./wanted.ts";

/** The bits wanted of a determinant for each zero of a cluster: those of a double, and a few to tell them by. */
export const TARGET = 64;
/** Each band is this many times as deep as the one above. Most of a band's cost is in making its determinant. */
const BAND_RATIO = 3;
/** So what is left above a band is taken into it, if that is within this factor. */
const LAST_BAND = 2.5;
/** With fewer bits than this a band costs less than setting up another. */
const CHEAP_BITS = 256;
/** Poor modes at this fraction of the depth where doubles give out, or deeper, are taken in by the bands. */
const BESIDE = 0.3;
/** A Taylor step spans about this many blocks. */
const BLOCKS_PER_STEP = 4;
/** A better bound for a mode that is already listed is worth this fraction of the limit on work. */
const LUXURY = 0.1;
/** Beside a bump on an uncut tail each patch takes some ten seconds, so a bound up to this fraction of |ω| is left. */
const BEARABLE = 1e-5;
/** The strip beside a distant horizon is searched along the real axis if that takes no more bits than this: a minute or so. */
const STRIP_BITS = 640;
/** Where the real axis is too long, bands leave out a strip that is this fraction of their depth wide. */
const WEDGE = 0.15;

export const bitsLimit = (): number => LIMITS.digits * Math.log2(10);

/** Along a complex path the steps suit one size of ω, so a band is then cut at each octave. */
export function columnsOf(problem: Problem, { re, im }: Window): Window[] {
  const edges = [re[0]];
  const least = Math.max(-im[0], im[1], re[0]);
  if (problem.cuts) for (let edge = least; 1.3 * edge < re[1]; edge *= 2) if (edge > 1.3 * re[0]) edges.push(edge);
  return edges.map((edge, k) => ({ re: [edge, edges.at(k + 1) ?? re[1]], im }));
}

/** From the top down. */
export function bandsOf(problem: Problem, { re, im }: Window): Window[] {
  const bands: Window[] = [];
  for (let bottom = im[0]; ; bottom /= BAND_RATIO) {
    const top = bottom / BAND_RATIO;
    const isLast =
      top / LAST_BAND >= Math.min(0, im[1]) || problem.bitsFor({ re, im: [bottom, bottom] }, TARGET) <= (problem.cuts ? TARGET : CHEAP_BITS); // prettier-ignore
    bands.unshift({ re, im: [bottom, isLast ? im[1] : top] });
    if (isLast) return bands;
  }
}

export function workOf({ potential }: Problem, box: Window): number {
  const steps = potential.junctions.length + estimatedBlocks(potential, box) / BLOCKS_PER_STEP + 1;
  return steps * (1 + estimatedModes(potential, box));
}

function tileOf(problem: Problem, box: Window, kind: Tile["kind"], modes: Mode[]): Tile {
  const seeds = modes.filter((mode) => contains(box, mode));
  const target = TARGET * Math.min(3, Math.max(1, ...seeds.map(({ multiplicity }) => multiplicity)));
  const grown = hull([box, ...seeds.map(discOf)]);
  const cost = workOf(problem, grown) * problem.bitsFor(grown, target) ** 3;
  return { box: grown, kind, seeds, target, cost };
}

/** Boxes round the modes, each within an octave of |ω| and, for the sake of a complex path, an eighth of a turn. */
function groupsOf(modes: Mode[]): Window[] {
  const groups: Mode[][] = [];
  const sector = ({ re, im }: Point): number => Math.round(Math.atan2(im, re) / (Math.PI / 4));
  for (const mode of modes.toSorted((a, b) => modulus(a) - modulus(b))) {
    const group = groups.find(([first]) => modulus(mode) <= 2 * modulus(first) && sector(mode) === sector(first));
    if (group) group.push(mode);
    else groups.push([mode]);
  }
  return groups.map((group) => hull(group.map(discOf)));
}

/** Why the region cannot be searched, as the end of a sentence; undefined if it can. */
function obstacle(problem: Problem, { re, im }: Window): string | undefined {
  const limitAt = (bottom: number): string | undefined => {
    const box: Window = { re, im: [bottom, im[1]] };
    if (!(problem.bitsFor(box, TARGET) <= bitsLimit())) return `more than the limit of ${LIMITS.digits} digits`;
    if (workOf(problem, box) <= LIMITS.deepWork) return undefined;
    return `extended precision for more than the limit of ${grouped(LIMITS.deepWork)} modes times steps`;
  };
  const limit = limitAt(im[0]);
  if (!limit) return undefined;
  let [deep, shallow] = im;
  for (let step = 0; step < 16; step++) {
    const middle = (deep + shallow) / 2;
    if (limitAt(middle)) deep = middle;
    else shallow = middle;
  }
  // Where the digits do not grow up to the limit but jump past it, a tail outweighs all that lies before it.
  if (problem.bitsFor({ re, im: [deep, im[1]] }, TARGET) === Infinity)
    return "there a tail of V cannot be followed, even in extended precision";
  const within = shallow < 1.1 * im[1] && shallow < 0 ? ` (one that ends at Im ω = ${quotable(shallow)} is within it)` : ""; // prettier-ignore
  return `the whole window would need ${limit}${within}`;
}

export function planDeepening(problem: Problem, spectrum: Spectrum): Deepening {
  const window = folded(spectrum.window);
  const modes = spectrum.modes.map((mode) => ({ ...mode, re: Math.abs(mode.re) }));
  const tops = spectrum.excluded.filter(({ reason }) => reason === "untrusted").map(({ im }) => im[1]);
  const isDoubted = spectrum.warnings.some((warning) => subjectOf(warning) === "doubt");
  let poor = modes.filter((mode) => isPoor(mode, spectrum));
  const tiles: Tile[] = [];
  let skipped: Exclusion | undefined;
  if (isDoubted || tops.length > 0) {
    const line = isDoubted ? window.im[1] : Math.max(...tops);
    const beside = poor.filter(({ im }) => im <= Math.max(line, BESIDE * line));
    let region: Window = { re: window.re, im: [window.im[0], Math.max(line, ...beside.map(({ im }) => im))] };
    const cause = obstacle(problem, region);
    if (cause) {
      // Away from the imaginary axis a distant horizon can be reached through complex x, for far fewer digits.
      const edge = -WEDGE * region.im[0];
      skipped = { re: [0, edge], im: region.im, reason: "distant" };
      region = { re: [edge, region.re[1]], im: region.im };
      const isDistant = withDetours(problem.potential, region) !== problem.potential;
      if (isDoubted || !isDistant || edge <= window.re[0] || edge >= window.re[1] || obstacle(problem, region))
        return { tiles, cause };
    }
    for (const band of bandsOf(problem, region))
      for (const box of columnsOf(problem, band)) tiles.push(tileOf(problem, box, "band", modes));
    poor = poor.filter((mode) => !beside.includes(mode));
  }
  let spare = LUXURY * LIMITS.deepWork;
  if (problem.cuts && problem.potential.terms.some(({ decay }) => decay))
    poor = poor.filter((mode) => mode.multiplicity > 1 || mode.error > BEARABLE * modulus(mode));
  const patches = groupsOf(poor).filter(
    (box) => problem.bitsFor(box, TARGET) <= bitsLimit() && (spare -= workOf(problem, box)) >= 0,
  );
  const gaps = spectrum.excluded.filter(({ reason }) => reason === "distant").map(folded);
  const strips = (gaps.length > 0 ? [hull(gaps)] : []).filter(
    (box) => problem.bitsFor(box, TARGET) <= STRIP_BITS && workOf(problem, box) <= LUXURY * LIMITS.deepWork,
  );
  const first = [
    ...patches.map((box) => tileOf(problem, box, "patch", modes)),
    ...strips.map((box) => tileOf(problem, box, "strip", modes)),
  ];
  return { tiles: [...first, ...tiles], skipped };
}
