import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const REFUSED = [
  ["app/ui/a.ts", "../state/store.ts"],
  ["app/state/link/a.ts", "../../jobs/job.ts"],
  ["app/jobs/a.ts", "../plots/base/frame.ts"],
  ["app/plots/omega/a.ts", "../../features/wave/state.ts"],
  ["app/features/wave/a.ts", "../../shell/App.tsx"],
  ["app/features/wave/b.ts", "../ringdown/story.ts"],
  ["app/features/export/data/a.ts", "../../wave/state.ts"],
  ["app/shell/a.ts", "../../cli/main.ts"],
  ["app/shell/b.ts", "node:fs"],
  ["observables/a.ts", "../report/words.ts"],
  ["report/a.ts", "../worker/pool.ts"],
  ["methods/a.ts", "../spectrum/solve.ts"],
  ["math/a.ts", "react"],
];
const ALLOWED = [
  ["app/jobs/b.ts", "../state/store.ts"],
  ["app/features/wave/c.ts", "../../plots/base/frame.ts"],
  ["app/features/export/figure/a.ts", "../data/origin.ts"],
  ["app/shell/c.ts", "../features/wave/state.ts"],
  ["cli/a.ts", "node:fs"],
];

test("the linter refuses an import from a later layer or another feature, and no other", () => {
  const root = mkdtempSync(join(tmpdir(), "qnm-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  copyFileSync(".oxlintrc.json", join(root, ".oxlintrc.json"));
  const write = (file, text) => {
    mkdirSync(dirname(join(root, "src", file)), { recursive: true });
    writeFileSync(join(root, "src", file), text);
  };
  for (const [file, from] of [...REFUSED, ...ALLOWED]) write(file, `export { a } from "${from}";\n`);
  write("app/features/wave/lazy.ts", 'export const a = import("../ringdown/story.ts");\n');
  const linter = resolve("node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [linter, "--format=json", "src"], { cwd: root, encoding: "utf8" });
  const flagged = JSON.parse(stdout)
    .diagnostics.filter(({ code }) => /no-restricted-imports|no-nodejs-modules/.test(code))
    .map(({ filename }) => posix.relative("src", filename.replaceAll("\\", "/")));
  expect(new Set(flagged)).toEqual(new Set([...REFUSED.map(([file]) => file), "app/features/wave/lazy.ts"]));
});

test("no folder of the app imports itself by way of others", () => {
  const imports = new Map<string, Set<string>>();
  for (const name of readdirSync("src/app", { recursive: true, encoding: "utf8" })) {
    if (!/(?<!\.test)\.tsx?$/.test(name)) continue;
    const folder = posix.dirname(name.replaceAll("\\", "/"));
    const paths = readFileSync(join("src/app", name), "utf8").matchAll(/(?:from |import[ (])"(\.\.?\/[^"]+)"/g);
    const targets = [...paths].map(([, path]) => posix.dirname(posix.join(folder, path)));
    imports.set(folder, new Set([...(imports.get(folder) ?? []), ...targets.filter((target) => target !== folder)]));
  }
  expect(imports.get("jobs")).toContain("state");
  const circular = [...imports].filter(([folder, direct]) => {
    const reached = new Set(direct);
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(folder);
  });
  expect(circular.map(([folder]) => folder)).toEqual([]);
});
