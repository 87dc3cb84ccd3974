import { type Area, areaName, cellName, parseArea, SHEET_COLUMNS } from "../address";
import { shift } from "../formula/shift";
import { type Token, tokenize } from "../formula/tokenize";
import type { Warning } from "./findings";
import { kindFinder, type FormulaKind } from "./formula-kinds";
import type { Names } from "./names";
import type { RichErrors } from "./rich-errors";
import { damaged } from "./share-error";
import type { Spills } from "./spills";
import { attribute, child, rebuild, type XmlElement, type XmlPart } from "../xml";

/** The errors that every reader knows. Excel stores the later ones as one of these with a note in another part. */
const CLASSIC_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];
const CALCULATING = ["#BUSY!", "#GETTING_DATA"];

/** A formula that needs the add-in, and the cells that it fills. */
export interface FrozenArea {
  area: Area;
  formula: Formula;
  isArray: boolean;
  /** Its cells hold the 0 that a library writes for a formula that it cannot calculate. */
  hasPlaceholders: boolean;
  /** The cells in which the file holds a result, and those of them that show an error. */
  results: number;
  errors: number;
  firstError?: { cell: string; code: string; vm?: string };
}

export interface FrozenSheet {
  /** Everything in the sheet but its rows. */
  root: XmlElement;
  frozen: FrozenArea[];
  /** The formulas that stay live and refer to a spill. They are mended once every sheet's spills are known. */
  spillUsers: { element: XmlElement; tokens: Token[]; row: number; column: number }[];
}

/** A formula and the cell that it is written for. The cells of a shared formula all have the first one's. */
interface Formula {
  text: string;
  row: number;
  column: number;
  kind: FormulaKind;
}

/** A formula as it reads in one of its cells. A million formulas' tokens would not fit in memory, so none are kept. */
export function tokensAt({ text, row, column }: Formula, cell: Pick<Area, "row" | "column">): Token[] {
  const isOwn = cell.row === row && cell.column === column;
  return isOwn ? tokenize(text) : shift(tokenize(text), cell.row - row, cell.column - column);
}

/**
 * Turns each of a sheet's formulas that needs the add-in into its stored values, and records all its spills.
 * `isUncalculated` says that the file asks to be calculated when it is opened.
 */
export function freezeCells(
  xml: XmlPart,
  sheet: string,
  names: Names,
  spills: Spills,
  isUncalculated: boolean,
): FrozenSheet {
  const kindOf = kindFinder(names, sheet);
  const frozen: FrozenArea[] = [];
  const spillUsers: FrozenSheet["spillUsers"] = [];
  const shared = new Map<string | undefined, Formula>();
  /** By column, the last frozen area that has reached it. A formula comes before the cells that it spills into. */
  const covering: (FrozenArea | undefined)[] = new Array(SHEET_COLUMNS);

  function formulaOf(element: XmlElement, row: number, column: number): Formula | undefined {
    const text = xml.text(element);
    const isShared = attribute(element, "t") === "shared";
    if (!text && !isShared) return undefined;
    if (!text) {
      const first = shared.get(attribute(element, "si"));
      if (!first) throw damaged(`${sheet}!${cellName(row, column)} shares a formula that is missing`);
      return first;
    }
    const formula = { text, row, column, kind: kindOf(text) };
    if (isShared) shared.set(attribute(element, "si"), formula);
    return formula;
  }

  function visit(cell: XmlElement, row: number, column: number): void {
    const element = child(cell, "f");
    const formula = element && formulaOf(element, row, column);
    if (formula) {
      const isArray = attribute(element, "t") === "array";
      const area = filledArea(isArray ? attribute(element, "ref") : undefined, row, column, sheet);
      const { needsAddin, usesSpill, isUnbound } = formula.kind;
      if (isArray || needsAddin) spills.add(sheet, area, needsAddin);
      if (!needsAddin && usesSpill) spillUsers.push({ element, tokens: tokensAt(formula, area), row, column });
      if (!needsAddin) return;
      const hasPlaceholders = (isUncalculated || isUnbound) && holdsPlaceholder(xml, cell);
      frozen.push({ area, formula, isArray, hasPlaceholders, results: 0, errors: 0 });
      covering.fill(frozen.at(-1), column, column + area.columnCount);
    }
    const owner = covering[column];
    if (!owner || row >= owner.area.row + owner.area.rowCount) return;
    if (owner.hasPlaceholders) return makeNotAvailable(xml, cell);
    const { hasResult, error } = freezeCell(xml, cell);
    if (hasResult) owner.results++;
    if (error) {
      owner.errors++;
      owner.firstError ??= { cell: cellName(row, column), code: error, vm: attribute(cell, "vm") };
    }
  }

  // A row or cell that gives no position follows the one before it.
  let row = -1;
  const root = xml.parse((rowElement) => {
    const number = attribute(rowElement, "r");
    row = number === undefined ? row + 1 : Number(number) - 1;
    let column = -1;
    for (const cell of rowElement.children) {
      if (cell.name !== "c") continue;
      const address = attribute(cell, "r") ?? cellName(row, column + 1);
      const position = parseArea(address);
      if (!position) throw damaged(`the sheet "${sheet}" has a cell at "${address.slice(0, 20)}"`);
      ({ row, column } = position);
      visit(cell, row, column);
    }
  });
  return { root, frozen, spillUsers };
}

