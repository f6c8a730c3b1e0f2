import { expect, test } from "vitest";
import { buildPotential } from "../../../potential/build.ts";
import { setNumber } from "../../../scene/paths.ts";
import { presetScene } from "../../../scene/presets.ts";
import { abscissaOf } from "./abscissa.ts";
import { trace } from "./trace.ts";
import { Viewport } from "./viewport.ts";

function shown(rc, more = {}) {
  const scene = setNumber(presetScene("outer-cut"), "layers.0.at.r", rc);
  return { scene, potential: buildPotential(scene), epoch: 0, gesturing: false, view: { axis: "r" }, ...more };
}

test("the axes hold still through a drag, and make room after it", () => {
  const viewport = new Viewport();
  const first = viewport.boxFor(shown(2));
  expect(viewport.boxFor(shown(5))).toBe(first);
  expect(viewport.boxFor(shown(40, { gesturing: true }))).toBe(first);
  expect(viewport.boxFor(shown(40)).x[1]).toBeGreaterThan(50);
});

test("a view that the user chose stays until another scene is loaded", () => {
  const viewport = new Viewport();
  const first = viewport.boxFor(shown(2));
  const chosen = { x: [1, 3], y: [0, 1] };
  viewport.choose(chosen);
  expect(viewport.boxFor(shown(40))).toBe(chosen);
  expect(viewport.boxFor(shown(2, { epoch: 1 }))).toEqual(first);
});

test("a jump is drawn vertically, even on a barrier narrower than a sample", () => {
  const potential = buildPotential(presetScene("square-barrier"));
  const points = trace(potential, abscissaOf(potential, "x"), [-100, 200], 2);
  expect(points).toEqual([-100, 0, 0, 0, 0, 1, 1, 1, 1, 0, 50, 0, 200, 0]);
});
