import { Button, Input } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { useId, type ReactElement, type ReactNode } from "react";
import { Choice } from "../../ui/choice";
import { Mistake } from "../../ui/mistake";
import { showAddress } from "../terms/term";
import type { SingleInput } from "../description";
import { withColumn } from "../draft/choosing";
import { typed, withSource, type Source } from "../draft/draft";
import { slotLabel, type Slot } from "../draft/slots";
import { NUMBER, showValue } from "../measures";
import { readingOf } from "../problem/read-slot";
import type { Rows } from "../problem/rows";
import { useForm } from "./form-context";
import { usePicker } from "./use-picker";

interface Props {
  entryKey: string;
  input: SingleInput;
  slot: Slot;

  /** The selection whose columns the value may come from. */
  rows?: Rows;
  /** What having no column is called, where it also means having no value. */
  noColumn?: string;
  placeholder?: string;
  /** The unit, or the list to choose it from. */
  unit?: ReactNode;
  mistake?: string;
  describedBy?: string;
}

/** One value: typed, picked from a cell, or taken from a column. */
export function SlotField(props: Props): ReactElement {
  const { entryKey, input, slot, rows, noColumn, placeholder, unit, mistake, describedBy } = props;
  const label = slotLabel(input, slot);
  const { draft, update } = useForm();
  const source = draft.entries[entryKey].sources[slot.name] ?? typed("");
  const set = (next: Source) => update((old) => withSource(old, entryKey, slot.name, next));
  const prompt = slot.holds === "list" ? "Select the cells in your sheet" : "Select the cell in your sheet";
  const picker = usePicker(prompt, (picked) => set({ kind: "cells", ...picked }));
  const mistakeId = useId();
  const checked = { "aria-invalid": Boolean(mistake), "aria-describedby": mistake ? mistakeId : describedBy };
  const hasValue = source.kind !== "column" && !noColumn;
  const reading = source.kind === "typed" && slot.holds !== "list" && readingOf(source.text);
  const isLinked = source.kind === "cells";
  const linked = isLinked ? source.cells.flat().slice(0, 12) : [];

  return (
    <div className="stack tight">
      {slot.label && <span aria-hidden>{slot.label}</span>}
      {rows && (
        <div className="row">
          <Choice
            className="grow"
            aria-label={`${label}: column`}
            {...(!hasValue && checked)}
            value={source.kind === "column" ? source.column : ""}
            options={[["", noColumn ?? "No column: same for all"], ...rows.headers.entries()]}
            choose={(column) =>
              column === ""
                ? set(typed(""))
                : update((old) =>
                    withColumn(old, entryKey, input, slot.name, Number(column), rows.headers[Number(column)]),
                  )
            }
          />
          {!hasValue && unit}
        </div>
      )}
      {hasValue && (
        <div className="row">
          <Input
            className="grow"
            aria-label={label}
            {...checked}
            placeholder={placeholder}
            readOnly={isLinked}
            appearance={isLinked ? "filled-darker" : "outline"}
            value={isLinked ? showAddress(source.origin) : source.text}
            onChange={(_, { value }) => set(typed(value))}
            contentAfter={
              <Button
                size="small"
                appearance="transparent"
                icon={isLinked ? <DismissRegular /> : <TableCursorRegular />}
                title={isLinked ? "Type a value instead" : "Pick from the sheet"}
                aria-label={isLinked ? `Unlink ${label}` : `Pick ${label} from the sheet`}
                {...picker.button}
                {...(isLinked && { onClick: () => set(typed("")) })}
              />
            }
          />
          {unit}
        </div>
      )}
      {isLinked && !mistake && (
        <p className="hint">Now {linked.map((cell) => showValue(cell, NUMBER) || "blank").join(", ")}</p>
      )}
      {reading && (
        <p className="hint" role="status">
          {reading}
        </p>
      )}
      {picker.panel}
      <Mistake id={mistakeId} text={mistake} />
    </div>
  );
}
