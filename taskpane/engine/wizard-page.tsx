import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useMemo, useRef, useState, type ReactElement } from "react";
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
import { exampleDraft, withoutTodaysExample } from "./draft/example";
import { wizardFor } from "./draft/ways";
import { refresh } from "./draft/refresh";
import { FormContext } from "./form/form-context";
import { InputsStep } from "./form/inputs-step";
import { planMistakes, resolve } from "./problem/resolve";
import { ReviewStep } from "./review/review-step";
import { InsertStep } from "./sheet/insert-step";
import { usualUnits, type SheetOptions } from "./sheet/setting";
import { writePlan } from "../plans/write-plan";
import "./wizard.css";

const STEPS = ["Inputs", "Review", "Insert"] as const;
type Step = (typeof STEPS)[number];

/** A visit to Home loses nothing either. */
const drafts = new Map<Wizard, Draft>();

const readCells = async (address: string) => (await readRange(address)).values;

export function WizardPage({ wizard: described }: { wizard: Wizard }): ReactElement {
  const [draft, setDraft] = useState(() => drafts.get(described) ?? exampleDraft(described));
  const wizard = wizardFor(described, draft);
  const [step, setStep] = useState<Step>("Inputs");
  const [chosen, setChosen] = useState<Partial<SheetOptions>>({});
  const [news, setNews] = useState<{ intent: "success" | "info"; text: string }>();
  const [lastReset, setLastReset] = useState<{ from: Draft; to: Draft }>();
  const action = useAction();
  const body = useRef<HTMLDivElement>(null);
  const current = useRef<HTMLLIElement>(null);
  useEffect(() => void drafts.set(described, draft), [described, draft]);

  // The choice of what-if is no part of the problem, which would otherwise be solved again for it.
  const { period, entries, selections, item, extras, confirmed } = draft;
  const problem = useMemo(
    () => resolve(wizard, { period, entries, selections, item, extras, confirmed, whatIf: {} }),
    [wizard, period, entries, selections, item, extras, confirmed],
  );
  const isQuick = !isCostly({ problem, quickRows: wizard.whatIf?.quickRows });
  const options = {
    name: wizard.title,
    withWhatIf: isQuick,
    asValues: false,
    units: usualUnits(wizard, draft),
    ...chosen,
  };
  const update = (change: (old: Draft) => Draft) => setDraft((old) => withoutTodaysExample(described, change(old)));
  const form = { wizard, draft, problem, update, showInput };
  const prepare = useCallback(
    async (signal: AbortSignal) =>
      step === "Insert" ? study(wizard, draft, problem, options.withWhatIf, preview(signal)) : undefined,
    [step, wizard, draft, problem, options.withWhatIf],
  );
  const prepared = useTask(prepare);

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
  async function readAgain(): Promise<{ isSound: boolean; isSame: boolean }> {
    const fresh = await refresh(draft, readCells);
    if (fresh !== draft) flushSync(() => setDraft(fresh));
    return { isSound: Object.keys(planMistakes(wizard, resolve(wizard, fresh))).length === 0, isSame: fresh === draft };
  }

  async function review(): Promise<void> {
    if ((await readAgain()).isSound) return go("Review");
    body.current?.querySelector<HTMLElement>('[aria-invalid="true"], .mistake')?.focus();
  }

  async function insert(): Promise<void> {
    if (prepared.state !== "finished" || !prepared.result) return;
    const { isSound, isSame } = await readAgain();
    if (!isSame) {
      go(isSound ? "Review" : "Inputs");
      return setNews({
        intent: "info",
        text: "Your cells have changed since the Review. Look at the plan again, then insert it.",
      });
    }
    setNews({ intent: "success", text: await writePlan(prepared.result, options) });
  }

  const undone = lastReset?.to === draft ? lastReset.from : undefined;
  function reset(): void {
    const to = undone ?? exampleDraft(wizard);
    setLastReset(undone ? undefined : { from: draft, to });
    setDraft(to);
  }

  const next = { Inputs: review, Review: async () => go("Insert"), Insert: insert }[step];
  return (
    <FormContext.Provider value={form}>
      <div className="wizard">
        <div className="content stack" ref={body}>
          <ol className="steps" aria-label="Steps">
            {STEPS.map((each) => (
              <li key={each} {...(each === step && { "aria-current": "step", ref: current, tabIndex: -1 })}>
                {each}
              </li>
            ))}
          </ol>
          {step === "Inputs" && <InputsStep />}
          {step === "Review" && <ReviewStep />}
          {step === "Insert" && (
            <InsertStep task={prepared} options={options} change={(change) => setChosen({ ...chosen, ...change })} />
          )}
        </div>
        <div className="footer stack tight">
          {action.failure && <Notice intent="error">{action.failure}</Notice>}
          {news && !action.failure && !action.busy && <Notice intent={news.intent}>{news.text}</Notice>}
          <div className="row spread">
            {step === "Inputs" ? (
              <Button appearance="subtle" onClick={reset}>
                {undone ? "Undo reset" : "Reset to example"}
              </Button>
            ) : (
              <Button onClick={() => go(STEPS[STEPS.indexOf(step) - 1])}>Back</Button>
            )}
            <Button
              appearance="primary"
              data-busy={action.busy || undefined}
              disabledFocusable={action.busy || (step === "Insert" && prepared.state !== "finished")}
              onClick={() => action.run(next)}
            >
              {step === "Insert" ? "Insert sheet" : "Next"}
            </Button>
          </div>
        </div>
      </div>
    </FormContext.Provider>
  );
}
