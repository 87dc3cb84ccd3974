// Installs the dependencies unless they are already there, so that `npm start` and `npm test` work on a fresh clone.
// It is JavaScript because it runs before anything that could compile TypeScript is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

/** npm writes this record last, so an install that was cut short has none. */
const RECORD = "node_modules/.package-lock.json";

function isInstalled() {
  if (!existsSync(new URL(RECORD, root))) return false;
  const installed = readJson(RECORD).packages;
  const { "": project, ...locked } = readJson("package-lock.json").packages;
  return Object.keys({ ...project.dependencies, ...project.devDependencies })
    .map((name) => `node_modules/${name}`)
    .every((path) => installed[path]?.version === locked[path].version);
}

if (!isInstalled()) {
  console.error("Installing the dependencies. This takes a minute or two, once.");
  const command = "npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund";
  process.exit(spawnSync(command, { cwd: root, shell: true, stdio: "inherit" }).status ?? 1);
}
