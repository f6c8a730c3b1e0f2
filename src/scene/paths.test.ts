import { expect, it } from "vitest";
import { getNumber, setNumber } from "./paths.ts";
import { presetScene } from "./presets.ts";

const scene = presetScene("outer-cut");

it("setting a number leaves the old scene alone and shares the rest", () => {
  const moved = setNumber(scene, "layers.0.at.r", 3);
  expect(moved.layers).toEqual([{ kind: "outer-cut", at: { r: 3 } }]);
  expect(getNumber(scene, "layers.0.at.r")).toBe(2);
  expect(moved.background).toBe(scene.background);
  expect(setNumber(moved, "layers.0.at.r", 3)).toBe(moved);
  expect(() => setNumber(scene, "background.l", NaN)).toThrow("finite");
});

it.each([
  ["layers.0.at.x", "layers.0.at has r"],
  ["layers.1.at.r", "layers has entries 0 to 0"],
  ["layers.length", 'no "length"'],
  ["__proto__.x", 'no "__proto__"'],
  ["layers.0.at", "not a number: it has r"],
  ["background.kind", "not a number"],
])("%s is not the path of a number", (path, cause) => {
  expect(() => setNumber(scene, path, 1)).toThrow(cause);
});
