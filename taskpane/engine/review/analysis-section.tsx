import { Suspense, useCallback, type ReactElement, type ReactNode } from "react";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import { solve, type Solved } from "../answer/solve";
import type { Analysis } from "../description";
import type { Problem } from "../problem/problem";
import { AnswerView, Figures } from "./answer-view";

interface Props {
  analysis: Analysis;
  problem: Problem;
  /** The plan that an extra is compared with. */
  plan?: Analysis;
  delay?: number;
  /** In place of the usual view. */
  view?: (props: { answer: Solved; figures: ReactNode }) => ReactNode;
}

/** Solves an analysis, and shows its progress, its answer or why it has none. */
export function AnalysisSection({ analysis, problem, plan, delay, view: View }: Props): ReactElement {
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
      <TaskStatus task={task} doing={analysis.doing ?? "Working it out"} />
      {task.latest && (
        <div className={task.state === "running" ? "stale" : undefined}>
          {View ? (
            <Suspense fallback={<span data-busy />}>
              <View
                answer={task.latest}
                figures={
                  <div data-analysis={analysis.title}>
                    <Figures answer={task.latest} />
                  </div>
                }
              />
            </Suspense>
          ) : (
            <AnswerView answer={task.latest} />
          )}
        </div>
      )}
    </div>
  );
}
