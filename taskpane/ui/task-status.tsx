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
  if (task.state === "cancelled") {
    return (
      <div className="row spread" role="status">
        <span>Cancelled.</span>
        <Button size="small" onClick={task.retry}>
          Try again
        </Button>
      </div>
    );
  }
  return (
    <div className="progress stack tight" data-busy>
      <div className="row spread">
        <span>{doing}…</span>
        <Button size="small" onClick={task.cancel}>
          Cancel
        </Button>
      </div>
      <ProgressBar aria-label={doing} value={task.done} />
    </div>
  );
}
