/** The functions in extended precision: against mpmath, and against the main solver in whole scenes. */
import { expect, it } from "vitest";
import { slow } from "../../../test/support/effort.ts";
import truth from "../../../test/fixtures/functions.json" with { type: "json" };
import { BRANCHES, read } from "../../../test/support/formulas.ts";
import { FLAT, gap, sceneOf } from "../../../test/support/scenes.ts";
import { Arithmetic, ONE, erf, erfc, fromDouble, modulus, type Big } from "../../math/extended/index.ts";
import type { Scene } from "../../scene/types.ts";
import { solve } from "../../spectrum/solve.ts";
import { taylor } from "./index.ts";
import { Tape } from "./tape.ts";

const A = new Arithmetic(170);

function expectClose(value: Big, expected: Big, tolerance = 1e-38) {
  expect(modulus(A.sub(value, expected))).toBeLessThanOrEqual(tolerance * modulus(expected));
}

it.each(truth.values)("$name at $x has its Taylor series", ({ name, x, taylor: terms, y, beside: [re, im] }) => {
  const tape = new Tape(A, read(`${name}(x)`));
  terms.forEach((term, n) => expectClose(tape.term(n, { x: [fromDouble(x), ONE], r: [], f: [] }), A.decimal(term)));
  expectClose(tape.term(0, { x: [fromDouble(x, y)], r: [], f: [] }), fromDouble(re, im), 2e-16);
});

it.each(truth.plane)("erf and erfc at %d + %d i", (x, y, ...parts) => {
  const [z, [a, b, c, d]] = [fromDouble(Number(x), Number(y)), parts.map((part) => A.decimal(part))];
  expectClose(erf(A, z), A.complex(a, b));
  expectClose(erfc(A, z), A.complex(c, d));
});

it.each(BRANCHES)("%s stays x along a path that leaves the principal branch", (text, path) => {
  const tape = new Tape(A, read(text));
  for (const x of [fromDouble(path[0][0]), ...path.map((point) => fromDouble(...point))]) {
    expectClose(tape.term(0, { x: [x, ONE], r: [], f: [] }), x);
    expectClose(tape.term(1, { x: [x, ONE], r: [], f: [] }), ONE);
  }
});

const layer = (V: string) => sceneOf(FLAT, [{ kind: "formula", from: { x: -1 }, to: { x: 2 }, V }], [0.1, 3, -2, 0]);
const hole = (f: string, V = "f (6/r^2 + f'/r)") => sceneOf({ kind: "metric", f, V }, [], [0.1, 0.8, -0.2, 0]);

it.each<[string, Scene]>([
  ["smooth functions", layer("erfc(x) + acosh(3 + x) coth(2 + x) + log10(2 + x) acos(x/3) + cbrt(x - 3)")],
  ["the jump of atan", layer("2 + atan(1/(x - 0.3))")],
  ...slow(
    ["atan and f''", hole("1 - 4 atan(3r)/(pi r)", "f (6/r^2 + f'/r + f''/10)")],
    ["asinh", hole("1 - 2 asinh(1/r)")],
  ),
  ["erf", hole("1 - (2/r) erf(r)")],
])("the two methods agree on %s", (_, scene) => {
  const { modes, complete } = solve(scene);
  expect(complete).toBe(true);
  const refined = taylor.prepare(scene, { digits: 15 })(modes[0])!;
  expect(gap(refined, modes[0])).toBeLessThanOrEqual(Math.min(1e-9, modes[0].error + refined.error));
});
