// usage: npm run typecheck      Fails unless the manifest requires just the level of ExcelApi that the pane uses.
// Office.js does not check levels, and Microsoft's type declarations state one for each member.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { fromRoot } from "./build/paths";

const files = readdirSync(fromRoot("taskpane", "excel")).map((name) => fromRoot("taskpane", "excel", name));
const program = ts.createProgram(files, {
  target: ts.ScriptTarget.ES2023,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ["office-js"],
  typeRoots: [fromRoot("node_modules", "@types")],
});
const checker = program.getTypeChecker();
/** The members in use, by the 12 of "ExcelApi 1.12". */
const used = new Map<number, Set<string>>();

function visit(node: ts.Node): void {
  for (const declaration of memberAt(node)?.declarations?.slice(0, 1) ?? []) {
    const comment = declaration.getFullText().slice(0, declaration.getLeadingTriviaWidth());
    const [, set, level] = /\[Api set: (Excel\w+) (?:1\.(\d+))?/.exec(comment) ?? [];
    if (!set) continue;
    // Previews, and sets that only one platform has, are above every level.
    const minor = set === "ExcelApi" && level ? Number(level) : Infinity;
    used.set(minor, (used.get(minor) ?? new Set<string>()).add(node.getText()));
  }
  ts.forEachChild(node, visit);
}

function memberAt(node: ts.Node): ts.Symbol | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const { parent } = node;
  if (ts.isBindingElement(parent)) return checker.getTypeAtLocation(parent.parent).getProperty(node.text);
  return ts.isPropertyAccessExpression(parent) && parent.name === node ? checker.getSymbolAtLocation(node) : undefined;
}

for (const file of files) visit(program.getSourceFile(file) as ts.SourceFile);
const highest = Math.max(...used.keys());
const [, required] = /"ExcelApi" MinVersion="([\d.]+)"/.exec(readFileSync(fromRoot("manifest.xml"), "utf8")) ?? [];
if (required !== `1.${highest}`) {
  const needs = highest === Infinity ? "an API that not every Excel has" : `ExcelApi 1.${highest}`;
  const members = [...(used.get(highest) ?? [])].join(", ");
  console.error(`The pane needs ${needs} (${members}), but manifest.xml requires ${required ?? "no level"}.`);
  process.exitCode = 1;
}
