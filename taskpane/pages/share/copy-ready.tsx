import { Button, Link } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { CellLink } from "../../ui/cell-link";
import { LongList } from "../../ui/long-list";
import { Notice } from "../../ui/notice";
import { useAction } from "../../ui/use-action";
import { canCreateWorkbook, createWorkbook, platform } from "../../excel";
import type { ShareableCopy } from "../../../workbook/share/shareable-copy";

interface Props {
  copy: ShareableCopy;
  /** The name of the file that it was made from, unless that is the open workbook. */
  fileName?: string;
}

/** Hands over the copy: on the desktop at once, unless there are warnings, and otherwise when the user says so. */
export function CopyReady({ copy, fileName }: Props): ReactElement {
  const { bytes, extension, frozenCount, warnings, listSheet } = copy;
  const action = useAction();
  const [outcome, setOutcome] = useState<string>();
  const isOnTheWeb = platform() === "web";
  // A download does nothing in Excel for Mac (office-js 2700 and 3385).
  const canDownload = platform() !== "mac";
  // Opening a workbook with macros asks the user to trust the add-in, so that is done only where it must be.
  const canOpen = canCreateWorkbook(bytes) && (extension === ".xlsx" || !canDownload);
  const anyway = warnings.length > 0 ? " anyway" : "";

  const open = () =>
    action.run(async () => {
      await createWorkbook(bytes);
      setOutcome("The copy has opened as a new workbook. Save it, then send it.");
    });
  const download = () => saveAs(bytes, `${fileName?.replace(/\.[^.]*$/, "") ?? "Workbook"} (shared)${extension}`);

  const opensAtOnce = useRef(canOpen && !isOnTheWeb && warnings.length === 0);
  useEffect(() => {
    if (opensAtOnce.current) open();
    opensAtOnce.current = false;
  });

  return (
    <div className="stack" data-busy={action.busy || undefined}>
      {warnings.length > 0 && (
        <>
          <Notice intent="warning">
            The copy would keep {warnings.length === 1 ? "this problem" : "these problems"}. Mend any errors and let the
            cells finish calculating, then make the copy again.
          </Notice>
          <LongList label="Warnings" items={warnings}>
            {({ message, location }) => (
              <>
                {message} {location && !fileName && <CellLink to={location}>Go to {location.cell}</CellLink>}
              </>
            )}
          </LongList>
        </>
      )}
      {outcome && <Notice intent="success">{outcome}</Notice>}
      {action.failure && (
        <Notice intent="error">
          {action.failure} {canDownload ? "You can download the copy instead." : <InBrowser />}
        </Notice>
      )}
      <p role="status">
        {listSheet
          ? `${frozenCount === 1 ? "1 formula is" : `${frozenCount.toLocaleString("en-US")} formulas are`} frozen in the copy. Its sheet "${listSheet}" has the list.`
          : "There is no SUPPLY formula to freeze, so the copy's cells are as they were."}
      </p>
      {isOnTheWeb && (
        <p className="hint">
          The copy was made in this browser.{" "}
          {canOpen && "Opening it sends it to Microsoft 365, as with any workbook on the web. Downloading it does not."}
          {!canCreateWorkbook(bytes) && "It is too large for Excel on the web to open from here, so download it."}
        </p>
      )}
      <div className="row" style={{ flexWrap: "wrap" }}>
        {canOpen && (
          <Button disabledFocusable={action.busy} onClick={open}>
            {outcome ? "Open again" : `Open${anyway}`}
          </Button>
        )}
        {canDownload && <Button onClick={download}>Download{anyway}</Button>}
      </div>
    </div>
  );
}

/** The pane also works in a plain browser, which can download. */
function InBrowser(): ReactElement {
  return (
    <>
      You can also save this workbook,{" "}
      <Link inline href={location.pathname} target="_blank">
        open Supply Planner in your browser
      </Link>
      , and choose Share there.
    </>
  );
}

function saveAs(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may ask where to save it before it reads the data.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
