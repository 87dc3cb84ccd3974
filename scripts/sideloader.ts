import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";

/** The line that office-addin-debugging prints last when a command has worked. */
const SUCCESS = { start: /^Started\.\r?$/m, stop: /^Debugging has been stopped\.\r?$/m };
/** `stop` prints its last line even after this. */
const FAILURE = /^(Error: |Unable to )/m;

/**
 * Runs a command of Microsoft's sideloading tool, and says whether it worked. The tool catches its own failures and
 * exits with 0, so only what it prints can tell.
 */
export async function runSideloader(command: keyof typeof SUCCESS, commandLine: string, cwd: string): Promise<boolean> {
  const tool = spawn(commandLine, { cwd, shell: true, stdio: ["inherit", "pipe", "pipe"] });
  let printed = "";
  tool.stdout.on("data", (text) => ((printed += text), process.stdout.write(text)));
  tool.stderr.on("data", (text) => ((printed += text), process.stderr.write(text)));
  const closed = new Promise((resolve) => tool.once("close", resolve));
  const [code] = await once(tool, "exit");
  // Excel, which the tool starts, may hold its output open.
  await Promise.race([closed, setTimeout(1000, undefined, { ref: false })]);
  return code === 0 && SUCCESS[command].test(printed) && !FAILURE.test(printed);
}
