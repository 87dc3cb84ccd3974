import { Button } from "@fluentui/react-components";
import { useCallback, useRef, useState, type ReactElement } from "react";
import { OutdatedPlans } from "../../plans/plan-list";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { canReadWorkbookFile, ExcelError, platform, readWorkbookFile, whenCalculated } from "../../excel";
import { CalculatedStatus, ManualNotice, useCalculatedTask, WAITING } from "../check/calculated";
import { NotesCount } from "../check/notes-list";
import { CopyReady } from "./copy-ready";
import { copyInWorker } from "./in-worker";
import { checkSize } from "../../../workbook/share/limits";

const HURRIED = { message: "Cells were still calculating, so results may be older than their inputs." };

/** One request for a copy: of a file that the user picked, or else of the open workbook. */
interface Request {
  number: number;
  file?: File;
}

export function SharePage(): ReactElement {
  const [request, setRequest] = useState<Request>();
  const [needsFile, setNeedsFile] = useState(!canReadWorkbookFile());
  const picker = useRef<HTMLInputElement>(null);
  const pickButton = useRef<HTMLButtonElement>(null);
  const ask = (file?: File) => setRequest({ number: (request?.number ?? 0) + 1, file });
  const askForFile = useCallback(() => {
    setNeedsFile(true);
    setRequest(undefined);
    pickButton.current?.focus();
  }, []);

  return (
    <div className="stack">
      <p>
        Make a copy that opens without the add-in. Each SUPPLY formula becomes its values, and everything else stays
        live. This workbook is not changed.
      </p>
      <p className="hint">The copy holds every sheet, hidden ones too. Delete from it what others should not see.</p>
      {platform() && <NotesCount />}
      {platform() && <OutdatedPlans />}
      <ManualNotice onCalculated={() => setRequest(undefined)} />
      {needsFile && platform() && <AskForFile />}
      <div className="row" style={{ flexWrap: "wrap" }}>
        {!needsFile && (
          <Button appearance="primary" onClick={() => ask()}>
            Make a copy
          </Button>
        )}
        <Button ref={pickButton} appearance={needsFile ? "primary" : "subtle"} onClick={() => picker.current?.click()}>
          Choose a saved file
        </Button>
        <input
          ref={picker}
          type="file"
          accept=".xlsx,.xlsm"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) ask(target.files[0]);
            // Otherwise the same file, saved again, could not be chosen a second time.
            target.value = "";
          }}
        />
      </div>
      {request && <Copying key={request.number} file={request.file} onUnavailable={askForFile} />}
    </div>
  );
}

/** A file that is saved too early holds old results, and nothing in it tells. */
function AskForFile(): ReactElement {
  const task = useTask(useCallback((signal: AbortSignal) => whenCalculated(signal), []));
  return (
    <>
      <Notice intent="info">
        This Excel cannot hand its file to an add-in. Once the cells have finished calculating, save or download a copy
        from the File menu, then choose it here.
      </Notice>
      <TaskStatus task={task} doing={WAITING} />
    </>
  );
}

function Copying({ file, onUnavailable }: { file?: File; onUnavailable(): void }): ReactElement {
  const copying = useCalculatedTask(
    useCallback(
      async (signal: AbortSignal) => {
        try {
          checkSize(file?.size ?? 0);
          return await copyInWorker(file ? new Uint8Array(await file.arrayBuffer()) : await readWorkbookFile(), signal);
        } catch (error) {
          if (error instanceof ExcelError && error.reason === "unavailable") onUnavailable();
          throw error;
        }
      },
      [file, onUnavailable],
    ),
    !file,
  );
  const { task, isHurried } = copying;
  if (task.state !== "finished") return <CalculatedStatus of={copying} doing="Making the copy" />;
  const warnings = [...(isHurried ? [HURRIED] : []), ...task.result.warnings];
  return <CopyReady copy={{ ...task.result, warnings }} fileName={file?.name} />;
}
