/**
 * ε = 1/‖G‖ for ω in a window, where G(x, y) = Ψ_L(min) Ψ_R(max) / W acts on L² of a range.
 *
 * Rounding acts as a δV, which changes G by −G δV G, and so ‖G‖ by at most ∫ |δV(y)| ‖G(·, y)‖² dy. That decides
 * whether a value is trusted.
 */
import { isFree } from "../../spectrum/solve.ts";
import type { Interval, Potential } from "../../potential/types.ts";
import type { Window } from "../../scene/types.ts";
import { Cache } from "../../spectrum/cache.ts";
import { Chain, prefersWaves, type EndValue } from "../../spectrum/chain.ts";
import { cornerOf, depthOf } from "../../spectrum/determinant.ts";
import { valueAtHandover, type Closure, type EndSolution, type Setting } from "../../spectrum/ends/closure.ts";
import { closuresOf, depthLimit, layOut, opticalLength } from "../../spectrum/layout.ts";
import { MAIN } from "../../spectrum/scheme.ts";
import { stopsOf } from "../stops.ts";
import { growthAt } from "../wave/line.ts";
import { Kernel } from "./kernel.ts";
import { panelsOf, type Panels } from "./panels.ts";
import { Maps, Solution } from "./solutions.ts";

export interface Estimate {
  /** ln ε. */
  log: number;
  /** A first-order bound on the relative error that rounding has left in ε. */
  noise: number;
}

interface Attempt extends Estimate {
  /** The edges at which the ends' conditions were applied. */
  ends: Interval;
  /** The part of the noise that no other choice of them would cure. */
  inCore: number;
}

/** A value with more noise than this is not given. */
export const TRUSTED = 1e-4;
/** The panels come to about this fraction of the range from a centre or a boundary. The rest adds its square at most. */
const NEAREST = 3e-4;
/** In e-folds of the outgoing wave: an end further out than this would amplify rounding on the way in. */
const FARTHEST = 3;
/** Where else an end is tried, as fractions of the way from the layout to the range's edge. Each may cost a complex path. */
const OTHER_PLACES = [1, 0, 0.5, 0.25, 0.125, 0.75];
const ROUNDING = 4 * Number.EPSILON;

export class Green {
  readonly closures: [Closure, Closure];
  /** The greatest −Im ω for which the ends can be closed. */
  readonly deepest: number;
  /** ε varies on the scale of one over this. */
  readonly length: number;
  readonly line: Panels;
  private readonly setting: Setting;
  private readonly maps: Maps;
  private readonly solutions: [Solution, Solution];
  private readonly kernel: Kernel;
  private readonly chain: Chain = new Chain();
  /** For each side, by the edge at which they are applied, with |V| there. */
  private readonly ends: Map<number, [EndSolution, number]>[] = [new Map(), new Map()];
  private readonly potential: Potential;

  /** The range must be on the line. Throws `InputError` past a limit. */
  constructor(potential: Potential, window: Window, [low, high]: Interval) {
    this.potential = potential;
    this.closures = closuresOf(potential);
    this.deepest = depthLimit(potential).depth;
    const depth = Math.min(depthOf(window), this.deepest);
    const reach = 1.02 * cornerOf(window);
    const stops = stopsOf(potential);
    const gap = Math.min(...stops.map(({ x, inwards }) => inwards * ((inwards > 0 ? low : high) - x)));
    const nearest = Math.max(gap / 4, NEAREST * Math.min(high - low, 1 / reach));
    const laid = layOut(potential, depth, MAIN, Math.max(reach, 1 / nearest));
    const isEmpty = isFree(potential) && this.closures.every(({ stop }) => stop === undefined);
    const layout = isEmpty ? { ...laid, from: low, to: low } : laid;
    const [left, right] = this.closures.map(({ stop }) => stop !== undefined);
    const range: Interval = [left ? Math.max(low, layout.from) : low, right ? Math.min(high, layout.to) : high];
    this.line = panelsOf(layout, range, reach);
    this.length = Math.max(opticalLength(layout), high - low);
    this.setting = { reach, depth: depth + 1 / this.length, scheme: MAIN, cache: new Cache() };
    this.maps = new Maps(this.line.panels);
    this.solutions = [new Solution(this.line.edges.length, 1), new Solution(this.line.edges.length, -1)];
    this.kernel = new Kernel(this.line);
  }

