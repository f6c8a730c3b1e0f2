/** The limit of large l, in which ω → (l + ½) Ω − i (n + ½) λ for an unstable circular orbit of light. */
import { fromDouble, toDouble } from "../../math/extended/index.ts";
import { buildPotential } from "../../potential/build.ts";
import type { Background } from "../../potential/types.ts";
import type { BackgroundSpec, Scene } from "../../scene/types.ts";
import { formulaOf, valueAtRadius } from "../taylor/precision.ts";
import { spacetimeOf } from "../taylor/spacetime.ts";
import type { Declined } from "./index.ts";
import { reliefOf } from "./peaks.ts";
import { ARITHMETIC, topNear } from "./summit.ts";

/** A has a limit at infinity if its values at these many scales agree to rounding. */
const FAR = [1e30, 1e40];

export interface LightRing {
  r: number;
  x: number;
  /** Ω = dφ/dt = √A / R. */
  frequency: number;
  /** λ: a nearby ray leaves as e^(λt). */
  lyapunov: number;
}

export interface EikonalValues {
  declined?: undefined;
  /** From the inside out, on the near side of a throat. */
  rings: LightRing[];
  /** Its radius for an observer at infinity. Absent without a flat infinity, or if no ring is what bounds it. */
  shadow?: number;
}

export type Eikonal = EikonalValues | Declined;

/** The same metric with Maxwell's dipole on it, whose V = 2A/R² is twice the potential of light rays. */
function withDipole(spec: BackgroundSpec): BackgroundSpec | undefined {
  switch (spec.kind) {
    case "flat":
    case "poschl-teller":
      return undefined;
    case "regge-wheeler":
    case "zerilli":
      return { kind: "regge-wheeler", rh: spec.rh, l: 1, s: 1 };
    case "metric":
      return { ...spec, V: "2*f/r^2" };
    case "spacetime":
      return { ...spec, field: { kind: "maxwell", l: 1 } };
  }
}

/** A at a flat infinity, which need not be 1. */
function lapseAtInfinity(background: Background): number | undefined {
  const spacetime = spacetimeOf(background);
  if (spacetime?.edges.right.kind !== "flat") return undefined;
  const tape = formulaOf(spacetime.regions[spacetime.regions.length - 1].A)(ARITHMETIC);
  try {
    const [far, further] = FAR.map((scales) => toDouble(valueAtRadius(tape, fromDouble(scales * background.scale))));
    return Math.abs(far - further) < 4 * Number.EPSILON * far ? further : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** It belongs to the metric, so neither the field nor the layers enter. */
export function eikonal({ background: spec }: Pick<Scene, "background">): Eikonal {
  const dipole = withDipole(spec);
  if (!dipole) return { declined: "This background has no metric, and so no light ring." };
  const scene: Scene = { version: 1, background: dipole, layers: [] };
  const potential = buildPotential(scene);
  const { background } = potential;
  const { peaks, ledge } = reliefOf(potential);
  const rings: LightRing[] = [];
  for (const peak of peaks) {
    // The search leaves a ring on a throat a little to either side of it.
    if (background.isEven && peak.x < -1e-4 * background.scale) continue;
    const top = topNear(scene, potential, peak.x, 2);
    if (top?.r === undefined) return { declined: "The potential of light rays has a peak that is flat or not smooth." };
    const [height, , bend] = top.series.map(toDouble);
    // λ² = −V″/2V, with x as the variable (Cardoso, Miranda, Berti, Witek and Zanchin 2009).
    rings.push({ r: top.r, x: top.x, frequency: Math.sqrt(height / 2), lyapunov: Math.sqrt(-bend / height) });
  }
  if (rings.length === 0) return { declined: "This metric has no smooth, unstable light ring." };
  const fastest = Math.max(...rings.map(({ frequency }) => frequency));
  const lapse = ledge && ledge.height > 2 * fastest ** 2 ? undefined : lapseAtInfinity(background);
  return { rings, shadow: lapse && Math.sqrt(lapse) / fastest };
}
