#!/usr/bin/env node
// The package's command. It is built to lib/cli.js, which lies as deep in the package as this file does.
import { fileURLToPath } from "node:url";
import { runCommand } from "./commands";

// A reader such as `head` may close the pipe before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await runCommand(process.argv.slice(2), {
  root: fileURLToPath(new URL("..", import.meta.url)),
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
});
