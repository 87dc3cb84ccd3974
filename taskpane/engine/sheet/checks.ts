/**
 * Sentences and charts are written once, whereas figures follow their inputs. These conditions, in Excel's own
 * functions, tell whether the two still belong together. In a plan of values they watch the inputs instead.
 */
import { inGroups } from "../../excel";
import { addressOf, builtIn, given, operate, partsOf, type Term, type Value } from "../terms/term";
import type { Work } from "./setting";
import { STYLES } from "./sheet-writer";

/** A search can end a few digits apart on two computers. */
const RESULT_TOLERANCE = 1e-6;
/** Inputs differ only by the order in which they are added up. */
const INPUT_TOLERANCE = 1e-11;
/** These two keep a formula far below Excel's 8,192 characters. */
const CHECKS_PER_CELL = 12;
const LONGEST_TEXT = 200;

function isNear(term: Term, value: number, tolerance: number): Term {
  const distance = builtIn("ABS", operate(term, value < 0 ? "+" : "-", Math.abs(Number(value.toPrecision(15)))));
  return operate(distance, "<=", Number((tolerance + 1e-12).toPrecision(2)));
}

/** That one cell holds this value. There is no check of an error, or of very long text. */
export function stillIs(term: Term, value: Value, share = RESULT_TOLERANCE): Term[] {
  if (typeof value === "number") return [isNear(term, value, share * Math.abs(value))];
  if (typeof value !== "string") return [];
  return value.length > LONGEST_TEXT ? [] : [operate(operate(term, "&", given("")), "=", given(value))];
}

export const inputStillIs = (term: Term, value: Value): Term[] => stillIs(term, value, INPUT_TOLERANCE);

function totalsOf(values: readonly Value[]): { count: number; sum: number; size: number } {
  const totals = { count: 0, sum: 0, size: 0 };
  for (const value of values) {
    if (typeof value !== "number") continue;
    totals.count++;
    totals.sum += value;
    totals.size += Math.abs(value);
  }
  return totals;
}

/** That a column of results has as many numbers as now, with the same sum. */
export function columnStillIs(term: Term, values: readonly Value[]): Term[] {
  const { count, sum, size } = totalsOf(values);
  if (count === 0) return [];
  // Typed cells hold no errors, and a plain sum needs no array formula.
  const total = builtIn("SUM", term.kind === "given" ? term : builtIn("IFERROR", term, given(0)));
  return [operate(builtIn("COUNT", term), "=", count), isNear(total, sum, RESULT_TOLERANCE * size)];
}

/** The same for the ranges of the user's sheets that these terms read, and that they have as much text as now. */
export function sourcesStillAre(terms: readonly Term[]): Term[] {
  const sources = new Map(
    terms
      .flatMap(partsOf)
      .flatMap((term) => (term.kind === "given" && term.origin ? [[addressOf(term.origin), term]] : [])),
  );
  return [...sources.values()].flatMap((term) => {
    const values = term.cells.flat();
    if (values.length === 1) return inputStillIs(term, values[0]);
    const { count, sum, size } = totalsOf(values);
    const texts = values.filter((value) => typeof value === "string" && value !== "").length;
    return [
      operate(builtIn("COUNT", term), "=", count),
      operate(builtIn("COUNTIF", term, given("?*")), "=", texts),
      // Unlike SUM, this passes over errors.
      ...(count > 0 ? [isNear(builtIn("SUMIF", term, given("<1E+307")), sum, INPUT_TOLERANCE * size)] : []),
    ];
  });
}

/** Writes conditions among the workings, and places `outcome` at the cell that says whether they all hold. */
export function writeChecks({ workings, book }: Work, label: string, checks: readonly Term[], outcome: Term): void {
  const live = (text: string, term: Term, style = {}) => {
    workings.label(text, style);
    book.show(workings, workings.put(workings.area(1), [], { ...style, align: "right" }), term, true);
    workings.row++;
  };
  const allOf = (terms: readonly Term[]) => builtIn("IFERROR", builtIn("AND", ...terms), given(false));
  const groups = inGroups([...checks], CHECKS_PER_CELL);
  const parts = book.cellsAt(workings, { ...workings.area(1, groups.length), row: workings.row + 1 });
  book.place(outcome, workings, workings.area(1));
  if (groups.length <= 1) return live(label, allOf(groups[0] ?? [given(true)]));
  live(label, allOf([parts]));
  groups.forEach((group, index) => live(`    Part ${index + 1}`, allOf(group), STYLES.quiet));
}
