/** The main solver's error bounds, judged on seeded random scenes. QNM_SEED and QNM_RUNS choose others. */
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { seeded, slow } from "../../../test/support/effort.ts";
import { between, FAMILIES } from "../../../test/support/families.ts";
import { AXIAL, FLAT, bump, innerCut, outerCut, poschlTeller, sceneOf } from "../../../test/support/scenes.ts";
import { Arithmetic, fromDouble, modulus } from "../../math/extended/index.ts";
import type { BackgroundSpec, Layer, Position, Scene } from "../../scene/types.ts";
import { solve } from "../../spectrum/solve.ts";
import { taylor } from "./index.ts";

const RUNS = seeded(2, 2);
const A = new Arithmetic(200);

const height = fc.oneof(between(0.05, 2), between(-0.5, -0.05), fc.constantFrom(1e-3, 1e-6));
const metric = (f: string, V = "f*(6/r^2 + df/r)") =>
  between(0.1, 0.45).map((a): BackgroundSpec => ({ kind: "metric", f, V, params: { a } }));

const holes = fc.oneof<fc.Arbitrary<BackgroundSpec>[]>(
  fc.record({
    kind: fc.constant("regge-wheeler"),
    rh: between(0.5, 1.1),
    l: fc.integer({ min: 2, max: 5 }),
    s: fc.constantFrom(0, 1, 2),
  }),
  fc.record({ kind: fc.constant("zerilli"), rh: between(0.5, 1.1), l: fc.integer({ min: 2, max: 4 }) }),
  metric("1 - 1/r + a^2/r^2"),
  metric("1 - 1/r - a r^2/25"),
  metric("1 - r^2/(r^2 + a^2/2)^1.5"),
  metric("1 - (1 - exp(-r^3/a^2))/r", "6f/r^2"),
);

function layers(isHole: boolean): fc.Arbitrary<Layer[]> {
  const inX = (low: number, high: number) => between(low, high).map((x): Position => ({ x }));
  const inR = (low: number, high: number) => between(low, high).map((r): Position => ({ r }));
  const [from, to] = isHole
    ? [fc.oneof(inR(1.15, 1.5), inX(-3, 0)), fc.oneof(inR(3, 6), inX(4, 9))]
    : [inX(-3, -0.5), inX(0.5, 4)];
  const at = fc.oneof(from, to);
  const kind = <Kind extends string>(name: Kind) => fc.constant(name);
  const formulas = [
    "a cos(3x)",
    "a abs(sin(x - 0.1))",
    "a tanh(4x)/(1 + x^2)",
    "a sqrt(x^2 + 0.01)/5",
    isHole ? "a/r^2" : "a e^(-x^2)",
  ];
  const layer = fc.oneof<fc.Arbitrary<Layer>[]>(
    fc.record({ kind: kind("outer-cut"), at: to }),
    fc.record({ kind: kind("inner-cut"), at: from }),
    fc.record({
      kind: kind("staircase"),
      from,
      to,
      steps: fc.integer({ min: 1, max: 30 }),
      join: fc.constantFrom("step", "linear"),
    }),
    fc.record({ kind: kind("box"), from, to, height }),
    fc.record({ kind: kind("shell"), at, strength: height }),
    fc
      .tuple(fc.constantFrom("gaussian", "poschl-teller"), between(-3, 8), between(0.1, 1), height)
      .map((args) => bump(...args)),
    fc.record({
      kind: kind("curve"),
      points: fc
        .array(fc.tuple(between(-3, 5), height), { minLength: 3, maxLength: 7 })
        .map((points) => points.toSorted((a, b) => a[0] - b[0])),
      join: fc.constantFrom("step", "linear", "smooth"),
    }),
    fc.record({
      kind: kind("formula"),
      from,
      to,
      V: fc.constantFrom(...formulas),
      params: fc.record({ a: height }, { noNullPrototype: true }),
    }),
    fc.record({ kind: kind("wall"), at: from, reflectivity: fc.oneof(between(-1, 1), fc.constantFrom(-1, 1)) }),
  );
  return fc.array(layer, { minLength: 1, maxLength: 3 });
}

