/** Short ways to write scenes, and to compare spectra, in tests. */
import { expect } from "vitest";
import type { BackgroundSpec, Layer, Scene } from "../../src/scene/types.ts";
import type { Mode, Point, Spectrum } from "../../src/spectrum/types.ts";

export const FLAT: BackgroundSpec = { kind: "flat" };
export const AXIAL: BackgroundSpec = { kind: "regge-wheeler", rh: 1, l: 2, s: 2 };

export const poschlTeller = (height: number, width = 1): BackgroundSpec => ({ kind: "poschl-teller", height, width });
export const box = (from: number, to: number, height: number): Layer => ({
  kind: "box",
  from: { x: from },
  to: { x: to },
  height,
});
export const shell = (x: number, strength: number): Layer => ({ kind: "shell", at: { x }, strength });
export const wall = (x: number, reflectivity: number): Layer => ({ kind: "wall", at: { x }, reflectivity });
export const outerCut = (r: number): Layer => ({ kind: "outer-cut", at: { r } });
export const innerCut = (r: number): Layer => ({ kind: "inner-cut", at: { r } });
export const bump = (shape: "gaussian" | "poschl-teller", x: number, width: number, height: number): Layer => ({
  kind: "bump",
  shape,
  at: { x },
  width,
  height,
});

/** `edges` are the window's least and greatest Re ω, then Im ω. */
export function sceneOf(background: BackgroundSpec, layers: Layer[], edges?: [number, number, number, number]): Scene {
  const scene: Scene = { version: 1, background, layers };
  return edges ? { ...scene, window: { re: [edges[0], edges[1]], im: [edges[2], edges[3]] } } : scene;
}

export const gap = (a: Point, b: Point): number => Math.hypot(a.re - b.re, a.im - b.im);

export function nearest<Each extends Point>(points: Each[], to: Point): Each {
  return points.reduce((best, point) => (gap(point, to) < gap(best, to) ? point : best));
}

/** The spectrum is complete and holds exactly these modes, each within its own bound and the relative tolerance. */
export function expectModes(spectrum: Spectrum, expected: (Point & Partial<Mode>)[], tolerance: number): void {
  expect(spectrum.complete, spectrum.warnings.join(" ")).toBe(true);
  expect(spectrum.modes).toHaveLength(expected.length);
  expect(spectrum.count).toBe(expected.reduce((sum, mode) => sum + (mode.multiplicity ?? 1), 0));
  expect(new Set(expected.map((truth) => nearest(spectrum.modes, truth))).size).toBe(expected.length);
  for (const truth of expected) {
    const mode = nearest(spectrum.modes, truth);
    expect(gap(mode, truth)).toBeLessThanOrEqual(mode.error + (truth.error ?? 0));
    expect(gap(mode, truth)).toBeLessThanOrEqual(tolerance * (Math.hypot(truth.re, truth.im) || 1));
  }
}
