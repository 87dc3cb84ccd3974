import { useContext, useEffect, useState } from "react";
import type { CellLocation } from "../excel";
import { TaskGroupContext } from "./task-group";

/** Work that can be stopped. It may report the share of it that is done, and its error may have the `cell` at fault. */
export type Work<Result> = (signal: AbortSignal, report: (done: number) => void) => Promise<Result>;

type Progress<Result> =
  | { state: "running"; done?: number }
  | { state: "finished"; result: Result }
  | { state: "failed"; message: string; cell?: CellLocation }
  | { state: "cancelled" };

export type Task<Result> = Progress<Result> & {
  /** The last result, which while a task is running is that of its former work. */
  latest?: Result;
  cancel(): void;
  retry(): void;
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Runs `work` whenever it changes, so it must be memoised, and stops what it replaces. `delay`, in milliseconds,
 * lets the user finish typing first.
 */
export function useTask<Result>(work: Work<Result>, delay = 0): Task<Result> {
  const [attempt, setAttempt] = useState(0);
  const [cancelled, setCancelled] = useState<Work<Result>>();
  const [last, setLast] = useState<{ work: Work<Result>; attempt: number; progress: Progress<Result> }>();
  const [latest, setLatest] = useState<{ result: Result }>();
  const isCancelled = cancelled === work;

  useEffect(() => {
    if (isCancelled) return undefined;
    const controller = new AbortController();
    const update = (progress: Progress<Result>) => {
      if (controller.signal.aborted) return;
      setLast({ work, attempt, progress });
      if (progress.state !== "running") setLatest(progress.state === "finished" ? progress : undefined);
    };
    const timer = setTimeout(async () => {
      try {
        const result = await work(controller.signal, (done) => update({ state: "running", done }));
        update({ state: "finished", result });
      } catch (error) {
        update({
          state: "failed",
          message: messageOf(error),
          cell: (error as { cell?: CellLocation } | undefined)?.cell,
        });
      }
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [work, attempt, isCancelled, delay]);

  const current = last?.work === work && last.attempt === attempt ? last.progress : { state: "running" as const };
  const [ownGroup] = useState(() => new EventTarget());
  const group = useContext(TaskGroupContext) ?? ownGroup;
  const isRunning = !isCancelled && current.state === "running";
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    function retry(): void {
      setCancelled(undefined);
      setAttempt((count) => count + 1);
    }
    if (isRunning) group.addEventListener("cancel", () => setCancelled(() => work), { signal });
    if (isCancelled) group.addEventListener("retry", retry, { signal });
    return () => controller.abort();
  }, [group, work, isRunning, isCancelled]);

  return {
    ...(isCancelled ? { state: "cancelled" } : current),
    latest: isCancelled ? undefined : latest?.result,
    cancel: () => void group.dispatchEvent(new Event("cancel")),
    retry: () => void group.dispatchEvent(new Event("retry")),
  };
}
