/** Which items are planned: the rows of the user's item list, else the items of the history, or just one of them. */
import { nameKey } from "../../../functions/cells";
import type { Wizard } from "../description";
import { HISTORY, ITEM_NAME, ITEMS, plansWholeList, textIn, type Draft } from "../draft/draft";
import { forecastTargets } from "../draft/history";
import { TEXT } from "../measures";
import { builtIn, call, given, OMITTED, showAddress } from "../terms/term";
import { mistakeKey, type ItemList, type ProblemHistory, type Resolved } from "./problem";
import type { Columns } from "./read-slot";
import type { Joined, Names, ResolvedHistory } from "./resolve-history";
import { columnIn } from "./resolve-table";
import { filterLines, rowsOf, type Rows } from "./rows";

export interface Items {
  /** Undefined if one item is planned. */
  readonly list?: ItemList;
  /** In its place, if the plan takes the list as one table. */
  readonly whole?: ItemList;
  readonly position?: number;
  readonly columns?: Columns;
  readonly joined?: Joined;
  /** The history as an argument: the chosen item's sales, and those of the whole list. */
  readonly history?: Resolved;
  readonly item?: ProblemHistory["item"];
  readonly mistake?: string;
}

export function itemRowsOf(draft: Draft): Rows | undefined {
  const selection = draft.selections[ITEMS];
  return selection && rowsOf(selection, columnIn(draft.entries[ITEM_NAME.name]));
}

/** Whether the history is that of the items that are planned, rather than of the rows of a table. */
function plansItems(wizard: Wizard): boolean {
  return wizard.itemList === true || forecastTargets(wizard).some(({ key, input }) => key === input.name);
}

/** A column of names, or of row numbers where there are none. */
export function namesIn(rows: Rows, column: number | undefined): Names {
  if (column !== undefined) return { term: rows.columnWithBlanks(column, true), values: rows.values(column) };
  return { term: builtIn("SEQUENCE", given(rows.kept.length)), values: rows.kept.map((_, at) => at + 1) };
}

/** Why these names cannot be planned from the history, if it has none of them. */
export function strangersIn({ found }: Joined, names: Names, { read }: ResolvedHistory): string | undefined {
  if (found.some((index) => index >= 0)) return undefined;
  return `None of these names, such as "${names.values[0]}", is in the sales history, which has names such as "${read?.names.values[0]}".`;
}

export function resolveItems(wizard: Wizard, draft: Draft, sales: ResolvedHistory | undefined): Items {
  const rows = itemRowsOf(draft);
  if (rows?.mistake) return { mistake: rows.mistake };
  const read = plansItems(wizard) ? sales?.read : undefined;
  const names = rows ? namesIn(rows, columnIn(draft.entries[ITEM_NAME.name])) : read?.names;
  if (!names) return {};

  const count = names.values.length;
  const only = read && (textIn(draft.entries[HISTORY], "only") || (wizard.itemList ? "" : String(names.values[0])));
  const named = only ? names.values.findIndex((name) => nameKey(String(name)) === nameKey(only)) + 1 : 0;
  const position = Math.min(named || draft.item, count);
  const name = only ? given(names.values[position - 1]) : undefined;
  const chosen = name ? builtIn("XMATCH", name, names.term) : given(position);
  const selection = rows?.selection ?? draft.selections[HISTORY];
  const lines = rows ? filterLines(rows) : [];
  const list: ItemList = {
    count,
    unfiltered: rows?.selection.cells.length,
    names: names.term,
    values: names.values,
    position,
    chosen,
    address: selection?.origin ? showAddress(selection.origin) : "the sales history",
    lines,
  };
  if (!read || !sales) return { list, position, columns: { rows, chosen } };

  const joined = read.join(names);
  const { input } = sales;
  const columns = { rows, chosen, forecast: joined.forecast, beside: joined.beside };
  const strangers = strangersIn(joined, names, sales);
  if (plansWholeList(wizard))
    return {
      whole: list,
      columns,
      joined,
      history: { ...input, lines: [...input.lines, ...lines] },
      mistake: strangers,
    };

  const isOne = name !== undefined || (count === 1 && !rows);
  const nameLine = name
    ? [
        ...lines,
        {
          label: "Item",
          term: name,
          measure: TEXT,
          unit: "",
          shape: "text" as const,
          place: mistakeKey(HISTORY, "only"),
        },
      ]
    : [];
  const ofChosen = call("HISTORY_OF", input.term, OMITTED, name ?? builtIn("INDEX", names.term, chosen));
  return {
    list: isOne ? undefined : list,
    position,
    columns,
    joined,
    history: {
      ...input,
      term: count === 1 ? joined.term : ofChosen,
      forAll: joined.term,
      lines: [...input.lines, ...nameLine],
    },
    item: read.salesOf(names.values[position - 1]),
    mistake: only && !named ? `There is no item "${only}". Choose another.` : strangers,
  };
}
