import type { SelectProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Choice } from "../../ui/choice";
import type { SingleInput } from "../description";
import { withColumn } from "../draft/choosing";
import { HISTORY, typed, withSource, type Draft, type Source } from "../draft/draft";
import { withForecast } from "../draft/history";
import { columnsBeside } from "../draft/sales";
import type { Slot } from "../draft/slots";
import type { Rows } from "../problem/rows";
import { useForm } from "./form-context";

/** A place that a value can come from, other than one cell or the keyboard. */
export interface Offered {
  readonly label: string;
  readonly source: Source;
}

function isTaken({ entries }: Draft, column: number, apartFrom: string): boolean {
  const takers = Object.keys(entries).filter((key) =>
    Object.values(entries[key].sources).some((source) => source?.kind === "beside" && source.column === column),
  );
  return takers.length > 0 && !takers.includes(apartFrom);
}

/** The forecast, the columns of the list or table, and those beside the sales. A table's rows are not the history's. */
export function sourcesFor(
  draft: Draft,
  input: SingleInput,
  slot: Slot,
  rows: Rows | undefined,
  hasBeside: boolean,
): Offered[] {
  if (slot.holds === "list" || ("isShared" in input && input.isShared)) return [];
  const history = draft.selections[HISTORY];
  const field = history && slot.name === "value" && "forecast" in input ? input.forecast : undefined;
  const beside = history && hasBeside && draft.entries[HISTORY].form === "table" ? columnsBeside(history.cells) : [];
  // If other inputs have taken all of them, there is nothing to choose.
  const isOpen = rows || slot.name !== "value" || beside.some(({ column }) => !isTaken(draft, column, input.name));
  return [
    ...(field ? [{ label: "Forecast from the sales", source: { kind: "forecast", field } as const }] : []),
    ...(rows?.headers ?? []).map((label, column) => ({ label, source: { kind: "column", column } as const })),
    ...(isOpen ? beside : []).map(({ header, column }) => ({
      label: rows ? `${header} (beside the sales)` : header,
      source: { kind: "beside", column } as const,
    })),
  ];
}

const keyOf = (source: Source) => {
  if (source.kind === "column") return String(source.column);
  if (source.kind === "beside") return `beside ${source.column}`;
  return source.kind === "forecast" ? source.kind : "";
};

interface Props extends Pick<SelectProps, "aria-label" | "aria-invalid" | "aria-describedby"> {
  entryKey: string;
  input: SingleInput;
  slot: Slot;
  source: Source;
  offered: readonly Offered[];
  /** What having none of them is called. */
  none: string;
}

export function SourceChoice({ entryKey, input, slot, source, offered, none, ...aria }: Props): ReactElement {
  const { update } = useForm();
  const take = (draft: Draft, { label, source: next }: Offered) =>
    next.kind === "forecast"
      ? withForecast(draft, entryKey, next.field)
      : withColumn(draft, entryKey, input, slot.name, next, label);
  return (
    <Choice
      className="grow"
      {...aria}
      value={keyOf(source)}
      options={[["", none], ...offered.map((each) => [keyOf(each.source), each.label] as const)]}
      choose={(key) => {
        const chosen = offered.find((each) => keyOf(each.source) === key);
        update((old) => (chosen ? take(old, chosen) : withSource(old, entryKey, slot.name, typed(""))));
      }}
    />
  );
}
