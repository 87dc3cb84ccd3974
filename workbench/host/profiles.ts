/** Where Excel for Windows, for Mac and on the web differ. docs/workbench.md gives the source of each point. */
import type { Switches } from "../switches";

export interface Profile {
  /** Of `Office.PlatformType`. */
  platform: "PC" | "Mac" | "OfficeOnline";
  /** What a custom function gets for a blank cell. */
  blank: 0 | null;
  /** Whether `getFileAsync` gives the workbook. */
  givesFile: boolean;
  /** Whether the results of custom functions and new workbooks end at 5 MB, as other requests do. */
  limitsAll: boolean;
  /** Whether a link to a blob downloads it. */
  downloads: boolean;
  /** What reading `Office.context.officeTheme` does. */
  theme: "given" | "missing" | "throws";
}

const PROFILES: Record<Switches["excel"], Profile> = {
  windows: { platform: "PC", blank: 0, givesFile: true, limitsAll: false, downloads: true, theme: "given" },
  mac: { platform: "Mac", blank: 0, givesFile: true, limitsAll: false, downloads: false, theme: "throws" },
  web: { platform: "OfficeOnline", blank: null, givesFile: false, limitsAll: true, downloads: true, theme: "missing" },
};

/** The chosen Excel, as the other switches change it. */
export function profileOf({ excel, blanks, noFile, dark }: Switches): Profile {
  const profile = { ...PROFILES[excel] };
  if (blanks === "null") profile.blank = null;
  if (noFile) profile.givesFile = false;
  if (dark) profile.theme = "given";
  return profile;
}

/**
 * Makes the add-in's page look like that of the profile, once Office.js has started. The bridge is always that of
 * Windows, so Office.js itself must go on believing `Office.context.platform`.
 */
export function adaptPage(page: typeof globalThis, { platform, downloads }: Profile): void {
  Object.assign(page.Office.context.diagnostics, { platform });
  if (!downloads) page.HTMLAnchorElement.prototype.click = () => {};
}
