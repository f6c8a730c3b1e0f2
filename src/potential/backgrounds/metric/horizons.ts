/** Finds the horizons of f(r), and refuses the spacetimes that have none that we can use. */
import { featuresOf, type RealFunction } from "../../../math/zeros.ts";
import { InputError } from "../../../scene/errors.ts";

/** Radii from 10^−DECADES to 10^DECADES are searched, so that any unit of length will do. */
const DECADES = 24;
const SAMPLES_PER_DECADE = 40;
/** Below this r·|f′| at a horizon, rounding cannot tell it from an extremal one. */
const EXTREMAL = 1e-6;

export interface Horizons {
  rh: number;
  /** The cosmological horizon, or Infinity. */
  outer: number;
}

function refuse(reason: string): never {
  throw new InputError("background.f", reason);
}

function refuseExtremal(r: number): never {
  refuse(
    `the horizon at r = ${Number(r.toPrecision(6))} is extremal (f and df/dr both vanish there), and an extremal horizon cannot be solved`,
  );
}

function checkFlatInfinity(f: RealFunction, rh: number): void {
  const [far, further] = [f(1e12 * rh), f(1e15 * rh)];
  const power = Math.log(further / far) / Math.log(1e3);
  if (further === Infinity || power > 1.01) {
    refuse(
      "f grows without bound, as in anti-de Sitter space, which has no outgoing waves; f must tend to a constant or have a cosmological horizon",
    );
  }
  if (!(Math.abs(power) < 1e-3))
    refuse("f neither tends to a positive constant (flat infinity) nor has a cosmological horizon");
}

export function findHorizons(f: RealFunction, df: RealFunction): Horizons {
  const radii = Array.from(
    { length: 2 * DECADES * SAMPLES_PER_DECADE },
    (_: unknown, i: number): number => 10 ** ((i + 0.37) / SAMPLES_PER_DECADE - DECADES),
  );
  const { crossings, touches } = featuresOf(f, radii, radii.map(f));
  // Through a pole or a jump the sign changes too, but f is not smaller there than close by.
  const zeros = crossings.filter(({ x }: { x: number }): boolean => Math.abs(f(x)) <= 1e-3 * Math.abs(f(1.01 * x)));
  const rh = zeros.findLast(({ rising }: { rising: boolean }): boolean => rising)?.x ?? 0;
  const outer = zeros.find(({ x }: { x: number }): boolean => x > rh)?.x ?? Infinity;
  const touch = touches.findLast((r: number): boolean => r > rh && (r < outer || rh === 0));
  if (touch !== undefined) refuseExtremal(touch);
  if (rh === 0) refuse("f has no horizon: there is no radius at which it passes through 0 and turns positive");
  for (const r of [rh, outer]) if (r < Infinity && r * Math.abs(df(r)) < EXTREMAL) refuseExtremal(r);
  if (outer === Infinity) checkFlatInfinity(f, rh);
  return { rh, outer };
}
