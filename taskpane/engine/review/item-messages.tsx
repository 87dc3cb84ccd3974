import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { ToCell } from "../../ui/cell-link";
import type { ItemMessage } from "../description";

const [FIRST_SHOWN, MORE_SHOWN] = [3, 20];

/** What there is to say about some items of a list, each with the way to its cell. */
export function ItemMessages({ messages }: { messages: readonly ItemMessage[] }): ReactElement {
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <>
      <ul className="bullets">
        {messages.slice(0, shown).map(({ name, message, cell }, at) => (
          <li key={at}>
            <strong>{name}</strong>: {message}
            <ToCell cell={cell} />
          </li>
        ))}
      </ul>
      {shown < messages.length && (
        <Link inline className="more" onClick={() => setShown(shown + MORE_SHOWN)}>
          Show more of them
        </Link>
      )}
    </>
  );
}
