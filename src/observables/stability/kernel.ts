/**
 * The kernel Ψ_L(min(x, y)) Ψ_R(max(x, y)) as an operator on the range.
 *
 * Applying it is two running integrals. In a panel they are those of the Gauss rule's own interpolant, so that the
 * kink on the diagonal costs no accuracy and the matrix stays symmetric.
 */
import { gaussRule } from "../../math/gauss.ts";
import { Lanczos, type ConjugateProduct } from "../../math/lanczos.ts";
import type { Panel, Panels } from "./panels.ts";
import type { Solution } from "./solutions.ts";

/** The share of the first vector that owes nothing to the solutions. */
const JITTER = 0.03;

export class Kernel {
  /** At each edge, the greatest logarithm of Ψ_L in the range to its left, and of Ψ_R in the range to its right. */
  readonly leftPeaks: Float64Array;
  readonly rightPeaks: Float64Array;
  /** At each edge, ∫ |Ψ_L|² and ∫ |Ψ_R|² over the same parts, in units of those peaks. */
  readonly leftMasses: Float64Array;
  readonly rightMasses: Float64Array;
  private readonly line: Panels;
  /** The panels that have nodes, and the edge on the left of each. */
  private readonly panels: Panel[];
  private readonly starts: number[];
  private readonly shares: Float64Array[];
  /** At the nodes, in units of their panel's peaks. */
  private readonly left: Float64Array;
  private readonly right: Float64Array;
  /** For each panel: what puts each integral so far into its units, and those units' share of the greatest. */
  private readonly factors: Float64Array;
  /** For each panel, the integral from its left edge to the end of the range. */
  private readonly beyond: Float64Array;
  private readonly ofLeft: Float64Array;
  private readonly ofRight: Float64Array;
  private readonly lanczos: Lanczos;
  /** It has no symmetry and no one wavelength, so that it leaves out no singular vector. */
  private readonly jitter: Float64Array;

  constructor(line: Panels) {
    const { panels, nodes, edges } = line;
    this.line = line;
    this.starts = panels.flatMap((panel, k) => (panel.nodes > 0 ? [k] : []));
    this.panels = this.starts.map((k) => panels[k]);
    this.shares = this.panels.map((panel) => gaussRule(panel.nodes).shares);
    [this.leftPeaks, this.rightPeaks] = [0, 1].map(() => new Float64Array(edges.length).fill(-Infinity));
    [this.leftMasses, this.rightMasses] = [0, 1].map(() => new Float64Array(edges.length));
    [this.left, this.right, this.ofLeft, this.ofRight] = [0, 1, 2, 3].map(() => new Float64Array(2 * nodes));
    this.factors = new Float64Array(3 * this.panels.length);
    this.beyond = new Float64Array(2 * this.panels.length);
    this.lanczos = new Lanczos(nodes);
    this.jitter = Float64Array.from(
      { length: 2 * nodes },
      (_, i) => (JITTER * Math.sin(1 + 2.4 * i * i)) / Math.sqrt(nodes),
    );
  }

  /** The logarithm of its norm. */
  logNorm(left: Solution, right: Solution, powers: Float64Array): number {
    const { leftPeaks, rightPeaks, starts, factors } = this;
    const [first, last] = this.line.within;
    for (let edge = first, peak = -Infinity; edge < leftPeaks.length; edge++)
      leftPeaks[edge] = peak = edge <= last ? Math.max(peak, left.logs[edge]) : peak;
    for (let edge = last, peak = -Infinity; edge >= 0; edge--)
      rightPeaks[edge] = peak = edge >= first ? Math.max(peak, right.logs[edge]) : peak;
    let greatest = -Infinity;
    for (const edge of starts) greatest = Math.max(greatest, leftPeaks[edge + 1] + rightPeaks[edge]);
    for (let k = 0; k < starts.length; k++) {
      const edge = starts[k];
      factors[3 * k] = k > 0 ? Math.exp(leftPeaks[starts[k - 1] + 1] - leftPeaks[edge + 1]) : 0;
      factors[3 * k + 1] = k + 1 < starts.length ? Math.exp(rightPeaks[starts[k + 1]] - rightPeaks[edge]) : 0;
      factors[3 * k + 2] = Math.exp(leftPeaks[edge + 1] + rightPeaks[edge] - greatest);
    }
    this.sample(left, right, powers);
    this.weigh(this.left, leftPeaks, this.leftMasses, 1);
    this.weigh(this.right, rightPeaks, this.rightMasses, -1);
    this.guess();
    return greatest + Math.log(this.lanczos.norm(this.product));
  }

