import { availableParallelism } from "node:os";

// For the workers, which then spend less time on collecting garbage.
process.env.NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}`;

const transform = { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] };

/** For the projects that share a sandbox, and the solvers in it: see test/support/sandbox.ts. */
const inSandbox = {
  runtime: "<rootDir>/test/support/runtime.cjs",
  // Globals are slow to reach from Jest's sandbox, and the solvers reach these in every loop.
  sandboxInjectedGlobals: [
    "Math",
    "Number",
    "Infinity",
    "Array",
    "Object",
    "String",
    "Map",
    "Set",
    "JSON",
    "Float64Array",
    "Int32Array",
    "Uint8Array",
  ],
  transform,
};
const inBrowser = { ...inSandbox, testEnvironment: "<rootDir>/test/browser/support/environment.ts" };

export default {
  testTimeout: 120_000,
  // A browser test waits for a third of its time, so one worker more keeps the cores busy. Each has a browser.
  maxWorkers: Math.min(availableParallelism() + 1, 6),
  testSequencer: "<rootDir>/test/support/sequencer.cjs",
  // A worker's browser closes a moment after its last test.
  workerGracefulExitTimeout: 10_000,
  openHandlesTimeout: 10_000,
  globalSetup: "<rootDir>/test/support/generate.ts",
  projects: [
    {
      ...inSandbox,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/browser/", "<rootDir>/test/files/", "<rootDir>/test/package/"],
      testEnvironment: "<rootDir>/test/support/sandbox.ts",
      setupFiles: ["<rootDir>/test/support/seed.ts"],
    },
    { ...inBrowser, displayName: "browser", testMatch: ["<rootDir>/test/browser/**/*.test.ts"] },
    { ...inBrowser, displayName: "files", testMatch: ["<rootDir>/test/files/**/*.test.ts"] },
    { displayName: "package", testMatch: ["<rootDir>/test/package/**/*.test.ts"], transform },
  ],
};
