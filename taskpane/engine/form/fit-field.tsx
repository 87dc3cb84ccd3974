import { Button, Field } from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import type { ReactElement } from "react";
import { Choice } from "../../ui/choice";
import { showAddress } from "../terms/term";
import type { SingleInput } from "../description";
import { withColumn, withSamples, type Picked } from "../draft/choosing";
import { typed, withSource, type Source } from "../draft/draft";
import { FITTED_FAMILIES } from "../draft/slots";
import { measureOf } from "../problem/resolve-entry";
import { rowsOf } from "../problem/rows";
import { samplesOf, seriesIn } from "../problem/samples";
import { FitResult } from "./fit-result";
import { useForm } from "./form-context";
import { SelectionDetails } from "./selection-details";
import { UnitChoice } from "./unit-choice";
import { usePicker } from "./use-picker";

const DATE_ORDERS = { "": "Choose", "day-first": "The day", "month-first": "The month" };

/** An uncertain input from the user's history, or from order and delivery dates. */
export function FitField({ input }: { input: SingleInput }): ReactElement {
  const { draft, problem, update } = useForm();
  const key = input.name;
  const [entry, selection] = [draft.entries[key], draft.selections[key]];
  const isDates = entry.form === "dates";
  const take = (picked: Picked) => update((old) => withSamples(input, old, picked));
  const picker = usePicker(
    isDates ? "Select the order and delivery dates, with their headers" : "Select the past values",
    take,
  );
  const set = (slot: string, source: Source) => update((old) => withSource(old, key, slot, source));

  const series = selection && seriesIn(entry, selection, problem.items);
  const isPerItem = series !== undefined && series.cells.length > 1;
  const rows = selection && !series ? rowsOf(selection) : undefined;
  const samples = selection && samplesOf(entry, selection, problem.items, measureOf(input));
  const fitted = problem.inputs[key]?.lines.at(-1);

  const columnField = (slot: string, label: string) => {
    const source = entry.sources[slot];
    return (
      <Field label={label}>
        <Choice
          value={source?.kind === "column" ? source.column : ""}
          options={[["", "Choose a column"], ...(rows?.headers.entries() ?? [])]}
          choose={(column) =>
            column === ""
              ? set(slot, typed(""))
              : update((old) =>
                  withColumn(
                    old,
                    key,
                    input,
                    slot,
                    { kind: "column", column: Number(column) },
                    rows?.headers[Number(column)] ?? "",
                  ),
                )
          }
        />
      </Field>
    );
  };
  const wordField = (slot: string, label: string, options: Record<string, string>) => {
    const source = entry.sources[slot];
    return (
      <Field label={label}>
        <Choice
          value={source?.kind === "typed" ? source.text : ""}
          options={Object.entries(options)}
          choose={(word) => set(slot, typed(word))}
        />
      </Field>
    );
  };

  return (
    <div className="stack tight">
      <div className="row spread">
        <Button icon={<TableCursorRegular />} {...picker.button}>
          {isDates ? "Select dates" : "Select history"}
        </Button>
        {!isDates && <UnitChoice entryKey={key} input={input} />}
      </div>
      {picker.panel}
      {series && (
        <p role="status">
          {isPerItem ? "A row for each item, in the list's order:" : "The row"} {showAddress(series.origin)}
        </p>
      )}
      {rows && <SelectionDetails name={key} rows={rows} take={take} />}
      {rows && !isDates && rows.headers.length > 1 && columnField("history", "History column")}
      {rows && isDates && columnField("ordered", "Order date")}
      {rows && isDates && columnField("delivered", "Delivery date")}
      {samples?.question && wordField("dateOrder", samples.question, DATE_ORDERS)}
      {samples && fitted && wordField("family", "Distribution", FITTED_FAMILIES)}
      {isPerItem && <p className="hint">Each item gets its own fit. This is that of row {problem.items?.position}.</p>}
      {samples && fitted && <FitResult fitted={fitted} samples={samples} />}
    </div>
  );
}
