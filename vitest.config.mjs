import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const project = (name, include, more) => ({ extends: true, test: { name, include: [include], ...more } });

const INSTALL_TESTS = "test/install/*.test.ts";
const SERVER_TESTS = "test/{server/**/*,promises/server-*}.test.ts";

export default defineConfig({
  // The packages reach each other's sources, and need no build. See their manifests' exports.
  ssr: { resolve: { conditions: ["outkeep-source", "node"] } },
  test: {
    projects: [
      project("unit", "packages/*/test/**/*.test.ts", { pool: "threads" }),
      // These keep their state in sandboxes, so their files can share a worker.
      project("e2e", "test/**/*.test.ts", { isolate: false, exclude: [SERVER_TESTS, INSTALL_TESTS] }),
      // Most of these install from a fresh clone, and so build again.
      project("install", INSTALL_TESTS, { isolate: false }),
      // These have a PostgreSQL cluster.
      project("server", SERVER_TESTS, { isolate: false, globalSetup: "test/server/global-setup.mjs" }),
    ],
    setupFiles: ["test/support/seed.ts"],
    // Deadlines only end a hang. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
    // An end-to-end test spends much of its time waiting for its programs.
    maxWorkers: availableParallelism() * 2,
  },
});
