import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.{ts,tsx}", "test/**/*.test.ts", "bench/**/*.test.ts"],
    // Only a guard against hanging on a busy machine: speed is measured by `npm run bench`.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
