import { Button, Field, Input } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import type { Chart } from "../../ui/charts/chart";
import { ChartView } from "../../ui/charts/chart-view";
import { lineChart } from "../../ui/charts/common";
import { Choice } from "../../ui/choice";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import { chosenIn, isCostly, solveWhatIf, whatIfOptions, type WhatIf, type WhatIfSetup } from "../answer/what-if";
import type { WhatIfChoice } from "../draft/draft";
import { sayValue, showValue } from "../measures";
import type { Period } from "../time";

/** Lets the plan itself be asked for first, and a range be typed in full. */
const DELAY_MS = 200;

function chartOf(
  { points, current, variable, figure, measure, inputLabel, figureLabel }: WhatIf,
  period: Period,
): Chart {
  const say = ({ y }: { y: number }) => sayValue(y, figure.measure, period);
  const [first, last] = [points[0], points[points.length - 1]];
  const effect = points.every((point) => say(point) === say(first))
    ? `stays at ${say(first)}`
    : `goes from ${say(first)} to ${say(last)}`;
  const range = `From ${showValue(first.x, measure)} to ${showValue(last.x, measure)}`;
  return lineChart({
    title: `${figure.label} against ${variable.label.toLowerCase()}`,
    caption: `${range}, ${figure.label.toLowerCase()} ${effect}. Each point is worked out afresh.`,
    x: { label: inputLabel, percent: measure.format === "share" },
    y: { label: figureLabel, percent: figure.measure.format === "share" },
    series: [{ name: figure.label, points }],
    marked: points
      .filter(({ x }) => Math.abs(x - current) <= 1e-5 * Math.abs(current))
      .map((point) => ({ ...point, label: "Now" })),
  });
}

interface Props {
  /** It must be memoised. */
  setup: WhatIfSetup;
  choose(choice: WhatIfChoice): void;
}

/** A curve of any figure of the plan against any input. */
export function WhatIfSection({ setup, choose }: Props): ReactElement | null {
  const { choice, problem } = setup;
  const [requested, setRequested] = useState<WhatIfSetup>();
  const waits = isCostly(setup) && requested !== setup;
  const work = useCallback(
    async (signal: AbortSignal, report: (done: number) => void) =>
      waits ? undefined : solveWhatIf(setup, preview(signal), report),
    [setup, waits],
  );
  const task = useTask(work, DELAY_MS);
  const whatIf = task.latest;
  const chart = useMemo(() => whatIf && chartOf(whatIf, problem.period), [whatIf, problem.period]);
  const chosen = chosenIn(setup);
  if (!chosen) return null;
  const { variables, figures } = whatIfOptions(setup);

  return (
    <section className="stack">
      <h2>What if</h2>
      <Field label="Change">
        <Choice
          value={chosen.variable.key}
          options={variables.map(({ key, label }) => [key, label])}
          choose={(variable) => choose({ variable, figure: chosen.figure.name })}
        />
      </Field>
      <div className="row">
        {(["from", "to"] as const).map((end, index) => (
          <Field key={end} className="grow" label={end === "from" ? "From" : "To"}>
            <Input
              className="narrow"
              value={choice[end] ?? ""}
              placeholder={whatIf && showValue(whatIf.range[index], whatIf.measure)}
              onChange={(_, { value }) => choose({ ...choice, [end]: value })}
            />
          </Field>
        ))}
      </div>
      <Field label="Show">
        <Choice
          value={chosen.figure.name}
          options={figures.map(({ name, label }) => [name, label])}
          choose={(figure) => choose({ ...choice, figure })}
        />
      </Field>
      {isCostly(setup) && (
        <div className="row spread">
          <p className="hint grow">With this many rows, each value can take as long as the plan did.</p>
          <Button disabledFocusable={!waits} onClick={() => setRequested(setup)}>
            Try 3 values
          </Button>
        </div>
      )}
      {!waits && <TaskStatus task={task} doing="Trying other values" />}
      {chart && (
        <div className={task.state === "running" ? "stale" : undefined}>
          <ChartView chart={chart} />
        </div>
      )}
    </section>
  );
}
