import { readFileSync } from "node:fs";
import { build } from "vite";
import { fromRoot } from "./paths";

/** Writes lib/, the package's entries for Node. All but the package's own dependencies is bundled in. */
export async function buildLibrary(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8")) as { dependencies: object };
  await build({
    configFile: false,
    root: fromRoot(),
    logLevel: "warn",
    ssr: { noExternal: true, external: Object.keys(dependencies) },
    build: {
      ssr: true,
      target: "node20",
      outDir: fromRoot("lib"),
      license: { fileName: "third-party-licenses.txt" },
      rolldownOptions: {
        input: { index: fromRoot("functions", "index.ts"), cli: fromRoot("cli", "main.ts") },
        output: { chunkFileNames: "[name].js" },
      },
    },
  });
}
