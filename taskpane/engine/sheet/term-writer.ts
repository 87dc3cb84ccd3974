import type { Area, Formula, PlanCell, SheetPlan } from "../../excel";
import { fixedAddress, SheetWriter, STYLES, type Style } from "./sheet-writer";
import { printTerm } from "../terms/print";
import type { Term } from "../terms/term";

/** Label, value, unit, converted value, its unit, and a margin that gives the chart room. */
const WIDTHS = [36, 15, 19, 15, 19, 4];

export const PAGE_COLUMNS = WIDTHS.length;

/** A sheet of terms. Formulas are printed last, so that one may refer to a term that stands further down. */
export class TermWriter extends SheetWriter {
  private readonly places = new Map<Term, string>();
  private readonly unprinted: (() => void)[] = [];

  constructor(name: string) {
    super(name, WIDTHS);
  }

  /** From now on, formulas refer to these cells for the term. */
  place(term: Term, area: Area, spills = false): void {
    if (!this.places.has(term)) this.places.set(term, fixedAddress(area) + (spills ? "#" : ""));
  }

  /** A cell that will hold the term's formula. `home` is where the term is placed, if it is this cell's own. */
  formula(term: Term, home?: Area): Formula {
    const cell = { formula: "" };
    this.unprinted.push(() => {
      const places = new Map(this.places);
      if (home && places.get(term)?.replace("#", "") === fixedAddress(home)) places.delete(term);
      cell.formula = `=${printTerm(term, places)}`;
    });
    return cell;
  }

  /** Writes a term and places it: typed values as cells to type in, anything else as a formula that fills the area. */
  write(term: Term, area: Area, style: Style = {}, spills = false): void {
    const isTyped = term.kind === "given" && !term.origin;
    const rows = isTyped ? (term.cells as PlanCell[][]) : [[this.formula(term, area)]];
    this.put(area, rows, isTyped ? { ...STYLES.input, ...style } : style);
    this.place(term, area, spills);
  }

  finish(): SheetPlan {
    for (const print of this.unprinted) print();
    return this.plan;
  }
}
