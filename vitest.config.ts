import { readFileSync, readdirSync } from "node:fs";
import { defineConfig } from "vitest/config";

/**
 * Node loads these itself. Vite's runner turns each use of an import into a getter's call, which makes the numerics
 * several times slower.
 */
const NUMERICS =
  /\/(src\/(math|scene|potential|spectrum|deep|methods|observables|report)|test\/(support|fixtures))\/.*(?<!\.test)\.ts$/;

/** A test that replaces a module or a global gets a process of its own. */
const ISOLATED = ["src", "test"]
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`))
  .filter((file) => /\.test\.tsx?$/.test(file) && /\bvi\.(mock|stubGlobal)\(/.test(readFileSync(file, "utf8")))
  .map((file) => file.replaceAll("\\", "/"));

export default defineConfig({
  test: {
    // Only a guard against hanging on a busy machine: speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "isolated", include: ISOLATED } },
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{src,test,bench}/**/*.test.{ts,tsx}"],
          exclude: ISOLATED,
          // The solver is then loaded and compiled once.
          isolate: false,
          setupFiles: ["test/setup.ts"],
          execArgv: ["--import", "./scripts/typescript.mjs"],
          server: { deps: { external: [NUMERICS] } },
        },
      },
    ],
  },
});
