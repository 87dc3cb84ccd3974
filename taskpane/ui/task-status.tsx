import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ToCell } from "./cell-link";
import { Notice } from "./notice";
import type { Task } from "./use-task";

/** Progress with a way to cancel, or why a task has no result. Nothing once it has one. */
export function TaskStatus({ task, doing }: { task: Task<unknown>; doing: string }): ReactElement | null {
  if (task.state === "finished") return null;
  if (task.state === "failed")
    return (
      <Notice intent="error">
        {task.message}
        <ToCell cell={task.cell} />
      </Notice>
    );
  // One button serves both states, so that it keeps the focus.
  const isRunning = task.state === "running";
  return (
    <div className={`stack tight ${isRunning ? "progress" : ""}`} data-busy={isRunning || undefined}>
      <div className="row spread">
        <span role={isRunning ? undefined : "status"}>{isRunning ? `${doing}…` : "Cancelled."}</span>
        <Button size="small" onClick={isRunning ? task.cancel : task.retry}>
          {isRunning ? "Cancel" : "Try again"}
        </Button>
      </div>
      {isRunning && <ProgressBar aria-label={doing} value={task.done} />}
    </div>
  );
}
