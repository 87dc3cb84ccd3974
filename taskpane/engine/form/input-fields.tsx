import type { ReactElement } from "react";
import { Mistake } from "../../ui/mistake";
import { specOf } from "../../../functions/catalog";
import type { Input, Wizard } from "../description";
import { mistakeKey } from "../problem/problem";
import { argumentOf, itemRowsOf } from "../problem/resolve";
import { EntryField } from "./entry-field";
import { useForm, type Mistakes } from "./form-context";
import { TableField } from "./table-field";

/** The argument's tooltip, less what only a formula needs: a form has a choice of time units, and shows defaults. */
function helpFor(wizard: Wizard, input: Input): string | undefined {
  const filled = argumentOf(wizard, input.name);
  if (input.help !== undefined || !filled) return input.help;
  const tooltip = specOf(filled.id).inputs[filled.argument]?.help;
  return tooltip?.replace(/,? (per|for one) period\b| Default 0\.$/g, "").replace(/^Periods\b/, "Time");
}

export function InputFields({ inputs, mistakes }: { inputs: readonly Input[]; mistakes: Mistakes }): ReactElement {
  const { wizard, draft } = useForm();
  return (
    <>
      {inputs.map((input) => {
        const { name } = input;
        if (input.kind === "computed") return <Mistake key={name} text={mistakes[mistakeKey(name)]} />;
        const help = helpFor(wizard, input);
        if (input.kind === "table") return <TableField key={name} table={input} help={help} mistakes={mistakes} />;
        return (
          <EntryField
            key={name}
            entryKey={name}
            input={input}
            help={help}
            rows={itemRowsOf(draft)}
            mistakes={mistakes}
          />
        );
      })}
    </>
  );
}
