/**
 * Finds where a formula is not smooth, and where it may hide a narrow feature.
 * It looks inside: the arguments of the formula's functions are tame where the formula itself is not.
 */
import { sortedDistinct } from "../search.ts";
import { featuresOf, type RealFunction } from "../zeros.ts";
import type { Operation, Program, Step } from "./program.ts";

export interface Survey {
  /** Kinks, jumps and removable singularities, strictly inside the range. */
  junctions: number[];
  /** Those junctions and ends at which the formula divides by 0. */
  singular: number[];
  landmarks: number[];
  /** Each output at the places surveyed. */
  values: Float64Array[];
  /** A place where an output is infinite, or not a real number. */
  fault?: { x: number; output: number; kind: "pole" | "undefined" };
}

type Role = "divisor" | "break" | "argument";

/** Not smooth where the argument is 0. For asin and its kin, the root in their companion marks the place. */
const BREAKING = new Set<Operation>(["abs", "sign", "sqrt", "cbrt"]);
/** Smooth, but all their change may lie close to where the argument is 0. */
const TURNING = new Set<Operation>(["exp", "tanh", "sech", "cosh", "atan", "asinh", "erf", "erfc"]);

function rolesOf(steps: Step[]): Map<number, Role> {
  const roles = new Map<number, Role>();
  const rank = ["argument", "break", "divisor"];
  const assign = (index: number, role: Role): void => {
    if (steps[index].operation !== "constant" && rank.indexOf(role) > rank.indexOf(roles.get(index) ?? ""))
      roles.set(index, role);
  };
  for (const { operation, a, b, value } of steps) {
    if (operation === "divide" || operation === "atanh") assign(b, "divisor");
    else if (operation === "log" || (operation === "power" && value < 0)) assign(a, "divisor");
    else if (operation === "power") assign(a, Number.isInteger(value) ? "argument" : "break");
    else if (BREAKING.has(operation)) assign(a, "break");
    else if (TURNING.has(operation)) assign(a, "argument");
  }
  return roles;
}

/** At a pole, even a logarithmic one, each tenfold approach changes the value at least as much as the last. */
function diverges(value: RealFunction, x: number, reach: number): boolean {
  const closest = Math.max(1e-13 * Math.abs(reach), 1e3 * Number.EPSILON * Math.abs(x)) * Math.sign(reach);
  const values = [1e4, 1e3, 100, 10, 1].map((factor: number): number => value(x + factor * closest));
  if (values.some((each: number): boolean => Math.abs(each) === Infinity)) return true;
  const changes = values.slice(1).map((each: number, i: number): number => each - values[i]);
  return changes
    .slice(1)
    .every(
      (change: number, i: number): boolean =>
        change / changes[i] > 0.9 && Math.abs(change) > 1e-12 * Math.abs(values[4]),
    );
}

/** `run` gives the result of every step at a place. `places` ascend from one end of the range to the other. */
export function survey({ steps, outputs }: Program, run: (x: number) => Float64Array, places: number[]): Survey {
  const [from, to] = [places[0], places[places.length - 1]];
  const roles = rolesOf(steps);
  const samples = new Map(
    [...roles.keys(), ...outputs].map((index: number): [number, Float64Array] => [
      index,
      new Float64Array(places.length),
    ]),
  );
  const [indices, columns] = [[...samples.keys()], [...samples.values()]];
  for (let i = 0; i < places.length; i++) {
    const results = run(places[i]);
    for (let k = 0; k < indices.length; k++) columns[k][i] = results[indices[k]];
  }

  const breaks: number[] = [];
  const singular: number[] = [];
  const landmarks: number[] = [];
  for (const [index, role] of roles) {
    const values = samples.get(index) as Float64Array;
    const { crossings, touches, turningPoints } = featuresOf((x: number): number => run(x)[index], places, values);
    const zeros = [...crossings.map((crossing: { x: number }): number => crossing.x), ...touches];
    const last = values.length - 1;
    if (Math.abs(values[0]) <= 1e-11 * Math.abs(values[1])) zeros.push(from);
    if (Math.abs(values[last]) <= 1e-11 * Math.abs(values[last - 1])) zeros.push(to);
    landmarks.push(...turningPoints);
    (role === "argument" ? landmarks : breaks).push(...zeros);
    if (role === "divisor") singular.push(...zeros);
  }
  const junctions = sortedDistinct(breaks).filter((x: number): boolean => x > from && x < to);
  const hasDigits = (x: number): boolean =>
    singular.every(
      (place: number): boolean => Math.abs(x - place) > 1e-6 * Math.abs(place) + 1e-6 * (places[1] - from),
    );
  const result: Survey = {
    junctions,
    singular,
    landmarks: sortedDistinct(landmarks).filter(hasDigits),
    values: outputs.map((index) => samples.get(index) as Float64Array),
  };

  const edges = [from, ...junctions, to];
  const between = junctions.map((x: number, i: number): number => (x + edges[i + 2]) / 2);
  for (const [output, index] of outputs.entries()) {
    const value = (x: number): number => run(x)[index];
    for (const x of singular) {
      const reach = Math.min(to - from, Math.max(Math.abs(x), places[1] - from) * 1e3);
      if ((x < to && diverges(value, x, reach)) || (x > from && diverges(value, x, -reach)))
        return { ...result, fault: { x, output, kind: "pole" } };
    }
    const values = samples.get(index) as Float64Array;
    const isBad = (x: number, sampled: number): boolean => !Number.isFinite(sampled) && !edges.includes(x);
    const x =
      places.find((place: number, i: number): boolean => isBad(place, values[i])) ??
      between.find((place: number): boolean => isBad(place, value(place)));
    if (x !== undefined)
      return { ...result, fault: { x, output, kind: Number.isNaN(value(x)) ? "undefined" : "pole" } };
  }
  return result;
}
