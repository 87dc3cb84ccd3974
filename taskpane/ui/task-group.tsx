import { createContext, useState, type ReactElement, type ReactNode } from "react";

/** It gets the events "cancel" and "retry". */
export const TaskGroupContext = createContext<EventTarget | undefined>(undefined);

/** The tasks within it are cancelled and tried again together, since one would keep alive the calls that they share. */
export function TaskGroup({ children }: { children: ReactNode }): ReactElement {
  const [group] = useState(() => new EventTarget());
  return <TaskGroupContext.Provider value={group}>{children}</TaskGroupContext.Provider>;
}
