import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

/** The app. The command and the library are built by vite.package.config.ts. */
export default defineConfig({
  // Relative, so that any static host serves the app from any path.
  base: "./",
  plugins: [react()],
  // Plotly's source modules expect Node's `global`.
  define: { global: "globalThis" },
  worker: { format: "es" },
  // Plotly's core is one chunk of about 1.1 MB, and cannot be split.
  build: { outDir: "dist/app", emptyOutDir: true, chunkSizeWarningLimit: 1600 },
});
