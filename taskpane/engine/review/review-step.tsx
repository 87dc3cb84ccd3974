import { Switch } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { TaskGroup } from "../../ui/task-group";
import { extrasOf, whatIfSetup } from "../answer/study";
import type { Analysis, Input } from "../description";
import { inputsOf } from "../draft/draft";
import { useForm } from "../form/form-context";
import { InputFields } from "../form/input-fields";
import { TYPING_MS } from "../form/inputs-step";
import { ColumnFields } from "../form/table-field";
import { UnusedFigures } from "../form/unused-columns";
import { mistakesIn } from "../problem/resolve";
import { AnalysisSection } from "./analysis-section";
import { ExamplesNotice } from "./examples-notice";
import { ListSection } from "./list-section";
import { WhatIfSection } from "./what-if-section";

export function ReviewStep(): ReactElement {
  const { wizard, draft, problem, update } = useForm();
  const extras = useMemo(() => extrasOf(wizard, draft.extras, problem), [wizard, draft.extras, problem]);
  const setup = useMemo(() => whatIfSetup(wizard, draft.whatIf, problem), [wizard, draft.whatIf, problem]);
  const { items } = problem;
  return (
    <TaskGroup>
      <div className="stack">
        <ExamplesNotice />
        {items && (
          <ListSection
            plan={wizard.plan}
            extras={extras}
            problem={problem}
            items={items}
            choose={(item) => update((old) => ({ ...old, item }))}
          />
        )}
        <section className="stack">
          <h2>{wizard.plan.title}</h2>
          <AnalysisSection analysis={wizard.plan} problem={problem} view={wizard.view} />
        </section>
        {wizard.extras?.map((extra) => (
          <ExtraSection key={extra.name} extra={extra} isSound={extras.includes(extra)} />
        ))}
        {wizard.whatIf && !wizard.view && (
          <WhatIfSection setup={setup} choose={(whatIf) => update((old) => ({ ...old, whatIf }))} />
        )}
        <UnusedFigures />
      </div>
    </TaskGroup>
  );
}

/** Today's policy or a negotiation: a switch, its own inputs, and its answer. */
function ExtraSection({ extra, isSound }: { extra: Analysis; isSound: boolean }): ReactElement {
  const { wizard, draft, problem, update } = useForm();
  const { name, title, inputs = [] } = extra;
  const isOn = extra.always || draft.extras.includes(name);
  const turn = (on: boolean) =>
    update((old) => ({ ...old, extras: on ? [...old.extras, name] : old.extras.filter((each) => each !== name) }));
  // Extras may share an input, which the first that is turned on asks for.
  const askerOf = (input: Input) =>
    wizard.extras?.find((each) => (each.always || draft.extras.includes(each.name)) && each.inputs?.includes(input));
  const tables = inputsOf(wizard).filter((input) => input.kind === "table");
  return (
    <section className="stack">
      {extra.always ? (
        <h2>{title}</h2>
      ) : (
        <h2 className="switched">
          <Switch label={title} labelPosition="before" checked={isOn} onChange={(_, { checked }) => turn(checked)} />
        </h2>
      )}
      {isOn && (
        <InputFields
          inputs={inputs.filter((input) => askerOf(input) === extra)}
          mistakes={mistakesIn(problem, inputs)}
        />
      )}
      {isOn &&
        tables.map((table) => {
          const columns = table.columns.filter(({ askedBy }) => askedBy === name);
          return (
            columns.length > 0 && (
              <ColumnFields key={table.name} table={table} columns={columns} mistakes={mistakesIn(problem, [table])} />
            )
          );
        })}
      {isSound && <AnalysisSection analysis={extra} problem={problem} plan={wizard.plan} delay={TYPING_MS} />}
    </section>
  );
}
