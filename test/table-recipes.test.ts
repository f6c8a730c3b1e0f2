/** The manual's recipes for a table, read from its page and run. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { run } from "./support/command.ts";
import { slow } from "./support/effort.ts";

const folder = mkdtempSync(join(tmpdir(), "qnm-recipes-"));
afterAll(() => rmSync(folder, { recursive: true }));

const has = (program: string) => spawnSync(program, ["--version"]).status === 0;
const section = (title: string) => readFileSync("docs/recipes.md", "utf8").split(`## ${title}\n`)[1].split("\n## ")[0];
const blocks = (text: string) => Array.from(text.matchAll(/^```\w*\n(.*?)^```$/gms), ([, code]) => code);

const RECIPE = section("From a line element to a table");
const [scene, command] = blocks(RECIPE);
const file = join(folder, "hayward.json");
writeFileSync(file, scene);

/** Where pdflatex is installed. */
function expectCompiles(latex: string): void {
  if (!has("pdflatex")) return;
  const packages = /^% Needs (.*)\.$/m.exec(latex)![1];
  writeFileSync(
    join(folder, "paper.tex"),
    `\\documentclass{article}${packages}\\begin{document}\n${latex}\\end{document}`,
  );
  const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "paper"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(stdout.match(/^(?:!|Overfull|.*too large).*/gm)).toBeNull();
  expect(status).toBe(0);
}

test("a line element becomes one table of 72 modes that fits a page", async () => {
  const [, ...args] = command.trim().split(" ");
  const { status, stdout } = await run(args.map((each) => (each === "hayward.json" ? file : each)));
  expect(status).toBe(0);
  expect(stdout.split("\\midrule\n")[1]).toContain(/first row begins `(.*?)`/.exec(RECIPE)![1]);
  expect(stdout.match(/\\toprule/g)).toHaveLength(1);
  expect(stdout.match(/\$0\.\d{6,7}\$/g)).toHaveLength(2 * 72);
  expectCompiles(stdout);
}, 60_000);

test.each([
  [
    [
      "#preset=poschl-teller",
      "--vary=background.height=0.2,1,2...39",
      "--overtones=1",
      "--wkb=2",
      "--pade",
      "--digits=5",
    ],
  ],
  ...slow<[string[]]>(
    [
      [
        "#preset=hayward",
        "--vary=background.params.L=0,0.1,...,0.5",
        "--vary=background.field.l=1,2,3",
        "--overtones=3",
      ],
    ],
    [["#preset=inner-cut", "--vary=layers.0.at.r=1.1,1.2,3", "--overtones=3", "--wkb=3", "--digits=6"]],
    [["#preset=de-sitter", "--vary=background.params.Lambda=1e-7,0.05", "--overtones=1"]],
    [["#preset=echoes", "--overtones=3", "--digits=20"]],
  ),
])(
  "the LaTeX of %j compiles",
  async (args) => {
    const { stdout } = await run(["table", ...args, "--latex"]);
    expect(stdout).toContain("\\bottomrule");
    expectCompiles(stdout);
  },
  120_000,
);

test.runIf(has("python3") && process.platform !== "win32")(
  "Python reads the same through --json",
  () => {
    const [script, printed] = blocks(section("The same from Python"));
    const start = [process.execPath, "--import", resolve("scripts/typescript.mjs"), resolve("src/cli/main.ts")];
    writeFileSync(join(folder, "qnm-lab"), `#!/bin/sh\nexec "${start.join('" "')}" "$@"\n`, { mode: 0o755 });
    const env = { ...process.env, PATH: `${folder}${delimiter}${process.env.PATH}` };
    const { stdout, stderr } = spawnSync("python3", ["-c", script], { cwd: folder, env, encoding: "utf8" });
    expect({ stdout, stderr }).toEqual({ stdout: printed, stderr: "" });
  },
  60_000,
);
