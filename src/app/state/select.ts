import type { Point } from "../../spectrum/types.ts";
import { type Lab, useLab } from "./store.ts";

/** The index of the point nearest to `target`; −1 if there is none. */
export function nearestIndex(points: Point[], target: Point): number {
  const gaps = points.map(({ re, im }: Point): number => Math.hypot(re - target.re, im - target.im));
  return gaps.indexOf(Math.min(...gaps));
}

/** Selects the mode nearest to ω once the scene just loaded is solved, unless another is loaded first. */
export function selectWhenSolved(omega: Point): void {
  const { scene } = useLab.getState();
  const stop = useLab.subscribe(({ scene: present, result, setSelectedMode }: Lab): void => {
    if (present !== scene) return stop();
    if (result?.scene !== scene) return;
    stop();
    setSelectedMode(result.ids[nearestIndex(result.spectrum.modes, omega)]);
  });
}
