import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { LaunchOptions } from "playwright-core";

/**
 * Ways to start the Linux Chromium of @sparticuz/chromium: with the machine's libraries, then with the package's own
 * NSS, for a machine that has nothing but Node.
 */
export function packagedBrowsers(): LaunchOptions[] {
  const folder = unpack();
  const executablePath = join(folder, "chromium");
  const env = { ...process.env, FONTCONFIG_FILE: join(folder, "fonts.conf") };
  return [
    { executablePath, env },
    { executablePath, env: { ...env, LD_LIBRARY_PATH: join(folder, "al2023", "lib") } },
  ];
}

/** Test files run side by side, so each unpacks in a folder of its own, and the first to finish gives it the name. */
function unpack(): string {
  const { version } = JSON.parse(readFileSync("node_modules/@sparticuz/chromium/package.json", "utf8"));
  const cache = resolve("node_modules", ".cache", "supply-planner");
  const kept = join(cache, `chromium-${version}`);
  if (existsSync(kept)) return kept;

  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "unfinished-"));
  try {
    // The package is an ES module, which Jest cannot load itself. It unpacks NSS only when it seems to be on AWS Lambda.
    const script = 'import chromium from "@sparticuz/chromium"; await chromium.executablePath();';
    const env = { ...process.env, TMPDIR: folder, AWS_EXECUTION_ENV: "nodejs20.x" };
    execFileSync(process.execPath, ["--input-type=module", "--eval", script], { env });
    const fonts = `<include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir>${join(kept, "fonts")}</dir>`;
    writeFileSync(join(folder, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
    renameSync(folder, kept);
  } catch (error) {
    if (!existsSync(kept)) throw error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return kept;
}
