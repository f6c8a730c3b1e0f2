/**
 * Where the pulse g overlaps a jump or a kink of V, a jump in Ψ″ or Ψ‴ travels off. The same fronts
 * leave initial data h in flat space, if h″ has the jumps and kinks of −V g. So does a shell's kink, to leading order.
 * A moving pulse gives ∂ₜh the same jumps, in proportion to its own ∂ₜg.
 */
import type { Potential, Shell } from "../../potential/types.ts";
import { type BareProblem, FAINT_FRONT, type Mirror, freeWave } from "./bare.ts";
import { type Start, pulseRate, pulseValue } from "./pulse.ts";
import type { Pulse } from "./types.ts";

interface Crease {
  x: number;
  /** The jumps in h′, h″ and h‴, in units of the wave's length. */
  first: number;
  second: number;
  third: number;
  /** ∂ₜg / g there, in those units. */
  pace: number;
}

/** In the wave's lengths: how far a crease's share of h extends. */
export const CREASE_REACH = 9;
/** Each is summed at every sample and in every frame. */
const MAX_CREASES = 48;
/** V times the wave's length squared. Past it, even the mesh's shortest waves feel V. */
const MAX_HEIGHT = 100;
/** A shell's strength times the wave's length. Past it, the mesh sees a jump and not a kink. */
const MAX_STRENGTH = 20;
/** The step of the one-sided differences, as a fraction of the shorter element beside the junction. */
const STEP = 1e-3;

function size({ first, second, third }: Crease): number {
  return Math.abs(first) + Math.abs(second) + Math.abs(third);
}

function strongest(creases: Crease[]): Crease[] {
  return creases
    .filter((crease: Crease): boolean => size(crease) > FAINT_FRONT)
    .toSorted((a: Crease, b: Crease): number => size(b) - size(a))
    .slice(0, MAX_CREASES);
}

function junctionCreases(potential: Potential, pulse: Pulse, edges: number[], length: number): Crease[] {
  const junctions = new Set(potential.junctions);
  const found: Crease[] = [];
  for (let k = 1; k + 1 < edges.length; k++) {
    const x = edges[k];
    if (!junctions.has(x)) continue;
    const step = STEP * Math.min(x - edges[k - 1], edges[k + 1] - x);
    const [farLeft, left, right, farRight] = [-2, -1, 1, 2].map((i: number): number => potential.value(x + i * step));
    if (Math.max(Math.abs(left), Math.abs(right)) * length ** 2 > MAX_HEIGHT) continue;
    const jump = 2 * right - farRight - (2 * left - farLeft);
    const kink = (farRight - right - (left - farLeft)) / step;
    const height = -pulseValue(pulse, x) * length ** 2;
    const logSlope = (pulse.pulseAt - x) / pulse.pulseWidth ** 2;
    // A steep ramp is a jump to the mesh, and its two kinks would cancel in rounding.
    const gentle = Math.abs(kink) * length ** 3 < MAX_HEIGHT ? kink : 0;
    const isSmooth = Math.abs(jump) + Math.abs(kink) * length < STEP * Math.abs(right);
    const pace = pulseRate(pulse, x) * length;
    if (!isSmooth)
      found.push({ x, first: 0, second: height * jump, third: height * length * (gentle + jump * logSlope), pace });
  }
  return found;
}

function creaseProblem(creases: Crease[], wall: Mirror, length: number, weight: number): BareProblem[] {
  if (creases.length === 0) return [];
  /** Σ |z| shape(z) e^(−z²/2), and `parity` times its image. With that, h meets the wall's condition and starts no front there. */
  const summed = (some: Crease[], parity: number, shape: (crease: Crease, z: number) => number): Start["value"] => {
    const sum = (place: number): number => {
      let total = 0;
      for (const crease of some) {
        const z = (place - crease.x) / length;
        if (Math.abs(z) < CREASE_REACH) total += Math.abs(z) * shape(crease, z) * Math.exp((-z * z) / 2);
      }
      return total;
    };
    return (x) => sum(x) + parity * sum(2 * wall.x - x);
  };
  const parity = wall.reflectivity === -1 ? -1 : 1;
  const moving = creases.filter(({ pace }) => pace !== 0);
  const initial: Start = {
    // The envelope alone would add −3 first to the jump in h‴.
    value: summed(
      creases,
      parity,
      ({ first, second, third }, z) => first / 2 + z * (second / 4 + z * (third / 12 + first / 4)),
    ),
    drift: summed(moving, -parity, ({ first, second, pace }, z) => pace * z * (first / 4 + (z * second) / 12)),
    velocity: summed(
      moving,
      parity,
      ({ first, second, pace }, z) => (pace * ((first / 4) * (2 - z * z) + (second / 12) * z * (3 - z * z))) / length,
    ),
  };
  return [{ initial, shells: [], reflectivity: wall.reflectivity, weight, exact: freeWave(initial, wall) }];
}

/**
 * Nothing when the pulse is clear of every junction. `wall` is the left end of the mesh. The `followed` shells have
 * bare problems of their own, which lack only the wall's reflection of their kinks.
 */
export function creaseProblems(
  potential: Potential,
  pulse: Pulse,
  wall: Mirror,
  edges: number[],
  length: number,
  followed: Shell[],
): BareProblem[] {
  const kinks = (shells: Shell[]): Crease[] =>
    shells
      .filter(({ x }: Shell): boolean => x > wall.x && x < edges[edges.length - 1])
      .filter(({ strength }: Shell): boolean => Math.abs(strength) * length <= MAX_STRENGTH)
      .map(({ x, strength }: Shell): Crease => ({
        x,
        first: -strength * length * pulseValue(pulse, x),
        second: 0,
        third: 0,
        pace: pulseRate(pulse, x) * length,
      }));
  const reflected = wall.reflectivity === 0 ? [] : kinks(followed);
  const others = kinks(potential.shells.filter((shell: Shell): boolean => !followed.includes(shell)));
  const rest = strongest([...others, ...junctionCreases(potential, pulse, edges, length)]);
  return [
    ...creaseProblem([...reflected, ...rest], wall, length, 1),
    ...creaseProblem(reflected, { x: wall.x, reflectivity: 0 }, length, -1),
  ];
}
