import { Button } from "@fluentui/react-components";
import { useCallback, useContext, type ReactElement } from "react";
import { Notice } from "../../ui/notice";
import { useTask } from "../../ui/use-task";
import type { Solved } from "../answer/solve";
import { typed, withEntry } from "../draft/draft";
import { FormContext } from "../form/form-context";
import { preview } from "../terms/preview";

/** The change of inputs that an answer calls for. "Explain this cell" has no inputs to change, and so shows none. */
export function OfferView({ answer }: { answer: Solved }): ReactElement | null {
  const form = useContext(FormContext);
  const ask = useCallback(
    async (signal: AbortSignal) => answer.outline.analysis.offer?.(answer.askingWith(preview(signal))),
    [answer],
  );
  const task = useTask(ask);
  const offer = task.state === "finished" ? task.result : undefined;
  if (!form || !offer) return task.state === "running" ? <span hidden data-busy /> : null;
  const accept = () =>
    form.update((old) =>
      Object.entries(offer.set).reduce(
        (next, [key, text]) => withEntry(next, key, { form: "value", sources: { value: typed(text) } }),
        old,
      ),
    );
  return (
    <Notice intent="info">
      <div className="stack tight">
        <p>{offer.text}</p>
        <div>
          <Button size="small" onClick={accept}>
            {offer.button}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