const plain = fc.oneof(
  fc.constant(FLAT),
  fc.tuple(height, between(0.3, 2)).map((args) => poschlTeller(...args)),
);
const scenes = fc
  .tuple(
    fc.oneof(fc.tuple(holes, layers(true)), fc.tuple(holes, layers(true)), fc.tuple(plain, layers(false))),
    between(0.5, 4),
  )
  .map(([[background, list], depth]): Scene => sceneOf(background, list, [-0.2, 3, -depth, 1]));

/** A number a hair above `base`, as a decimal that a double cannot hold. */
const justAbove = (base: number) =>
  fc
    .tuple(between(1, 9), fc.noBias(fc.integer({ min: 2, max: 9 })))
    .map(([digits, power]) => Number((base * (1 + digits * 10 ** -power)).toPrecision(14)));

const nearHorizon = fc
  .constantFrom<[BackgroundSpec, number]>(
    [AXIAL, 1],
    [{ kind: "zerilli", rh: 0.7, l: 2 }, 0.7],
    [{ kind: "metric", f: "1 - 2/r + 0.96/r^2", V: "f*(6/r^2 + df/r)" }, 1.2],
  )
  .chain(([background, rh]) =>
    fc.tuple(justAbove(rh), height, fc.noBias(fc.nat(5))).map(([r, size, choice]): Scene => {
      const [at, to] = [{ r }, { r: 2.1 }];
      const choices: Layer[] = [
        { kind: "inner-cut", at },
        { kind: "wall", at, reflectivity: -1 },
        { kind: "shell", at, strength: size },
        { kind: "box", from: at, to, height: size / 10 },
        { kind: "staircase", from: at, to, steps: 7, join: "step" },
        { kind: "bump", shape: "gaussian", at, width: 0.5, height: size },
      ];
      return sceneOf(background, [choices[choice], outerCut(4)], [0.01, 1.5, -0.5, 0.1]);
    }),
  );

const closeKnots = fc
  .tuple(
    fc.constantFrom(0.3, 1.1, 7.7).chain((x) => fc.tuple(fc.constant(x), justAbove(x))),
    between(-2, 2),
    fc.constantFrom("smooth", "linear"),
  )
  .map(([[x, next], slope, join]) => {
    const points: [number, number][] = [
      [x, 0],
      [next, Number((500 * slope * (next - x)).toPrecision(3))],
      [Number((x + 0.9).toPrecision(5)), 0.3],
    ];
    return sceneOf(FLAT, [{ kind: "curve", join, points }], [0.1, 20, -4, 0.1]);
  });

const cases = [
  ...[...slow(scenes), nearHorizon, closeKnots].flatMap((kind) => fc.sample(kind, RUNS)),
  ...slow(sceneOf(AXIAL, [innerCut(1.001)], [0.01, 1.5, -0.6, 0.1])),
];

/** None in `npm test`. */
const spacetimes = Object.entries(FAMILIES).flatMap(([family, kind], k) => {
  const { seed, numRuns } = seeded(0, 24);
  return fc.sample(kind, { seed: seed + k, numRuns }).map((scene, index) => ({ family, scene, index }));
});

describe("the main solver", () => {
  let judgements = 0;
  afterAll(() => expect(judgements).toBeGreaterThan(0));

  function judge(scene: Scene, digits: number, choose: (count: number) => number[]) {
    const { modes } = solve(scene);
    const refine = taylor.prepare(scene, { digits });
    for (const mode of modes.filter((_, index) => choose(modes.length).includes(index))) {
      const where = JSON.stringify({ mode, scene });
      const truth = refine(mode);
      expect(truth, where).toBeDefined();
      const exact = A.complex(A.decimal(truth!.text.re), A.decimal(truth!.text.im));
      const ratio = modulus(A.sub(exact, fromDouble(mode.re, mode.im))) / mode.error;
      judgements++;
      expect(ratio, where).toBeLessThanOrEqual(1);
    }
  }

  it.each(cases.map((scene, index) => ({ scene, index })))(
    "keeps its error bounds on random scene $index",
    // The least damped, the deepest and one between.
    ({ scene }) => judge(scene, 19, (count) => [0, count >> 1, count - 1]),
  );

  it.each(spacetimes)("keeps its error bounds on $family $index", { timeout: 600_000 }, ({ scene, index }) =>
    // By turns the deepest and the least damped.
    judge(scene, 17, (count) => [index % 2 ? 0 : count - 1]),
  );
});
