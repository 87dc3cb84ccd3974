import { Button, Checkbox, Field, Input } from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { useId, useMemo, type ReactElement } from "react";
import { counted } from "../../../functions/cells";
import type { History } from "../../../functions/cells";
import { Choice } from "../../ui/choice";
import { showDate } from "../../ui/dates";
import { Mistake } from "../../ui/mistake";
import { NameChoice } from "../../ui/name-choice";
import { Notice } from "../../ui/notice";
import type { HistoryInput } from "../description";
import { withOwnHistory } from "../draft/choosing";
import { HISTORY, textIn, typed, withSource, type Source } from "../draft/draft";
import { withHistory, withHistoryPeriod, withoutHistory, type HistoryForm } from "../draft/history";
import { LINE_COLUMNS } from "../draft/sales";
import { mistakeKey } from "../problem/problem";
import { lineRows, salesIn } from "../problem/resolve-history";
import { showAddress } from "../terms/term";
import type { TimeUnit } from "../time";
import { ExampleMark } from "./example-mark";
import { useForm, type Mistakes } from "./form-context";
import { SelectionDetails } from "./selection-details";
import { UnusedColumns } from "./unused-columns";
import { usePicker } from "./use-picker";

const HELP =
  "A table with a row for each item and a column for each period, or invoice lines with a date and a quantity.";
const FORMS: Record<HistoryForm, string> = { table: "A sales table", lines: "Invoice lines" };
const PERIODS: readonly TimeUnit[] = ["day", "week", "month"];
const DATE_ORDERS = { "": "As the dates show", "day-first": "The day", "month-first": "The month" };

/** "12 Apr 2021 to 14 Apr 2024". */
function spanOf({ starts }: History, unit: TimeUnit): string | undefined {
  const ends = starts && [starts[0], starts[starts.length - 1] + (unit === "week" ? 6 : 0)];
  return ends?.map((day) => showDate(day, unit === "month")).join(" to ");
}

/** The user's past sales, with what was found in them. */
export function HistoryField({ input, mistakes }: { input: HistoryInput; mistakes: Mistakes }): ReactElement {
  const { wizard, draft, update } = useForm();
  const labelId = useId();
  const picker = usePicker(
    "Select the table of sales, with its headers",
    (picked) => update((old) => withOwnHistory(wizard, old, picked)),
    true,
  );
  const [entry, selection, sales] = [draft.entries[HISTORY], draft.selections[HISTORY], salesIn(draft)];
  const { origin } = selection ?? {};
  return (
    <div role="group" aria-labelledby={labelId} data-input={HISTORY} className="stack tight">
      <span id={labelId} className="label">
        {input.label}
      </span>
      {!origin && <p className="hint">{input.help ?? HELP}</p>}
      <div className="row">
        <Button
          icon={<TableCursorRegular />}
          appearance={origin || input.optional ? undefined : "primary"}
          {...picker.button}
        >
          {origin ? "Select other sales" : "Use my sales"}
        </Button>
        {selection && input.optional && (
          <Button appearance="subtle" onClick={() => update((old) => withoutHistory(wizard, old))}>
            Type instead
          </Button>
        )}
      </div>
      {picker.panel}
      {sales?.history && (
        <p role="status" className="found">
          <strong>
            {counted(sales.history.items.length, "item")} over {counted(sales.history.periods.length, entry.unit)}
          </strong>
          <span className="hint">{spanOf(sales.history, entry.unit)}</span>
          <span className="hint">{origin ? `From ${showAddress(origin)}` : "An example"}</span>
        </p>
      )}
      <ExampleMark place={mistakeKey(HISTORY)} />
      {origin && <Layout hasMistake={sales?.mistake !== undefined} isDated={sales?.history?.unit !== undefined} />}
      <UnusedColumns name={HISTORY} />
      <Mistake text={mistakes[mistakeKey(HISTORY)]} />
      {sales?.history && sales.notes.length > 0 && <Notice intent="info">{sales.notes.join(" ")}</Notice>}
      {sales?.history && <Uses mistakes={mistakes} />}
    </div>
  );
}

