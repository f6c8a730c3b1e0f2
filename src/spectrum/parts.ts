/** A window as the parts in which it is scanned: by parity about a throat, and beside the strip that a detour leaves out. */
import { halfOf } from "../potential/build.ts";
import type { Potential } from "../potential/types.ts";
import type { Window } from "../scene/types.ts";
import { CAVEATS, quotable } from "./caveats.ts";
import type { Determinant } from "./determinant.ts";
import { withDetours } from "./detours.ts";
import { depthLimit } from "./layout.ts";
import { distance } from "./scan/contour.ts";
import { scanWindow, type Scan } from "./scan/scan.ts";
import { CHECK, MAIN, type Scheme } from "./scheme.ts";
import { trustedBottom } from "./trust.ts";
import type { Exclusion, Point, Root } from "./types.ts";
import { estimatedModes } from "./work.ts";

/** How often the bottom of a window that is too deep is raised before giving up. */
const MAX_RETREATS = 5;
/** The strip beside a detour is searched along the real axis if it has room for no more modes than this. */
const STRIP_MODES = 12;

export type Build = (potential: Potential, window: Window, scheme: Scheme) => Determinant;

export interface Part {
  /** Undefined if none of it can be trusted. */
  scan: Scan | undefined;
  determinant: Determinant | undefined;
  excluded: Exclusion[];
  warning?: string;
}

/** Where the modes are expected, and whether a sketch of them will do. */
interface Start {
  seeds: Point[];
  maySketch: boolean;
}

/** As much of a window as stands clear of the rounding noise. */
function scanTrusted(potential: Potential, window: Window, build: Build, { seeds, maySketch }: Start): Part {
  const limit = depthLimit(potential);
  let { cause } = limit;
  let bottom = window.im[0] >= -limit.depth ? window.im[0] : quotable(-limit.depth);
  let scan: Scan | undefined;
  let determinant: Determinant | undefined;
  for (let retreat = 0; retreat <= MAX_RETREATS && bottom < window.im[1]; retreat++) {
    const part: Window = { re: window.re, im: [bottom, window.im[1]] };
    determinant = build(potential, part, MAIN);
    const check = (): Determinant => build(potential, part, CHECK);
    scan = scanWindow(determinant, maySketch ? undefined : check, part, seeds);
    // Only a full scan may say that something is amiss.
    if (maySketch && scan?.missing) scan = scanWindow(determinant, check, part, seeds);
    if (scan) break;
    cause = "there the determinant is lost in rounding noise";
    if (bottom >= 0) break;
    bottom = quotable(
      retreat === 0
        ? trustedBottom((trial) => build(potential, trial, MAIN), part)
        : bottom + 0.15 * retreat * (Math.min(0, window.im[1]) - bottom),
    );
  }
  if (scan && bottom === window.im[0]) return { scan, determinant, excluded: scan.excluded };
  const untrusted: Exclusion = { re: window.re, im: [window.im[0], scan ? bottom : window.im[1]], reason: "untrusted" };
  const warning = scan ? CAVEATS.tooDeep(bottom, cause) : CAVEATS.untrusted(cause);
  return { scan, determinant, excluded: [...(scan?.excluded ?? []), untrusted], warning };
}

function scanAround(potential: Potential, window: Window, build: Build, start: Start): Part[] {
  const main = scanTrusted(withDetours(potential, window), window, build, start);
  const strip = main.excluded.find(({ reason }) => reason === "distant");
  if (!strip || estimatedModes(potential, strip) > STRIP_MODES) return [main];
  const rest = scanTrusted(potential, { re: strip.re, im: strip.im }, build, start);
  if (!rest.scan) return [main];
  const isNew = (root: Root): boolean =>
    !main.scan?.roots.some((other) => distance(root, other) <= root.error + other.error);
  return [
    { ...main, excluded: main.excluded.filter((gap) => gap !== strip) },
    {
      scan: { ...rest.scan, roots: rest.scan.roots.filter(isNew) },
      determinant: rest.determinant,
      excluded: rest.excluded.map((gap) => (gap.reason === "untrusted" ? { ...gap, reason: "distant" } : gap)),
    },
  ];
}

export function scanInParts(
  potential: Potential,
  window: Window,
  build: Build,
  seeds: Root[] | Point[],
  maySketch: boolean = false,
): Part[] {
  if (!potential.isEven) return scanAround(potential, window, build, { seeds, maySketch });
  return (["even", "odd"] as const).flatMap((parity) => {
    const own = seeds.filter((seed) => !("parity" in seed) || seed.parity === parity);
    const labelled = (roots: Root[]): Root[] => roots.map((root) => ({ ...root, parity }));
    return scanAround(halfOf(potential, parity), window, build, { seeds: own, maySketch }).map(({ scan, ...part }) => ({
      ...part,
      scan: scan && { ...scan, roots: labelled(scan.roots), seeds: labelled(scan.seeds) },
    }));
  });
}
