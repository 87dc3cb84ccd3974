import { ShareError } from "../../workbook/share/share-error";
import { readCsv, type CsvChoices, type Note } from "../csv/read";
import type { WorkbookModel } from "../xlsx/model";
import { readXlsx, type AddinIdentity } from "../xlsx/read";

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
  choices?: CsvChoices;
}

/** A workbook under the name that its user knows it by, with what they should know about how it was read. */
export interface Book {
  name: string;
  model: WorkbookModel;
  notes: (Note & { file?: GivenFile })[];
}

const LONGEST_SHEET_NAME = 31;

/** One workbook from some files: a workbook's sheets, if one is among them, and then a sheet for each text file. */
export function readFiles(files: GivenFile[], addin: AddinIdentity): Book {
  const [workbook, second] = files.filter(isWorkbook);
  if (second) throw new Error(`${workbook.name} and ${second.name} are both workbooks. Open one at a time.`);
  const book: Book = { name: (workbook ?? files[0]).name, model: { sheets: [] }, notes: [] };
  if (workbook) {
    const { model, losses } = naming(workbook, () => readXlsx(workbook.bytes, addin));
    book.model = model;
    if (losses.length > 0) book.notes.push({ text: `The workbench cannot keep: ${losses.join("; ")}.` });
  }
  for (const file of files.filter((other) => other !== workbook)) {
    const { sheet, notes } = naming(file, () => readCsv(file.bytes, sheetName(file.name, book.model), file.choices));
    book.model.sheets.push(sheet);
    const start = files.length > 1 ? `${file.name}: ` : "";
    book.notes.push(...notes.map((note) => ({ ...note, text: start + note.text, file })));
  }
  return book;
}

/** By its first bytes, those of a zip or compound file, or by its name, so that a damaged one is not taken for text. */
function isWorkbook({ name, bytes }: GivenFile): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return start === "PK\x03\x04" || start === "\xd0\xcf\x11\xe0" || /\.xl[st][xmb]$/i.test(name);
}

function naming<T>({ name }: GivenFile, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const reason =
      cause instanceof ShareError
        ? `${cause.problem} Save it from Excel as an .xlsx or .csv file with no password.`
        : (cause as Error).message;
    throw new Error(`${name} cannot be opened. ${reason}`, { cause });
  }
}

function sheetName(fileName: string, { sheets }: WorkbookModel): string {
  const stem =
    fileName
      .replace(/\.\w+$/, "")
      .replace(/[\\/?*:[\]']/g, " ")
      .trim() || "Sheet";
  for (let copy = 1; ; copy++) {
    const ending = copy > 1 ? ` (${copy})` : "";
    const name = stem.slice(0, LONGEST_SHEET_NAME - ending.length).trim() + ending;
    if (!sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) return name;
  }
}
