/** The two solutions that meet the end conditions, over a range of x and for ω near one mode. */
import { Complex } from "complex.js";
import { chebyshevCoefficients, chebyshevSum } from "../../math/chebyshev.ts";
import { lastAtMost } from "../../math/search.ts";
import { SIDES, termsBeyond } from "../../potential/ends.ts";
import { sumAt } from "../../potential/terms.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import { Cache } from "../../spectrum/cache.ts";
import { prefersWaves } from "../../spectrum/chain.ts";
import { branchScale, cutsOf, realCutDistance } from "../../spectrum/cuts.ts";
import { withDetours } from "../../spectrum/detours.ts";
import { valueAtHandover, type Closure } from "../../spectrum/ends/closure.ts";
import { wavenumber as outgoingWavenumber } from "../../spectrum/ends/massive.ts";
import { closuresOf, depthLimit, layOut, opticalLength } from "../../spectrum/layout.ts";
import { piecesOf, type Piece } from "../../spectrum/pieces.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import type { Point } from "../../spectrum/types.ts";
import { stopOf, type Stop } from "../stops.ts";
import { addCells, shellCell, type Cell } from "./cells.ts";
import { march, reversed, type Patch, type Scaled, type State } from "./march.ts";

/** The Wronskian's nearest singularity, and the scale on which it varies, are this many radii away or more. */
const CLEARANCE = 30;
/** The cells come to about this fraction of the line's length from a centre or a boundary. Nearer, Ψ is a pure power. */
const NEAREST = 1e-6;

export interface Solution {
  /** At each edge from the solution's own end on. */
  states: State[];
  patches: Patch[];
}

type Start = (omega: Complex) => State;

/** With a detour round each horizon that is too far for this ω, unless ω lies in the strip that the detour leaves out. */
export function seenFrom(potential: Potential, { re, im }: Complex): Potential {
  const detoured = withDetours(potential, { re: [re, re], im: [im, im] });
  const wedge = cutsOf(closuresOf(detoured))?.wedge;
  return wedge && re < Math.max(wedge.floor, -wedge.slope * im) ? potential : detoured;
}

/** The rate at which the wave grows outwards at an open end. */
export function growthAt({ threshold }: Closure, { re, im }: Point): number {
  return Math.max(0, -(threshold ? outgoingWavenumber(re, im, threshold.mu, threshold.sheet).im : im));
}

export function divided(piece: Piece, places: number[]): Piece[] {
  const edges = [piece.from, ...places.filter((x) => x > piece.from && x < piece.to), piece.to];
  return edges.slice(1).map((to, k) => ({ ...piece, from: edges[k], to }));
}

export class Line {
  readonly cells: Cell[] = [];
  /** ω may be this far from the centre. */
  readonly radius: number;
  /** Beyond this range there are only the tails of V, and its poles. */
  private readonly core: Interval;
  private readonly stops: (Stop | undefined)[];
  /** The edges at which the end conditions are applied. */
  readonly ends: Interval = [0, 0];
  private readonly leftEnd: Start;
  private readonly rightEnd: Start;

  /** Re `centre` ≥ 0. */
  constructor(whole: Potential, centre: Complex, [low, high]: Interval) {
    const potential = seenFrom(whole, centre);
    const damping = Math.max(0, -centre.im);
    const modulus = centre.abs();
    const depth = Math.min(damping, depthLimit(potential).depth);
    const usual = layOut(potential, depth, MAIN, modulus);
    this.core = [usual.from, usual.to];
    this.stops = SIDES.map((side) => stopOf(potential, side));
    const layout = this.stops.some(Boolean)
      ? layOut(potential, depth, MAIN, Math.max(modulus, 1 / opticalLength(usual)) / NEAREST)
      : usual;
    const { shells } = layout;
    const [left, right] = closuresOf(layout);
    const [before, after] = [termsBeyond(layout.ends.left), termsBeyond(layout.ends.right)];
    // A solution is stable in the direction in which it grows. Inwards that holds for a bound state and under a
    // barrier, so the ends move out; a damped wave grows outwards, so they stop after one e-fold.
    const [behind, ahead] = [left, right].map((end) => (end.stop === undefined ? 1 / growthAt(end, centre) : 0));
    const from = Math.max(Math.min(low, layout.from), layout.from - behind);
    const to = Math.min(Math.max(high, layout.to), layout.to + ahead);
    const length = Math.max(
      opticalLength({ ...layout, from, to }),
      Math.min(1 / modulus, potential.extent[1] - potential.extent[0]),
    );
    const cuts = cutsOf([left, right]);
    const smooth = cuts ? Math.min(branchScale(cuts, centre, 3 / length), realCutDistance(cuts, centre)) : Infinity;
    this.radius = Math.min(3 / length, smooth) / CLEARANCE;
    const reach = modulus + this.radius;

    const { cells } = this;
    if (left.stop === undefined) addCells({ from: low, to: from, terms: before }, reach, cells);
    this.ends[0] = cells.length;
    addCells({ from, to: layout.from, terms: before }, reach, cells);
    let shell = 0;
    for (const piece of [
      ...piecesOf(layout).flatMap((each) => divided(each, this.core)),
      { from: layout.to, to, terms: after },
    ]) {
      if (shells[shell]?.x === piece.from) cells.push(shellCell(piece.from, shells[shell++].strength));
      addCells(piece, reach, cells);
    }
    this.ends[1] = cells.length;
    if (right.stop === undefined) addCells({ from: to, to: high, terms: after }, reach, cells);

    // One function serves the whole circle round the centre: two rays would normalise the wave differently.
    const setting = { reach, depth: damping + CLEARANCE * this.radius, near: centre, scheme: MAIN, cache: new Cache() };
    const start = (closure: Closure, x: number, height: number): Start => {
      const solution = closure.solution(x, setting);
      const waves = prefersWaves(damping * length, Math.abs(height) / modulus ** 2);
      return (omega) => {
        const { psiRe, psiIm, defectRe, defectIm, exponent } = valueAtHandover(
          solution,
          omega.re / reach,
          omega.im / reach,
          waves,
        );
        return { psi: new Complex(psiRe, psiIm), defect: new Complex(defectRe, defectIm).mul(reach), log: exponent };
      };
    };
    this.leftEnd = start(left, from, sumAt(before, from));
    this.rightEnd = start(right, to, sumAt(after, to));
  }

