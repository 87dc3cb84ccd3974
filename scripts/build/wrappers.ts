// Turns the functions' declarations into annotated TypeScript, for Microsoft's generator, the package and its types.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SPECS } from "../../functions/catalog";
import { parametersOf, type Spec } from "../../functions/cells";

/** What the types `Cells` and `Grid` are called. The metadata generator rejects aliases, and needs `any[][]`. */
interface TypeNames {
  readonly cells: string;
  readonly grid: string;
}

/** A function's doc comment and signature, without a body. */
export function signatureOf(spec: Spec, { cells, grid }: TypeNames = { cells: "Cells", grid: "Grid" }): string {
  const parameters = parametersOf(spec);
  const comment = [
    spec.about,
    "@customfunction",
    ...parameters.map(({ name, help, optional }) => `@param ${optional ? `[${name}]` : name} ${help}`),
  ];
  const list = parameters.map(({ name, optional }) => `${name}${optional ? "?" : ""}: ${cells}`);
  return `/**\n${comment.map((line) => ` * ${line}\n`).join("")} */\nexport function ${spec.id}(${list.join(", ")}): ${grid}`;
}

export function wrapperOf(spec: Spec, types?: TypeNames): string {
  const args = parametersOf(spec).map(({ name }) => name);
  return `${signatureOf(spec, types)} {\n  return call("${spec.id}", [${args.join(", ")}]);\n}\n`;
}

/** Writes functions/index.ts, the package's main entry. Git ignores it. */
export function writeWrappers(root: string): void {
  const path = join(root, "functions", "index.ts");
  const text = [
    "// Generated from functions/families/ by scripts/build/wrappers.ts. Do not edit.",
    'import { call } from "./catalog";',
    'import type { Cells, Grid } from "./cells";\n',
    ...SPECS.map((spec) => wrapperOf(spec)),
  ].join("\n");
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}
