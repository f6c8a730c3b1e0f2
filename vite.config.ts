import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { firstScreenBudget } from "./scripts/vite/budget.ts";
import { leanPlotly } from "./scripts/vite/lean-plotly.ts";
import { licences } from "./scripts/vite/licences.ts";
import { offline } from "./scripts/vite/offline.ts";

const notices = licences();

/** The app. The command and the library are built by vite.package.config.ts. */
export default defineConfig({
  // Relative, so that any static host serves the app from any path.
  base: "./",
  plugins: [react(), leanPlotly(), notices.gather(), notices.write, offline(), firstScreenBudget()],
  // Plotly's source modules expect Node's `global`.
  define: { global: "globalThis" },
  worker: { format: "es", plugins: () => [notices.gather()] },
  // The first screen's budget is checked instead.
  build: { outDir: "dist/app", emptyOutDir: true, chunkSizeWarningLimit: 2000 },
});
