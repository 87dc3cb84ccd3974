// Finds every note of a workbook's formulas, also those that a formula hides by asking only for bare fields.
import { isFunction, specOf } from "../../../functions/catalog";
import { argumentNames, InputError } from "../../../functions/cells";
import { selectFields, type Selection } from "../../../functions/cells/fields";
import { areaOf, cellName, type CellLocation } from "../../../workbook/address";
import { FormulaError, parseFormula, supplyCalls, type SupplyCall } from "../../../workbook/formula/parse";
import type { Evaluate } from "../../engine/terms/evaluate";
import { termOf, type ReadReferences } from "../../engine/terms/from-formula";
import { call, given, OMITTED, type Grid, type Term } from "../../engine/terms/term";
import { ExcelError, type FormulaCell } from "../../excel";

export interface Note {
  readonly text: string;
  /** The first cell that it is about. */
  readonly location: CellLocation;
  /** How many rows of that formula have it. */
  readonly rows: number;
  /** No cell of its sheet shows it. */
  readonly isHidden: boolean;
}

export interface WorkbookNotes {
  readonly notes: Note[];
  /** Formulas that may hide notes, but that only Excel can work out. */
  readonly unread: CellLocation[];
}

export interface Calculator {
  readonly evaluate: Evaluate;
  readerFor(cell: FormulaCell): ReadReferences;
}

/** The note at the end of each row of a result. A row in error has none: its message is a problem. */
function notesIn(grid: Grid, { isReport }: Selection): (string | undefined)[] {
  return grid.map((row, at) => {
    const text = row.at(-1);
    const isNote = typeof text === "string" && !(isReport && at === 0) && row.every((cell) => typeof cell !== "object");
    return isNote ? text : undefined;
  });
}

async function notesOfCall(
  supply: SupplyCall,
  isWhole: boolean,
  cell: FormulaCell,
  calculator: Calculator,
): Promise<Note[]> {
  const spec = specOf(supply.id);
  const position = argumentNames(spec).indexOf("fields");
  if (position < 0) return [];
  const read = calculator.readerFor(cell);
  const termAt = async (at: number): Promise<Term> => (supply.args[at] ? termOf(supply.args[at], read) : OMITTED);
  const selection = selectFields(spec, { fields: await calculator.evaluate(await termAt(position)) });
  const isShown = isWhole && selection.names.at(-1) === "notes";

  let grid: Grid = cell.values;
  if (!isShown) {
    const args: Term[] = [];
    for (let at = 0; at < Math.max(supply.args.length, position + 1); at++) args.push(await termAt(at));
    if (!selection.isReport) args[position] = given([...selection.names, "notes"].join());
    grid = await calculator.evaluate(call(supply.id, ...args));
  }

  const origin = areaOf(cell.cell);
  const notes = new Map<string, Note>();
  const isHidden = !(isWhole && selection.names.includes("notes"));
  notesIn(grid, selection).forEach((text, row) => {
    if (!text) return;
    const place = isWhole && row < cell.values.length ? cellName(origin.row + row, origin.column) : cell.cell;
    const known = notes.get(text) ?? { text, location: { sheet: cell.sheet, cell: place }, rows: 0, isHidden };
    notes.set(text, { ...known, rows: known.rows + 1 });
  });
  return [...notes.values()];
}

/** A plan's sheet calls one function several times, so a note stands once for each sheet. */
export async function findNotes(
  formulas: readonly FormulaCell[],
  calculator: Calculator,
  report: (done: number) => void = () => {},
): Promise<WorkbookNotes> {
  const notes = new Map<string, Note>();
  const unread: CellLocation[] = [];
  for (const [done, cell] of formulas.entries()) {
    report(done / formulas.length);
    try {
      const whole = parseFormula(cell.formula);
      for (const supply of supplyCalls(whole).filter(({ id }) => isFunction(id)))
        for (const note of await notesOfCall(supply, supply.source === whole.source, cell, calculator)) {
          const key = JSON.stringify([cell.sheet, note.text]);
          const known = notes.get(key);
          if (!known || (known.isHidden && !note.isHidden)) notes.set(key, note);
          else if (cell.values.length === 1 && known.location.cell !== cell.cell && isFilledDown(known, cell))
            notes.set(key, { ...known, rows: known.rows + 1 });
        }
    } catch (error) {
      // A mistake in `fields` shows in the cell, and is listed as a problem.
      if (error instanceof InputError) continue;
      const isBeyondPane =
        error instanceof FormulaError || (error instanceof ExcelError && error.reason === "reference");
      if (!isBeyondPane) throw error;
      unread.push({ sheet: cell.sheet, cell: cell.cell });
    }
  }
  return { notes: [...notes.values()], unread };
}

/** One-cell formulas in one column, as in an Excel table, are the rows of a list. */
function isFilledDown({ location }: Note, { cell }: FormulaCell): boolean {
  return areaOf(location.cell).column === areaOf(cell).column;
}
