import { showAddress, builtIn, given, OMITTED, operate, partsOf, type Term } from "../terms/term";
import type { Column, TableInput } from "../description";
import { columnKey, type Draft, type Entry } from "../draft/draft";
import { slotsOf } from "../draft/slots";
import { unitOf } from "../measures";
import { leftOut, mistakeKey, type Resolved, type TableColumn, type Variable } from "./problem";
import type { Columns } from "./read-slot";
import { measureOf, resolveEntry, unitIn } from "./resolve-entry";
import { resolvePrinted } from "./resolve-printed";
import { filterLines, rowsOf, type Rows } from "./rows";

/** The column that an entry's own value comes from, if it comes from one. */
export function columnIn(entry: Entry | undefined): number | undefined {
  const source = entry?.sources.value;
  return source?.kind === "column" ? source.column : undefined;
}

/** The columns that the plan and the extras that are turned on ask for. */
export function activeColumns(table: TableInput, draft: Draft): Column[] {
  return table.columns.filter(({ askedBy }) => !askedBy || draft.extras.includes(askedBy));
}

export function tableRows(table: TableInput, draft: Draft): Rows {
  const selection = draft.selections[table.name];
  if (!selection) throw new RangeError(`The draft has no table ${table.name}.`);
  return rowsOf(selection, columnIn(draft.entries[columnKey(table, table.columns[0])]));
}

/** A table under the headers that the function knows, whatever the user's own headers and units. */
export function resolveTable(
  table: TableInput,
  draft: Draft,
  examples: readonly string[] = [],
  forecast?: Columns["forecast"],
): Resolved {
  const { period } = draft;
  const rows = tableRows(table, draft);
  const { origin } = rows.selection;
  if (origin && table.asPrinted) return resolvePrinted(table, rows, origin);
  const isUnused = (column: Column, entry: Entry) => {
    const index = entry.form === "value" ? columnIn(entry) : undefined;
    return column.optional && index !== undefined && rows.values(index).every((cell) => cell === "");
  };
  const parts = activeColumns(table, draft).flatMap((input) => {
    const key = columnKey(table, input);
    const setting = { key, input, entry: draft.entries[key], period, columns: { rows, forecast }, examples };
    return isUnused(input, setting.entry) ? [] : { setting, resolved: resolveEntry(setting) };
  });

  const mistakes = Object.assign({}, ...parts.map(({ resolved }) => resolved.mistakes));
  const names = parts[0].resolved.forAll;
  if (!names) mistakes[mistakeKey(parts[0].setting.key, "value")] = `Choose a column for ${table.columns[0].label}.`;
  if (rows.mistake) mistakes[mistakeKey(table.name)] = rows.mistake;
  if (!names || Object.keys(mistakes).length > 0) return leftOut(table.label, mistakes);

  const used = parts.filter(({ resolved }) => resolved.term !== OMITTED);
  const columns = used.map(({ setting: { input }, resolved }): TableColumn => {
    const term = resolved.forAll ?? builtIn("IF", operate(names, "=", given("")), given(""), resolved.term);
    return { header: input.name, term, measure: measureOf(input), unit: unitOf(measureOf(input), period) };
  });
  const typed = used.flatMap(({ setting }) =>
    slotsOf(setting.input, setting.entry.form).flatMap((slot): TableColumn[] => {
      const source = setting.entry.sources[slot.name];
      if (source?.kind !== "column") return [];
      const term = rows.columnWithBlanks(source.column, slot.holds === "text");
      return [
        {
          header: slot.label || setting.input.name,
          column: source.column,
          term,
          measure: slot.measure,
          unit: unitOf(slot.measure, unitIn(setting)),
        },
      ];
    }),
  );
  const isColumn = (term: Term) => partsOf(term).some((part) => typed.some((column) => column.term === part));
  const inTable = (label: string) => `${table.label}: ${label}`;
  return {
    label: table.label,
    isExample: examples.includes(mistakeKey(table.name)),
    term: { kind: "table", headers: columns.map(({ header }) => header), args: columns.map(({ term }) => term) },
    lines: [...filterLines(rows), ...used.flatMap(({ resolved }) => resolved.lines)]
      .filter(({ term }) => !isColumn(term))
      .map((line) => ({ ...line, label: inTable(line.label) })),
    variables: used.flatMap(({ resolved }, index): Variable[] => {
      const own = resolved.variables.filter(({ term }) => !isColumn(term));
      const whole = resolved.variables.find(({ term }) => isColumn(term));
      const { key, input } = used[index].setting;
      const all = whole && { ...whole, key, label: input.label, term: columns[index].term, scales: true };
      return [all ?? [], ...own].flat().map((variable) => ({ ...variable, label: inTable(variable.label) }));
    }),
    table: {
      address: origin && showAddress(origin),
      rowCount: Math.max(1, rows.kept.length),
      unfiltered: rows.selection.cells.length,
      columns,
      typed,
    },
    mistakes,
  };
}

/** A table's columns by their keys, since an analysis may pass one as an argument of its own. */
export function columnsAsInputs(table: TableInput, resolved: Resolved): Record<string, Resolved> {
  return Object.fromEntries(
    table.columns.map((column) => {
      const term = resolved.table?.columns.find(({ header }) => header === column.name)?.term ?? OMITTED;
      return [columnKey(table, column), { ...leftOut(column.label), term }];
    }),
  );
}
