import { createContext, useContext, type ReactElement } from "react";
import type { CellLocation } from "../excel";
import { ToCell } from "./cell-link";

/** The message, if any, that is about a cell of the user's sheet. */
export const FaultContext = createContext<{ message: string; cell?: CellLocation } | undefined>(undefined);

/** What is wrong with a field, beside it. */
export function Mistake({ id, text }: { id?: string; text: string | undefined }): ReactElement | null {
  const fault = useContext(FaultContext);
  if (!text) return null;
  return (
    <p id={id} role="alert" className="mistake" tabIndex={-1}>
      {text}
      {fault?.message === text && <ToCell cell={fault.cell} />}
    </p>
  );
}
