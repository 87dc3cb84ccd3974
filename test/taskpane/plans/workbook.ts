/**
 * A workbook in memory, in place of the calls that `taskpane/plans` makes to Excel. It keeps formulas without
 * calculating them, so the sheets' own checks are left to the browser tests. Import it before the code under test.
 */
import { evaluator } from "../../../taskpane/engine/terms/evaluate";
import { areaOf, cellName, splitSheet } from "../../../workbook/address";
import { solveOnce } from "../../support/solve-once";

export const book = {
  /** By sheet, then by "row,column". A formula is `{ formula }`. */
  sheets: new Map<string, Map<string, any>>(),
  settings: new Map<string, unknown>(),
  names: new Map<string, any>(),
  tables: [] as any[],
  address: undefined as string | undefined,
  /** The next write fails half-way. */
  refusesWriting: false,
};

export function emptyBook() {
  Object.assign(book, { sheets: new Map(), settings: new Map(), names: new Map(), tables: [], refusesWriting: false });
}

export function place(address: string) {
  return { sheet: splitSheet(address).sheet, area: areaOf(address) };
}

/** Enters rows from a cell on. "=…" is a formula, and "" empties a cell. */
export function enter(address: string, rows: any) {
  const { sheet, area } = place(address);
  const cells = book.sheets.get(sheet) ?? new Map();
  book.sheets.set(sheet, cells);
  (Array.isArray(rows) ? rows : [[rows]]).forEach((row, down) =>
    row.forEach((cell, across) => {
      const key = `${area.row + down},${area.column + across}`;
      if (cell === "") cells.delete(key);
      else cells.set(key, typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell);
    }),
  );
}

export function filledCells(sheet: string) {
  return [...book.sheets.get(sheet)]
    .map(([key, cell]) => {
      const [row, column] = key.split(",").map(Number);
      return { row, column, value: cell.formula ? 0 : cell, formula: cell.formula ?? "" };
    })
    .sort((a, b) => a.row - b.row || a.column - b.column);
}

function gridOf({ sheet, area }, part = (cell) => (cell.formula ? 0 : cell)) {
  return Array.from({ length: area.rowCount }, (_, down) =>
    Array.from({ length: area.columnCount }, (_, across) =>
      part(book.sheets.get(sheet).get(`${area.row + down},${area.column + across}`) ?? ""),
    ),
  );
}

/** Cells as the form's range picker gives them. */
export const pick = (address: string) => ({ cells: gridOf(place(address)), origin: place(address) });
export const valueAt = (address: string) => gridOf(place(address))[0][0];

/** Inserts an empty row or column before a cell. Cells and names move as in Excel, but formulas stay as they are. */
export function insertBefore(axis: "row" | "column", address: string) {
  const { sheet, area } = place(address);
  const moved = (index) => index + Number(index >= area[axis]);
  const cells = [...book.sheets.get(sheet)].map(([key, cell]) => {
    const [row, column] = key.split(",").map(Number);
    return [axis === "row" ? `${moved(row)},${column}` : `${row},${moved(column)}`, cell] as const;
  });
  book.sheets.set(sheet, new Map(cells));
  for (const [name, old] of book.names) {
    if (old?.sheet !== sheet) continue;
    const [first, last] = [old.area[axis], old.area[axis] + old.area[`${axis}Count`] - 1].map(moved);
    book.names.set(name, { sheet, area: { ...old.area, [axis]: first, [`${axis}Count`]: last - first + 1 } });
  }
}

export function deleteSheet(sheet: string) {
  book.sheets.delete(sheet);
  for (const [name, old] of book.names) if (old?.sheet === sheet) book.names.set(name, null);
}

/** Makes a range a table, or stretches the table that it is. */
export function defineTable(name: string, address: string) {
  const columns = gridOf(place(address))[0].map(String);
  const table = { name, ...place(address), columns, showHeaders: true, showTotals: false };
  book.tables = [...book.tables.filter((each) => each.name !== name), table];
}

const real = jest.requireActual("../../../taskpane/excel");

const fakeExcel = {
  async readRange(address: string) {
    const where = place(address);
    if (!book.sheets.has(where.sheet)) throw new real.ExcelError("reference", "There is no such sheet.");
    const formulas = gridOf(where, (cell) => cell.formula ?? "");
    return { ...where, values: gridOf(where), formulas, numberFormats: gridOf(where, () => "General") };
  },
  readAreas: async (places) => places.map((each) => each && gridOf(each)),
  readFilledCells: async (sheet) => filledCells(sheet),
  findReferrers: async (sheets) =>
    [...book.sheets.keys()]
      .filter((sheet) => !sheets.includes(sheet))
      .flatMap((sheet) =>
        filledCells(sheet).flatMap(({ row, column, formula }) =>
          formula ? { where: `${sheet}!${cellName(row, column)}`, formula } : [],
        ),
      ),
  readStored: async () => ({ settings: new Map(book.settings), names: new Map(book.names) }),
  async changeStored({ key, value, prefix, names = [] }) {
    book.names = new Map([...[...book.names].filter(([name]) => !name.startsWith(prefix)), ...names]);
    if (value === undefined) book.settings.delete(key);
    else book.settings.set(key, value);
  },
  listTables: async () => book.tables,
  sheetNames: async () => [...book.sheets.keys()],
  withNewSheets(names, work) {
    for (const name of names) book.sheets.set(name, new Map());
    return work();
  },
  async fillSheets(plans) {
    if (book.refusesWriting) throw new real.ExcelError("other", "Excel could not do that.");
    for (const { name, blocks } of plans)
      for (const { at, rows } of blocks) {
        const { row, column } = areaOf(at);
        rows.forEach((cells, down) =>
          cells.forEach(
            (cell, across) =>
              cell === null || cell === "" || book.sheets.get(name).set(`${row + down},${column + across}`, cell),
          ),
        );
      }
    return [];
  },
  async clearAreas(sheet, areas) {
    for (const cell of filledCells(sheet))
      if (areas.some((area) => real.contains(area, cell))) book.sheets.get(sheet).delete(`${cell.row},${cell.column}`);
  },
  removeSheet: async (sheet) => deleteSheet(sheet),
  resetLayout: async () => {},
  calculateIfManual: async () => "automatic",
  workbookAddress: () => book.address,
};

jest.doMock("../../../taskpane/excel", () => ({ ...real, ...fakeExcel }));

jest.doMock("../../../taskpane/engine/terms/preview", () => ({ preview: () => evaluator(solveOnce) }));
