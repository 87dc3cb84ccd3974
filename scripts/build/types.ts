import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { SPECS } from "../../functions/catalog";
import { fromRoot } from "./paths";
import { signatureOf } from "./wrappers";

/** Writes lib/index.d.ts, from which editors show each argument's help. */
export function buildTypes(): void {
  const cellTypes = readFileSync(fromRoot("functions", "cells", "cell.ts"), "utf8").replace(/^\/\/.*\s+/, "");
  mkdirSync(fromRoot("lib"), { recursive: true });
  writeFileSync(
    fromRoot("lib", "index.d.ts"),
    [cellTypes, ...SPECS.map((spec) => `${signatureOf(spec)};\n`)].join("\n"),
  );
}
