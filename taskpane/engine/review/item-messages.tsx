import { Button, Link } from "@fluentui/react-components";
import { useContext, useState, type ReactElement } from "react";
import { ToCell } from "../../ui/cell-link";
import type { ItemMessage } from "../description";
import { FormContext } from "../form/form-context";

const [FIRST_SHOWN, MORE_SHOWN] = [3, 20];

/** What there is to say about some items of a list, each with the way to its cell. */
export function ItemMessages({ messages }: { messages: readonly ItemMessage[] }): ReactElement {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const form = useContext(FormContext);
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
      {form && messages.some(({ cell }) => cell) && (
        <div className="again">
          <Button size="small" onClick={form.readAgain}>
            Read my cells again
          </Button>
        </div>
      )}
    </>
  );
}
