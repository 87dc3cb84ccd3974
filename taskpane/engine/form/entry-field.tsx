import { useId, type ReactElement } from "react";
import { Choice } from "../../ui/choice";
import { Mistake } from "../../ui/mistake";
import type { SingleInput } from "../description";
import { USUAL_RATE, withEntry, type Draft } from "../draft/draft";
import { UNIT, withChoice } from "../draft/example";
import { formsOf, isFitted, slotsOf } from "../draft/slots";
import { mistakeKey } from "../problem/problem";
import type { Rows } from "../problem/rows";
import { ExampleMark } from "./example-mark";
import { FitField } from "./fit-field";
import { useForm, type Mistakes } from "./form-context";
import { SlotField } from "./slot-field";
import { UnitChoice } from "./unit-choice";

interface Props {
  entryKey: string;
  input: SingleInput;
  help?: string;
  /** The item list or table whose columns it may come from. */
  rows?: Rows;
  inTable?: boolean;
  mistakes: Mistakes;
}

function withForm(draft: Draft, key: string, form: string): Draft {
  const { sources } = draft.entries[key];
  const ownColumn = sources.value?.kind === "column" ? sources.value : undefined;
  return withEntry(draft, key, { form, sources: { rate: USUAL_RATE, mean: ownColumn, ...sources } });
}

/** One input, or one column of a table, in whichever form the user gives it. */
export function EntryField({ entryKey, input, help, rows, inTable = false, mistakes }: Props): ReactElement {
  const { wizard, draft, update } = useForm();
  const [labelId, helpId] = [useId(), useId()];
  const { form, sources } = draft.entries[entryKey];
  const isForecast = form === "value" && sources.value?.kind === "forecast";
  const forms = isForecast ? [] : Object.entries(formsOf(input, inTable));
  const word = input.kind === "choice" && sources.value?.kind === "typed" ? sources.value.text : undefined;
  const slots = word === undefined ? slotsOf(input, form) : [];
  const isWrittenOut = input.kind === "distribution" && form === "value";
  const ofWhole = mistakes[mistakeKey(entryKey)];

  return (
    <div role="group" aria-labelledby={labelId} data-input={entryKey} className="stack tight">
      <div className="row spread">
        <span id={labelId} className="label">
          {input.label}
        </span>
        {forms.length > 0 && (
          <Choice
            size="small"
            appearance="underline"
            className="form-choice"
            aria-label={`${input.label}: given as`}
            value={form}
            options={forms}
            choose={(next) => update((old) => withForm(old, entryKey, next))}
          />
        )}
      </div>
      {input.kind === "choice" && word !== undefined && (
        <Choice
          aria-label={input.label}
          aria-describedby={help && helpId}
          value={word}
          options={Object.entries(input.options)}
          choose={(next) => update((old) => withChoice(wizard, old, entryKey, next))}
        />
      )}
      {slots.map((slot, index) => (
        <SlotField
          key={slot.name}
          entryKey={entryKey}
          slot={slot}
          input={input}
          rows={slot.holds === "list" ? undefined : rows}
          noColumn={input.kind === "text" ? (input.optional ? "None" : "Choose a column") : undefined}
          placeholder={
            input.optional
              ? ("empty" in input && input.empty) || "None"
              : isWrittenOut
                ? "Such as gamma(10, 4)"
                : undefined
          }
          unit={form !== "unit-cost" && index === 0 && <UnitChoice entryKey={entryKey} input={input} />}
          mistake={mistakes[mistakeKey(entryKey, slot.name)] ?? (index === slots.length - 1 ? ofWhole : undefined)}
          describedBy={help && helpId}
        />
      ))}
      <ExampleMark place={mistakeKey(entryKey, UNIT)} />
      {isFitted(form) && <FitField input={input} />}
      {slots.length === 0 && <Mistake text={ofWhole} />}
      {help && (
        <p id={helpId} className="hint">
          {help}
        </p>
      )}
    </div>
  );
}
