import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { useWorkbench } from ".";

/** Like `useWorkbench`, with the add-in of probe/ in place of ours. The workbenches stay open to the end of the file. */
export function useProbe() {
  const outDir = mkdtempSync(join(tmpdir(), "probe-"));
  afterAll(() => rmSync(outDir, { recursive: true }));

  function build() {
    const root = join(__dirname, "probe");
    const rolldownOptions = { input: join(root, "taskpane.html") };
    const config = { configFile: false, root, base: "./", logLevel: "error", build: { outDir, rolldownOptions } };
    // Vite is an ES module, which Jest cannot load itself.
    const script = `import { build } from "vite"; await build(${JSON.stringify(config)});`;
    execFileSync(process.execPath, ["--input-type=module", "--eval", script]);
    return outDir;
  }
  return useWorkbench({ addin: build, keepOpen: true });
}
