import { Button, Input } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { useId, type ReactElement, type ReactNode } from "react";
import { Mistake } from "../../ui/mistake";
import { showAddress } from "../terms/term";
import type { SingleInput } from "../description";
import { ITEM_NAME, plansWholeList, typed, withSource, type Source } from "../draft/draft";
import { examplesLeft, withConfirmed } from "../draft/example";
import { slotLabel, type Slot } from "../draft/slots";
import { NUMBER, showValue } from "../measures";
import { mistakeKey } from "../problem/problem";
import { readingOf } from "../problem/read-slot";
import type { Rows } from "../problem/rows";
import { ExampleMark } from "./example-mark";
import { useForm } from "./form-context";
import { SourceChoice, sourcesFor } from "./source-choice";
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
  const { wizard, draft, problem, update } = useForm();
  const source = draft.entries[entryKey].sources[slot.name] ?? typed("");
  const set = (next: Source) => update((old) => withSource(old, entryKey, slot.name, next));
  const prompt = slot.holds === "list" ? "Select the cells in your sheet" : "Select the cell in your sheet";
  const picker = usePicker(prompt, (picked) => set({ kind: "cells", ...picked }));
  const place = mistakeKey(entryKey, slot.name);
  // Whoever types the example's value means it.
  const type = (text: string) =>
    update((old) => {
      const next = withSource(old, entryKey, slot.name, typed(text));
      return examplesLeft(wizard, next).includes(place) ? withConfirmed(next, [place]) : next;
    });
  const [mistakeId, exampleId] = [useId(), useId()];
  const isExample = problem.examples?.some((each) => each.place === place);
  const described = mistake ? mistakeId : isExample ? exampleId : describedBy;
  const checked = { "aria-invalid": Boolean(mistake), "aria-describedby": described };
  const offered = sourcesFor(draft, input, slot, rows, entryKey === input.name && input !== ITEM_NAME);
  const hasValue = (source.kind === "typed" || source.kind === "cells") && !noColumn;
  const reading = source.kind === "typed" && slot.holds !== "list" && readingOf(source.text);
  const isLinked = source.kind === "cells";
  const linked = isLinked ? source.cells.flat().slice(0, 12) : [];

  return (
    <div className="stack tight">
      {slot.label && <span aria-hidden>{slot.label}</span>}
      {offered.length > 0 && (
        <div className="row">
          <SourceChoice
            {...{ entryKey, input, slot, source, offered }}
            aria-label={`${label}: column`}
            {...(!hasValue && checked)}
            none={
              noColumn ??
              (rows || problem.items || plansWholeList(wizard) ? "No column: same for all" : "A value of my own")
            }
          />
          {!hasValue && source.kind !== "forecast" && unit}
        </div>
      )}
      {hasValue && (
        <div className="row">
          <Input
            className={isExample ? "grow example" : "grow"}
            aria-label={label}
            {...checked}
            placeholder={placeholder}
            readOnly={isLinked}
            appearance={isLinked ? "filled-darker" : "outline"}
            value={isLinked ? showAddress(source.origin) : source.text}
            onChange={(_, { value }) => type(value)}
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
      <ExampleMark id={exampleId} place={place} />
      {picker.panel}
      <Mistake id={mistakeId} text={mistake} />
    </div>
  );
}
