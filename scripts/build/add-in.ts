import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "vite";
import { SPECS } from "../../functions/catalog";
import { TARGETS, tooNewForSafari } from "./browsers";
import { functionsJson, generateMetadata } from "./metadata";
import { fromRoot } from "./paths";

/** Excel loads this script before any cell can calculate. */
const MOST_STARTUP_BYTES = 100_000;

const LICENSES = "third-party-licenses.txt";
/** Vite collects the licences of what it bundles for the page, but not of what only a worker uses. */
const WORKER_PACKAGES = ["fflate"];

function virtualModules(modules: Record<string, string>): Plugin {
  return {
    name: "virtual-modules",
    resolveId: (id) => (id in modules ? `\0${id}` : undefined),
    load: (id) => (id.startsWith("\0") ? modules[id.slice(1)] : undefined),
  };
}

/** The gzipped size of all the script that the page loads before it registers the functions. */
export function startupBytes(): number {
  const page = readFileSync(fromRoot("dist", "taskpane.html"), "utf8");
  const scripts = [...page.matchAll(/(?:src|href)="\.\/([^"]+\.js)"/g)].map(([, path]) => fromRoot("dist", path));
  return scripts.reduce((bytes, path) => bytes + gzipSync(readFileSync(path)).length, 0);
}

/** Covers the libraries too, which no lint rule sees. */
function checkForSafari(): void {
  const faults = readdirSync(fromRoot("dist"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".js"))
    .flatMap((path) =>
      tooNewForSafari(readFileSync(fromRoot("dist", path), "utf8")).map((fault) => `${path}: ${fault}`),
    );
  if (faults.length > 0) throw new Error(`The add-in would fail in Excel on an older Mac:\n${faults.join("\n")}`);
}

/** Writes dist/, the static site that Excel loads. Its addresses are relative, so it works under any path. */
export async function buildAddIn(): Promise<void> {
  const functions = generateMetadata(SPECS);
  await build({
    configFile: false,
    root: fromRoot("taskpane"),
    base: "./",
    logLevel: "warn",
    plugins: [
      virtualModules({
        "virtual:function-ids": `export const FUNCTION_IDS = ${JSON.stringify(functions.map(({ id }) => id))};`,
      }),
    ],
    worker: { format: "es" },
    build: {
      target: TARGETS,
      outDir: fromRoot("dist"),
      emptyOutDir: true,
      license: { fileName: LICENSES },
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: fromRoot("taskpane", "taskpane.html"),
        // Fluent UI marks its modules "use client", which matters only on a server.
        onLog: (level, log, report) => (log.code === "MODULE_LEVEL_DIRECTIVE" ? undefined : report(level, log)),
        // The manifest names this script.
        output: { entryFileNames: "functions.js" },
      },
    },
  });
  writeFileSync(fromRoot("dist", "functions.json"), functionsJson(functions));
  for (const name of WORKER_PACKAGES) {
    const license = readFileSync(fromRoot("node_modules", name, "LICENSE"), "utf8");
    appendFileSync(fromRoot("dist", LICENSES), `\n## ${name}\n\n${license}`);
  }
  checkForSafari();
  const bytes = startupBytes();
  if (bytes >= MOST_STARTUP_BYTES)
    throw new Error(`The script that registers the functions is ${bytes} bytes gzipped.`);
}
