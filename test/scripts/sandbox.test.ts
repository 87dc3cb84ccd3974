// test/support/sandbox.ts and runtime.cjs rely on Jest's internals, so this runs Jest itself.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

test("files that share a sandbox share only the solvers, and each reports its own failures at their lines", () => {
  const jestArgs = ["--selectProjects=unit", "--runInBand", "--json", "--testMatch=**/scripts/sandbox/*.file.ts"];
  const { stdout } = spawnSync(process.execPath, [require.resolve("jest/bin/jest"), ...jestArgs], { encoding: "utf8" });
  const failures = JSON.parse(stdout).testResults.map(({ assertionResults }) =>
    assertionResults.filter(({ status }) => status === "failed"),
  );
  expect(failures.map((failed) => failed.map(({ title }) => title))).toEqual([
    ["a solver throws", "it never ends"],
    ["the solvers are fresh", "a solver throws", "it never ends"],
  ]);

  const lines = readFileSync("src/shared/remember.ts", "utf8").split("\n");
  const line = lines.findIndex((text) => text.includes("= compute(key)")) + 1;
  expect(failures[1][1].failureMessages[0]).toContain(`remember.ts:${line}:`);
});
