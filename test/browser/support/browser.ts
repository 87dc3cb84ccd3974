import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function installedBrowsers(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles86 } = process.env;
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, programFiles86, LOCALAPPDATA].flatMap((folder) =>
      folder ? WINDOWS_APPS.map((app) => join(folder, app)) : [],
    ),
  ].filter(existsSync);
}

/** Unpacks the Linux Chromium of @sparticuz/chromium. It is an ES module, which Jest cannot load itself. */
function packagedBrowser(): string {
  const script = 'import chromium from "@sparticuz/chromium"; process.stdout.write(await chromium.executablePath());';
  return execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
}

/** The first installed Chrome, Edge or Chromium that starts, else the one from npm. BROWSER_PATH names another. */
export async function launchBrowser(): Promise<Browser> {
  const launch = (executablePath: string) => chromium.launch({ executablePath, args: ["--disable-gpu"] });
  if (process.env.BROWSER_PATH) return launch(process.env.BROWSER_PATH);
  const failures: string[] = [];
  for (const path of installedBrowsers()) {
    try {
      return await launch(path);
    } catch (error) {
      failures.push(`${path}: ${error}`);
    }
  }
  if (process.platform === "linux") return launch(packagedBrowser());
  throw new Error(["The browser tests need Chrome, Edge or Chromium.", ...failures].join("\n"));
}
