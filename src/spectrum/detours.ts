/** When a horizon is better reached through complex x; see `ends/distant.ts`. */
import { OUTWARDS, SIDES, type DistantTail, type End, type ExponentialTail, type Side } from "../potential/ends.ts";
import { folded } from "../potential/symmetry.ts";
import type { Potential } from "../potential/types.ts";
import type { Window } from "../scene/types.ts";
import { SECTOR_GAP, clearWedge } from "./ends/distant.ts";
import { horizon } from "./ends/horizon.ts";
import { layOut } from "./layout.ts";
import { MAIN } from "./scheme.ts";

/** Angles of the line, in degrees. A steeper one serves more of the plane, and winds more often round the horizon. */
const ANGLES = [45, 70, 84, 89].map((degrees) => (degrees * Math.PI) / 180);
/** The real axis is left if it would amplify rounding by more e-folds than this, or take a phase of more than this. */
const MAX_FOLDS = 13;
const MAX_PHASE = 300;
/** A horizon nearer than this many scales is always reached directly. */
const NEAR = 3;
/** Starts tried, in scales beyond the first. */
const DELAYS = [0, 0.5, 1.5, 4];

const found = new WeakMap<object, Map<number, DistantTail | undefined>>();

/** ∫ V dx from x to the horizon. */
function areaBeyond({ source, variable }: ExponentialTail, x: number): number {
  const z = variable(x);
  return source.reduceRight((sum, term, k) => (sum + term / (k + 1)) * z, 0);
}

function distantAt(tail: ExponentialTail, side: Side, angle: number): DistantTail | undefined {
  const { detour } = tail;
  if (!detour) return undefined;
  const known = found.get(detour) ?? new Map<number, DistantTail | undefined>();
  found.set(detour, known);
  if (known.has(angle)) return known.get(angle);
  known.set(angle, undefined);
  for (const delay of DELAYS) {
    const start = detour.start + OUTWARDS[side] * delay * detour.scale;
    const length = Math.max(OUTWARDS[side] * (tail.place(0.5) - start), detour.scale / 4);
    const area = clearWedge(detour, start, length, angle);
    if (area === undefined) continue;
    known.set(angle, {
      kind: "distant",
      detour,
      start,
      angle,
      rate: tail.slope[0],
      area: area + areaBeyond(tail, start + OUTWARDS[side] * length),
    });
    break;
  }
  return known.get(angle);
}

/** The potential, with a detour at each horizon that is too far for this window. Without a window: for any. */
export function withDetours(potential: Potential, window?: Window): Potential {
  const { re, im } = window ? folded(window) : { re: [1, Infinity], im: [0, 0] };
  const depth = Math.max(0, -im[0]);
  const endOn = (side: Side): End => {
    const end = potential.ends[side];
    if (end.kind !== "exponential" || !end.detour) return end;
    const outwards = OUTWARDS[side];
    const handover = horizon(end, side).handover(-outwards * Infinity, { depth, reach: 0 }, MAIN);
    const beyond = (x: number): number => outwards * (handover - x);
    const { start, scale } = end.detour;
    if (beyond(start) < NEAR * scale * (window ? 1 : 5)) return end;
    const { from, to } = layOut(
      { ...potential, ends: { ...potential.ends, [side]: { kind: "free", terms: end.terms } } },
      depth,
      MAIN,
    );
    const extra = Math.min(beyond(start), beyond(side === "left" ? from : to));
    if (!(2 * depth * extra > MAX_FOLDS || (re[1] + depth) * extra > MAX_PHASE)) return end;
    // Room for the margin round the window.
    const needed = Math.atan2(1.1 * depth, 0.85 * re[0]) + SECTOR_GAP;
    const angles = ANGLES.filter((_, k) => k === 0 || ANGLES[k - 1] < needed);
    for (const angle of angles.toReversed()) {
      const tail = distantAt(end, side, angle);
      if (tail) return { ...tail, terms: end.terms };
    }
    return end;
  };
  const [left, right] = SIDES.map(endOn);
  return left === potential.ends.left && right === potential.ends.right
    ? potential
    : { ...potential, ends: { left, right } };
}
