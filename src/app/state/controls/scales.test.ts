import { expect, test } from "vitest";
import { buildPotential } from "../../../potential/build.ts";
import { BACKGROUND_KINDS } from "../../../scene/backgrounds.ts";
import { constrain, handlesOf } from "../../../scene/handles.ts";
import { LAYER_KINDS } from "../../../scene/layers.ts";
import { setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { abridged, type Scale, numberScale, positionScale } from "./scales.ts";

function expectRoundTrip({ notches, notchOf, valueAt }: Scale) {
  const all = Array.from({ length: notches + 1 }, (_, notch) => notch);
  // Otherwise an arrow key could leave the slider where it was.
  expect(all.map((notch) => notchOf(valueAt(notch)) + 0)).toEqual(all);
}

function blackHole(rh: number): Scene {
  return {
    version: 1,
    background: { kind: "regge-wheeler", rh, l: 2, s: 2 },
    layers: [{ kind: "box", from: { r: 2 * rh }, to: { x: 37.3 * rh }, height: 1 }],
  };
}

test("every notch of every number's slider has a value of its own", () => {
  for (const { fields } of [...Object.values(BACKGROUND_KINDS), ...Object.values(LAYER_KINDS)]) {
    for (const field of fields) if (field.type === "number") expectRoundTrip(numberScale(field, 1, 3));
  }
});

test.each([1e-6, 1, 7e5])("with rh = %d, a position's slider reaches only valid scenes", (rh) => {
  const scene = blackHole(rh);
  const { background } = buildPotential(scene);
  for (const handle of handlesOf(scene)) {
    const scale = positionScale(handle, background);
    expectRoundTrip(scale);
    for (const wanted of [-1e9, scale.valueAt(0), scale.valueAt(scale.notches), 1e9]) {
      const moved = setNumber(scene, handle.path, constrain(scene, handle.path, wanted, background.chart));
      expect(() => buildPotential(moved)).not.toThrow();
    }
  }
});

test("a long number keeps its size in a narrow field", () => {
  const values = [0.033, 6.430780618346945, -3.48205080756888e-8, 0.0000025, 123456789];
  expect(values.map(abridged)).toEqual([undefined, "6.43078…", "-3.4…e-8", "2.5e-6", "1.234…e8"]);
});
