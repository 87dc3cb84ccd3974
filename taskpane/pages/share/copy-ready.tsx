import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { CellLink } from "../../ui/cell-link";
import { LongList } from "../../ui/long-list";
import { Notice } from "../../ui/notice";
import { useAction } from "../../ui/use-action";
import { createWorkbook } from "../../excel";
import type { ShareableCopy } from "../../../workbook/share/shareable-copy";

interface Props {
  copy: ShareableCopy;
  /** The name of the file that it was made from, unless that is the open workbook. */
  fileName?: string;
}

/** Hands over the copy: at once if there is nothing to warn of, and otherwise only when the user says so. */
export function CopyReady({ copy, fileName }: Props): ReactElement {
  const { bytes, extension, frozenCount, warnings, listSheet } = copy;
  const action = useAction();
  const [outcome, setOutcome] = useState<string>();
  // Excel opens a new workbook from an .xlsx only.
  const canOpen = extension === ".xlsx";
  const anyway = warnings.length > 0 ? " anyway" : "";

  const open = () =>
    action.run(async () => {
      await createWorkbook(bytes);
      setOutcome("The copy has opened as a new workbook. Save it, then send it.");
    });
  const download = () => saveAs(bytes, `${fileName?.replace(/\.[^.]*$/, "") ?? "Workbook"} (shared)${extension}`);

  const opensAtOnce = useRef(canOpen && warnings.length === 0);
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
      {action.failure && <Notice intent="error">{action.failure} You can download the copy instead.</Notice>}
      <p role="status">
        {listSheet
          ? `${frozenCount === 1 ? "1 formula is" : `${frozenCount.toLocaleString("en-US")} formulas are`} frozen in the copy. Its sheet "${listSheet}" has the list.`
          : "There is no SUPPLY formula to freeze, so the copy's cells are as they were."}
      </p>
      <div className="row" style={{ flexWrap: "wrap" }}>
        {canOpen && (
          <Button disabledFocusable={action.busy} onClick={open}>
            {outcome ? "Open again" : `Open${anyway}`}
          </Button>
        )}
        <Button onClick={download}>Download{anyway}</Button>
      </div>
    </div>
  );
}

function saveAs(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may ask where to save it before it reads the data.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
