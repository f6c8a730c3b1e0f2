import { renderToString } from "katex";
import { expect, test } from "vitest";
import { toLatex } from "./latex.ts";
import { read } from "../../../test/support/formulas.ts";

test.each([
  ["-x^2", "-x^{2}"],
  ["(-x)^2", "(-x)^{2}"],
  ["(a^b)^c", "(a^{b})^{c}"],
  ["1 - 2M/r", "1 - \\frac{2 M}{r}"],
  ["a - (b - c) + (d + g)", "a - (b - c) + d + g"],
  ["a*-b - -c", "a (-b) - (-c)"],
  ["((a*b))*(c + d)", "a b (c + d)"],
  ["2*3 + 2*(1/2)", "2\\cdot 3 + 2\\cdot \\frac{1}{2}"],
  ["(a/b)^(3/2)", "(\\frac{a}{b})^{3/2}"],
  ["2.5e-3^2", "(2.5\\times 10^{-3})^{2}"],
  ["sech(x)^2", "\\operatorname{sech}^{2}\\!(x)"],
  ["sin(x)^-1", "(\\operatorname{sin}\\!(x))^{-1}"],
  ["Lambda r0 rh omega_max df^2", "Λ r_{0} r_{h} ω_{\\text{max}} {f'}^{2}"],
  [
    "f''(r) log10(x)^2 cbrt(atan(x))",
    "{f''} \\operatorname{log}_{10}^{2}\\!(x) \\sqrt[3]{\\operatorname{arctan}\\!(x)}",
  ],
  ["2 Mr + _a_", "2\\,\\text{Mr} + \\text{\\_a\\_}"],
])("%s is typeset as %s", (text, expected) => {
  const latex = toLatex(read(text, ["_a_"]));
  expect(latex.replaceAll(/\\left|\\right/g, "")).toBe(expected);
  expect(renderToString(latex)).toContain("katex-html");
});

test.each([
  ["fractions", `${"x/".repeat(999)}x`],
  ["powers", `${`${"x^".repeat(60)}(`.repeat(15)}x${")".repeat(15)}`],
  ["signs", `${`${"-".repeat(60)}(`.repeat(30)}x${")".repeat(30)}`],
  ["roots", `${"sqrt(1/".repeat(64)}x${")".repeat(64)}`],
  ["words", "ab ".repeat(660)],
])("the longest chain of %s is typeset", (_, text) => {
  expect(renderToString(toLatex(read(text)), { maxExpand: Infinity })).toContain("katex-html");
});
