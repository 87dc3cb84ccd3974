// Reads a table so that every cell is accounted for: it is used, or plainly harmless, or named in a note or an error.
// table-columns.ts, table-rows.ts and value-column.ts decide what becomes of each, with column-content.ts and
// header-notes.ts for what a column and its header say. table-notes.ts puts that into words.
import { InputError } from "../../src/shared/input-error";
import { cellsOf, checkLimit, isBlank, refuse, type Range, type Value } from "./grid";
import { measureOf } from "./measures";
import { isName, type RowName } from "./names";
import type { RangeReader, Reader } from "./readers";
import { accountForColumns, unknownHeaders, type Column } from "./table-columns";
import { checkNames } from "./table-names";
import { aboutRows, notesOnColumns, ROW_NOTES, type Account } from "./table-notes";
import { accountForRows } from "./table-rows";
import { holdsAmounts, valueColumn } from "./value-column";

export type { Column };

/** Synonyms that hold in every table are in synonyms.ts, and what a column measures follows from its title. */
export function column<T>(title: string, reader: Reader<T>, synonyms?: readonly string[]): Column<T> {
  return { title, reader, synonyms };
}

export type Columns = Record<string, Column<unknown>>;
export type Row<C extends Columns> = { [Key in keyof C]: C[Key] extends Column<infer T> ? T : never };

export interface TableShape<C extends Columns, Item> {
  /** The first column names the rows. */
  readonly columns: C;
  /** The most rows that a call takes, and what they are called: `[2000, "components"]`. */
  readonly limit: readonly [number, string];
  /** For a table such as a list of links, in which the first column repeats and there may be no rows. */
  readonly unnamed?: boolean;
  /** For a network, in which a real row may well hold the sums of others: such a row is kept, and `item` is told. */
  readonly keepsSums?: boolean;
  /** A quantity that adds up over rows which have the same name and the same other values. */
  readonly addsUp?: keyof C;
  /** Checks which optional columns are present, and returns what the table lacks, such as "a Holding column". */
  lacks?(has: (key: keyof C) => boolean): string | false | undefined;
  /** Whether a column of words is missing that would change the answer. Unused columns of words are then named too. */
  lacksWords?(has: (key: keyof C) => boolean): boolean;
  /** Whether a blank or 0 is normal in this row's cell, where it would otherwise earn a note. */
  expectsZero?(key: keyof C, row: Row<C>): boolean;
  /** Makes an item of a row. The message of an InputError thrown here is given the row's name. */
  item(row: Row<C>, has: (key: keyof C) => boolean, context: RowContext<C>): Item;
}

/** What else is known of the row that is being read. */
interface RowContext<C> {
  /** Its cells in other columns that name the same thing, such as a description beside a code. */
  aliasesOf(key: keyof C): readonly Value[];
  /** Whether it holds the sums of its neighbours beyond doubt. */
  isSum(): boolean;
}

export interface TableReader<Item> extends RangeReader<Item[]> {
  readonly kind: "table";
  readonly columns: Columns;
}

/** A row of a table whose rows stand or fall alone. It has an item, or the message of its error. */
export type TableLine<Item> = {
  readonly name: RowName;
  /** What there is to say about this row alone. */
  readonly notes: readonly string[];
} & ({ readonly item: Item; readonly error?: undefined } | { readonly item?: undefined; readonly error: string });

/** Reads a table with a header row into a list of items, in input order. */
export function table<C extends Columns, Item>(shape: TableShape<C, Item>): TableReader<Item> {
  return {
    kind: "table",
    columns: shape.columns,
    readRange(range, name, note) {
      const account = accountFor(shape, range, name, note);
      const items: Item[] = [];
      const remarks = new Map<string, number[]>();
      readRows(shape, account, {
        item: (_, item) => items.push(item),
        remark: (row, sentence) => remarks.get(sentence)?.push(row) ?? remarks.set(sentence, [row]),
        error(_, message) {
          throw new InputError(message);
        },
      });
      for (const [sentence, rows] of remarks) note(aboutRows(account, rows, sentence));
      return items;
    },
  };
}

/** Like `table`, but a bad row spoils only itself, and a note about a row stays with that row. */
export function lineTable<C extends Columns, Item>(shape: TableShape<C, Item>): TableReader<TableLine<Item>> {
  return {
    kind: "table",
    columns: shape.columns,
    readRange(range, name, note) {
      const account = accountFor(shape, range, name, note);
      const lines: TableLine<Item>[] = [];
      const remarks = new Map<number, string[]>();
      const nameOf = (row: number): RowName => {
        const cell = range[row][account.placed[0]!.at];
        return isName(cell) ? cell : "";
      };
      readRows(shape, account, {
        item: (row, item) => lines.push({ name: nameOf(row), notes: remarks.get(row) ?? [], item }),
        remark: (row, sentence) => remarks.set(row, [...(remarks.get(row) ?? []), aboutRows(account, [row], sentence)]),
        error: (row, error) => lines.push({ name: nameOf(row), notes: [], error }),
      });
      return lines;
    },
  };
}

function presenceIn<C extends Columns>(columns: C, { placed }: Pick<Account, "placed">): (key: keyof C) => boolean {
  const present = new Set<keyof C>(Object.keys(columns).filter((_, index) => placed[index]));
  return (key) => present.has(key);
}

