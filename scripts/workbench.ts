// usage: npm start -- [FILE...] [--port N] [--no-open]      Serves the built workbench until it is stopped.
import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { fromRoot } from "./build/paths";
import { serveWorkbench } from "./workbench-server";

const USUAL_PORT = 3100;

const { values, positionals } = readArguments();
const site = { root: fromRoot(), files: positionals.map(readable) };
const { url } = await serveWorkbench({ ...site, port: Number(values.port ?? USUAL_PORT) }).catch((error) => {
  if (error.code === "EADDRINUSE" && values.port === undefined) return serveWorkbench(site);
  return stop(`The workbench cannot listen on port ${values.port ?? USUAL_PORT}: ${error.message}`);
});
console.log(`The workbench is at ${url}\nPress Ctrl+C to stop it.`);
if (!values["no-open"]) openBrowser();

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

function readArguments() {
  try {
    return parseArgs({ options: { port: { type: "string" }, "no-open": { type: "boolean" } }, allowPositionals: true });
  } catch (error) {
    return stop(`${(error as Error).message}\nUsage: npm start -- [FILE...] [--port N] [--no-open]`);
  }
}

/** npm runs a script in the project's folder, and gives the user's own in INIT_CWD. */
function readable(given: string): string {
  const path = resolve(process.env.INIT_CWD ?? "", given);
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    stop((error as NodeJS.ErrnoException).code === "ENOENT" ? `There is no file ${path}.` : `${path} cannot be read.`);
  }
  return statSync(path).isFile() ? path : stop(`${path} is a folder. Name an .xlsx or .csv file.`);
}

function openBrowser(): void {
  const openers: Record<string, string[] | undefined> = {
    darwin: ["open"],
    win32: ["rundll32", "url.dll,FileProtocolHandler"],
  };
  const hasDisplay = process.env.DISPLAY || process.env.WAYLAND_DISPLAY || process.env.WSL_DISTRO_NAME;
  const [command, ...args] = openers[process.platform] ?? (hasDisplay ? ["xdg-open"] : []);
  if (!command) return;
  spawn(command, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => console.log("No browser could be started. Open the address yourself."))
    .unref();
}
