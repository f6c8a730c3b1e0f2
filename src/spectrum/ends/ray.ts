/**
 * Closes an end at which V dies as a power of ρ.
 *
 * The blocks go on along a path into the upper half of the complex ρ plane, on which the outgoing
 * wave decays. Whatever incoming wave the plain starting value holds has died out on the way back.
 * The path's length goes as 1/|ω|, so there is one ray for each octave of |ω|.
 */
import { OUTWARDS, type PowerTail, type Side } from "../../potential/ends.ts";
import type { Chain, EndValue } from "../chain.ts";
import type { Closure, EndSolution, Setting } from "./closure.ts";
import { FAR, SECTOR_EDGE, buildRay, type Ray } from "./ray-path.ts";

const delta = new Float64Array(8);

/** Appends the ray's blocks to the chain, and writes the outgoing wave at its far end. */
function follow(ray: Ray, re: number, im: number, reach: number, out: EndValue, chain: Chain, side: Side): void {
  const { links } = ray;
  for (let k = 0; k < links.length; k++) {
    const link = links[side === "right" ? k : links.length - 1 - k];
    const { series } = link;
    const size = link.size * reach;
    const muRe = (im * im - re * re) * size * size;
    const muIm = -2 * re * im * size * size;
    for (let entry = 0; entry < 8; entry += 2) {
      let sumRe = 0;
      let sumIm = 0;
      for (let at = series.length - 8 + entry; at >= 0; at -= 8) {
        const nextRe = sumRe * muRe - sumIm * muIm + series[at];
        sumIm = sumRe * muIm + sumIm * muRe + series[at + 1];
        sumRe = nextRe;
      }
      const unit = entry === 2 ? size : entry === 4 ? 1 / size : 1;
      // Crossed the other way, a map has its diagonal exchanged.
      const to = side === "left" && entry % 6 === 0 ? 6 - entry : entry;
      delta[to] = sumRe * unit;
      delta[to + 1] = sumIm * unit;
    }
    chain.push(link.widthRe * reach, link.widthIm * reach, delta, link.doubt / reach);
  }

  // To first order in V: Ψ = exp(iωx − ∫V dx / 2iω), and dΨ/dx − iωΨ = V Ψ / 2iω.
  const overRe = -im / (2 * (re * re + im * im));
  const overIm = -re / (2 * (re * re + im * im));
  const phase = reach * (re * ray.spanRe - im * ray.spanIm) - (ray.restRe * overIm + ray.restIm * overRe) / reach;
  out.exponent = -reach * (im * ray.spanRe + re * ray.spanIm) - (ray.restRe * overRe - ray.restIm * overIm) / reach;
  const defectRe = -(ray.endRe * overRe - ray.endIm * overIm) / (reach * reach);
  const defectIm = -(ray.endRe * overIm + ray.endIm * overRe) / (reach * reach);
  out.psiRe = Math.cos(phase);
  out.psiIm = Math.sin(phase);
  out.defectRe = defectRe * out.psiRe - defectIm * out.psiIm;
  out.defectIm = defectRe * out.psiIm + defectIm * out.psiRe;
  out.psiNoise = 0;
  const nextOrder = FAR + ray.endSlope / (reach * Math.sqrt(re * re + im * im));
  out.defectNoise = (Math.abs(defectRe) + Math.abs(defectIm)) * nextOrder;
}

/** The rays from one starting point are built as they are needed. */
function solution(tail: PowerTail, x: number, { reach, near, scheme, cache }: Setting): EndSolution {
  const start = tail.variable(x);
  const unit = near ? reach : 1 / tail.scale;
  const rays = new Map<number, Ray>();
  return {
    normalisation: "",
    write: (re, im, cut, out, chain, side) => {
      const octave = near ? 0 : Math.max(-60, Math.ceil(Math.log2((re * re + im * im) * (reach / unit) ** 2) / 2));
      const growing = (near?.im ?? im) > (near?.re ?? re) * Math.tan(SECTOR_EDGE);
      const index = 4 * octave + (growing ? 1 : 0) + (cut > 0 ? 2 : 0);
      let ray = rays.get(index);
      if (!ray) {
        ray = cache.get(`ray|${scheme.name}|${tail.key}|${start}|${unit}|${index}`, () =>
          buildRay(tail, start, 2 ** octave * unit, growing, cut || Number.EPSILON, scheme, cache),
        );
        rays.set(index, ray);
      }
      follow(ray, re, im, reach, out, chain, side);
    },
  };
}

export function ray(tail: PowerTail, side: Side): Closure {
  const { scale } = tail;
  const outwards = OUTWARDS[side];
  return {
    label: "a path into complex r, where the wave dies away",
    length: scale,
    rate: 0,
    reflection: 0,
    branchCut: true,
    // On a grid, so that a drag can keep the ray for a while. A coarser grid would amplify rounding.
    handover: (edge, depth, { rayDelay }) => {
      const y = Math.max(outwards * edge, outwards * tail.place(tail.start));
      const step = scale * 2 ** Math.floor(Math.log2(Math.min(0.5 / (depth * scale), Math.max(1, y / scale) / 2)));
      return outwards * (Math.ceil(y / step) + rayDelay) * step;
    },
    solution: (x, setting) => solution(tail, x, setting),
  };
}
