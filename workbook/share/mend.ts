import { absoluteAddress, type Area, cellName, type CellLocation, parseArea } from "../address";
import { type Token, tokenize } from "../formula/tokenize";
import type { Warning } from "./findings";
import { tokensAt, type FrozenSheet } from "./freeze-cells";
import type { DefinedName, Names } from "./names";
import type { Parts } from "../parts";
import { damaged } from "./share-error";
import { ANY_CELL, OWN_CELL, type Reach, type Spills } from "./spills";
import type { Sheet } from "../workbook";
import { attribute, child, descendants, type XmlElement, type XmlPart } from "../xml";

/** Where a formula stands: `what` names the place in a warning. */
interface Place {
  what: string;
  sheet?: string;
  reach: Reach;
  location?: CellLocation;
}

/**
 * Mends the formulas that stay in the copy, wherever they stand. A reference to a frozen spill becomes a plain range,
 * and whatever calls the add-in from outside a cell, and so has no stored result, is switched off.
 */
export class Mender {
  /** For a name that calls the add-in: frozen cells that held just that name, and so hold its values. */
  private readonly stored = new Map<DefinedName, string>();

  constructor(
    private readonly parts: Parts,
    private readonly names: Names,
    private readonly spills: Spills,
    private readonly warnings: Warning[],
  ) {}

