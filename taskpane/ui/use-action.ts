import { useRef, useState } from "react";
import { messageOf } from "./use-task";

export interface Action {
  /** Does nothing while an earlier one is under way, so that a double click inserts one sheet. */
  run(action: () => Promise<unknown>): void;
  /** Forgets the failure. */
  dismiss(): void;
  busy: boolean;
  /** Why the last one failed. */
  failure?: string;
}

/** For a button that asks something of Excel, which may refuse. */
export function useAction(): Action {
  const underWay = useRef(false);
  const [state, setState] = useState<{ busy: boolean; failure?: string }>({ busy: false });
  return {
    ...state,
    dismiss: () => setState(({ busy }) => ({ busy })),
    run(action) {
      if (underWay.current) return;
      underWay.current = true;
      setState({ busy: true });
      void action()
        .then(
          () => setState({ busy: false }),
          (error) => setState({ busy: false, failure: messageOf(error) }),
        )
        .finally(() => (underWay.current = false));
    },
  };
}
