import { dirname, join } from "node:path";
import ts from "typescript";
import { fromRoot } from "./paths";

/** Writes lib/types/, the declarations of the package's main entry. `npm run typecheck` does the checking. */
export async function buildTypes(): Promise<void> {
  const { config } = ts.readConfigFile(fromRoot("tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram([fromRoot("functions", "index.ts")], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, fromRoot()).options,
    types: [],
    noCheck: true,
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: fromRoot(),
    outDir: fromRoot("lib", "types"),
  });
  const { diagnostics } = program.emit(undefined, (path, text, _mark, _onError, [source] = []) =>
    ts.sys.writeFile(path, withEndings(text, dirname(source.fileName))),
  );
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** The sources import `./cells`, but a program that resolves modules as Node does needs `./cells/index.js`. */
function withEndings(declarations: string, folder: string): string {
  return declarations.replace(/(from |import\()"(\.[^"]*)"/g, (_, lead: string, path: string) => {
    return `${lead}"${path}${ts.sys.fileExists(join(folder, `${path}.ts`)) ? "" : "/index"}.js"`;
  });
}
