import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

/** mathjs is a development dependency so that only its parser is bundled: importing all of it slows every start. */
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
