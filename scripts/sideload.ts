// usage: npm run sideload      Serves the built add-in and opens it in desktop Excel, until Ctrl+C.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fromRoot } from "./build/paths";
import { runCommand } from "../cli/commands";

/**
 * Runs Microsoft's sideloading tool, and says whether it succeeded. It is fetched on demand because it needs a
 * native module, which would otherwise have to build for every `npm install`.
 */
async function sideloader(args: string): Promise<boolean> {
  const tool = spawn(`npx --yes office-addin-debugging@7 ${args}`, { cwd: fromRoot(), shell: true, stdio: "inherit" });
  const [code] = await once(tool, "exit");
  return code === 0;
}

if (process.platform !== "win32" && process.platform !== "darwin") {
  console.error("Desktop Excel runs only on Windows and macOS. Here, npm start opens the add-in in the workbench.");
  process.exit(1);
}

const served = await runCommand(["serve"], { root: fromRoot(), print: console.log, warn: console.error });
if (served !== 0) process.exit(served);

// A listener that stays keeps a second Ctrl+C, such as the one npm passes on, from cutting the removal short.
const interrupted = new Promise((resolve) => process.on("SIGINT", resolve));
const isLoaded = await sideloader("start manifest.xml desktop --app excel --no-debug");
if (isLoaded) await interrupted;
else console.error("Excel could not be opened with the add-in. docs/deployment.md says how to load it by hand.");
const isRemoved = await sideloader("stop manifest.xml desktop");
process.exit(isLoaded && isRemoved ? 0 : 1);