/** Decides what becomes of each column and row, and notes those that are left out. */
function accountFor<C extends Columns, Item>(
  shape: TableShape<C, Item>,
  range: Range,
  name: string,
  note: (text: string) => void,
): Account {
  const columns = Object.values(shape.columns);
  const { unnamed = false, keepsSums } = shape;
  const found = accountForColumns(range, name, columns, unnamed);
  const { header, placed, unread } = found;
  const has = presenceIn(shape.columns, found);
  const lacking = shape.lacks?.(has);
  if (lacking) {
    const unknown = unread.map(({ at }) => range[header][at]).filter((cell) => !isBlank(cell));
    throw new InputError(`${name} must have ${lacking}.${unknownHeaders(unknown)}`);
  }

  const present = columns.flatMap((column, index) => (placed[index] ? { ...column, at: placed[index].at } : []));
  const amounts = present.filter(({ reader, title }) => holdsAmounts(reader) && measureOf(title));
  const quantity = amounts.find(({ title }) => measureOf(title)?.of === "quantity");
  const rows = accountForRows(range, {
    header,
    used: present.map(({ at }) => at),
    amounts: amounts.map(({ at }) => ({ at, isQuantity: at === quantity?.at })),
    keys: unnamed ? present.slice(0, 2).map(({ at }) => at) : undefined,
    keepsSums,
  });
  checkLimit(name, rows.items.length, ...shape.limit);
  if (rows.items.length === 0 && !unnamed)
    throw new InputError(`${name} has no rows below its header, but must have at least one.`);

  const cellsAt = (at: number): Value[] => cellsOf(range, rows.items, at);
  const values = placed.map((place, index) => {
    const { title, reader } = columns[index];
    return (
      place &&
      valueColumn(cellsAt(place.at), title, reader, place.unitsAt === undefined ? undefined : cellsAt(place.unitsAt))
    );
  });
  const account = { ...found, ...rows, unnamed, values };
  notesOnColumns(account, shape.lacksWords?.(has) ?? false).forEach((text) => note(text));
  for (const fate of ["sum", "remark", "above the header"] as const) {
    const passedOver = [...rows.fates].flatMap(([row, its]) => (its === fate ? row : []));
    if (passedOver.length > 0) note(aboutRows(account, passedOver, ROW_NOTES[fate]!));
  }
  return account;
}

const NONE: readonly Value[] = [];

/** Hears what each row gives, by its index in the range. A row's remarks come before its item. */
interface Outcomes<Item> {
  item(row: number, item: Item): void;
  remark(row: number, sentence: string): void;
  error(row: number, message: string): void;
}

function readRows<C extends Columns, Item>(
  shape: TableShape<C, Item>,
  account: Account,
  outcomes: Outcomes<Item>,
): void {
  const { name, range, columns, placed, values, items, fates, unnamed } = account;
  const keys = Object.keys(shape.columns);
  const has = presenceIn(shape.columns, account);
  const { repeats, nameless } = checkNames(account, keys.indexOf(shape.addsUp as string));
  const read = (index: number, at: number): unknown =>
    columns[index].reader.read(values[index]!.cells[at], columns[index].title, values[index]!.mark);
  const sumOf = (index: number, lines: readonly number[]): number =>
    lines.reduce((sum, line) => sum + (read(index, line) as number), 0);
  const present = [...values.keys()].filter((index) => values[index]);
  const defaults = Object.fromEntries(
    columns.map(({ reader, title }, index) => [keys[index], values[index] ? null : reader.read(null, title)]),
  );

  const doubtful = [...values.keys()].filter((index) => index > 0 && values[index]?.isPlain === false);
  const mayBeEmpty = !unnamed && !values.some((column, index) => index > 0 && column?.isPlain);
  const isEmpty = (at: number): boolean => doubtful.every((index) => isBlank(values[index]!.cells[at]));

  function remarkOn(at: number, row: Row<C>): void {
    const fate = fates.size > 0 && fates.get(items[at]);
    const note = fate && ROW_NOTES[fate];
    if (note) outcomes.remark(items[at], note);
    if (unnamed && values[0]?.cells[at] === 0 && !shape.expectsZero?.(keys[0], row))
      outcomes.remark(items[at], `${columns[0].title} is blank or 0.`);
    if (mayBeEmpty && isEmpty(at)) return outcomes.remark(items[at], "there are no values, so they count as 0.");
    for (const index of doubtful) {
      const doubt = values[index]?.doubtAt(at);
      if (doubt && !(doubt === "zero" && shape.expectsZero?.(keys[index], row)))
        outcomes.remark(items[at], values[index]!.explain(doubt));
    }
  }

  let current = 0;
  const hasAliases = placed.some((place) => place?.aliases.length);
  const context: RowContext<C> = {
    aliasesOf: (key) =>
      (hasAliases && placed[keys.indexOf(key as string)]?.aliases.map((at) => range[current][at])) || NONE,
    isSum: () => fates.get(current) === "kept sum",
  };
  for (let at = 0; at < items.length; at++) {
    const others = repeats.size > 0 ? repeats.get(at) : undefined;
    if (others?.length === 0) continue;
    current = items[at];
    if (nameless.size > 0 && nameless.has(at)) {
      outcomes.error(
        current,
        refuse(`${name}, row ${current + 1} of the range: ${columns[0].title}`, nameless.get(at)!, "a name").message,
      );
      continue;
    }
    let item: Item;
    try {
      const row = { ...defaults };
      for (const index of present) row[keys[index]] = read(index, at);
      remarkOn(at, row as Row<C>);
      if (others) {
        const index = keys.indexOf(shape.addsUp as string);
        for (const other of others) remarkOn(other, row as Row<C>);
        row[keys[index]] = sumOf(index, [at, ...others]);
        outcomes.remark(current, `${columns[index].title} is added up over several lines.`);
      }
      item = shape.item(row as Row<C>, has, context);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.error(current, aboutRows(account, [current], error.message));
      continue;
    }
    outcomes.item(current, item);
  }
}
