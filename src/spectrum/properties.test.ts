/** Symmetries and an exact transfer matrix, over seeded random scenes. */
import Complex from "complex.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "../../test/support/effort.ts";
import { AXIAL, FLAT, box, bump, expectModes, outerCut, sceneOf, shell, wall } from "../../test/support/scenes.ts";
import type { Layer, Position, Scene } from "../scene/types.ts";
import { solve } from "./solve.ts";
import type { Spectrum } from "./types.ts";

const RUNS = seeded(10, 40);
const EDGES: [number, number, number, number] = [-0.3, 5, -1.1, 4];

/** Multiples of 1/64, so that shifting and mirroring a scene are exact. */
const grid = (low: number, high: number) => fc.integer({ min: low * 64, max: high * 64 }).map((n) => n / 64);
const place = grid(-3, 3);
const size = grid(0.25, 2);
const height = fc.oneof(grid(0.125, 6), grid(-3, -0.125));
const boxes = fc.tuple(place, size, height).map(([from, width, V]) => box(from, from + width, V));
const shells = fc.tuple(place, height).map(([x, strength]) => shell(x, strength));
const curves = fc
  .tuple(
    place,
    fc.array(fc.tuple(grid(0, 1), height), { minLength: 2, maxLength: 6 }),
    fc.constantFrom("linear", "smooth"),
  )
  .map(([start, steps, join]): Layer => {
    let x = start;
    return {
      kind: "curve",
      join,
      points: [[start - 0.5, 0], ...steps.map(([step, V]): [number, number] => [(x += step), V])],
    };
  });
const bumps = fc
  .tuple(fc.constantFrom("gaussian", "poschl-teller"), place, grid(0.125, 0.5), height)
  .map((args) => bump(...args));
const layerLists = fc.array(fc.oneof(boxes, shells, curves, bumps), { minLength: 1, maxLength: 4 });

/** The layers under x → scale · x + shift. */
function moved(layers: Layer[], scale: number, shift: number): Layer[] {
  const at = (position: Position): Position =>
    "r" in position ? { r: position.r * scale } : { x: position.x * scale + shift };
  return layers.map((layer): Layer => {
    switch (layer.kind) {
      case "box": {
        const [from, to] = scale > 0 ? [layer.from, layer.to] : [layer.to, layer.from];
        return { ...layer, from: at(from), to: at(to), height: layer.height / scale ** 2 };
      }
      case "shell":
        return { ...layer, at: at(layer.at), strength: layer.strength / Math.abs(scale) };
      case "bump":
        return { ...layer, at: at(layer.at), width: layer.width * Math.abs(scale), height: layer.height / scale ** 2 };
      case "curve": {
        const points = layer.points.map(([x, V]): [number, number] => [x * scale + shift, V / scale ** 2]);
        return { ...layer, points: scale > 0 ? points : points.toReversed() };
      }
      default:
        return "at" in layer ? { ...layer, at: at(layer.at) } : layer;
    }
  });
}

function expectSame(scene: Scene, other: Scene, scale = 1): void {
  const { modes, complete } = solve(scene);
  expect(complete).toBe(true);
  const expected = modes.map(({ re, im, error, multiplicity }) => ({
    re: re / scale,
    im: im / scale,
    error: error / scale,
    multiplicity,
  }));
  expectModes(solve(other), expected, 1e-5);
}

const flat = (layers: Layer[]) => sceneOf(FLAT, layers, EDGES);

