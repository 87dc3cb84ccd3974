import { absoluteAddress, areaOf, structuredReference } from "../../excel";
import type { Area, Block, PlanCell, SheetPlan, Table } from "../../excel";
import type { Evaluate } from "../terms/evaluate";
import { printTerm } from "../terms/print";
import { given, isFailure, type Term, type Value } from "../terms/term";
import { fixedAddress, STYLES, type SheetWriter, type Style } from "./sheet-writer";

interface Place {
  readonly sheet: SheetWriter;
  readonly area: Area;
  /** The term fills however much its formula spills into. */
  readonly spills?: boolean;
  /** The term is only this row of the area, from 1. */
  readonly index?: number;
}

interface Pending {
  readonly sheet: SheetWriter;
  readonly block: Block;
  readonly term: Term;
  /** Where the term is placed, if that is this very cell. */
  readonly home?: Place;
  /** It stays a formula in a plan of values. */
  readonly isLive: boolean;
}

/**
 * The terms on a plan's sheets. They become formulas, or values, only when all are laid out, so that one may refer to
 * a term that stands further down or on another sheet.
 */
export class Book {
  private readonly places = new Map<Term, Place>();
  private readonly pending: Pending[] = [];

  /** A reference to a whole column of one of the `tables` is printed by name, so that it follows the table. */
  constructor(private readonly tables: readonly Table[]) {}

  /** From now on, formulas refer to these cells for the term. The first place that a term is given holds. */
  place(term: Term, sheet: SheetWriter, area: Area, spills = false): Place {
    const place = { sheet, area, spills };
    if (!this.places.has(term)) this.places.set(term, place);
    return place;
  }

  /**
   * Places a term for each row of a column that one formula fills. A row that the user inserts there would move a
   * reference to one cell, but not the result in it, so they are referred to by their place in the column.
   */
  placeDown(terms: readonly Term[], sheet: SheetWriter, area: Area): void {
    for (const [at, term] of terms.entries())
      if (!this.places.has(term)) this.places.set(term, { sheet, area, index: at + 1 });
  }

  isPlaced(term: Term): boolean {
    return this.places.has(term);
  }

  /** A term for cells of the plan, whatever they hold. Only live formulas may use it. */
  cellsAt(sheet: SheetWriter, area: Area): Term {
    const term = given("");
    this.place(term, sheet, area);
    return term;
  }

  /** Lets a block show a term, without placing it. */
  show(sheet: SheetWriter, block: Block, term: Term, isLive = false): void {
    this.pending.push({ sheet, block, term, isLive });
  }

  /** Writes a term and places it: typed values as cells to type in, anything else as a formula that fills the area. */
  write(sheet: SheetWriter, term: Term, area: Area, style: Style = {}, spills = false): void {
    const isNew = !this.isPlaced(term);
    const home = this.place(term, sheet, area, spills);
    if (isNew && isTyped(term)) sheet.put(area, term.cells as PlanCell[][], { ...STYLES.input, ...style });
    else this.pending.push({ sheet, block: sheet.put(area, [], style), term, home, isLive: false });
  }

  /** The terms that cells are waiting for. */
  get terms(): Term[] {
    return this.pending.map(({ term }) => term);
  }

  /** The cells of a sheet that its terms fill, as they are now. */
  async areasOn(plan: SheetPlan, evaluate: Evaluate): Promise<Area[]> {
    const areas: Area[] = [];
    for (const { sheet, block, term, isLive } of this.pending) {
      if (sheet.plan !== plan || isLive) continue;
      const cells = await evaluate(term);
      areas.push({ ...areaOf(block.at), rowCount: cells.length, columnCount: cells[0].length });
    }
    return areas;
  }

  printFormulas(): void {
    for (const cell of this.pending) this.print(cell);
  }

  async fillValues(evaluate: Evaluate): Promise<void> {
    for (const cell of this.pending) {
      if (cell.isLive) this.print(cell);
      else cell.block.rows = (await evaluate(cell.term)).map((row) => row.map(asCell));
    }
  }

  private print({ sheet, block, term, home }: Pending): void {
    const addressOf = (part: Term) => {
      const place = this.places.get(part);
      if (!place || place === home)
        return part.kind === "given" && part.origin ? structuredReference(part.origin, this.tables) : undefined;
      const area = place.spills ? { ...place.area, rowCount: 1, columnCount: 1 } : place.area;
      const { plan } = place.sheet;
      const address = plan === sheet.plan ? fixedAddress(area) : absoluteAddress(plan.name, area);
      return place.index ? `INDEX(${address},${place.index})` : address + (place.spills ? "#" : "");
    };
    block.rows = [[{ formula: `=${printTerm(term, { get: addressOf })}` }]];
  }
}

export function isTyped(term: Term): term is Term & { kind: "given" } {
  return term.kind === "given" && !term.origin;
}

/** A row that has no plan stays empty, and its notes say why. */
function asCell(value: Value): PlanCell {
  if (isFailure(value)) return null;
  return typeof value === "object" ? value.basicValue : value;
}
