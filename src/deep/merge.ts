/** Joins what the tiles gave to the spectrum from doubles. */
import { folded, inRightHalf, withMirror } from "../potential/symmetry.ts";
import type { Window } from "../scene/types.ts";
import { CAVEATS, gapWarnings, hidesModes, quotable, subjectOf } from "../spectrum/caveats.ts";
import { inOrder, toModes } from "../spectrum/modes.ts";
import { contains, distance } from "../spectrum/scan/contour.ts";
import { intersection } from "../spectrum/scan/regions.ts";
import { zerosIn } from "../spectrum/scan/root-set.ts";
import type { Exclusion, Mode, Root, Spectrum } from "../spectrum/types.ts";
import { discOf, encloses, hull, type Deepening, type Harvest } from "./wanted.ts";

const CAUSES = {
  waiting: "the search in extended precision has not gone further",
  failed: "there even extended precision does not give a sure count",
};

export function isSameZero(a: Root, b: Root): boolean {
  const isOfOneParity = !a.parity || !b.parity || a.parity === b.parity;
  return isOfOneParity && distance(inRightHalf(a), inRightHalf(b)) <= a.error + b.error;
}

/** The lists together. Where two overlap they hold the same zeros, which are taken from the earlier. */
export function united(lists: Root[][]): Root[] {
  return lists.reduce((all, list) => [...all, ...list.filter((root) => !all.some((is) => isSameZero(is, root)))], []);
}

/** The gaps with a tile's, which lie in the right half-plane. Pieces of one strip become one. */
function withGaps(excluded: Exclusion[], gaps: Exclusion[], window: Window): Exclusion[] {
  const all = [...excluded];
  for (const { re, im, reason } of gaps) {
    const sides: Window["re"][] = re[0] <= 0 ? [[-re[1], re[1]]] : [re, [-re[1], -re[0]]];
    for (const part of sides.flatMap((side) => intersection({ re: side, im }, window) ?? [])) {
      const width = ({ re: [low, high] }: Window): number => high - low;
      const index = all.findIndex(
        (gap) =>
          gap.reason === reason &&
          intersection(gap, { re: part.re, im: [-Infinity, Infinity] }) &&
          gap.im[0] <= part.im[1] &&
          part.im[0] <= gap.im[1] &&
          Math.abs(Math.log(width(gap) / width(part))) < 2,
      );
      if (index < 0) all.push({ ...part, reason });
      else all[index] = { ...hull([all[index], part]), reason };
    }
  }
  return all;
}

/** A mode keeps the number of the one that it sharpens. */
function inheritedNumber(mode: Mode, old: Mode[]): number | null {
  const before = old.filter((each) => isSameZero(each, mode) && each.kind === mode.kind);
  return before.length > 0 && before.every((each) => each.multiplicity === mode.multiplicity && each.n === before[0].n)
    ? before[0].n
    : null;
}

/** `harvests` are those of the first tiles, in order; undefined for one that failed. */
export function merged(
  spectrum: Spectrum,
  { tiles, cause, skipped }: Deepening,
  harvests: (Harvest | undefined)[],
): Spectrum {
  const { window } = spectrum;
  const stop = tiles.findIndex(({ kind }, index) => kind === "band" && !harvests[index]);
  const isWhole = !cause && stop < 0;
  const isDoubted = spectrum.warnings.some((warning) => subjectOf(warning) === "doubt");
  // Bands count only down to the first that is missing, so that one line parts the listed modes from the rest.
  const done = tiles.flatMap((tile, index) => {
    const harvest = harvests.at(index);
    const counts = tile.kind !== "band" || stop < 0 || (index < stop && !isDoubted);
    return harvest && counts ? [{ ...tile, ...harvest }] : [];
  });
  const tops = spectrum.excluded.filter(({ reason }) => reason === "untrusted").map(({ im }) => im[1]);
  const reached = stop < 0 || isDoubted ? Infinity : quotable(tiles[stop].box.im[1]);
  const line = isWhole || tops.length === 0 ? -Infinity : Math.min(Math.max(...tops), reached);

  const kept = spectrum.modes.filter((mode) => !done.some(({ box }) => encloses(box, discOf(mode))));
  const found = united([kept, ...done.map(({ roots }) => roots)]).slice(kept.length);
  const listed = found
    .flatMap((root) => withMirror(root))
    .filter((root) => contains(window, root, root.error) && root.im + root.error >= line);
  const modes = toModes(inOrder([...kept, ...listed]));
  for (const mode of modes) mode.n = inheritedNumber(mode, spectrum.modes);

  const searched: Window = { re: window.re, im: [Math.max(line, window.im[0]), window.im[1]] };
  const gaps = done.flatMap(({ kind, excluded }) => (kind === "patch" ? [] : excluded));
  const isOpen = (gap: Exclusion): boolean =>
    gap.reason !== "untrusted" &&
    !(gap.reason === "distant" && done.some(({ kind, box }) => kind === "strip" && encloses(box, folded(gap))));
  const excluded = withGaps(spectrum.excluded.filter(isOpen), skipped ? [...gaps, skipped] : gaps, searched);
  const warnings = spectrum.warnings.filter((warning) => {
    const subject = subjectOf(warning);
    return subject === "doubt" ? !isWhole : !subject;
  });
  warnings.push(...gapWarnings(excluded));
  if (line > -Infinity) {
    const why = cause ?? CAUSES[stop < harvests.length ? "failed" : "waiting"];
    excluded.push({ re: window.re, im: [window.im[0], line], reason: "untrusted" });
    warnings.push(line < window.im[1] ? CAVEATS.tooDeep(line, why) : CAVEATS.untrusted(why));
  }
  const isSure = !isDoubted || isWhole;
  return {
    modes,
    count: zerosIn(modes) + (isSure ? 0 : spectrum.count - zerosIn(spectrum.modes)),
    complete: isSure && !hidesModes(excluded),
    warnings,
    window,
    excluded,
    unstable: spectrum.unstable || modes.some(({ kind }) => kind === "growing"),
  };
}

/** With one more mode, from a part that was not searched, and its image if the window holds that. */
export function withMode(spectrum: Spectrum, mode: Mode): Spectrum {
  if (spectrum.modes.some((other) => isSameZero(other, mode))) return spectrum;
  const added = withMirror(mode).filter((each) => contains(spectrum.window, each, each.error));
  const modes = toModes(inOrder([...spectrum.modes, ...added]));
  for (const each of modes) each.n = inheritedNumber(each, spectrum.modes);
  return { ...spectrum, modes, count: spectrum.count + zerosIn(added) };
}