describe("the modes of a random scene", () => {
  it("do not change when x is shifted", () => {
    fc.assert(
      fc.property(layerLists, grid(-1000, 1000), (layers, shift) =>
        expectSame(flat(layers), flat(moved(layers, 1, shift))),
      ),
      RUNS,
    );
  });

  it("do not change when it is mirrored", () => {
    fc.assert(
      fc.property(layerLists, (layers) => expectSame(flat(layers), flat(moved(layers, -1, 0)))),
      RUNS,
    );
  });

  it("do not change when a layer is split in two", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(FLAT, AXIAL),
        layerLists,
        place,
        size,
        height,
        (background, layers, from, width, V) => {
          const scene = (...added: Layer[]) => sceneOf(background, [...layers, ...added], [0.05, 4, -0.8, 0.1]);
          const whole = scene(box(from, from + width, V));
          expectSame(whole, scene(box(from, from + width / 4, V), box(from + width / 4, from + width, V)));
          expectSame(
            whole,
            scene(box(from, from + width, V + 1), {
              kind: "formula",
              from: { x: from },
              to: { x: from + width },
              V: "x - (1 + x)",
            }),
          );
        },
      ),
      { ...RUNS, numRuns: RUNS.numRuns / 2 },
    );
  });

  it.each([1e6, 1e-6])("scale inversely with its lengths, by %d", (scale) => {
    const extras = fc.constantFrom<Layer[]>([], [outerCut(4)], [wall(-4, -1)], [wall(-3.5, 0.4), outerCut(3)]);
    fc.assert(
      fc.property(fc.boolean(), layerLists, extras, (blackHole, some, extra) => {
        const layers = blackHole ? [...some, ...extra] : some;
        const scene = (s: number) =>
          sceneOf(blackHole ? { kind: "zerilli", rh: s, l: 2 } : FLAT, moved(layers, s, 0), [
            0.05 / s,
            4 / s,
            -0.8 / s,
            0.1 / s,
          ]);
        expectSame(scene(1), scene(scale), scale);
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 2 },
    );
  });

  it("come in pairs ω and −ω̄", () => {
    fc.assert(
      fc.property(layerLists, (layers) => {
        const mirrored = solve(flat(layers)).modes.map((mode) => ({ ...mode, re: -mode.re }));
        expectModes(solve(sceneOf(FLAT, layers, [-EDGES[1], -EDGES[0], EDGES[2], EDGES[3]])), mirrored, 1e-12);
      }),
      RUNS,
    );
  });
});

/** Ψ′ − iωΨ on the right, for the wave that is outgoing on the left: the exact transfer matrix. */
function mismatch(layers: Layer[], omega: Complex): Complex {
  const xOf = (position: Position) => (position as { x: number }).x;
  const places = layers.flatMap((layer) =>
    layer.kind === "box" ? [layer.from, layer.to] : layer.kind === "shell" ? [layer.at] : [],
  );
  const edges = [...new Set(places.map(xOf))].toSorted((a, b) => a - b);
  let psi = new Complex(1, 0);
  let slope = omega.mul(0, -1);
  edges.forEach((x, i) => {
    let V = 0;
    for (const layer of layers) {
      if (layer.kind === "shell" && xOf(layer.at) === x) slope = slope.add(psi.mul(layer.strength));
      if (layer.kind === "box" && xOf(layer.from) <= x && x < xOf(layer.to)) V += layer.height;
    }
    if (i + 1 === edges.length) return;
    const k = omega.mul(omega).sub(V).sqrt();
    const phase = k.mul(edges[i + 1] - x);
    const sinc = k.isZero() ? new Complex(edges[i + 1] - x, 0) : phase.sin().div(k);
    [psi, slope] = [psi.mul(phase.cos()).add(slope.mul(sinc)), slope.mul(phase.cos()).sub(psi.mul(k).mul(k).mul(sinc))];
  });
  return slope.sub(psi.mul(omega).mul(0, 1));
}

/** The winding of the exact function round the window, by brute force. */
function exactCount(layers: Layer[], { re, im }: Spectrum["window"]): number {
  const corners = [
    new Complex(re[0], im[0]),
    new Complex(re[1], im[0]),
    new Complex(re[1], im[1]),
    new Complex(re[0], im[1]),
  ];
  const turned = (a: Complex, b: Complex, depth: number): number => {
    const turn = mismatch(layers, b).div(mismatch(layers, a)).arg();
    const middle = a.add(b).div(2);
    return depth > 6 && Math.abs(turn) < 0.5 ? turn : turned(a, middle, depth + 1) + turned(middle, b, depth + 1);
  };
  return (
    Math.round(corners.reduce((sum, corner, i) => sum + turned(corner, corners[(i + 1) % 4], 0), 0) / (2 * Math.PI)) + 0
  );
}

it("a piecewise-constant scene has exactly the zeros of its exact transfer matrix", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(boxes, shells), { minLength: 1, maxLength: 6 }), (layers) => {
      const spectrum = solve(sceneOf(FLAT, layers, [-0.31, 7.03, -1.51, 9.7]));
      expect(spectrum.complete).toBe(true);
      expect(spectrum.count).toBe(exactCount(layers, spectrum.window));
      for (const mode of spectrum.modes.filter(({ multiplicity }) => multiplicity === 1)) {
        const omega = new Complex(mode.re, mode.im);
        const slope = mismatch(layers, omega.add(1e-5))
          .sub(mismatch(layers, omega.sub(1e-5)))
          .div(2e-5);
        expect(mismatch(layers, omega).div(slope).abs()).toBeLessThan(1e-9);
      }
    }),
    RUNS,
  );
});
