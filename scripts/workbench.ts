// usage: npm start [-- --port N] [--no-open]      Serves the built workbench until it is stopped.
import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import { fromRoot } from "./build/paths";
import { serveWorkbench } from "./workbench-server";

const USUAL_PORT = 3100;

const { values } = parseArgs({ options: { port: { type: "string" }, "no-open": { type: "boolean" } } });
const root = fromRoot();
const { url } = await serveWorkbench({ root, port: Number(values.port ?? USUAL_PORT) }).catch((error) => {
  if (error.code === "EADDRINUSE" && values.port === undefined) return serveWorkbench({ root });
  console.error(`The workbench cannot listen on port ${values.port ?? USUAL_PORT}: ${error.message}`);
  process.exit(1);
});
console.log(`The workbench is at ${url}\nPress Ctrl+C to stop it.`);
if (!values["no-open"]) openBrowser();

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
