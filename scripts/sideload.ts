// usage: npm run sideload      Serves the built add-in and opens it in desktop Excel, until Ctrl+C.
import { fromRoot } from "./build/paths";
import { runSideloader } from "./sideloader";
import { runCommand } from "../cli/commands";

/** Microsoft's tool is fetched on demand: it needs a native module, which would have to build for every install. */
function sideloader(command: "start" | "stop", options = ""): Promise<boolean> {
  const commandLine = `npx --yes office-addin-debugging@7.0.0 ${command} manifest.xml desktop ${options}`;
  return runSideloader(command, commandLine, fromRoot());
}

if (process.platform !== "win32" && process.platform !== "darwin") {
  console.error("Desktop Excel runs only on Windows and macOS. Here, npm start opens the add-in in the workbench.");
  process.exit(1);
}

const served = await runCommand(["serve"], { root: fromRoot(), print: console.log, warn: console.error });
if (served !== 0) process.exit(served);

// A listener that stays keeps a second Ctrl+C, such as the one npm passes on, from cutting the removal short.
const interrupted = new Promise((resolve) => process.on("SIGINT", resolve));
const isLoaded = await sideloader("start", "--app excel --no-debug");
if (isLoaded) await interrupted;
else console.error("Excel could not be opened with the add-in. docs/deployment.md says how to load it by hand.");
const isRemoved = await sideloader("stop");
if (!isRemoved) console.error("The add-in could not be unregistered, so Excel may go on looking for it.");
process.exit(isLoaded && isRemoved ? 0 : 1);
