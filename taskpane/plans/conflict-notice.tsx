import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../ui/notice";

interface Props {
  conflicts: readonly string[];
  accept(): void;
  /** Writes the plan on new sheets instead. */
  copy(): void;
  cancel(): void;
}

/** Asks before a plan is written over something of the user's. */
export function ConflictNotice({ conflicts, accept, copy, cancel }: Props): ReactElement {
  return (
    <div className="stack tight">
      <Notice intent="warning">
        Nothing has been changed yet.
        <ul className="bullets">
          {conflicts.map((conflict) => (
            <li key={conflict}>{conflict}</li>
          ))}
        </ul>
      </Notice>
      <div className="row" style={{ flexWrap: "wrap" }}>
        <Button size="small" onClick={copy}>
          Use a new sheet
        </Button>
        <Button size="small" onClick={accept}>
          Update anyway
        </Button>
        <Button size="small" autoFocus onClick={cancel}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
