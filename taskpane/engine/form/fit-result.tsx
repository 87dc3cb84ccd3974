import { useCallback, useMemo, type ReactElement } from "react";
import { ChartView } from "../../ui/charts/chart-view";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import { given, isFailure, type Term } from "../terms/term";
import type { InputLine } from "../problem/problem";
import type { Samples } from "../problem/samples";
import { histogram } from "./histogram";

/** The same call to FIT or FIT_DATES, asking for the notes too. */
function withNotes(fit: Term): Term {
  const isFields = (arg: Term) => arg.kind === "given" && !arg.origin && arg.cells[0][0] === "distribution";
  return fit.kind === "call"
    ? { ...fit, args: fit.args.map((arg) => (isFields(arg) ? given("distribution,notes") : arg)) }
    : fit;
}

/** A histogram with the fitted distribution, and the rows that were skipped. */
export function FitResult({
  fitted: { term, unit, measure },
  samples,
}: {
  fitted: InputLine;
  samples: Samples;
}): ReactElement {
  const work = useCallback(
    async (signal: AbortSignal) => {
      const [[text, notes]] = await preview(signal)(withNotes(term));
      if (isFailure(text)) throw new Error(text.message);
      // The skipped rows are listed in more detail than the note has room for.
      return { text: String(text), notes: String(notes).replace(/^Skipped [^.]*\. ?/, "") };
    },
    [term],
  );
  const task = useTask(work);
  const { values, skipped } = samples;
  const text = task.latest?.text;
  const chart = useMemo(
    () => text && values.length > 0 && histogram(values, text, unit, measure.format === "share"),
    [values, text, unit, measure],
  );
  return (
    <div className="stack tight">
      <TaskStatus task={task} doing="Fitting" />
      {chart && <ChartView chart={chart} />}
      <p>
        {values.length.toLocaleString("en-US")} used{skipped.length > 0 ? ". Skipped:" : ", none skipped."}
      </p>
      {skipped.length > 0 && (
        <ul className="bullets">
          {skipped.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      )}
      {task.latest?.notes && <Notice intent="warning">{task.latest.notes}</Notice>}
    </div>
  );
}
