import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "vite";
import { expect, it, onTestFinished } from "vitest";

const PROGRAM = `import { parseScene, solve } from "./package/index.js";
console.log(solve("#preset=outer-cut").complete, parseScene('"x","V"\\n0,2\\n1,0').layers.length);
try { parseScene("{,}"); } catch (error) { console.log(error.message); }`;

it("a program that bundles the library for Node runs", async () => {
  // Inside the project, from where its dependencies are found.
  mkdirSync("dist", { recursive: true });
  const folder = mkdtempSync(resolve("dist/bundle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await build({ configFile: "vite.package.config.ts", logLevel: "error", build: { outDir: `${folder}/package` } });
  writeFileSync(`${folder}/program.js`, PROGRAM);
  await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    // As esbuild and Rolldown choose for Node.
    ssr: { noExternal: true, resolve: { mainFields: ["main", "module"] } },
    build: { ssr: `${folder}/program.js`, outDir: `${folder}/bundle` },
  });
  const printed = execFileSync(process.execPath, [`${folder}/bundle/program.js`], { encoding: "utf8" });
  expect(printed).toMatch(/^true 1\nthe scene is not valid JSON: line 1, column 2/);
});
