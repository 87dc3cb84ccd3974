// usage: npm run docs [-- --check]      Writes docs/functions.md, or checks that it is up to date.
import { readFileSync, writeFileSync } from "node:fs";
import { referencePage } from "./build/help";
import { fromRoot } from "./build/paths";

const [path, text] = [fromRoot("docs", "functions.md"), referencePage()];

if (!process.argv.includes("--check")) writeFileSync(path, text);
else if (readFileSync(path, "utf8") !== text) {
  console.error("docs/functions.md is out of date: run `npm run docs`.");
  process.exitCode = 1;
}
