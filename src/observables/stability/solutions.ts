/**
 * A solution at every edge of the panels. As in `wave/march.ts` the pair that is carried is Ψ and its defect
 * D = dΨ/dy + iωΨ, so that rounding feeds the other wave only in proportion to V.
 */
import { MAX_TERMS } from "../../spectrum/blocks/block.ts";
import type { EndValue } from "../../spectrum/chain.ts";
import { sumSeries } from "../../spectrum/determinant.ts";
import type { Panel } from "./panels.ts";

const delta = new Float64Array(8);

/** The panels' maps at one ω, in units of reach. */
export class Maps {
  re: number = 0;
  im: number = 0;
  /** Of λ = −ω². */
  readonly powers: Float64Array = new Float64Array(2 * MAX_TERMS + 2);
  /** For each panel, as complex numbers: Δ₁₁, Δ₁₂, Δ₂₁, Δ₂₂, e^(iωh), e^(−iωh) and sin(ωh)/ω. */
  readonly entries: Float64Array;
  private readonly panels: Panel[];

  constructor(panels: Panel[]) {
    this.panels = panels;
    this.entries = new Float64Array(14 * panels.length);
  }

  tune(re: number, im: number): void {
    const { powers, entries, panels } = this;
    this.re = re;
    this.im = im;
    const square = re * re + im * im;
    powers[0] = 1;
    for (let k = 2; k < powers.length; k += 2) {
      powers[k] = powers[k - 2] * (im * im - re * re) + powers[k - 1] * 2 * re * im;
      powers[k + 1] = powers[k - 1] * (im * im - re * re) - powers[k - 2] * 2 * re * im;
    }
    for (let k = 0, at = 0; k < panels.length; k++, at += 14) {
      const { series, width } = panels[k];
      sumSeries(series, powers, MAX_TERMS, delta);
      for (let i = 0; i < 8; i++) entries[at + i] = delta[i];
      const cos = Math.cos(re * width);
      const sin = Math.sin(re * width);
      const gain = Math.expm1(-im * width);
      const up = 1 + gain;
      const cosh = (up + 1 / up) / 2;
      const sinh = -(gain + gain / up) / 2;
      entries[at + 8] = up * cos;
      entries[at + 9] = up * sin;
      entries[at + 10] = cos / up;
      entries[at + 11] = -sin / up;
      entries[at + 12] = square > 1e-280 ? (sin * cosh * re + cos * sinh * im) / square : width;
      entries[at + 13] = square > 1e-280 ? (cos * sinh * re - sin * cosh * im) / square : 0;
    }
  }
}

export class Solution {
  /** Ψ and dΨ/dx at each edge, as complex numbers whose sizes add up to 1. */
  readonly values: Float64Array;
  /** The logarithm of the factor that they lack. */
  readonly logs: Float64Array;
  /** |Ψ| |D| on the same scale, which rounding disturbs. */
  readonly mixing: Float64Array;
  /** The sign of x from its own end into the line. */
  private readonly inwards: 1 | -1;

  constructor(edges: number, inwards: 1 | -1) {
    this.values = new Float64Array(4 * edges);
    this.logs = new Float64Array(edges);
    this.mixing = new Float64Array(edges);
    this.inwards = inwards;
  }

  /** Both ways from the edge at which it is known. Its size there is taken as it stands, without the exponent. */
  spread(maps: Maps, edge: number, { psiRe, psiIm, defectRe, defectIm }: EndValue): void {
    const { re, im } = maps;
    const [backRe, backIm] = [-2 * (im * psiRe + re * psiIm) - defectRe, 2 * (re * psiRe - im * psiIm) - defectIm];
    this.march(maps, edge, -this.inwards, psiRe, psiIm, backRe, backIm);
    this.march(maps, edge, this.inwards, psiRe, psiIm, defectRe, defectIm);
  }

  /** About the greatest |Ψ| within a panel of this width beside an edge. */
  sizeNear(edge: number, width: number): number {
    const size = Math.abs(this.values[4 * edge]) + Math.abs(this.values[4 * edge + 1]);
    return size + Math.min(1, width / 2) * (1 - size);
  }

  private march(maps: Maps, start: number, sign: number, uRe: number, uIm: number, dRe: number, dIm: number): void {
    const { re, im, entries } = maps;
    const { values, logs, mixing } = this;
    const last = sign > 0 ? logs.length - 1 : 0;
    for (let edge = start, log = 0; ; edge += sign) {
      let vRe = dRe + im * uRe + re * uIm;
      let vIm = dIm + im * uIm - re * uRe;
      const scale = 1 / (Math.abs(uRe) + Math.abs(uIm) + Math.abs(vRe) + Math.abs(vIm));
      values[4 * edge] = uRe *= scale;
      values[4 * edge + 1] = uIm *= scale;
      values[4 * edge + 2] = sign * (vRe *= scale);
      values[4 * edge + 3] = sign * (vIm *= scale);
      dRe *= scale;
      dIm *= scale;
      logs[edge] = log -= Math.log(scale);
      mixing[edge] = (Math.abs(uRe) + Math.abs(uIm)) * (Math.abs(dRe) + Math.abs(dIm));
      if (edge === last) return;

      const at = 14 * (sign > 0 ? edge : edge - 1);
      // The map for the other way has its diagonal exchanged.
      const a = sign > 0 ? at : at + 6;
      const d = sign > 0 ? at + 6 : at;
      const pRe = entries[a] * uRe - entries[a + 1] * uIm + entries[at + 2] * vRe - entries[at + 3] * vIm;
      const pIm = entries[a] * uIm + entries[a + 1] * uRe + entries[at + 2] * vIm + entries[at + 3] * vRe;
      const qRe = entries[at + 4] * uRe - entries[at + 5] * uIm + entries[d] * vRe - entries[d + 1] * vIm;
      const qIm = entries[at + 4] * uIm + entries[at + 5] * uRe + entries[d] * vIm + entries[d + 1] * vRe;
      const nextRe = entries[at + 10] * uRe - entries[at + 11] * uIm + entries[at + 12] * dRe - entries[at + 13] * dIm;
      const nextIm = entries[at + 10] * uIm + entries[at + 11] * uRe + entries[at + 12] * dIm + entries[at + 13] * dRe;
      const turnedRe = entries[at + 8] * dRe - entries[at + 9] * dIm;
      dIm = entries[at + 8] * dIm + entries[at + 9] * dRe + (qIm + re * pRe - im * pIm);
      dRe = turnedRe + (qRe - re * pIm - im * pRe);
      uRe = nextRe + pRe;
      uIm = nextIm + pIm;
    }
  }
}
