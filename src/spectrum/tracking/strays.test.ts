import { expect, test } from "vitest";
import { sweep } from "../../index.ts";
import { distance } from "../scan/contour.ts";

const shell = (x, strength) => ({ kind: "shell", at: { x }, strength });
const SCENE = { version: 1, background: { kind: "flat" }, layers: [shell(0, 6), shell(1, 6), shell(2, 0.4)] };

test.each([12, 60])("in %i steps, a mode has one track in a narrow window as in a wide one", (steps) => {
  const range = { param: "layers.2.at.x", from: 1.5, to: 5, steps };
  const wide = sweep({ ...SCENE, window: { re: [0.2, 6], im: [-1.5, 0] } }, range);
  const narrow = sweep({ ...SCENE, window: { re: [2, 3.2], im: [-0.215, 0] } }, range);
  const ownerOf = (point) =>
    wide.tracks.findIndex(({ points }) =>
      points.some((other) => other.value === point.value && distance(other, point) < 1e-9),
    );
  const owners = narrow.tracks.map(({ points }) => [...new Set(points.map(ownerOf))]);
  expect(owners.every((list) => list.length === 1 && list[0] >= 0)).toBe(true);
  expect(new Set(owners.flat()).size).toBe(owners.length);
  expect(narrow.tracks.some(({ points }) => points.some(({ returned }) => returned))).toBe(true);
});
