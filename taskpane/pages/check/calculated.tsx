import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { calculateFully, calculationStatus, readCalculated } from "../../excel";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useAction } from "../../ui/use-action";
import { useTask, type Task, type Work } from "../../ui/use-task";

export const WAITING = "Waiting for the cells to calculate";

export interface CalculatedTask<Result> {
  task: Task<Result>;
  isWaiting: boolean;
  /** The user chose not to wait, so what was read may be old. */
  isHurried: boolean;
  hurry(): void;
}

/** `useTask`, for work that reads results from the workbook. Unless `waits` is false, it first waits for them. */
export function useCalculatedTask<Result>(work: Work<Result>, waits = true): CalculatedTask<Result> {
  const [hurried, setHurried] = useState<Work<Result>>();
  const [isWaiting, setWaiting] = useState(false);
  const isHurried = hurried === work;
  const task = useTask(
    useCallback<Work<Result>>(
      (signal, report) =>
        isHurried || !waits ? work(signal, report) : readCalculated(() => work(signal, report), signal, setWaiting),
      [work, isHurried, waits],
    ),
  );
  return {
    task,
    isWaiting: isWaiting && !isHurried && task.state === "running",
    isHurried,
    hurry: () => setHurried(() => work),
  };
}

export function CalculatedStatus({ of, doing }: { of: CalculatedTask<unknown>; doing: string }): ReactElement {
  return (
    <>
      <TaskStatus task={of.task} doing={of.isWaiting ? WAITING : doing} />
      {of.isWaiting && (
        <div className="row">
          <Button size="small" onClick={of.hurry}>
            Go on without waiting
          </Button>
        </div>
      )}
    </>
  );
}

/** Warns of manual calculation. The user may have chosen it because calculating is slow, so this only offers to. */
export function ManualNotice({ onCalculated }: { onCalculated(): void }): ReactElement | null {
  const status = useTask(calculationStatus);
  const action = useAction();
  const [isCalculated, setCalculated] = useState(false);
  if (status.state !== "finished" || !status.result.isManual) return null;

  async function calculate() {
    setCalculated(false);
    await calculateFully();
    setCalculated(true);
    onCalculated();
  }
  return (
    <div className="stack tight" data-busy={action.busy || undefined}>
      <Notice intent={isCalculated ? "info" : "warning"}>
        This workbook is set to manual calculation.{" "}
        {isCalculated ? "It has just been calculated." : "Its cells may show results for earlier inputs."}
      </Notice>
      {action.failure && <Notice intent="error">{action.failure}</Notice>}
      <div className="row">
        <Button size="small" disabledFocusable={action.busy} onClick={() => action.run(calculate)}>
          {action.busy ? "Calculating…" : "Calculate now"}
        </Button>
      </div>
    </div>
  );
}
