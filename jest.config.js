const transform = { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] };

export default {
  testTimeout: 120_000,
  globalSetup: "<rootDir>/test/support/generate.ts",
  projects: [
    {
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/browser/", "<rootDir>/test/files/", "<rootDir>/test/package/"],
      setupFiles: ["<rootDir>/test/support/seed.ts"],
      // Globals are slow to reach from Jest's sandbox, and the solvers reach this one in every loop.
      sandboxInjectedGlobals: ["Math"],
      transform,
    },
    { displayName: "browser", testMatch: ["<rootDir>/test/browser/**/*.test.ts"], transform },
    { displayName: "files", testMatch: ["<rootDir>/test/files/**/*.test.ts"], transform },
    { displayName: "package", testMatch: ["<rootDir>/test/package/**/*.test.ts"], transform },
  ],
};
