import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

/**
 * Development dependencies are bundled. jsonc-parser is one, because its `main` is a UMD build whose requires a user's
 * bundler cannot follow.
 */
function isExternal(id: string): boolean {
  return id.startsWith("node:") || Object.hasOwn(manifest.dependencies, id.split("/")[0]);
}

/** The library and the command, which share one copy of the solver. */
export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/package",
    target: "es2023",
    minify: false,
    license: { fileName: "LICENSES.md" },
    lib: { entry: { index: "src/index.ts", cli: "src/cli/main.ts" }, formats: ["es"] },
    rolldownOptions: { external: isExternal, output: { chunkFileNames: "shared-[hash].js" } },
  },
});
