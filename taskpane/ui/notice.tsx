import { MessageBar, MessageBarBody, type MessageBarIntent } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

/** A message that a screen reader announces when it appears. */
export function Notice({ intent, children }: { intent: MessageBarIntent; children: ReactNode }): ReactElement {
  return (
    <div role={intent === "error" ? "alert" : "status"} className="notice" tabIndex={-1}>
      <MessageBar intent={intent} layout="multiline" role="presentation" aria-labelledby={undefined}>
        <MessageBarBody>{children}</MessageBarBody>
      </MessageBar>
    </div>
  );
}
