import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";

interface Props<Item> {
  label: string;
  items: readonly Item[];
  /** It is asked only for the items in view, since there may be tens of thousands. */
  children(item: Item): ReactNode;
}

const STEP = 20;

/** A list that shows more of its items on request. */
export function LongList<Item>({ label, items, children }: Props<Item>): ReactElement {
  const [shown, setShown] = useState(STEP);
  return (
    <>
      <ul className="stack" role="list" aria-label={label} style={{ listStyle: "none" }}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > STEP && (
        <div className="row spread">
          <span className="hint">
            {Math.min(shown, items.length)} of {items.length.toLocaleString("en-US")}
          </span>
          <Button
            size="small"
            appearance="subtle"
            disabledFocusable={shown >= items.length}
            onClick={() => setShown(shown + STEP)}
          >
            Show more
          </Button>
        </div>
      )}
    </>
  );
}
