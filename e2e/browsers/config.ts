/** `npm run test:browsers`: the main journeys in WebKit and Firefox. docs/architecture.md says what to install. */
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "journeys.ts",
  outputDir: "../../test-results/browsers",
  forbidOnly: true,
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 45_000 },
  reporter: "list",
  projects: [{ name: "webkit" }, { name: "firefox" }],
});
