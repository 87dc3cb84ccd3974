import { Field } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import { Choice } from "../../ui/choice";
import { FaultContext, Mistake } from "../../ui/mistake";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import { refusalOf } from "../answer/obstacle";
import type { Refusal } from "../answer/refusal";
import { mistakeKey } from "../problem/problem";
import { planMistakes } from "../problem/resolve";
import { TIME_UNITS, type TimeUnit } from "../time";
import { historyInputOf, plansWholeList } from "../draft/draft";
import { hasOwnData } from "../draft/example";
import { isPeriodFixed } from "../draft/history";
import { HistoryField } from "./history-field";
import { useForm } from "./form-context";
import { InputFields } from "./input-fields";
import { ItemListField } from "./item-list-field";

/** Long enough that a number is not solved for digit by digit. */
export const TYPING_MS = 250;

/** `stopped` is what kept Next from going on. */
export function InputsStep({ stopped }: { stopped?: Refusal }): ReactElement {
  const { wizard, draft, problem, update } = useForm();

  // A list takes too long to be tried at each keystroke.
  const tryPlan = useCallback(
    async (signal: AbortSignal) =>
      problem.items || plansWholeList(wizard) || Object.keys(planMistakes(wizard, problem)).length > 0
        ? undefined
        : refusalOf(wizard, problem, preview(signal)),
    [wizard, problem],
  );
  const trial = useTask(tryPlan, TYPING_MS);
  const refusal = stopped ?? (trial.state === "finished" ? trial.result : undefined);
  const mistakes = {
    ...(refusal && { [mistakeKey(refusal.input ?? "")]: refusal.message }),
    ...planMistakes(wizard, problem),
  };
  const history = historyInputOf(wizard);

  return (
    <FaultContext.Provider value={refusal}>
      <div className="stack">
        <div className="stack tight">
          <p>{wizard.question}</p>
          {!hasOwnData(wizard, draft) && (
            <p className="hint">The inputs start as an example. Type over them, or pick them from your sheet.</p>
          )}
        </div>
        {history && <HistoryField input={history} mistakes={mistakes} />}
        {wizard.itemList && <ItemListField mistakes={mistakes} />}
        {wizard.sections
          .filter(({ inputs }) => inputs.some(({ kind }) => kind !== "history"))
          .map(({ title, inputs }) => (
            <section key={title} className="stack">
              <h2>{title}</h2>
              <InputFields inputs={inputs} mistakes={mistakes} />
            </section>
          ))}
        {wizard.period && !isPeriodFixed(wizard, draft) && (
          <Field label={{ children: wizard.period.label ?? "Show costs per", weight: "semibold" }}>
            <Choice
              value={draft.period}
              options={TIME_UNITS.map((unit) => [unit, unit])}
              choose={(period) => update((old) => ({ ...old, period: period as TimeUnit }))}
            />
          </Field>
        )}
        <Mistake text={mistakes[mistakeKey("")]} />
      </div>
    </FaultContext.Provider>
  );
}
