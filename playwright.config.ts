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
  // The longest journeys are left to `npm run test:slow`, which keeps `npm test` within eight minutes on two cores.
  grepInvert: process.env.QNM_THOROUGH ? undefined : /@slow/,
  globalSetup: "./e2e/support/setup.ts",
  // The app keeps several threads busy by itself.
  workers: 2,
  // Only guards against hanging on a busy machine: speed is measured by `npm run bench`.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { baseURL, viewport: { width: 1280, height: 720 }, screenshot: "only-on-failure", serviceWorkers: "block" },
  webServer: {
    command: builtApp === undefined ? `npx vite build && ${serve}` : serve,
    url: baseURL,
    timeout: 180_000,
  },
});
