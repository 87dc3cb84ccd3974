import { Button } from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { useId, useState, type ReactElement } from "react";
import { Mistake } from "../../ui/mistake";
import type { Column, TableInput } from "../description";
import { withTable, type Picked } from "../draft/choosing";
import { columnKey, withExampleTable, type Entry } from "../draft/draft";
import { usesAny } from "../draft/matching";
import { mistakeKey } from "../problem/problem";
import { measureOf } from "../problem/resolve-entry";
import { columnToFilter } from "../problem/resolve-printed";
import { tableRows } from "../problem/resolve-table";
import type { Rows } from "../problem/rows";
import { EntryField } from "./entry-field";
import { ExampleMark } from "./example-mark";
import { useForm, type Mistakes } from "./form-context";
import { SelectionDetails } from "./selection-details";
import { TypedTable } from "./typed-table";
import { UnitChoice } from "./unit-choice";
import { UnusedColumns } from "./unused-columns";
import { usePicker } from "./use-picker";

interface Props {
  table: TableInput;
  mistakes: Mistakes;
}

/** A column of the user's range counts even if it is empty, so that its match can be seen. */
function isInUse({ form, sources: { value } }: Entry, rows: Rows): boolean {
  if (form !== "value") return true;
  if (value?.kind !== "column") return value?.kind !== "typed" || value.text !== "";
  return rows.selection.origin !== undefined || rows.values(value.column).some((cell) => cell !== "");
}

/** A table: typed in the pane, or the user's own range with its columns matched. */
export function TableField({ table, help, mistakes }: Props & { help?: string }): ReactElement {
  const { wizard, draft, update } = useForm();
  const labelId = useId();
  const rows = tableRows(table, draft);
  const isOwn = rows.selection.origin !== undefined;
  const take = (picked: Picked) => update((old) => withTable(wizard, table, old, picked));
  const [showsAll, setShowsAll] = useState(false);
  const isAsPrinted = isOwn && table.asPrinted === true;
  const asked = isAsPrinted ? [] : table.columns.filter(({ askedBy }) => !askedBy);
  const hidden = asked.filter((column) => column.rare && !isInUse(draft.entries[columnKey(table, column)], rows));
  const picker = usePicker("Select the table in your sheet, with its headers", take, true);
  return (
    <div role="group" aria-labelledby={labelId} data-input={table.name} className="stack">
      <div className="stack tight">
        <span id={labelId} className="label">
          {table.label}
        </span>
        {help && <p className="hint">{help}</p>}
        <div className="row">
          <Button icon={<TableCursorRegular />} {...picker.button}>
            {isOwn ? "Select another" : "Use my own table"}
          </Button>
          {isOwn && (
            <Button
              appearance="subtle"
              onClick={() => update((old) => withExampleTable(old, table, wizard.period?.unit ?? old.period))}
            >
              Type instead
            </Button>
          )}
        </div>
        {picker.panel}
        <SelectionDetails
          name={table.name}
          rows={rows}
          take={take}
          {...(isAsPrinted && { isAsPrinted, suggested: columnToFilter(rows) })}
        />
        <UnusedColumns name={table.name} />
        <ExampleMark place={mistakeKey(table.name)} />
        {isOwn && <Mistake text={mistakes[mistakeKey(table.name)]} />}
      </div>
      {!isAsPrinted && (
        <ColumnFields
          table={table}
          columns={asked.filter((column) => showsAll || !hidden.includes(column))}
          mistakes={mistakes}
        />
      )}
      {!isAsPrinted && (hidden.length > 0 || showsAll) && (
        <div className="stack tight">
          <div>
            <Button size="small" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? "Fewer columns" : "More columns"}
            </Button>
          </div>
          {!showsAll && <p className="hint">Optional: {hidden.map(({ label }) => label).join(", ")}.</p>}
        </div>
      )}
      {!isOwn && <Mistake text={mistakes[mistakeKey(table.name)]} />}
    </div>
  );
}

export function ColumnFields({ table, columns, mistakes }: Props & { columns: readonly Column[] }): ReactElement {
  const { draft } = useForm();
  const rows = tableRows(table, draft);
  if (rows.selection.origin) {
    return (
      <div className="stack nested">
        {columns.map((column) => (
          <EntryField
            key={column.name}
            entryKey={columnKey(table, column)}
            input={column}
            help={column.help}
            rows={rows}
            inTable
            mistakes={mistakes}
          />
        ))}
      </div>
    );
  }
  const typedIn = columns.filter((column) => !usesAny(draft.entries[columnKey(table, column)], "forecast"));
  const timed = typedIn.filter((column) => measureOf(column).time);
  return (
    <div className="stack tight">
      <TypedTable table={table} selection={rows.selection} columns={[...new Set([table.columns[0], ...typedIn])]} />
      {columns.map(
        (column) =>
          !typedIn.includes(column) && (
            <p key={column.name} className="hint">
              {column.label} is forecast from the sales.
            </p>
          ),
      )}
      {timed.map((column) => (
        <div key={column.name} className="row spread">
          <span aria-hidden>{column.label}</span>
          <UnitChoice entryKey={columnKey(table, column)} input={column} />
        </div>
      ))}
    </div>
  );
}
