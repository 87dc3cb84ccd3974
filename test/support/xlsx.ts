import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

// Makes and reads .xlsx files for tests, with none of the code under test.

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export type Texts = Record<string, string>;

export const pack = (parts: Texts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])), {
    mtime: new Date(2000, 0, 1),
  });

export const unpack = (file: Uint8Array): Texts =>
  Object.fromEntries(Object.entries(unzipSync(file)).map(([path, bytes]) => [path, strFromU8(bytes)]));

/** A list of relationships, with the ids rId1, rId2 and so on. */
export const links = (...list: [kind: string, target: string][]) =>
  '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
  list
    .map(([kind, to], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${to}"/>`)
    .join("") +
  "</Relationships>";

/** A worksheet from its cells' XML, in order, and whatever follows the cells. */
export function worksheet(cells: string[], rest = "") {
  const rows = new Map<string, string>();
  for (const cell of cells) {
    const row = /r="[A-Z]+(\d+)"/.exec(cell)![1];
    rows.set(row, (rows.get(row) ?? "") + cell);
  }
  const data = [...rows].map(([row, content]) => `<row r="${row}">${content}</row>`).join("");
  return `<worksheet xmlns="${MAIN}"><sheetData>${data}</sheetData>${rest}</worksheet>`;
}

/** The parts of a workbook from its worksheets' XML, and whatever follows the list of sheets. */
export function workbookParts(sheets: Texts, rest = ""): Texts {
  const paths = Object.keys(sheets).map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const list = Object.keys(sheets).map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const type = (path: string, kind: string) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  return {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">' +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${type("workbook.xml", "sheet.main")}${paths.map((path) => type(path, "worksheet")).join("")}</Types>`,
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheets>${list.join("")}</sheets>${rest}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(...paths.map((path): [string, string] => ["worksheet", path])),
    ...Object.fromEntries(Object.values(sheets).map((xml, i) => [`xl/${paths[i]}`, xml])),
  };
}

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const plain = (xml: string) =>
  xml.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => (code ? String.fromCodePoint(code) : ENTITIES[name]));
const textOf = (xml: string) => plain(xml.replace(/<[^>]*>/g, ""));
const attribute = (tag: string, name: string) => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];

export interface ReadCell {
  value?: number | string | boolean | { error: string };
  formula?: string;
  style?: string;
}

/** Every sheet's cells by address, from a file as Excel, LibreOffice or the workbench writes it. */
export function readSheets(file: Uint8Array): Record<string, Record<string, ReadCell>> {
  const parts = unpack(file);
  const strings = (parts["xl/sharedStrings.xml"]?.match(/<si>.*?<\/si>/gs) ?? []).map(textOf);
  const targets = parts["xl/_rels/workbook.xml.rels"].match(/<Relationship [^>]*>/g)!;
  const sheets = parts["xl/workbook.xml"].match(/<sheet [^>]*>/g)!.map((tag) => {
    const link = targets.find((target) => attribute(target, "Id") === attribute(tag, "r:id"))!;
    const cells = [...parts[`xl/${attribute(link, "Target")}`].matchAll(/<c( [^>]*?)(?:\/>|>(.*?)<\/c>)/gs)];
    return [plain(attribute(tag, "name")!), Object.fromEntries(cells.map((cell) => readCell(cell, strings)))];
  });
  return Object.fromEntries(sheets);
}

function readCell([, tag, content = ""]: RegExpMatchArray, strings: string[]): [string, ReadCell] {
  const [formula, stored] = ["f", "(?:v|is)"].map((name) => {
    const element = new RegExp(`<${name}(?: [^>]*?)?(?:/>|>.*?</${name}>)`, "s").exec(content);
    return element ? textOf(element[0]) : undefined;
  });
  const readers = {
    n: Number,
    s: (index) => strings[index],
    b: (text) => text === "1",
    e: (error) => ({ error }),
    str: String,
    inlineStr: String,
  };
  const value = stored === undefined ? undefined : readers[attribute(tag, "t") ?? "n"](stored);
  return [attribute(tag, "r")!, { value, formula, style: attribute(tag, "s") }];
}

/** The values of a sheet's cells that have one. */
export const valuesOf = (cells: Record<string, ReadCell>) =>
  Object.fromEntries(Object.entries(cells).flatMap(([at, { value }]) => (value === undefined ? [] : [[at, value]])));

/** Links and content types that name a part which is not in the file. Excel would repair such a file. */
export function danglingPaths(file: Uint8Array): string[] {
  const parts = unpack(file);
  const named = Object.entries(parts).flatMap(([path, xml]) => {
    if (!/\.rels$|^\[Content_Types/.test(path)) return [];
    const base = `file:///${path.replace(/_rels\/.*|^\[.*/, "")}`;
    return [...xml.matchAll(/(?:Target|PartName)="([^"]*)"/g)].map(([, to]) => new URL(to, base).pathname.slice(1));
  });
  return named.filter((path) => !(path in parts));
}
