import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser, type LaunchOptions } from "playwright-core";
import { packagedBrowsers } from "./packaged-browser";

/** The headless shell comes first, since it has no windows of its own to draw. */
const COMMANDS = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chromium",
  "chromium-browser",
];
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

function* candidates(): Generator<LaunchOptions> {
  if (process.env.BROWSER_PATH) return yield { executablePath: process.env.BROWSER_PATH };
  yield* installedBrowsers().map((executablePath) => ({ executablePath }));
  if (process.platform === "linux") yield* packagedBrowsers();
}

/** The first installed Chrome, Edge or Chromium that starts, else the one from npm. BROWSER_PATH names another. */
export async function launchBrowser(...flags: string[]): Promise<Browser> {
  const failures: string[] = [];
  for (const options of candidates()) {
    try {
      return await chromium.launch({
        ...options,
        args: ["--disable-gpu", ...flags],
      });
    } catch (error) {
      failures.push(`${options.executablePath}: ${error}`);
    }
  }
  throw new Error(["The browser tests need Chrome, Edge or Chromium.", ...failures].join("\n"));
}
