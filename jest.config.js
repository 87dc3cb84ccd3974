import { availableParallelism } from "node:os";

const transform = { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] };

export default {
  testTimeout: 120_000,
  // Jest would leave one core free, and so run one file at a time on two. Each worker has a browser, hence the limit.
  maxWorkers: Math.min(availableParallelism(), 6),
  // A worker's browser closes a moment after its last test.
  workerGracefulExitTimeout: 10_000,
  openHandlesTimeout: 10_000,
  globalSetup: "<rootDir>/test/support/generate.ts",
  projects: [
    {
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/browser/", "<rootDir>/test/files/", "<rootDir>/test/package/"],
      setupFiles: ["<rootDir>/test/support/seed.ts"],
      // Globals are slow to reach from Jest's sandbox, and the solvers reach this one in every loop.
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
    },
    {
      displayName: "browser",
      testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
      testEnvironment: "<rootDir>/test/browser/support/environment.ts",
      transform,
    },
    {
      displayName: "files",
      testMatch: ["<rootDir>/test/files/**/*.test.ts"],
      testEnvironment: "<rootDir>/test/browser/support/environment.ts",
      transform,
    },
    { displayName: "package", testMatch: ["<rootDir>/test/package/**/*.test.ts"], transform },
  ],
};
