import { useCallback, type ReactElement } from "react";
import type { Wizard } from "../engine/description";
import { WizardPage } from "../engine/wizard-page";
import { TaskStatus } from "../ui/task-status";
import { useTask } from "../ui/use-task";
import { openSession } from "./session";

/** A wizard, once its draft has been read. With `planId` it edits that plan. */
export function OpenWizard({ wizard, planId }: { wizard: Wizard; planId?: string }): ReactElement {
  const task = useTask(useCallback((signal: AbortSignal) => openSession(wizard, planId, signal), [wizard, planId]));
  if (task.state !== "finished") return <TaskStatus task={task} doing="Reading your cells" />;
  return <WizardPage wizard={wizard} session={task.result} />;
}
