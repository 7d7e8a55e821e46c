import { defineConfig } from "vitest/config";

const project = (name, include) => ({ extends: true, test: { name, include: [include] } });

export default defineConfig({
  // The packages reach each other's sources, and need no build. See their manifests' exports.
  ssr: { resolve: { conditions: ["outkeep-source", "node"] } },
  test: {
    projects: [project("unit", "packages/*/test/**/*.test.ts"), project("e2e", "test/**/*.test.ts")],
    setupFiles: ["test/support/seed.ts"],
    // Deadlines only end a hang. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
    maxWorkers: 3,
  },
});
