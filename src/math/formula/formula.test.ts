import { describe, expect, it } from "vitest";
import { read } from "../../../test/support/formulas.ts";
import { horner, series } from "../series.ts";
import { continuation } from "./continuation.ts";
import { derivative } from "./derivative.ts";
import { expand, laurent, termsFrom } from "./expansion.ts";
import { FUNCTIONS, FormulaError } from "./expression.ts";
import { compile, evaluator } from "./program.ts";

function valueOf(text: string, x: number, M = 5): number {
  const program = compile([read(text)], ["x", "M"]);
  return evaluator(program)(x, M)[program.outputs[0]];
}

function faultOf(text: string): FormulaError {
  try {
    read(text);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error(`${text} was accepted`);
}

describe("formulas follow mathematical habit", () => {
  it.each([
    ["-x^2", -9],
    ["-x**2", -9],
    ["2^x^2", 512],
    ["2^-x", 1 / 8],
    ["2M/x", 10 / 3],
    ["x/2M", 0.3],
    ["1/2x", 1.5],
    ["x(x+1)^2", 48],
    ["(x+1)(x-1)", 8],
    ["2 x M", 30],
    ["2x^2M", 90],
    ["x - -x", 6],
    ["1e-2x", 0.03],
    ["2e", 2 * Math.E],
    ["2exp(x)", 2 * Math.exp(3)],
    ["e^x", Math.exp(3)],
    ["2π − x²", 2 * Math.PI - 9],
    ["sech^2(x)", 1 / Math.cosh(3) ** 2],
    ["sin(x)cos(x)", Math.sin(6) / 2],
    ["Exp[-x] ln(M)", Math.exp(-3) * Math.log(5)],
    [".5x + 1.", 2.5],
    ["0x", 0],
  ])("%s", (text, value) => {
    expect(valueOf(text, 3)).toBeCloseTo(value, 12);
  });
});

describe("an error points at its place", () => {
  it.each([
    ["1 + * 2", 4, /"\*" is not expected/],
    ["1 +", 2, /ends after "\+"/],
    ["2*(x", 2, /never closed/],
    ["x)", 1, /closes nothing/],
    ["1 + foo(x)", 4, /unknown function "foo"/],
    ["sin x", 0, /brackets/],
    ["sin()", 0, /argument/],
    ["x = 3", 2, /right-hand side/],
    ["x.y", 1, /no meaning/],
    ["1 2", 2, /operator is missing/],
    ["  ", 0, /empty/],
  ])("%s", (text, position, message) => {
    expect(faultOf(text)).toMatchObject({ position, message: expect.stringMatching(message) as unknown });
  });

  it("accepts 2,000 characters and 64 levels, and no more", () => {
    const nested = (levels: number) => `${"(".repeat(levels)}x${")".repeat(levels)}`;
    expect(valueOf(nested(64), 3)).toBe(3);
    expect(valueOf(`${"x+".repeat(999)}10`, 1)).toBe(1009);
    for (const text of [nested(65), nested(999), `${"-".repeat(1500)}x`, `${"x^".repeat(900)}x`])
      expect(faultOf(text).message).toMatch(/64 levels/);
    expect(faultOf(`${"x+".repeat(1000)}1`).message).toMatch(/2,000 characters/);
  });
});

describe.each([
  ...FUNCTIONS.map((name) => `${name}(0.3x^2 + ${name === "acosh" ? 1.5 : 0.1})`),
  "x^x",
  "(1 + x)^1.5/x^3",
  "-x^-2",
])("%s", (text) => {
  const program = compile([read(text)], ["x"]);
  const terms = termsFrom(expand(program, laurent(series(30, 1, 1)))[0], 0);

  it("has a series that sums to its value", () => {
    expect(horner(terms, 0.1)).toBeCloseTo(valueOf(text, 1.1), 13);
  });

  it("has a derivative equal to that series' slope", () => {
    const slope = compile([derivative(read(text), "x")], ["x"]);
    expect(evaluator(slope)(1)[slope.outputs[0]]).toBeCloseTo(terms[1], 13);
  });

  it("continues off the axis as that series does", () => {
    const results = continuation(program)(1, 0.1);
    const part = (parity: number) =>
      horner(
        terms.filter((_, k) => k % 2 === parity),
        -0.01,
      ) *
      0.1 ** parity;
    expect(results[2 * program.outputs[0]]).toBeCloseTo(part(0), 13);
    expect(results[2 * program.outputs[0] + 1]).toBeCloseTo(part(1), 13);
  });
});

it("a root keeps its branch past the principal cut", () => {
  const program = compile([read("sqrt(x^2)")], ["x"]);
  const follow = continuation(program);
  for (let angle = 0; angle < 3; angle += 0.2)
    expect(follow(Math.cos(angle), Math.sin(angle))[2 * program.outputs[0]]).toBeCloseTo(Math.cos(angle), 14);
});
