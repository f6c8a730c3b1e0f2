import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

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
    lib: { entry: { index: "src/index.ts", cli: "src/cli/main.ts" }, formats: ["es"] },
    rolldownOptions: { external: isExternal, output: { chunkFileNames: "shared-[hash].js" } },
  },
});
