import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { showTime } from "../engine/sheet/decision";
import { CellLink } from "../ui/cell-link";
import { Notice } from "../ui/notice";
import { TaskStatus } from "../ui/task-status";
import { useAction } from "../ui/use-action";
import { useTask } from "../ui/use-task";
import { ConflictNotice } from "./conflict-notice";
import { statusOf } from "./read-plan";
import { forgetPlan, listPlans, type Plan, type UnreadablePlan } from "./store";
import { useWorkbookChanges } from "./use-workbook-changes";
import type { Answer } from "./write-plan";

interface Props {
  /** Without it, only the plans that need attention show, as on the Check page. */
  edit?(plan: Plan): void;
}

/** The workbook's plans, each with what it needs. Nothing while there are none. */
export function PlanList({ edit }: Props): ReactElement | null {
  const [plans, setPlans] = useState<(Plan | UnreadablePlan)[]>();
  const newWork = useCallback(() => () => listPlans().then(setPlans), []);
  const [work, setWork] = useState(newWork);
  const again = useCallback(() => setWork(newWork), [newWork]);
  useWorkbookChanges(again);
  const task = useTask(work);
  // Excel answers nothing while a cell is being edited, and then the list stays as it was.
  if (!plans && task.state === "failed")
    return <p className="hint">The workbook's plans cannot be listed. {task.message}</p>;
  if (!plans?.length) return task.state === "running" ? <span data-busy hidden /> : null;
  return (
    <section className="stack tight" data-busy={task.state === "running" || undefined}>
      {edit && <h2>Plans in this workbook</h2>}
      <ul className="plans">
        {plans.map((plan) =>
          "fault" in plan ? (
            <Unusable key={plan.id} plan={plan} changed={again} />
          ) : (
            <Entry key={plan.id} plan={plan} edit={edit} changed={again} />
          ),
        )}
      </ul>
    </section>
  );
}

function Unusable({ plan: { id, sheet, fault }, changed }: { plan: UnreadablePlan; changed(): void }): ReactElement {
  const action = useAction();
  return (
    <li className="stack tight">
      <div className="row spread">
        <strong className="grow">{sheet ?? "A plan"}</strong>
        {fault.reason === "damaged" && (
          <Button
            size="small"
            aria-label={`Forget the settings of ${sheet ?? "this plan"}`}
            onClick={() => action.run(() => forgetPlan(id).then(changed))}
          >
            Forget
          </Button>
        )}
      </div>
      <Notice intent="warning">{action.failure ?? fault.message}</Notice>
    </li>
  );
}

function Entry({ plan, edit, changed }: Props & { plan: Plan; changed(): void }): ReactElement | null {
  const { id, sheet, wizard, stored } = plan;
  const [known] = useState(() => new Map<string, boolean>());
  const status = useTask(useCallback((signal: AbortSignal) => statusOf(plan, known, signal), [plan, known]));
  const [request, setRequest] = useState<{ answer?: Answer }>();
  const refreshing = useTask(
    useCallback(
      async (signal: AbortSignal) => {
        const outcome = request && (await (await import("./write-plan")).refreshPlan(id, signal, request.answer));
        if (outcome && "said" in outcome) changed();
        return outcome;
      },
      [id, request, changed],
    ),
  );
  const outcome = refreshing.state === "finished" ? refreshing.result : undefined;
  const isBusy = request !== undefined && refreshing.state === "running";
  const { state = "current", message } = status.latest ?? {};
  // A live plan's figures are right whatever its words say, so Check has nothing to report.
  const needsAttention = state === "grown" || (state === "changed" && stored.options.asValues);
  if (!edit && !needsAttention && !request) return status.state === "running" ? <li data-busy hidden /> : null;

  const verb = state === "grown" ? "Extend" : "Refresh";
  const kind = stored.options.asValues ? `Values as of ${showTime(new Date(stored.madeAt))}` : "Formulas";
  return (
    <li className="stack tight" data-busy={status.state === "running" || undefined}>
      <div className="row">
        <div className="grow">
          <CellLink to={{ sheet, cell: "A1" }} label={`Go to ${sheet}`}>
            {sheet}
          </CellLink>
          <p className="hint">{sheet.startsWith(wizard.title) ? kind : `${wizard.title}. ${kind}`}</p>
        </div>
        {edit && (
          <Button size="small" aria-label={`Edit ${sheet}`} disabledFocusable={isBusy} onClick={() => edit(plan)}>
            Edit
          </Button>
        )}
        <Button
          size="small"
          appearance={state === "current" ? "secondary" : "primary"}
          aria-label={`${verb} ${sheet}`}
          disabledFocusable={isBusy}
          onClick={() => setRequest({})}
        >
          {verb}
        </Button>
      </div>
      {message && !isBusy && <Notice intent={needsAttention ? "warning" : "info"}>{message}</Notice>}
      {request && <TaskStatus task={refreshing} doing="Working the plan out again" />}
      {outcome && "said" in outcome && state === "current" && (
        <Notice intent={outcome.isWhole ? "success" : "warning"}>{outcome.said}</Notice>
      )}
      {outcome && "conflicts" in outcome && (
        <ConflictNotice
          conflicts={outcome.conflicts}
          accept={() => setRequest({ answer: outcome.conflicts })}
          copy={() => setRequest({ answer: "new sheet" })}
          cancel={() => setRequest(undefined)}
        />
      )}
    </li>
  );
}
