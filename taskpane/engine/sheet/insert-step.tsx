import { Checkbox, Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Writing } from "../../plans/use-writing";
import { extrasLeftOut } from "../../plans/write-plan";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import type { Task } from "../../ui/use-task";
import { showAddress } from "../terms/term";
import type { Study } from "../answer/study";
import { useForm } from "../form/form-context";
import type { SheetOptions } from "./setting";

interface Props {
  task: Task<Study | undefined>;
  writing: Writing;
  options: SheetOptions;
  change(options: Partial<SheetOptions>): void;
}

const FORMULAS = "They follow their inputs. Whoever recalculates them needs the add-in.";
const VALUES = "They suit large plans, and need no add-in. Refresh, on Home, brings them up to date.";

/** Says what the new sheet will hold. */
export function InsertStep({ task, writing, options, change }: Props): ReactElement {
  const { draft } = useForm();
  const study = task.state === "finished" ? task.result : undefined;
  const ranges = Object.values(draft.selections).flatMap((selection) =>
    selection?.origin ? showAddress(selection.origin) : [],
  );
  const shown = study?.answers.slice(study.list ? 1 : 0) ?? [];
  return (
    <div className="stack" data-busy={(study && !writing.isReady) || undefined}>
      {writing.sheet ? (
        <p>
          The plan on the sheet "{writing.sheet}" is written again. Your own cells and formulas stay, or you are asked
          first.
        </p>
      ) : (
        <>
          <p>The plan goes on a new sheet. Nothing in your other sheets changes.</p>
          <Field label={{ children: "Sheet name", weight: "semibold" }}>
            <Input value={options.name} maxLength={31} onChange={(_, { value }) => change({ name: value })} />
          </Field>
        </>
      )}
      {writing.tooLarge && <Notice intent="warning">{writing.tooLarge} Values have no such limit.</Notice>}
      <Field label={{ children: "Insert as", weight: "semibold" }} hint={options.asValues ? VALUES : FORMULAS}>
        <RadioGroup
          layout="horizontal"
          value={options.asValues ? "values" : "formulas"}
          onChange={(_, { value }) => change({ asValues: value === "values" })}
        >
          <Radio value="formulas" label="Formulas" />
          <Radio value="values" label="Values" />
        </RadioGroup>
      </Field>
      <Field label={{ children: "Quantities are counted in", weight: "semibold" }} hint="Such as cases, pallets or kg.">
        <Input value={options.units} maxLength={20} onChange={(_, { value }) => change({ units: value })} />
      </Field>
      <Checkbox
        label="With a what-if table and chart"
        checked={options.withWhatIf}
        onChange={(_, { checked }) => change({ withWhatIf: checked === true })}
      />
      <TaskStatus task={task} doing="Preparing the sheet" />
      {study && (
        <section className="stack tight">
          <h2>On the sheet</h2>
          <ul className="bullets">
            <li>Your inputs, with their units{ranges.length > 0 && `, from ${[...new Set(ranges)].join(" and ")}`}</li>
            {study.list && (
              <li>A plan for each of {study.list.items.count.toLocaleString("en-US")} rows, with totals</li>
            )}
            {shown.map(({ outline: { analysis } }) => (
              <li key={analysis.name}>{analysis.title}</li>
            ))}
            {study.whatIf && (
              <li>
                What if: {study.whatIf.figure.label.toLowerCase()} against {study.whatIf.variable.label.toLowerCase()}
              </li>
            )}
          </ul>
          {extrasLeftOut(study, draft).map(({ name, title }) => (
            <p key={name} className="hint">
              Left out, for a mistake that the Review shows: {title}.
            </p>
          ))}
        </section>
      )}
    </div>
  );
}