  /** To be called for every sheet before anything is mended. */
  findStoredNames(sheet: Sheet, { frozen }: FrozenSheet): void {
    if (!this.names.someNeedAddin) return;
    for (const { formula, area, isArray } of frozen) {
      // Outside an array formula a cell shows only one of the name's values. No name has a bracket.
      const tokens = isArray && !/\)$/.test(formula.text) ? tokensAt(formula, area) : [];
      const name = tokens.length === 1 ? this.names.find(tokens[0], sheet.name) : undefined;
      if (name && !name.isRelative && !this.stored.has(name)) this.stored.set(name, absoluteAddress(sheet.name, area));
    }
  }

  mendCells({ name: sheet, path }: Sheet, { spillUsers }: FrozenSheet): void {
    const xml = this.parts.xml(path);
    for (const { element, tokens, row, column } of spillUsers) {
      const cell = cellName(row, column);
      const mended = this.mended(tokens, {
        what: `${sheet}!${cell}`,
        sheet,
        reach: OWN_CELL,
        location: { sheet, cell },
      });
      // The cells of a shared formula can refer to spills of different sizes, so each gets a formula of its own.
      if (attribute(element, "t") === "shared") {
        const formula = mended ?? tokens.map(({ text }) => text).join("");
        xml.setText(element, formula, { t: undefined, si: undefined, ref: undefined });
      } else if (mended) xml.setText(element, mended);
    }
  }

  /** Conditional formats and data validation, in their first form and in that of Excel 2010. */
  mendRules({ name: sheet, path }: Sheet, { root }: FrozenSheet): void {
    const xml = this.parts.xml(path);
    for (const rule of descendants(root, "conditionalFormatting", "dataValidation", "sparkline")) {
      const cells = child(rule, "sqref");
      const ranges = (cells ? xml.text(cells) : (attribute(rule, "sqref") ?? "")).trim().split(/\s+/);
      const areas = ranges.flatMap((range) => parseArea(range) ?? []);
      if (areas.length === 0) continue;
      const kind = { conditionalFormatting: "conditional format", dataValidation: "data validation" }[rule.name];
      const place = {
        what: `The ${kind ?? rule.name} of ${sheet}!${ranges[0]}`,
        sheet,
        reach: reachOf(areas),
        location: { sheet, cell: cellName(areas[0].row, areas[0].column) },
      };
      const formulas = descendants(rule, "formula", "formula1", "formula2", "f").filter((f) => f.children.length === 0);
      if (rule.name === "dataValidation" && formulas.some((f) => this.isLost(tokenize(xml.text(f)), place))) {
        // A check that always fails would refuse every entry.
        xml.setAttributes(rule, { type: undefined, operator: undefined });
        for (const element of rule.children) if (element !== cells) xml.remove(element);
        continue;
      }
      for (const formula of formulas) this.mendElement(xml, formula, place);
      for (const threshold of descendants(rule, "cfvo")) {
        const val = this.replacement(tokenize(attribute(threshold, "val") ?? ""), place);
        if (val) xml.setAttributes(threshold, { val });
      }
    }
  }

  /** A table keeps the formula of each calculated column, to fill new rows with. Its cells have their own. */
  mendTables({ name: sheet, path: sheetPath }: Sheet, { root }: FrozenSheet): void {
    const tables = this.parts.relationships(sheetPath, "table");
    if (tables.length < descendants(root, "tablePart").length)
      throw damaged(`a table of the sheet "${sheet}" is missing`);
    for (const { target } of tables) {
      const xml = this.parts.xml(target);
      const table = this.parts.root(target);
      const place = { what: `The table ${attribute(table, "displayName")}`, sheet, reach: OWN_CELL };
      for (const column of descendants(table, "tableColumn")) {
        for (const formula of descendants(column, "calculatedColumnFormula", "totalsRowFormula")) {
          if (!this.names.needsAddin(tokenize(xml.text(formula)), sheet)) this.mendElement(xml, formula, place);
          else {
            xml.remove(formula);
            if (formula.name === "totalsRowFormula") xml.setAttributes(column, { totalsRowFunction: undefined });
          }
        }
      }
    }
  }

  mendCharts({ name: sheet, path }: Sheet): void {
    const place = { what: `A chart on ${sheet}`, sheet, reach: OWN_CELL };
    const drawings = this.parts.relationships(path, "drawing");
    for (const { target } of drawings.flatMap((link) => this.parts.relationships(link.target, "chart", "chartEx"))) {
      const xml = this.parts.xml(target);
      for (const formula of descendants(this.parts.root(target), "f")) {
        // A chart takes nothing but a reference or a name, so it keeps even a name that has lost its values.
        const tokens = tokenize(xml.text(formula));
        const mended = this.isLost(tokens, place) ? undefined : this.mended(tokens, place);
        if (mended) xml.setText(formula, mended);
      }
    }
  }

  /** A name that calls the add-in stays, so that nothing refers to a name that is gone. */
  mendNames(xml: XmlPart): void {
    for (const name of this.names.all) {
      const place = { what: `The name ${name.name}`, sheet: name.sheet, reach: ANY_CELL };
      const formula = name.needsAddin ? (this.stored.get(name) ?? "#N/A") : this.mended(name.tokens, place);
      if (formula) xml.setText(name.element, formula);
    }
  }

  private mendElement(xml: XmlPart, element: XmlElement, place: Place): void {
    const formula = this.replacement(tokenize(xml.text(element)), place);
    if (formula) xml.setText(element, formula);
  }

  private replacement(tokens: Token[], place: Place): string | undefined {
    return this.isLost(tokens, place) ? "#N/A" : this.mended(tokens, place);
  }

  /** Whether a formula outside the cells needs a result that the file does not hold. It warns if so. */
  private isLost(tokens: Token[], { what, sheet, location }: Place): boolean {
    const unstored = tokens.filter((token) => {
      const name = this.names.find(token, sheet);
      return !name || !this.stored.has(name);
    });
    if (!this.names.needsAddin(unstored, sheet)) return false;
    this.warn(`${what} needs the add-in, and will not work in the copy. Let it read the result from a cell.`, location);
    return true;
  }

  private mended(tokens: Token[], { what, sheet, reach, location }: Place): string | undefined {
    const { formula, isDoubtful } = this.spills.mend(tokens, sheet, reach);
    if (isDoubtful) {
      this.warn(
        `${what} refers to a spill (#) that cannot be turned into one fixed range. Check it in the copy.`,
        location,
      );
    }
    return formula;
  }

  private warn(message: string, location?: CellLocation): void {
    if (this.warnings.at(-1)?.message !== message) this.warnings.push({ message, location });
  }
}

/** A rule's formulas are written for the first cell of its first range. */
function reachOf(areas: Area[]): Reach {
  const span = (start: "row" | "column", count: "rowCount" | "columnCount"): Reach["rows"] => [
    areas.reduce((least, area) => Math.min(least, area[start]), Infinity) - areas[0][start],
    areas.reduce((most, area) => Math.max(most, area[start] + area[count] - 1), 0) - areas[0][start],
  ];
  return { rows: span("row", "rowCount"), columns: span("column", "columnCount") };
}
