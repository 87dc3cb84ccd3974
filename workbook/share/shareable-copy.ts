import { areaName } from "../address";
import { builtInName, functionId } from "../formula/spelling";
import type { Token } from "../formula/tokenize";
import { type Addin, type IsOurs, removeAddin } from "./addin";
import type { Findings } from "./findings";
import { freezeCells, tokensAt, warningFor } from "./freeze-cells";
import { addListSheet } from "./list-sheet";
import { Mender } from "./mend";
import { Names, removePlanNames } from "./names";
import { Parts } from "../parts";
import { readRichErrors } from "./rich-errors";
import { mapSpillReferences, Spills } from "./spills";
import { readWorkbook } from "../workbook";
import { attribute, child } from "../xml";

/** A list of every formula of a very large workbook would be larger than the workbook. */
const MOST_LISTED = 50_000;

export interface ShareableCopy extends Findings {
  bytes: Uint8Array;
  /** The ending that the copy's name needs: ".xlsx", or ".xlsm" if it has macros. */
  extension: string;
  /** The name of the added sheet. There is none if nothing was frozen. */
  listSheet?: string;
}

/**
 * A copy of a workbook that needs no add-in: each formula that calls one of its functions has become the values that
 * the file stores for it, and all else is as it was. Nothing is calculated, and `file` is not changed.
 * Throws a `ShareError` for a file that is encrypted, damaged, too large or not a workbook.
 */
export function shareableCopy(file: Uint8Array, addin: Addin): ShareableCopy {
  const parts = new Parts(file);
  const workbook = readWorkbook(parts);
  const isOurs = removeAddin(parts, workbook.path, addin);
  const names = new Names(parts.xml(workbook.path), workbook, isOurs);
  removePlanNames(parts.xml(workbook.path), workbook);
  const spills = new Spills(names);
  const calculation = child(workbook.root, "calcPr");
  const isUncalculated = /^(1|true)$/.test((calculation && attribute(calculation, "fullCalcOnLoad")) ?? "");
  const worksheets = workbook.sheets
    .filter(({ hasCells }) => hasCells)
    .map((sheet) => ({ sheet, cells: freezeCells(parts.xml(sheet.path), sheet.name, names, spills, isUncalculated) }));

  const typed = (tokens: Token[], sheet?: string) =>
    asTyped(tokens, addin.namespace, (token) => names.isOurs(token, sheet));
  const { frozen, warnings }: Omit<Findings, "frozenCount"> = { frozen: [], warnings: [] };
  let frozenCount = 0;
  const richErrors = readRichErrors(parts, workbook.path);
  const mender = new Mender(parts, names, spills, warnings);
  for (const { sheet, cells } of worksheets) {
    mender.findStoredNames(sheet, cells);
    for (const formula of cells.frozen) {
      if (++frozenCount <= MOST_LISTED) {
        const text = typed(tokensAt(formula.formula, formula.area), sheet.name);
        frozen.push({ sheet: sheet.name, place: areaName(formula.area), formula: text });
      }
      const warning = warningFor(sheet.name, formula, richErrors);
      if (warning) warnings.push(warning);
    }
  }
  for (const { name, sheet, tokens, needsAddin } of names.all) {
    if (!needsAddin) continue;
    frozenCount++;
    frozen.push({ sheet, place: name, formula: typed(tokens, sheet) });
  }

  for (const { sheet, cells } of worksheets) {
    mender.mendCells(sheet, cells);
    mender.mendRules(sheet, cells);
    mender.mendTables(sheet, cells);
  }
  for (const sheet of workbook.sheets) mender.mendCharts(sheet);
  mender.mendNames(parts.xml(workbook.path));

  const { extension } = workbook;
  if (frozen.length === 0) return { bytes: parts.zip(), extension, frozen, frozenCount, warnings };

  if (isUncalculated) {
    warnings.push({
      message:
        "The file was written by a program that does not calculate, so results may be placeholders or older than their inputs.",
    });
  }
  if (calculation && attribute(calculation, "calcMode") === "manual") {
    warnings.push({ message: "Calculation is set to manual, so results may be older than their inputs." });
  }
  // Excel repairs a file whose calculation chain lists a cell with no formula, but builds a missing chain in silence.
  for (const chain of parts.relationships(workbook.path, "calcChain")) parts.remove(chain);
  const listSheet = addListSheet(parts, workbook, { frozen, frozenCount }, addin.namespace);
  return { bytes: parts.zip(), extension, listSheet, frozen, frozenCount, warnings };
}

/** A stored formula as Excel's formula bar shows it. */
function asTyped(tokens: Token[], namespace: string, isOurs: IsOurs): string {
  const words = mapSpillReferences(tokens, (anchor) => anchor && `${anchor.text}#`).map((token) => {
    const { kind, text, prefix } = token;
    if (kind !== "function" && kind !== "name") return text;
    const name = text.slice(prefix.length).replace(/^_xl(?:pm|eta)\./i, "");
    if (isOurs(token)) return `${namespace}.${functionId(name, namespace)}`;
    if (name.toUpperCase() === "_XLFN.SINGLE") return "@";
    return prefix + (/^_xlfn\./i.test(name) ? builtInName(name) : name);
  });
  return `=${words.join("").replace(/^=/, "")}`;
}