  /** The solution that meets the condition on this side, over all the cells. */
  solution(side: "left" | "right", omega: Complex): Solution {
    const { cells, ends } = this;
    const [edge, behind, ahead] = side === "left" ? [ends[0], 0, cells.length] : [ends[1], cells.length, 0];
    const start = side === "left" ? this.leftEnd(omega) : this.rightEnd(omega);
    const kept: Solution = { states: [], patches: [] };
    march(cells, edge, ahead, omega, start, kept);
    march(cells, edge, behind, omega, reversed(start, omega), { patches: kept.patches });
    return kept;
  }

  /** Ψ_L′ Ψ_R − Ψ_L Ψ_R′, taken at this edge. */
  wronskian(omega: Complex, edge: number): Scaled {
    const left = march(this.cells, this.ends[0], edge, omega, this.leftEnd(omega));
    const right = march(this.cells, this.ends[1], edge, omega, this.rightEnd(omega));
    const value = left.defect.mul(right.psi).sub(left.psi.mul(reversed(right, omega).defect));
    return { value, log: left.log + right.log };
  }

  /** The edges at which the product of the two solutions is least and greatest. */
  extremes(left: Solution, right: Solution, omega: Complex): { least: number; greatest: number } {
    const wavenumber = omega.abs() + this.radius;
    const size = ({ psi, defect, log }: State): number => log + Math.log(wavenumber * psi.abs() + defect.abs());
    let [least, greatest, low, high] = [this.ends[0], this.ends[0], Infinity, -Infinity];
    for (let edge = this.ends[0]; edge <= this.ends[1]; edge++) {
      // Towards a pole of V, the error in ω feeds a solution that outgrows the mode.
      const x = this.cells.at(edge)?.from ?? this.cells.at(-1)?.to ?? 0;
      if ((this.stops[0] && x < this.core[0]) || (this.stops[1] && x > this.core[1])) continue;
      const product = size(left.states[edge]) + size(right.states[edge]);
      if (product < low) [least, low] = [edge, product];
      if (product > high) [greatest, high] = [edge, product];
    }
    return { least, greatest };
  }

  /** The function that these patches hold. It is 0 off the line. */
  interpolant(patches: Patch[]): (x: number) => Scaled {
    const { cells } = this;
    const series = new Map<number, [Float64Array, Float64Array]>();
    const inCells = (x: number): Scaled => {
      const index = lastAtMost(cells.length, (k: number): number => cells[k].from, x);
      if (index < 0) return { value: Complex.ZERO, log: 0 };
      const { from, to, grid } = cells[index];
      const { re, im, log } = patches[index];
      const pair = series.get(index) ?? [chebyshevCoefficients(grid, re), chebyshevCoefficients(grid, im)];
      series.set(index, pair);
      const t = to > from ? (x - from) / (to - from) : 0;
      return { value: new Complex(chebyshevSum(pair[0], t), chebyshevSum(pair[1], t)), log };
    };
    return (x: number): Scaled => {
      const [first, last] = [cells[0]?.from ?? x, cells.at(-1)?.to ?? x];
      const [stop, edge] = x < first ? [this.stops[0], first] : [x > last ? this.stops[1] : undefined, last];
      if (!stop) return inCells(x);
      const fraction = (x - stop.x) / (edge - stop.x);
      if (!(fraction > 0)) return { value: Complex.ZERO, log: 0 };
      const { value, log } = inCells(edge);
      return { value, log: log + stop.power * Math.log(fraction) };
    };
  }
}
