import { expect, it } from "vitest";
import { presetScene } from "./presets.ts";
import { restoreScene } from "./restore.ts";

const shell = { kind: "shell", at: { x: 0 }, strength: 1 };

it("layers may be left out, and a view is kept as it is", () => {
  const bare = { version: 1, background: { kind: "flat" }, view: { later: [1] } };
  expect(restoreScene(bare)).toEqual({ ...bare, layers: [] });
});

it.each([
  [{ version: 2, novelty: true }, "version: this scene is version 2, newer"],
  [{ version: undefined }, "version: this field is missing"],
  [{ version: "1" }, 'version: expected 1, but found "1"'],
  [{ windw: {} }, "windw: unknown field"],
  [{ background: { kind: "kerr" } }, 'background.kind: expected one of "regge-wheeler", '],
  [{ background: { kind: "zerilli", rh: 1, L: 2 } }, "background.L: unknown field"],
  [{ background: { kind: "zerilli", rh: 0, l: 2 } }, "background.rh: must be greater than 0"],
  [{ background: { kind: "zerilli", rh: 1, l: 2.5 } }, "background.l: must be a whole number"],
  [{ layers: [{ ...shell, strength: "1" }] }, 'layers.0.strength: expected a number, but found "1"'],
  [{ layers: [{ ...shell, strength: Infinity }] }, "layers.0.strength: must be finite"],
  [{ layers: [{ ...shell, at: { r: 2, x: 2 } }] }, "layers.0.at: give exactly one"],
  [{ layers: [{ ...shell, at: 2 }] }, "layers.0.at: expected an object"],
  [{ window: { re: [1, 1], im: [-1, 0] } }, "window.re: the range is empty"],
  [{ window: { re: [0, 1], im: [0, -1] } }, "window.im: the range is reversed"],
  [{ window: { re: [0, 1, 2], im: [-1, 0] } }, "too many numbers"],
  [{ layers: Array.from({ length: 2001 }, () => shell) }, "limit of 2,000 layers"],
  [{ layers: [{ kind: "staircase", steps: 20_001 }] }, "limit of 20,000"],
])("a faulty scene is refused by field and cause (%#)", (change, message) => {
  expect(() => restoreScene({ ...presetScene("outer-cut"), ...change })).toThrow(message);
});
