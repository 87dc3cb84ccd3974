import type { Area, Table } from "../../excel";
import type { Chart } from "../../ui/charts/chart";
import type { Study } from "../answer/study";
import type { Input, Wizard } from "../description";
import { columnKey, inputsOf, ITEMS, type Draft, type Selection } from "../draft/draft";
import type { Origin, Term } from "../terms/term";
import type { Book } from "./book";
import { SheetWriter } from "./sheet-writer";
import { unitIn, type Currency, type Wording } from "./wording";

/** What the user chooses on the Insert step. */
export interface SheetOptions {
  readonly name: string;
  readonly withWhatIf: boolean;
  /** Values in place of SUPPLY formulas. */
  readonly asValues: boolean;
  /** What the quantities are counted in, in the plural. */
  readonly units: string;
}

/** The word that the headers of the user's quantities have, as in "Demand (cases)". */
export function usualUnits(wizard: Wizard, { entries, selections }: Draft): string {
  const slots = inputsOf(wizard).flatMap<{ input: Input; key: string; range?: Selection }>((input) =>
    input.kind === "table"
      ? input.columns.map((column) => ({ input: column, key: columnKey(input, column), range: selections[input.name] }))
      : { input, key: input.name, range: selections[input.name] ?? selections[ITEMS] },
  );
  const headers = slots.flatMap(({ input, key, range }) => {
    if (!("measure" in input) || input.measure.format !== "quantity") return [];
    return Object.values(entries[key]?.sources ?? {}).flatMap((source) =>
      source?.kind === "column" ? String(range?.cells[range.headerRow]?.[source.column] ?? "") : [],
    );
  });
  return unitIn(headers) ?? "units";
}

/** What a plan's sheets depend on, apart from the study. */
export interface Setting extends Pick<SheetOptions, "name">, Partial<Pick<SheetOptions, "asValues" | "units">> {
  /** Names that a new list sheet must not take. */
  readonly taken?: readonly string[];
  /** The names of the list sheets that the plan has already, by the analysis that each lists. */
  readonly listSheets?: Readonly<Record<string, string | undefined>>;
  readonly tables?: readonly Table[];
  readonly currency?: Currency;
  /** The cells into which the user's plain ranges would grow, with how many of them are filled now. */
  readonly edges?: readonly { readonly origin: Origin; readonly filled: number }[];
  readonly chart?: Chart;
  readonly madeAt?: Date;
}

/** The row, from 0, of the headers of every list and of every table among the workings. */
export const HEADER_ROW = 3;

/** A plan's sheets while they are written. */
export interface Work {
  readonly study: Study;
  readonly setting: Setting;
  readonly book: Book;
  readonly words: Wording;
  /** The columns that are printed. */
  readonly page: SheetWriter;
  /** The columns to the right of the page: a label, a value and a unit in each row. */
  readonly workings: SheetWriter;
  /** The cell that is TRUE while the sentences and the chart still hold. */
  readonly isCurrent: Term;
  /** What must all be true for that. */
  readonly checks: Term[];
  /** What must all be true for no row of the user's data to be left out. */
  readonly rowChecks: Term[];
  /** The cell that is TRUE while no row of the user's data is left out. */
  readonly hasAllRows: Term;
  /** For each example value among the user's data, whether it still stands. */
  readonly examples: Term[];
  /** The cell that is TRUE once none does. */
  readonly hasNoExample: Term;
  /** Where the typed values stand on the page. */
  readonly typed: Map<Term, Area>;
}

/** Starts new columns to the right of the workings. Nothing stands below them, so what they hold is free to grow. */
export function besideWorkings({ page }: Work, heading: string, count: number): SheetWriter {
  const columns = new SheetWriter(
    page,
    Array.from({ length: count }, () => 12),
  );
  columns.row = HEADER_ROW - 3;
  columns.heading(heading);
  columns.row = HEADER_ROW;
  return columns;
}