  /** Below the real axis the kernel is nearly of rank two. The odd weights favour neither parity of an even V. */
  private guess(): void {
    const { left, right, jitter } = this;
    const { vector } = this.lanczos;
    const a = 1 / Math.sqrt(this.leftMasses[this.leftMasses.length - 1]);
    const b = 0.4 / Math.sqrt(this.rightMasses[0]);
    for (let k = 0, at = 0; k < this.panels.length; k++) {
      const edge = this.starts[k];
      const ofLeft = a * Math.exp(this.leftPeaks[edge + 1] - this.leftPeaks[this.leftPeaks.length - 1]);
      const ofRight = b * Math.exp(this.rightPeaks[edge] - this.rightPeaks[0]);
      for (let i = this.panels[k].nodes; i > 0; i--, at += 2) {
        vector[at] = jitter[at] + ofLeft * left[at] + ofRight * right[at];
        vector[at + 1] = jitter[at + 1] - ofLeft * left[at + 1] - ofRight * right[at + 1];
      }
    }
  }

  private weigh(values: Float64Array, peaks: Float64Array, masses: Float64Array, sign: 1 | -1): void {
    const { panels } = this.line;
    let at = sign > 0 ? 0 : values.length - 1;
    for (let edge = sign > 0 ? 1 : panels.length - 1, mass = 0; edge >= 0 && edge <= panels.length; edge += sign) {
      if (mass > 0 && peaks[edge] > peaks[edge - sign]) mass *= Math.exp(2 * (peaks[edge - sign] - peaks[edge]));
      for (let i = 2 * panels[sign > 0 ? edge - 1 : edge].nodes; i > 0; i--, at += sign)
        mass += values[at] * values[at];
      masses[edge] = mass;
    }
  }

  private sample(left: Solution, right: Solution, powers: Float64Array): void {
    const { panels, starts } = this;
    for (let k = 0, out = 0; k < panels.length; k++) {
      const { nodes, inside } = panels[k];
      const edge = starts[k];
      const terms = inside.length / nodes;
      const leftScale = Math.exp(left.logs[edge] - this.leftPeaks[edge + 1]);
      const rightScale = Math.exp(right.logs[edge] - this.rightPeaks[edge]);
      for (let i = 0, at = 0; i < nodes; i++, out += 2) {
        let cRe = 0;
        let cIm = 0;
        let sRe = 0;
        let sIm = 0;
        for (let n = 0; n < terms; n += 2, at += 2) {
          cRe += inside[at] * powers[n];
          cIm += inside[at] * powers[n + 1];
          sRe += inside[at + 1] * powers[n];
          sIm += inside[at + 1] * powers[n + 1];
        }
        for (let side = 0; side < 2; side++) {
          const { values } = side === 0 ? left : right;
          const target = side === 0 ? this.left : this.right;
          const scale = side === 0 ? leftScale : rightScale;
          const e = 4 * edge;
          target[out] = scale * (cRe * values[e] - cIm * values[e + 1] + sRe * values[e + 2] - sIm * values[e + 3]);
          target[out + 1] = scale * (cRe * values[e + 1] + cIm * values[e] + sRe * values[e + 3] + sIm * values[e + 2]);
        }
      }
    }
  }

  private readonly product: ConjugateProduct = (input, output) => {
    const { panels, left, right, factors, beyond, ofLeft, ofRight } = this;
    let sumRe = 0;
    let sumIm = 0;
    for (let k = panels.length - 1, at = input.length - 2; k >= 0; k--) {
      sumRe *= factors[3 * k + 1];
      sumIm *= factors[3 * k + 1];
      for (let i = panels[k].nodes; i > 0; i--, at -= 2) {
        const re = input[at];
        const im = input[at + 1];
        ofLeft[at] = left[at] * re - left[at + 1] * im;
        ofLeft[at + 1] = left[at] * im + left[at + 1] * re;
        sumRe += ofRight[at] = right[at] * re - right[at + 1] * im;
        sumIm += ofRight[at + 1] = right[at] * im + right[at + 1] * re;
      }
      beyond[2 * k] = sumRe;
      beyond[2 * k + 1] = sumIm;
    }
    for (let k = 0, first = 0; k < panels.length; k++) {
      const shares = this.shares[k];
      const end = first + 2 * panels[k].nodes;
      const beforeRe = (sumRe *= factors[3 * k]);
      const beforeIm = (sumIm *= factors[3 * k]);
      const weight = factors[3 * k + 2];
      for (let at = first, entry = 0; at < end; at += 2) {
        let aRe = beforeRe;
        let aIm = beforeIm;
        let bRe = beyond[2 * k];
        let bIm = beyond[2 * k + 1];
        for (let j = first; j < end; j += 2) {
          const share = shares[entry++];
          aRe += share * ofLeft[j];
          aIm += share * ofLeft[j + 1];
          bRe -= share * ofRight[j];
          bIm -= share * ofRight[j + 1];
        }
        output[at] = weight * (right[at] * aRe - right[at + 1] * aIm + left[at] * bRe - left[at + 1] * bIm);
        output[at + 1] = -weight * (right[at] * aIm + right[at + 1] * aRe + left[at] * bIm + left[at + 1] * bRe);
        sumRe += ofLeft[at];
        sumIm += ofLeft[at + 1];
      }
      first = end;
    }
  };
}
