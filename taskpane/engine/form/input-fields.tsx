import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Mistake } from "../../ui/mistake";
import { specOf } from "../../../functions/catalog";
import type { Input, Wizard } from "../description";
import { textIn } from "../draft/draft";
import { slotsOf } from "../draft/slots";
import { mistakeKey } from "../problem/problem";
import { argumentOf } from "../problem/resolve";
import { itemRowsOf } from "../problem/resolve-items";
import { OMITTED } from "../terms/term";
import { EntryField } from "./entry-field";
import { useForm, type Mistakes } from "./form-context";
import { sourcesFor } from "./source-choice";
import { TableField } from "./table-field";

/** The argument's tooltip, less what only a formula needs: a form has a choice of time units, and shows defaults. */
function helpFor(wizard: Wizard, input: Input): string | undefined {
  const filled = argumentOf(wizard, input.name);
  if (input.help !== undefined || !filled) return input.help;
  const tooltip = specOf(filled.id).inputs[filled.argument]?.help;
  return tooltip?.replace(/,? (per|for one) period\b| Default 0\.$/g, "").replace(/^Periods\b/, "Time");
}

/** The history is not among them, since it stands above all sections. */
export function InputFields({ inputs, mistakes }: { inputs: readonly Input[]; mistakes: Mistakes }): ReactElement {
  const { wizard, draft, problem } = useForm();
  const isInUse = (input: Input) =>
    input.kind === "choice"
      ? textIn(draft.entries[input.name]) !== Object.keys(input.options)[0]
      : problem.inputs[input.name]?.term !== OMITTED ||
        Object.keys(mistakes).some((key) => key.startsWith(`${input.name}:`));
  const [showsAll, setShowsAll] = useState(false);
  // An input that has been in view stays there while the user empties it, until they pick other ranges.
  const [seenWith] = useState(() => new WeakMap<object, Set<Input>>());
  const seen = seenWith.get(draft.selections) ?? new Set<Input>();
  seenWith.set(draft.selections, seen);
  for (const input of inputs) if (!input.rare || isInUse(input)) seen.add(input);
  const hidden = inputs.filter((input) => !seen.has(input));
  const field = (input: Input) => {
    const { name } = input;
    if (input.kind === "history") return null;
    const rows = itemRowsOf(draft);
    // Text can only come from a column.
    if (input.kind === "text" && sourcesFor(draft, input, slotsOf(input, "value")[0], rows, true).length === 0)
      return null;
    if (input.kind === "computed") return <Mistake key={name} text={mistakes[mistakeKey(name)]} />;
    const help = helpFor(wizard, input);
    if (input.kind === "table") return <TableField key={name} table={input} help={help} mistakes={mistakes} />;
    return <EntryField key={name} entryKey={name} input={input} help={help} rows={rows} mistakes={mistakes} />;
  };
  return (
    <>
      {inputs.filter((input) => showsAll || seen.has(input)).map(field)}
      {(hidden.length > 0 || showsAll) && (
        <div className="stack tight">
          <div>
            <Button size="small" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? "Fewer inputs" : "More inputs"}
            </Button>
          </div>
          {!showsAll && <p className="hint">Optional: {hidden.map(({ label }) => label).join(", ")}.</p>}
        </div>
      )}
    </>
  );
}
