/** What a workbook holds that the workbench cannot keep. */
import type { Parts } from "../../../workbook/parts";
import { descendants, type XmlElement } from "../../../workbook/xml";

/** By the name of an element of a sheet, or of the workbook. */
const ELEMENTS: Record<string, string> = {
  conditionalFormatting: "conditional formats",
  dataValidations: "data validation",
  hyperlinks: "hyperlinks",
  autoFilter: "filters",
  sheetProtection: "protection",
  headerFooter: "page headers and footers",
  colBreaks: "page breaks between columns",
  sparklineGroups: "sparklines",
  scenarios: "scenarios",
  controls: "form controls",
  oleObjects: "embedded objects",
  tabColor: "tab colours",
  workbookProtection: "protection",
};

/** By the kind of a link from a sheet, or from the workbook. */
const LINKS: Record<string, string> = {
  comments: "comments",
  threadedComment: "comments",
  image: "pictures",
  pivotTable: "pivot tables (their cells are kept)",
  slicer: "slicers",
  timeline: "slicers",
  customXml: "custom XML",
  vbaProject: "macros",
  connections: "queries and data connections",
  rdRichValue: "linked data types, pictures in cells and the details of errors",
};

export class Losses {
  private readonly places = new Map<string, Set<string>>();

  add(what: string, sheet?: string): void {
    const sheets = this.places.get(what) ?? new Set();
    this.places.set(what, sheet ? sheets.add(sheet) : sheets);
  }

  /** Adds what the elements and links of a sheet or of the workbook show. */
  scan(parts: Parts, path: string, root: XmlElement, sheet?: string): void {
    for (const { name, attributes, children } of descendants(root, ...Object.keys(ELEMENTS))) {
      if (attributes || children.length > 0) this.add(ELEMENTS[name], sheet);
    }
    for (const { kind } of parts.relationships(path, ...Object.keys(LINKS))) this.add(LINKS[kind], sheet);
  }

  /** Such as `comments on Sales, Plan`. */
  list(): string[] {
    return [...this.places].map(([what, sheets]) => (sheets.size > 0 ? `${what} on ${[...sheets].join(", ")}` : what));
  }
}
