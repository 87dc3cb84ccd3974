import type { Parts } from "./parts";
import { damaged, notAWorkbook } from "./share/share-error";
import { attribute, child, type XmlElement } from "./xml";

export interface Sheet {
  name: string;
  path: string;
  /** The type of the link to it, which a new sheet's link must follow. */
  type: string;
  /** False for a sheet that is only a chart. */
  hasCells: boolean;
}

export interface Workbook {
  path: string;
  root: XmlElement;
  /** The element that lists the sheets. */
  sheetList: XmlElement;
  /** In the order of their tabs. */
  sheets: Sheet[];
  /** The ending that Excel demands of a file of this content. */
  extension: string;
}

const EXTENSIONS: [contentType: RegExp, extension: string][] = [
  [/template\.macroEnabled/i, ".xltm"],
  [/addin\.macroEnabled/i, ".xlam"],
  [/macroEnabled/i, ".xlsm"],
  [/template/i, ".xltx"],
];

export function readWorkbook(parts: Parts): Workbook {
  const path = parts.relationships("", "officeDocument")[0]?.target;
  if (!path) throw notAWorkbook();
  if (path.endsWith(".bin")) throw notAWorkbook("a binary workbook (.xlsb)");
  const root = parts.root(path);
  if (root.name !== "workbook") throw notAWorkbook();

  const sheetList = child(root, "sheets");
  if (!sheetList?.children.length) throw damaged("it lists no sheets");
  const links = new Map(parts.relationships(path).map((link) => [link.id, link]));
  const sheets = sheetList.children.map((element) => {
    const name = attribute(element, "name");
    const id = attribute(element, ":id");
    // A code module of Excel 5 is listed as a sheet that has no part.
    if (id === "") return { name: name ?? "", path: "", type: "", hasCells: false };
    const link = links.get(id ?? "");
    if (!name || !link || !parts.has(link.target)) throw damaged(`the sheet "${name ?? ""}" is missing`);
    return { name, path: link.target, type: link.type, hasCells: link.kind === "worksheet" };
  });
  const worksheets = sheets.filter(({ hasCells }) => hasCells).map((sheet) => sheet.path.toLowerCase());
  if (new Set(worksheets).size < worksheets.length) throw damaged("two sheets share their cells");

  const contentType = parts.contentType(path) ?? "";
  const extension = EXTENSIONS.find(([pattern]) => pattern.test(contentType))?.[1] ?? ".xlsx";
  return { path, root, sheetList, sheets, extension };
}
