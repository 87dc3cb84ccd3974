import { useCallback, type ReactElement } from "react";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import { solve } from "../answer/solve";
import type { Analysis } from "../description";
import type { Problem } from "../problem/problem";
import { AnswerView } from "./answer-view";

interface Props {
  analysis: Analysis;
  problem: Problem;
  /** The plan that an extra is compared with. */
  plan?: Analysis;
  delay?: number;
}

/** Solves an analysis, and shows its progress, its answer or why it has none. */
export function AnalysisSection({ analysis, problem, plan, delay }: Props): ReactElement {
  const work = useCallback(
    async (signal: AbortSignal) => {
      const evaluate = preview(signal);
      // A plan that fails says so in its own section, and the extra does without it.
      return solve(analysis, problem, evaluate, plan && (await solve(plan, problem, evaluate).catch(() => undefined)));
    },
    [analysis, problem, plan],
  );
  const task = useTask(work, delay);
  return (
    <div className="stack">
      <TaskStatus task={task} doing="Working it out" />
      {task.latest && (
        <div className={task.state === "running" ? "stale" : undefined}>
          <AnswerView answer={task.latest} />
        </div>
      )}
    </div>
  );
}
