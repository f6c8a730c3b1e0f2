/**
 * Closes an end at which V dies as a power of ρ.
 *
 * The blocks go on along a path into the upper half of the complex ρ plane, on which the outgoing
 * wave decays. Whatever incoming wave the plain starting value holds has died out on the way back.
 * The path's length goes as 1/|ω|, so there is one ray for each octave of |ω|.
 */
import { OUTWARDS, type PowerTail, type Side } from "../../potential/ends.ts";
import type { Closure, EndSolution, Setting } from "./closure.ts";
import { SECTOR_EDGE, appendRay, buildRay, plainStart, sectorCourse, type Ray } from "./ray-path.ts";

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
          buildRay(
            tail,
            start,
            sectorCourse(tail, start, growing, scheme),
            2 ** octave * unit,
            cut || Number.EPSILON,
            scheme,
            cache,
          ),
        );
        rays.set(index, ray);
      }
      appendRay(ray, re, im, reach, chain, side);
      plainStart(ray, ray.end.rest, re, im, reach, out);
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
    handover: (edge, { depth }, { rayDelay }) => {
      const y = Math.max(outwards * edge, outwards * tail.place(tail.start));
      const step =
        scale *
        2 **
          Math.floor(Math.log2(Math.min(0.5 / (depth * scale), Math.max(1, tail.variable(outwards * y) / scale) / 2)));
      return outwards * (Math.ceil(y / step) + rayDelay) * step;
    },
    solution: (x, setting) => solution(tail, x, setting),
  };
}
