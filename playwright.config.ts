import { defineConfig } from "@playwright/test";

/** QNM_PORT and QNM_APP_DIR (a folder that holds a built app) let several runs share a checkout. */
const port: number = Number(process.env.QNM_PORT ?? 4183);
const builtApp: string | undefined = process.env.QNM_APP_DIR;
const baseURL = `http://127.0.0.1:${port}/`;
const serve = `node --import ./scripts/typescript.mjs e2e/support/serve.ts "${builtApp ?? "dist/app"}" ${port}`;

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  outputDir: `test-results/${port}`,
  forbidOnly: true,
  // The app keeps several workers busy by itself.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { baseURL, viewport: { width: 1280, height: 720 }, screenshot: "only-on-failure", serviceWorkers: "block" },
  webServer: {
    command: builtApp === undefined ? `npx vite build && ${serve}` : serve,
    url: baseURL,
    timeout: 180_000,
  },
});