function filledArea(ref: string | undefined, row: number, column: number, sheet: string): Area {
  if (ref === undefined) return { row, column, rowCount: 1, columnCount: 1 };
  const area = parseArea(ref);
  if (area?.row === row && area.column === column) return area;
  throw damaged(`the formula in ${sheet}!${cellName(row, column)} does not start the range that it fills`);
}

function holdsPlaceholder(xml: XmlPart, cell: XmlElement): boolean {
  const value = child(cell, "v");
  return value !== undefined && /^(0(\.0*)?)?$/.test(xml.content(value));
}

function makeNotAvailable(xml: XmlPart, cell: XmlElement): void {
  xml.replace(cell, rebuild(cell, { t: "e", cm: undefined }, `<${cell.prefix}v>#N/A</${cell.prefix}v>`));
}

/** Leaves a cell its value and its format. `vm` stays too: it leads to the rest of a value, such as its message. */
function freezeCell(xml: XmlPart, cell: XmlElement): { hasResult: boolean; error?: string } {
  const { prefix } = cell;
  const formula = child(cell, "f");
  const value = child(cell, "v");
  const type = attribute(cell, "t");
  const become = (t: string, content: string) => xml.replace(cell, rebuild(cell, { t, cm: undefined }, content));

  if (type === "str" && value) {
    // "str" is the type of a formula's text. As typed text, `=1+1` and `00123` stay what they are.
    become(
      "inlineStr",
      `<${prefix}is><${prefix}t xml:space="preserve">${xml.content(value)}</${prefix}t></${prefix}is>`,
    );
    return { hasResult: true };
  }
  const hasResult = value ? value.contentEnd > value.contentStart : child(cell, "is") !== undefined;
  const error = type === "e" && value ? xml.text(value) : undefined;
  // A blank in place of a missing result would count as 0 in the formulas that stay live.
  if ((formula && !hasResult) || (error && !CLASSIC_ERRORS.includes(error))) makeNotAvailable(xml, cell);
  else if (formula) {
    if (attribute(cell, "cm") !== undefined) xml.setAttributes(cell, { cm: undefined });
    xml.remove(formula);
  }
  return { hasResult, error };
}

/** Says so if a frozen formula's values are errors, unfinished or missing. */
export function warningFor(sheet: string, frozen: FrozenArea, richErrors: RichErrors): Warning | undefined {
  const { area, results, errors, firstError } = frozen;
  if (firstError) {
    const { cell } = firstError;
    const code = richErrors(firstError.vm) ?? firstError.code;
    const state = CALCULATING.includes(code) ? "is still calculating" : `shows a ${code} error`;
    const more =
      errors > 1 ? ` In all, ${errors.toLocaleString("en-US")} cells of ${areaName(area)} have no value.` : "";
    return { message: `${sheet}!${cell} ${state}.${more}`, location: { sheet, cell } };
  }
  if (results >= area.rowCount * area.columnCount) return undefined;
  return {
    message: `The file holds ${results ? "only part of the" : "no"} result for ${sheet}!${areaName(area)}. Calculate and save it in Excel first.`,
    location: { sheet, cell: cellName(area.row, area.column) },
  };
}
