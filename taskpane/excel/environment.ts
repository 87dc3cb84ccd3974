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

/** Excel sends no event when the theme changes, so ask again when the pane regains the focus. */
export function isDarkTheme(): boolean {
  // `officeTheme` is missing on some platforms, and its own `isDarkTheme` in older builds.
  const background = typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor;
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background ?? "");
  if (!channels) return false;
  const [red, green, blue] = channels.slice(1).map((hex) => parseInt(hex, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}
