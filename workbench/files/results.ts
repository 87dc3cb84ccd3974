/** The results that a file stores for its formulas, beside those that the workbench calculates. */
import { cellName } from "../../workbook/address";
import { declaredNames } from "../../workbook/formula/stored";
import { tokenize } from "../../workbook/formula/tokenize";
import { resultCells } from "../xlsx/result-cells";
import type { CellModel, CellValue, WorkbookModel } from "../xlsx/model";

/** Browsers differ in the last digit of functions such as `Math.exp`, which can move a flat optimum in its eighth. */
const SAME_TO = 1e-6;
const VOLATILE = /\b(?:RAND|RANDBETWEEN|RANDARRAY|NOW|TODAY)\(/i;

const place = (sheet: string, { row, column }: CellModel) => `${sheet}!${cellName(row, column)}`;
const count = (amount: number, one: string, many: string) =>
  `${amount.toLocaleString("en-US")} ${amount === 1 ? one : many}`;

/** Turns the formulas that cannot be calculated here into their stored values, and says so. */
export function freezeUnknown(
  { sheets, names = [] }: WorkbookModel,
  isFunction: (name: string) => boolean,
): string | undefined {
  const defined = new Set(
    [...names, ...sheets.flatMap((sheet) => sheet.names ?? [])].map(({ name }) => name.toUpperCase()),
  );
  const frozen: string[] = [];
  const causes = new Set<string>();
  for (const { name, cells } of sheets) {
    for (const cell of cells) {
      const tokens = tokenize(cell.formula ?? "");
      const unknown = tokens.find(({ kind, text, prefix }) => {
        if (prefix.includes("[")) return true;
        const called = kind === "function" && text.toUpperCase();
        return called && !isFunction(called) && !defined.has(called) && !declaredNames(tokens).has(called);
      });
      // With no stored value, the formula and its #NAME? say more than an empty cell.
      if (!unknown || cell.value === undefined) continue;
      causes.add(unknown.prefix ? "another workbook" : unknown.text.replace(/^_xldudf_/i, ""));
      frozen.push(place(name, cell));
      delete cell.formula;
      delete cell.spill;
    }
  }
  if (frozen.length === 0) return undefined;
  const listed = [...causes].slice(0, 3).join(", ") + (causes.size > 3 ? " and others" : "");
  return `The workbench does not have ${listed}, so the stored values stand in place of ${count(frozen.length, "formula", "formulas")}, first in ${frozen[0]}.`;
}

/** Says where the results differ from those that the file stores, if anywhere. */
export function changedResults(
  { sheets }: WorkbookModel,
  valuesOf: (sheet: string) => (row: number, column: number) => CellValue | null,
): string | undefined {
  const changed = sheets.flatMap(({ name, cells }) => {
    const valueAt = valuesOf(name);
    return [...resultCells(cells)]
      .filter(({ formula = "", value }) => value !== undefined && !VOLATILE.test(formula))
      .map((cell) => ({ name, cell, now: valueAt(cell.row, cell.column) }))
      .filter(({ cell, now }) => !agree(cell.value, now));
  });
  if (changed.length === 0) return undefined;
  const [{ name, cell, now }] = changed;
  const cells = count(changed.length, "result differs", "results differ");
  return `${cells} from what the file stores. The first is ${place(name, cell)}, which was ${shown(cell.value)} and is ${shown(now)}.`;
}

function agree(stored: CellModel["value"], now: CellValue | null): boolean {
  if (typeof stored === "number" && typeof now === "number")
    return Math.abs(now - stored) <= SAME_TO * Math.max(1, Math.abs(stored));
  // A file holds the later errors as #VALUE!, so any two errors agree.
  if (stored && now && typeof stored === "object" && typeof now === "object") return true;
  return (stored ?? "") === (now ?? "");
}

function shown(value: CellModel["value"]): string {
  if (value === null || value === undefined) return "empty";
  return typeof value === "object"
    ? value.error
    : typeof value === "string"
      ? `"${value.replace(/^(.{40}).+/s, "$1…")}"`
      : String(value);
}
