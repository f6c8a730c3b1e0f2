import { expect, test } from "vitest";
import { useLab } from "./store.ts";

test("an edit deep in a long curve is refused by its true path, behind untouched layers", () => {
  const points = Array.from({ length: 500 }, (_, x) => [x, 1]);
  const layers = [
    { kind: "shell", at: { x: 0 }, strength: 1 },
    { kind: "curve", join: "linear", points },
  ];
  useLab.getState().load({ version: 1, background: { kind: "flat" }, layers });
  const { scene, edit } = useLab.getState();
  const withValue = (V) => ({
    ...scene,
    layers: scene.layers.with(1, { ...layers[1], points: points.with(321, [321, V]) }),
  });
  for (const bad of [NaN, Infinity, 1e99]) {
    expect(edit(withValue(bad))).toBe(false);
    expect(useLab.getState().problem.path).toBe("layers.1.points.321.1");
  }
  expect(edit(withValue(2))).toBe(true);
});
