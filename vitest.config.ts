import { defineConfig } from "vitest/config";

/** These use the page's stores or stub globals, and so need fresh modules. */
const STATEFUL = ["src/app/**/*.test.{ts,tsx}", "test/stored.test.ts"];

export default defineConfig({
  test: {
    // Only a guard against hanging on a busy machine: speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "page", include: STATEFUL } },
      {
        extends: true,
        // Sharing modules spares loading and compiling the solver once for each file.
        test: { name: "numerics", include: ["{src,test,bench}/**/*.test.ts"], exclude: STATEFUL, isolate: false },
      },
    ],
  },
});
