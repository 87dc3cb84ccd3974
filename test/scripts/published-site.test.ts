import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const root = mkdtempSync(join(tmpdir(), "pages-"));
afterAll(() => rmSync(root, { recursive: true }));
const run = (folder, command, ...args) => execFileSync(command, args, { cwd: join(root, folder), stdio: "pipe" });

/** The steps of the Pages workflow, in a new checkout. It gives the files that would be deployed. */
function publish(asset: string) {
  const script = resolve(".github/published-site.sh");
  const site = join(root, asset, "build", "site");
  run(".", "git", "clone", "--depth=1", `file://${join(root, "origin")}`, asset);
  run(asset, "bash", script, "open", "build/site");
  writeFileSync(join(site, asset), asset);
  run(asset, "bash", script, "save", "build/site");
  return readdirSync(site).filter((name) => name !== ".git");
}

test("a deployment keeps the assets of those before it, and none of the source", () => {
  run(".", "git", "init", "origin");
  writeFileSync(join(root, "origin", "source.ts"), "");
  run("origin", "git", "add", ".");
  run("origin", "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--message=Source");
  expect(publish("app-1.js")).toEqual(["app-1.js"]);
  expect(publish("app-2.js")).toEqual(["app-1.js", "app-2.js"]);
});
