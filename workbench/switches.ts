/** How the workbench plays Excel. Each can be set in the toolbar or in the address, as `?blanks=null&dark=1`. */
export interface Switches {
  /** Which Excel it plays: see host/profiles.ts. */
  excel: "windows" | "mac" | "web";
  /** What a custom function gets for a blank cell: 0 as on the desktop, or null as on the web. */
  blanks: "zero" | "null";
  dark: boolean;
  /** The workbook's structure is protected: no sheet can be added or deleted. */
  protected: boolean;
  /** Requests are refused as if a cell were being edited, as they also are while one really is. */
  editing: boolean;
  /** `getFileAsync` fails, as on the web. */
  noFile: boolean;
  /** Charts and print settings are refused. */
  noChartsOrPrinting: boolean;
  /** Calculation is manual: no edit starts it. */
  manual: boolean;
  /** While a function works on new inputs, its cell keeps the old values in place of #BUSY!. */
  oldValues: boolean;
  /** The page is not painted and the grid has no bars, which saves much of a test's time. */
  noPaint: boolean;
  /** Pixels. */
  paneWidth: number;
  /** "sample", "empty" or the id of a workbook that the browser keeps. "" leaves the choice to the workbench. */
  workbook: string;
}

const DEFAULTS: Switches = {
  excel: "windows",
  blanks: "zero",
  dark: false,
  protected: false,
  editing: false,
  noFile: false,
  noChartsOrPrinting: false,
  manual: false,
  oldValues: false,
  noPaint: false,
  paneWidth: 380,
  workbook: "",
};

export function readSwitches(query: string): Switches {
  const given = new URLSearchParams(query);
  const isOn = (name: string) => ["", "1", "true"].includes(given.get(name) ?? "0");
  return {
    excel: (["mac", "web"] as const).find((name) => name === given.get("excel")) ?? DEFAULTS.excel,
    blanks: given.get("blanks") === "null" ? "null" : "zero",
    dark: isOn("dark"),
    protected: isOn("protected"),
    editing: isOn("editing"),
    noFile: isOn("noFile"),
    noChartsOrPrinting: isOn("noChartsOrPrinting"),
    manual: isOn("manual"),
    oldValues: isOn("oldValues"),
    noPaint: isOn("noPaint"),
    paneWidth: Number(given.get("paneWidth")) > 0 ? Number(given.get("paneWidth")) : DEFAULTS.paneWidth,
    workbook: given.get("workbook") ?? "",
  };
}

/** The part of an address, from "?" on, that names the switches that are not at their defaults. */
export function switchesQuery(switches: Partial<Switches>): string {
  const changed = Object.entries(switches).filter(([name, value]) => value !== DEFAULTS[name as keyof Switches]);
  const query = new URLSearchParams(changed.map(([name, value]) => [name, value === true ? "1" : String(value)]));
  return query.size > 0 ? `?${query}` : "";
}
