import { useCallback, type ReactElement } from "react";
import { counted } from "../../../functions/cells";
import { preview } from "../../engine/terms/preview";
import { listFormulas, resolveReferences, type FormulaCell } from "../../excel";
import { CellLink } from "../../ui/cell-link";
import { LongList } from "../../ui/long-list";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useTask, type Task } from "../../ui/use-task";
import { findNotes, type WorkbookNotes } from "./notes";
import { isSupplyFormula } from "./problems";

/** The notes of these formulas, or of all in the workbook. */
function useNotes(formulas?: readonly FormulaCell[]): Task<WorkbookNotes> {
  return useTask(
    useCallback(
      async (signal: AbortSignal, report: (done: number) => void) =>
        findNotes(
          formulas ?? (await listFormulas(isSupplyFormula)),
          {
            // An evaluator keeps all that it has worked out, so each call gets its own.
            evaluate: (term) => preview(signal)(term),
            readerFor: (cell) => (references) => (signal.throwIfAborted(), resolveReferences(references, cell)),
          },
          report,
        ),
      [formulas],
    ),
  );
}

/** For Check: every note, with a link to its cell. */
export function NotesList({ formulas }: { formulas: readonly FormulaCell[] }): ReactElement {
  const task = useNotes(formulas);
  if (task.state !== "finished") return <TaskStatus task={task} doing="Reading the notes" />;
  const { notes, unread } = task.result;
  return (
    <>
      {notes.length > 0 && (
        <>
          <h2>{counted(notes.length, "note")}</h2>
          <LongList label="Notes" items={notes}>
            {({ text, location, rows, isHidden }) => (
              <div className="stack tight">
                <div>
                  <CellLink to={location}>
                    {location.sheet}!{location.cell}
                  </CellLink>{" "}
                  <span className="hint">
                    {[rows > 1 && `and ${counted(rows - 1, "more row")}`, isHidden && "not shown on the sheet"]
                      .filter(Boolean)
                      .join(", ")}
                  </span>
                </div>
                <p>{text}</p>
              </div>
            )}
          </LongList>
        </>
      )}
      {unread.length > 0 && (
        <p className="hint">
          Only Excel can work out {counted(unread.length, "formula")}, starting with{" "}
          <CellLink to={unread[0]}>
            {unread[0].sheet}!{unread[0].cell}
          </CellLink>
          . To see the notes there, add notes to the fields.
        </p>
      )}
    </>
  );
}

/** For Share: how many notes there are, since a colleague cannot ask a copy for the hidden ones. */
export function NotesCount(): ReactElement | null {
  const task = useNotes();
  if (task.state !== "finished") return <TaskStatus task={task} doing="Counting the notes" />;
  const { notes } = task.result;
  if (notes.length === 0) return null;
  const hidden = notes.filter(({ isHidden }) => isHidden).length;
  return (
    <Notice intent="warning">
      This workbook has {counted(notes.length, "note")} on its results
      {hidden > 0 &&
        `, and the copy will not show ${notes.length === 1 ? "it" : `${hidden.toLocaleString("en-US")} of them`}`}
      . Read {notes.length === 1 ? "it" : "them"} in Check this workbook before you send it.
    </Notice>
  );
}