  /** For Re ω ≥ 0, off any cut. */
  at(re: number, im: number): Estimate {
    const { edges, core, panels } = this.line;
    const outer = [0, panels.length];
    this.maps.tune(re / this.setting.reach, im / this.setting.reach);
    // A solution is stable in the direction in which it grows: outwards for a damped wave, but inwards under a barrier.
    const [left, right] = this.closures.map((closure, side) => {
      const folds = growthAt(closure, { re, im }) * Math.abs(edges[outer[side]] - edges[core[side]]);
      return folds > FARTHEST ? core[side] : outer[side];
    });
    let best = this.between(left, right);
    for (const side of [1, 0]) {
      for (const share of OTHER_PLACES) {
        if (best.noise <= TRUSTED || !(best.inCore <= TRUSTED)) return best;
        const edge = Math.round(core[side] + share * (outer[side] - core[side]));
        if (edge === best.ends[side]) continue;
        const other = side === 0 ? this.between(edge, best.ends[1]) : this.between(best.ends[0], edge);
        if (other.noise < best.noise) best = other;
      }
    }
    return best;
  }

  /** Applies an end's condition at this edge. Returns its noise, as a δV times |Ψ|² on the scale of the solution. */
  private solve(side: 0 | 1, edge: number): number {
    const { maps, setting } = this;
    const { re, im } = maps;
    const x = this.line.edges[edge];
    let end = this.ends[side].get(edge);
    if (!end) {
      end = [this.closures[side].solution(x, setting), Math.abs(this.potential.value(x)) / setting.reach ** 2];
      this.ends[side].set(edge, end);
    }
    const waves = prefersWaves(im * setting.reach * this.length, end[1] / (re * re + im * im));
    const value: EndValue = valueAtHandover(end[0], re, im, waves, this.chain);
    const solution = this.solutions[side];
    solution.spread(maps, edge, value);
    const scale = Math.exp(-solution.logs[edge]);
    const defect = Math.abs(value.defectRe) + Math.abs(value.defectIm);
    return scale * (value.defectNoise + scale * defect * value.psiNoise);
  }

  /** With the ends' conditions at these edges. */
  private between(first: number, last: number): Attempt {
    const { kernel, line } = this;
    const [leftNoise, rightNoise] = [this.solve(0, first), this.solve(1, last)];
    const [left, right] = this.solutions;
    // W cancels least where the solutions are smallest.
    let least = first;
    for (let edge = first; edge <= last; edge++)
      if (left.logs[edge] + right.logs[edge] < left.logs[least] + right.logs[least]) least = edge;
    const [l, r, at] = [left.values, right.values, 4 * least];
    const re = l[at + 2] * r[at] - l[at + 3] * r[at + 1] - l[at] * r[at + 2] + l[at + 1] * r[at + 3];
    const im = l[at + 2] * r[at + 1] + l[at + 3] * r[at] - l[at] * r[at + 3] - l[at + 1] * r[at + 2];
    const logW = Math.log(re * re + im * im) / 2 + left.logs[least] + right.logs[least];
    const logNorm = kernel.logNorm(left, right, this.maps.powers);

    const unit = -logW - logNorm;
    let noise = ROUNDING * (this.amplified(left, right, first, -1) + this.amplified(right, left, last, 1));
    let inCore = 0;
    for (let edge = first; edge <= last; edge++) {
      let ofLeft = ROUNDING * left.mixing[edge] + (edge === first ? leftNoise : 0);
      let ofRight = ROUNDING * right.mixing[edge] + (edge === last ? rightNoise : 0);
      // A panel's doubt is shared between its two edges.
      for (let k = Math.max(first, edge - 1); k <= edge && k < last; k++) {
        const { doubt, width } = line.panels[k];
        ofLeft += (doubt * left.sizeNear(edge, width) ** 2) / 2;
        ofRight += (doubt * right.sizeNear(edge, width) ** 2) / 2;
      }
      ofLeft *= kernel.rightMasses[edge];
      ofRight *= kernel.leftMasses[edge];
      if (ofLeft !== 0) ofLeft *= Math.exp(2 * (left.logs[edge] + kernel.rightPeaks[edge]) + unit);
      if (ofRight !== 0) ofRight *= Math.exp(2 * (right.logs[edge] + kernel.leftPeaks[edge]) + unit);
      noise += ofLeft + ofRight;
      if (edge > line.core[0] && edge < line.core[1]) inCore += ofLeft + ofRight;
    }
    const log = logW - logNorm + 2 * Math.log(this.setting.reach);
    return { log, noise: logW > -Infinity ? noise : Infinity, ends: [first, last], inCore };
  }

  /** By how much the other solution outgrows this one, on the way from an edge out to this one's own end. */
  private amplified({ logs }: Solution, other: Solution, start: number, outwards: 1 | -1): number {
    let lowest = Infinity;
    let most = 0;
    for (let edge = start; edge >= 0 && edge < logs.length; edge += outwards) {
      const lead = other.logs[edge] - logs[edge];
      lowest = Math.min(lowest, lead);
      most = Math.max(most, lead - lowest);
    }
    return Math.exp(most);
  }
}
