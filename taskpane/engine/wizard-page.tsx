import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useTask } from "../ui/use-task";
import { readRange } from "../excel";
import { preview } from "./terms/preview";
import { study } from "./answer/study";
import { isCostly } from "./answer/what-if";
import type { Wizard } from "./description";
import type { Draft } from "./draft/draft";
import { withoutTodaysExample } from "./draft/example";
import { wizardFor } from "./draft/ways";
import { refresh } from "./draft/refresh";
import { FormContext } from "./form/form-context";
import { InputsStep } from "./form/inputs-step";
import { planMistakes, resolve } from "./problem/resolve";
import { ReviewStep } from "./review/review-step";
import { InsertStep } from "./sheet/insert-step";
import { usualUnits, type SheetOptions } from "./sheet/setting";
import type { Session } from "../plans/session";
import { useWriting } from "../plans/use-writing";
import type { Answer } from "../plans/write-plan";
import { useGate } from "./use-gate";
import "./wizard.css";

const STEPS = ["Inputs", "Review", "Insert"] as const;
type Step = (typeof STEPS)[number];

const readCells = async (address: string) => (await readRange(address)).values;

export function WizardPage({ wizard: described, session }: { wizard: Wizard; session: Session }): ReactElement {
  const [draft, setDraft] = useState(session.draft);
  const wizard = wizardFor(described, draft);
  const [step, setStep] = useState<Step>("Inputs");
  const [chosen, setChosen] = useState<Partial<SheetOptions>>(session.options);
  const [news, setNews] = useState<{ intent: "success" | "info" | "warning"; text: string } | undefined>(
    session.notices.length > 0 ? { intent: "info", text: session.notices.join(" ") } : undefined,
  );
  const [lastReset, setLastReset] = useState<{ from: Draft; to: Draft }>();
  const action = useAction();
  const gate = useGate(wizard);
  const nextButton = useRef<HTMLButtonElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const current = useRef<HTMLLIElement>(null);
  useEffect(() => session.keep(draft, chosen), [session, draft, chosen]);

  // The choice of what-if is no part of the problem, which would otherwise be solved again for it.
  const { period, entries, selections, item, extras, confirmed } = draft;
  const problem = useMemo(
    () => resolve(wizard, { period, entries, selections, item, extras, confirmed, whatIf: {} }),
    [wizard, period, entries, selections, item, extras, confirmed],
  );
  const isQuick = !isCostly({ problem, quickRows: wizard.whatIf?.quickRows });
  const withWhatIf = chosen.withWhatIf ?? isQuick;
  const update = (change: (old: Draft) => Draft) => setDraft((old) => withoutTodaysExample(described, change(old)));
  const form = { wizard, draft, problem, update, showInput, readAgain: () => action.run(mend) };
  const prepare = useCallback(
    async (signal: AbortSignal) =>
      step === "Insert" ? study(wizard, draft, problem, withWhatIf, preview(signal)) : undefined,
    [step, wizard, draft, problem, withWhatIf],
  );
  const prepared = useTask(prepare);
  const writing = useWriting(session, prepared.state === "finished" ? prepared.result : undefined);
  const asValues = writing.tooLarge !== undefined;
  const options = { name: wizard.title, withWhatIf, asValues, units: usualUnits(wizard, draft), ...chosen };

  function go(to: Step): void {
    action.dismiss();
    setNews(undefined);
    flushSync(() => setStep(to));
    current.current?.focus();
    body.current?.scrollTo(0, 0);
  }

  function showInput(name: string): void {
    const find = () => body.current?.querySelector(`[data-input="${CSS.escape(name)}"]`);
    if (!find()) go("Inputs");
    (find()?.querySelector<HTMLElement>("input") ?? find()?.querySelector<HTMLElement>("select, button"))?.focus();
  }

  /** Reads the user's cells again, since they may have been edited meanwhile. */
  async function readAgain(): Promise<Draft> {
    const fresh = await refresh(draft, readCells);
    if (fresh !== draft) flushSync(() => setDraft(fresh));
    return fresh;
  }

  async function mend(): Promise<void> {
    const fresh = await readAgain();
    if (Object.keys(planMistakes(wizard, resolve(wizard, fresh))).length > 0) go("Inputs");
    setNews(fresh === draft ? { intent: "info", text: "Your cells have not changed." } : undefined);
    current.current?.focus();
  }

  /** Goes on, unless there is an error. Then it goes to that. */
  async function pass(to: Step, checked: Draft): Promise<void> {
    if (await gate.passes(checked, to === "Insert")) return go(to);
    body.current?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]')?.focus();
  }

  async function insert(answer?: Answer): Promise<void> {
    if (prepared.state !== "finished" || !prepared.result) return;
    const fresh = await readAgain();
    if (fresh !== draft) {
      go(Object.keys(planMistakes(wizard, resolve(wizard, fresh))).length === 0 ? "Review" : "Inputs");
      return setNews({
        intent: "info",
        text: "Your cells have changed since the Review. Look at the plan again, then insert it.",
      });
    }
    setNews(await writing.write(draft, options, answer));
  }

  const undone = lastReset?.to === draft ? lastReset.from : undefined;
  function reset(): void {
    const to = undone ?? session.base;
    setLastReset(undone ? undefined : { from: draft, to });
    setDraft(to);
  }

  const nextLabel = step !== "Insert" ? "Next" : writing.sheet ? "Update sheet" : "Insert sheet";
  const next = {
    Inputs: async () => pass("Review", await readAgain()),
    Review: () => pass("Insert", draft),
    Insert: () => insert(),
  }[step];

  /** Enter in a field of the form is Next. */
  function onKeyDown({ key, target, defaultPrevented }: KeyboardEvent): void {
    const isField = target instanceof HTMLInputElement && target.type === "text" && !target.getAttribute("role");
    if (key === "Enter" && step === "Inputs" && isField && !defaultPrevented) action.run(next);
  }

  return (
    <FormContext.Provider value={form}>
      <div className="wizard">
        <div className="content stack" ref={body} onKeyDown={onKeyDown}>
          <ol className="steps" aria-label="Steps">
            {STEPS.map((each) => (
              <li key={each} {...(each === step && { "aria-current": "step", ref: current, tabIndex: -1 })}>
                {each}
              </li>
            ))}
          </ol>
          <Button size="small" className="skip" onClick={() => nextButton.current?.focus()}>
            Skip to {nextLabel}
          </Button>
          {step === "Inputs" && <InputsStep stopped={gate.refusalFor(draft)} />}
          {step === "Review" && <ReviewStep />}
          {step === "Insert" && (
            <InsertStep
              task={prepared}
              writing={writing}
              options={options}
              change={(change) => setChosen({ ...chosen, ...change })}
            />
          )}
        </div>
        <div className="footer stack tight">
          {action.failure && <Notice intent="error">{action.failure}</Notice>}
          {news && !action.failure && !action.busy && <Notice intent={news.intent}>{news.text}</Notice>}
          {writing.question((answer) => action.run(() => insert(answer)))}
          <div className="row spread">
            {step === "Inputs" ? (
              <Button appearance="subtle" onClick={reset}>
                {undone ? "Undo reset" : session.plan ? "Reset to the sheet" : "Reset to example"}
              </Button>
            ) : (
              <Button onClick={() => go(STEPS[STEPS.indexOf(step) - 1])}>Back</Button>
            )}
            <Button
              ref={nextButton}
              appearance="primary"
              data-busy={action.busy || undefined}
              disabledFocusable={action.busy || (step === "Insert" && !writing.isReady)}
              onClick={() => action.run(next)}
            >
              {nextLabel}
            </Button>
          </div>
        </div>
      </div>
    </FormContext.Provider>
  );
}
