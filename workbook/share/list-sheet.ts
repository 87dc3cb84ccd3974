import { cellName } from "../address";
import type { Findings } from "./findings";
import type { Parts } from "../parts";
import type { Workbook } from "../workbook";
import { attribute, escapeXml, type XmlElement } from "../xml";

const NAME = "Frozen formulas";
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const MAX_CELL_LENGTH = 32_767;

type List = Omit<Findings, "warnings">;

/** Adds the sheet that lists what was frozen, and returns its name. It comes last, so no other sheet's number moves. */
export function addListSheet(parts: Parts, workbook: Workbook, list: List, namespace: string): string {
  const { path, root, sheetList, sheets } = workbook;
  const taken = new Set(sheets.map((sheet) => sheet.name.toUpperCase()));
  let name = NAME;
  for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${NAME} ${number}`;

  // A strict file has other namespaces and link types than an ordinary one, so these follow the workbook's own.
  const type = sheets.find((sheet) => sheet.type)!.type.replace(/[^/]*$/, "worksheet");
  const xmlns = attribute(root, root.prefix ? `xmlns:${root.prefix.slice(0, -1)}` : "xmlns") ?? MAIN;
  const id = parts.add(path, "worksheets/sheet", type, CONTENT_TYPE, sheetXml(xmlns, list, namespace));
  const lastId = sheetList.children.reduce(
    (most, sheet) => Math.max(most, Number(attribute(sheet, "sheetId")) || 0),
    0,
  );
  parts.xml(path).append(sheetList, "sheet", { name, sheetId: String(lastId + 1), ...link(sheetList.children[0], id) });
  return name;
}

/** The `r:id` of a new sheet, with the prefix of another sheet's, and its declaration if that sheet has its own. */
function link(sibling: XmlElement, id: string): Record<string, string | undefined> {
  const prefix = /\s([^\s=:]+):id\s*=/.exec(sibling.attributes)?.[1];
  return { [`xmlns:${prefix}`]: attribute(sibling, `xmlns:${prefix}`), [`${prefix}:id`]: id };
}

function sheetXml(xmlns: string, { frozen, frozenCount }: List, namespace: string): string {
  const heading = [
    [bold(NAME, 14)],
    [plain("The cells listed here hold fixed values. These results no longer follow their inputs.")],
    [plain(`Their formulas need the add-in with the ${namespace} functions. All other formulas are still live.`)],
    [plain("For results from other inputs, change the original workbook and share it again.")],
    [],
    ["Sheet", "Cells or name", "Formula"].map((header) => bold(header, 11)),
  ];
  const lines = frozen.map(({ sheet = "", place, formula }) => [sheet, place, formula].map(plain));
  if (frozen.length < frozenCount)
    lines.push([plain(`${(frozenCount - frozen.length).toLocaleString("en-US")} more are not listed.`)]);
  const rows = [...heading, ...lines].map((cells, row) => {
    const xml = cells.map((text, column) => `<c r="${cellName(row, column)}" t="inlineStr"><is>${text}</is></c>`);
    return `<row r="${row + 1}">${xml.join("")}</row>`;
  });
  const longest = frozen.reduce((most, { formula }) => Math.max(most, formula.length), 0);
  const columns = [32, 20, Math.min(255, Math.max(60, longest * 1.1))].map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${Math.ceil(width)}" customWidth="1"/>`,
  );
  return (
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<worksheet xmlns="${escapeXml(xmlns)}">` +
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' +
    `<cols>${columns.join("")}</cols><sheetData>${rows.join("")}</sheetData>` +
    '<pageSetup fitToHeight="0" orientation="landscape"/></worksheet>'
  );
}

function plain(text: string): string {
  return `<t xml:space="preserve">${escapeXml(text.slice(0, MAX_CELL_LENGTH))}</t>`;
}

/** Bold by the text's own format, so that the workbook's styles need no change. */
function bold(text: string, size: number): string {
  return `<r><rPr><rFont val="Calibri"/><b/><sz val="${size}"/></rPr>${plain(text)}</r>`;
}