/** How the range is read: as what, in which period, and from which columns. */
function Layout({ hasMistake, isDated }: { hasMistake: boolean; isDated: boolean }): ReactElement | null {
  const { wizard, draft, update } = useForm();
  const [entry, selection] = [draft.entries[HISTORY], draft.selections[HISTORY]];
  if (!selection) return null;
  const rows = entry.form === "lines" ? lineRows(entry, selection) : undefined;
  const set = (slot: string, source: Source) => update((old) => withSource(old, HISTORY, slot, source));
  const dateOrder = textIn(entry, "dateOrder");
  const asksOrder = dateOrder || (hasMistake && /day-first/.test(salesIn(draft)?.mistake ?? ""));
  return (
    <>
      <div className="pairs">
        <Field label="Read as">
          <Choice
            value={entry.form}
            options={Object.entries(FORMS)}
            choose={(form) => update((old) => withHistory(wizard, old, selection, form as HistoryForm))}
          />
        </Field>
        {(rows || !isDated) && (
          <Field label={rows ? "Add up by" : "Each period is a"}>
            <Choice
              value={entry.unit}
              options={PERIODS.map((unit) => [unit, unit])}
              choose={(unit) => update((old) => withHistoryPeriod(wizard, old, unit as TimeUnit))}
            />
          </Field>
        )}
        {rows &&
          Object.entries(LINE_COLUMNS).map(([slot, header]) => {
            const source = entry.sources[slot];
            return (
              <Field key={slot} label={`${header} column`}>
                <Choice
                  value={source?.kind === "column" ? source.column : ""}
                  options={[["", slot === "location" ? "None" : "Choose"], ...rows.headers.entries()]}
                  choose={(column) => set(slot, column === "" ? typed("") : { kind: "column", column: Number(column) })}
                />
              </Field>
            );
          })}
      </div>
      {rows && asksOrder && (
        <Field label="Which comes first in a date?">
          <Choice
            value={dateOrder}
            options={Object.entries(DATE_ORDERS)}
            choose={(word) => set("dateOrder", typed(word))}
          />
        </Field>
      )}
      {rows && <SelectionDetails name={HISTORY} rows={rows} />}
    </>
  );
}

/** Which items are planned from the history, and how far ahead it is forecast. */
function Uses({ mistakes }: { mistakes: Mistakes }): ReactElement {
  const { wizard, draft, problem, update } = useForm();
  const entry = draft.entries[HISTORY];
  const set = (slot: string, text: string) => update((old) => withSource(old, HISTORY, slot, typed(text)));
  const { item, names: values, patterns } = problem.history ?? {};
  const names = useMemo(() => values?.map(String) ?? [], [values]);
  const mistake = mistakes[mistakeKey(HISTORY, "horizon")];
  return (
    <>
      {item && names.length > 1 && wizard.itemList && (
        <Checkbox
          label="Plan just one item"
          checked={!problem.items}
          onChange={(_, { checked }) => set("only", checked ? item.name : "")}
        />
      )}
      {item && names.length > 1 && !problem.items && (
        <NameChoice
          label="Item to plan"
          names={names}
          chosen={names.indexOf(item.name)}
          choose={(at) => set("only", names[at])}
        />
      )}
      {(patterns || mistake) && (
        <Field
          label="Forecast demand for the next"
          hint="How long the plan must hold. The longer that is, the more it allows for a change in demand."
          validationMessage={mistake}
        >
          <Input
            className="narrow"
            value={textIn(entry, "horizon")}
            contentAfter={<span className="hint whole">{entry.unit}s</span>}
            onChange={(_, { value }) => set("horizon", value)}
          />
        </Field>
      )}
    </>
  );
}
