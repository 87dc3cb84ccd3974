export interface Environment {
  /** False when the page was opened in a plain browser, or Office.js did not load. */
  inExcel: boolean;
  /** Whether Office has a dark theme. */
  dark: boolean;
}

/** Resolves once Office.js has started. Nothing else in this folder may be called before. */
export async function whenReady(): Promise<Environment> {
  if (typeof Office === "undefined") return { inExcel: false, dark: false };
  const { host } = await Office.onReady();
  return { inExcel: host === Office.HostType.Excel, dark: isDarkTheme() };
}

export type Platform = "windows" | "mac" | "web" | "other";

const PLATFORMS: Record<string, Platform | undefined> = { PC: "windows", Mac: "mac", OfficeOnline: "web" };

/** Which Excel this is. Undefined in a plain browser. */
export function platform(): Platform | undefined {
  const name = typeof Office === "undefined" ? undefined : Office.context?.diagnostics?.platform;
  return name ? (PLATFORMS[name] ?? "other") : undefined;
}

/** The path or URL of the workbook. Undefined until it has been saved. */
export function workbookAddress(): string | undefined {
  return (typeof Office !== "undefined" && Office.context?.document?.url) || undefined;
}

/** What a bug report should say of this Excel. None of it comes from the workbook. */
export function describeExcel(): Record<string, string> {
  if (!platform()) return { Excel: "none" };
  const { diagnostics, displayLanguage, contentLanguage, requirements } = Office.context;
  const levelOf = (set: string) => {
    let next = 1;
    while (next < 100 && requirements.isSetSupported(set, `1.${next}`)) next++;
    return `${set} ${next > 1 ? `1.${next - 1}` : "none"}`;
  };
  return {
    Excel: `${diagnostics.platform} ${diagnostics.version}`,
    APIs: ["ExcelApi", "SharedRuntime", "CustomFunctionsRuntime"].map(levelOf).join(", "),
    Language: `${displayLanguage}, editing in ${contentLanguage}`,
  };
}

/** Excel sends no event when the theme changes, so ask again when the pane regains the focus. */
export function isDarkTheme(): boolean {
  // The theme's own `isDarkTheme` is missing in older builds.
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(themeBackground() ?? "");
  if (!channels) return false;
  const [red, green, blue] = channels.slice(1).map((hex) => parseInt(hex, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

function themeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // The theme may be missing, and reading it calls the host, which may throw. The pane is then light.
    return undefined;
  }
}
