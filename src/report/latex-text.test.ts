import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { escapeLatex } from "./latex-text.ts";
import { latexFile } from "./latex.ts";

const range = (from, to) => Array.from({ length: to - from }, (_, k) => String.fromCodePoint(from + k));
/** Every script and sign below the ideographs, then samples of those, the compatibility forms, maths letters and emoji. */
const CHARACTERS = [
  range(0, 0x3400),
  range(0xd7f0, 0xd810),
  range(0xfb00, 0x10000),
  range(0x1d400, 0x1d800),
  "量😀",
].flat();

it.each([
  ["M⊙ ϵ ϕ ∼ √ ħ rₕ", "M$\\odot$ $\\epsilon$ $\\phi$ $\\sim$ $\\surd$ $\\hbar$ r$_{h}$"],
  ["Pöschl, Po\u0308schl, Černý, Weiß", 'P\\"{o}schl, P\\"{o}schl, \\v{C}ern\\\'{y}, Wei\\ss{}'],
  ["10⁻³ µ 𝜔 ½", "10$^{-}$$^{3}$ $\\mu$ $\\omega$ 1/2"],
  ["a ∉ b", "a $\\not\\in$ b"],
  ["a\u200Bb\u00A0c", "ab c"],
  ["量", "\\ifdefined\\Umathchar\\symbol{37327}\\else?\\fi{}"],
])("%j is set as it reads", (text, latex) => {
  expect(escapeLatex(text)).toBe(latex);
});

it("every character becomes printable ASCII", () => {
  expect(CHARACTERS.filter((character) => /[^ -~]/.test(escapeLatex(`a${character}b`)))).toEqual([]);
});

it.runIf(spawnSync("pdflatex", ["--version"]).status === 0)("pdflatex sets a title of any characters", () => {
  const folder = mkdtempSync(join(tmpdir(), "qnm-latex-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // Those given by their code are all alike to TeX.
  const spelt = CHARACTERS.filter((character) => !escapeLatex(character).includes("Umathchar"));
  const titles = `量😀${spelt.join("")}`.match(/[^]{1,200}/gu);
  const tables = titles.map((title, k) => {
    const rows = Array.from({ length: k % 2 ? 40 : 1 }, () => ["1"]);
    const table = { alignment: "l", heads: ["a"], groups: [rows], caption: [] };
    return `${latexFile({ title, program: "QNM Lab" }, [table])}\\clearpage`;
  });
  const opening = "\\documentclass{article}\\usepackage{longtable}\\begin{document}\\listoftables";
  writeFileSync(join(folder, "t.tex"), [opening, ...tables, "\\end{document}"].join("\n"));
  // The second pass reads the captions back from the list of tables.
  for (const pass of [1, 2]) {
    const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "t.tex"], {
      cwd: folder,
      maxBuffer: 1e8,
    });
    expect([
      pass,
      status,
      String(stdout)
        .match(/^! .*(?:\n.*){3}/gm)
        ?.slice(0, 5),
    ]).toEqual([pass, 0, undefined]);
  }
});
