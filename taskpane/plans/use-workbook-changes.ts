import { useEffect } from "react";
import { onSelectionChange } from "../excel";

/** An edit ends with a move of the selection. The sheet then gets this long to calculate. */
const SETTLE_MS = 1500;

/** Calls back whenever the workbook may have changed. */
export function useWorkbookChanges(again: () => void): void {
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const soon = () => {
      clearTimeout(timer);
      timer = setTimeout(() => again(), SETTLE_MS);
    };
    const stop = onSelectionChange(soon);
    addEventListener("focus", soon);
    return () => {
      stop();
      removeEventListener("focus", soon);
      clearTimeout(timer);
    };
  }, [again]);
}
