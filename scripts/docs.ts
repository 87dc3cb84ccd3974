// usage: npm run docs [-- --check]      Writes docs/functions.md, or checks that it is up to date.
import { readFileSync, writeFileSync } from "node:fs";
import * as exported from "../functions";
import { FAMILIES } from "../functions/families";
import { referencePage } from "./build/help";
import { generateMetadata, readFamilySources, toFunctionDoc } from "./build/metadata";
import { fromRoot } from "./build/paths";

const specs = FAMILIES.flatMap((family) => family.specs);
const docs = generateMetadata(readFamilySources(), specs, Object.keys(exported)).map(toFunctionDoc);
const [path, text] = [fromRoot("docs", "functions.md"), await referencePage(FAMILIES, docs)];

if (!process.argv.includes("--check")) writeFileSync(path, text);
else if (readFileSync(path, "utf8") !== text) {
  console.error("docs/functions.md is out of date: run `npm run docs`.");
  process.exitCode = 1;
}
