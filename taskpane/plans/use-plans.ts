import { useCallback, useState } from "react";
import { ExcelError } from "../excel";
import { messageOf, useTask } from "../ui/use-task";
import { statusOf, type Status } from "./status";
import { listPlans, type Plan, type UnreadablePlan } from "./store";
import { useWorkbookChanges } from "./use-workbook-changes";

export interface Plans {
  /** Undefined until they have been read. */
  readonly all?: readonly (Plan | UnreadablePlan)[];
  /** By a plan's id. They come later, since the data of a large plan takes long to read. */
  readonly statuses: Readonly<Record<string, Status | undefined>>;
  readonly isBusy: boolean;
  readonly failure?: string;
  /** Reads them again, and forgets the status of one that has just been written. */
  changed(id?: string): void;
}

export const needsAttention = (status?: Status): boolean => status?.state === "grown" || status?.state === "stale";

/** The workbook's plans, kept up to date as the user works in it. */
export function usePlans(): Plans {
  const [all, setAll] = useState<Plans["all"]>();
  const [statuses, setStatuses] = useState<Plans["statuses"]>({});
  const [known] = useState(() => new Map<string, boolean>());
  const newWork = useCallback(
    () => async (signal: AbortSignal) => {
      const plans = await listPlans();
      signal.throwIfAborted();
      setAll(plans);
      for (const plan of plans) {
        if ("fault" in plan) continue;
        const status = await statusOf(plan, known, signal).catch(asStatus);
        signal.throwIfAborted();
        setStatuses((old) => ({ ...old, [plan.id]: status }));
      }
    },
    [known],
  );
  const [work, setWork] = useState(newWork);
  const changed = useCallback(
    (id?: string) => {
      if (id) setStatuses((old) => ({ ...old, [id]: undefined }));
      setWork(newWork);
    },
    [newWork],
  );
  useWorkbookChanges(changed);
  const task = useTask(work);
  const failure = task.state === "failed" ? task.message : undefined;
  return { all, statuses, isBusy: task.state === "running", failure, changed };
}

function asStatus(error: unknown): Status {
  // Excel answers nothing while a cell is being edited, and then all stays as it was.
  if (error instanceof ExcelError && error.reason === "editing") throw error;
  return { state: "stale", message: `Its data cannot be checked. ${messageOf(error)}` };
}
