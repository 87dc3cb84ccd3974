import { useCallback, useId, type CSSProperties, type ReactElement } from "react";
import type { Answer } from "../../engine/description";
import { typed, withSource } from "../../engine/draft/draft";
import { withConfirmed } from "../../engine/draft/example";
import { useForm } from "../../engine/form/form-context";
import { MONEY, SHARE, showValue } from "../../engine/measures";
import { mistakeKey } from "../../engine/problem/problem";
import { preview } from "../../engine/terms/preview";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { stockMeasure } from "./charts";

/** A rate that the plan misses by more than this is shown with what it reaches. */
const NEAR = 0.005;

/** The stock that each fill rate takes. Choosing one plans for it. */
export function FillRates({ answer }: { answer: Answer }): ReactElement | null {
  const { wizard, draft, update } = useForm();
  const group = useId();
  const [offered, planned] = [wizard.whatIf?.values, answer.input("fillRate")];
  const work = useCallback(
    async (signal: AbortSignal) => {
      if (!offered) return [];
      const rates = [...new Set([...offered, planned])].sort((a, b) => a - b);
      const fields = ["average_stock_value", "overall_fill_rate"];
      const rows = await answer.askingWith(preview(signal)).ask("ORDER_PLAN", fields, { fillRate: rates });
      return rates.map((rate, at) => ({
        rate,
        stock: Number(rows[at][fields[0]]),
        reached: Number(rows[at][fields[1]]),
      }));
    },
    [answer, offered, planned],
  );
  const task = useTask(work);
  if (!offered) return null;

  const steps = (task.latest ?? []).filter(({ stock }) => stock >= 0);
  const most = Math.max(0, ...steps.map(({ stock }) => stock));
  const measure = stockMeasure(answer);
  const source = draft.entries.fillRate.sources.value;
  // The answer lags behind a choice, which must show at once.
  const isChosen = (rate: number) =>
    source?.kind === "typed" && steps.some((step) => textOf(step.rate) === source.text)
      ? textOf(rate) === source.text
      : rate === planned;
  const choose = (rate: number) =>
    update((old) =>
      withConfirmed(withSource(old, "fillRate", "value", typed(textOf(rate))), [mistakeKey("fillRate", "value")]),
    );
  return (
    <section className="stack tight">
      <h2 id={group}>Choose a fill rate</h2>
      <p className="hint">The average stock that each takes, {measure === MONEY ? "at unit cost" : "in units"}.</p>
      {steps.length === 0 && <TaskStatus task={task} doing="Trying other fill rates" />}
      <div
        style={{ "--amount-width": `${showValue(most, measure).length}ch` } as CSSProperties}
        role="radiogroup"
        aria-labelledby={group}
        data-busy={task.state === "running" || undefined}
      >
        {steps.map(({ rate, stock, reached }) => (
          <label key={rate} className="rate">
            <input type="radio" name={group} checked={isChosen(rate)} onChange={() => choose(rate)} />
            <span>{showValue(rate, SHARE)}</span>
            <span className="bar" aria-hidden>
              <span style={{ width: `${(100 * stock) / most || 0}%` }} />
            </span>
            <data value={stock}>{showValue(stock, measure)}</data>
            {reached < rate - NEAR && <span className="hint">Reaches only {showValue(reached, SHARE)}</span>}
          </label>
        ))}
      </div>
    </section>
  );
}

const textOf = (rate: number) => `${Number((100 * rate).toPrecision(12))}%`.replace(".", (1.5).toLocaleString()[1]);
