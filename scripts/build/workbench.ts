import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "vite";
import { fromRoot } from "./paths";

const LIBRARIES = fromRoot("workbench", "libraries.ts");
const CACHE = fromRoot("node_modules", ".cache", "supply-planner");

/** Writes build/workbench/. */
export async function buildWorkbench(): Promise<void> {
  const libraries = await bundleLibraries();
  const outDir = fromRoot("build", "workbench");
  await build({
    configFile: false,
    root: fromRoot("workbench"),
    logLevel: "warn",
    plugins: [bundledLibraries],
    build: { outDir, emptyOutDir: true, minify: false, modulePreload: false },
  });
  cpSync(libraries, join(outDir, "libraries"), { recursive: true });
}

const bundledLibraries: Plugin = {
  name: "bundled-libraries",
  enforce: "pre",
  resolveId: (id) => (/^\.\.?\/libraries$/.test(id) ? { id: "/libraries/index.js", external: "absolute" } : undefined),
  transformIndexHtml: () => [{ tag: "link", attrs: { rel: "stylesheet", href: "/libraries/index.css" } }],
};

/** Univer is slow to bundle, so the bundle is kept until the list of what we use, or a package's version, changes. */
async function bundleLibraries(): Promise<string> {
  const packages = ["@univerjs/presets", "@univerjs/preset-sheets-core", "@observablehq/plot", "react", "vite"];
  const inputs = [
    LIBRARIES,
    fromRoot("scripts", "build", "workbench.ts"),
    ...packages.map((name) => fromRoot("node_modules", name, "package.json")),
  ];
  const hash = inputs.reduce((sum, path) => sum.update(readFileSync(path)), createHash("sha256"));
  const kept = join(CACHE, `libraries-${hash.digest("hex").slice(0, 16)}`);
  if (existsSync(kept)) return kept;

  mkdirSync(CACHE, { recursive: true });
  const outDir = mkdtempSync(join(CACHE, "unfinished-"));
  try {
    await build({
      configFile: false,
      root: fromRoot("workbench"),
      base: "./",
      logLevel: "error",
      build: {
        outDir,
        cssCodeSplit: false,
        reportCompressedSize: false,
        rolldownOptions: {
          input: LIBRARIES,
          preserveEntrySignatures: "allow-extension",
          output: { entryFileNames: "index.js", assetFileNames: "index[extname]" },
        },
      },
    });
    // Only a finished bundle gets the name, and another build may have got there first.
    if (!existsSync(kept)) renameSync(outDir, kept);
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
  return kept;
}
