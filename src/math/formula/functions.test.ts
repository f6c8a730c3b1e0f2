/** The functions in doubles, against mpmath. */
import { describe, expect, it } from "vitest";
import truth from "../../../test/fixtures/functions.json" with { type: "json" };
import { BRANCHES, read } from "../../../test/support/formulas.ts";
import { complexErf, complexErfc } from "../erf.ts";
import { series } from "../series.ts";
import { continuation } from "./continuation.ts";
import { derivative } from "./derivative.ts";
import { expand, laurent, termsFrom } from "./expansion.ts";
import { compile, evaluator } from "./program.ts";

function expectClose([re, im = 0]: ArrayLike<number> & Iterable<number>, [x, y = 0]: number[], tolerance: number) {
  expect(Math.hypot(re - x, im - y)).toBeLessThanOrEqual(tolerance * Math.hypot(x, y));
}

it.each(truth.values)(
  "$name at $x: its value, derivatives, series and continuation",
  ({ name, x, taylor, y, beside }) => {
    const expression = read(`${name}(x)`);
    const slope = derivative(expression, "x");
    const program = compile([expression, slope, derivative(slope, "x")], ["x"]);
    const results = evaluator(program)(x);
    const terms = termsFrom(expand(program, laurent(series(8, x, 1)))[0], 0);
    taylor.map(Number).forEach((term, k) => {
      // The second derivative of an odd function cancels beside 0.
      const tolerance = k === 2 && Math.abs(x) < 1e-6 ? 1e-6 : 4e-15;
      expectClose([results[program.outputs[k]] / Math.max(1, k)], [term], tolerance);
      expectClose([terms[k]], [term], tolerance);
    });
    expectClose(continuation(program)(x, y).subarray(2 * program.outputs[0]), beside, 4e-15);
  },
);

it.each(truth.plane)("erf and erfc at %d + %d i", (...row) => {
  const [x, y, ...parts] = row.map(Number);
  expectClose(complexErf(x, y), parts.slice(0, 2), 2e-15);
  expectClose(complexErfc(x, y), parts.slice(2), 2e-15);
});

it.each(BRANCHES)("%s stays x along a path that leaves the principal branch", (text, path) => {
  const program = compile([read(text)], ["x"]);
  const follow = continuation(program);
  for (const point of path) expectClose(follow(...point).subarray(2 * program.outputs[0]), point, 1e-11);
});

describe("at infinity", () => {
  it.each([
    ["atan(x)", [Math.PI / 2, -1, 0, 1 / 3]],
    ["x (pi/2 + atan(-x))", [1, 0, -1 / 3, 0]],
    ["x acos(x/sqrt(1 + x^2))", [1, 0, -1 / 3, 0]],
    ["cbrt(1 - x^3)/x", [-1, 0, 0, 1 / 3]],
  ])("%s has its series in 1/x", (text, expected) => {
    const [result] = expand(compile([read(text)], ["x"]), { order: -1, terms: series(12, 1) });
    expect([...termsFrom(result, 0).subarray(0, 4)]).toEqual(
      expected.map((term) => expect.closeTo(term, 14) as unknown),
    );
  });
});

it("the longest quotient has a second derivative", () => {
  const program = compile([derivative(derivative(read(`1${"/x".repeat(999)}`), "x"), "x")], ["x"]);
  expect(evaluator(program)(1)[program.outputs[0]]).toBe(999 * 1000);
});
