import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { showTime } from "../engine/sheet/decision";
import { CellLink } from "../ui/cell-link";
import { Notice } from "../ui/notice";
import { TaskStatus } from "../ui/task-status";
import { useAction } from "../ui/use-action";
import { useTask } from "../ui/use-task";
import { ConflictNotice } from "./conflict-notice";
import type { Status } from "./status";
import { forgetPlan, type Plan, type UnreadablePlan } from "./store";
import { needsAttention, usePlans, type Plans } from "./use-plans";
import type { Answer } from "./write-plan";

/** Home shows this many, so that the wizards stay in sight. */
const FEW = 3;

type Edit = (plan: Plan) => void;

/** For Home: the workbook's plans, those that need attention whatever their number. Nothing while there are none. */
export function PlanList({ edit, focused }: { edit: Edit; focused?: string }): ReactElement | null {
  const plans = usePlans();
  const [showsAll, setShowsAll] = useState(false);
  const { all, isBusy, failure } = plans;
  if (!all && failure) return <p className="hint">The workbook's plans cannot be listed. {failure}</p>;
  if (!all?.length) return isBusy ? <span data-busy hidden /> : null;
  const isLong = all.length > FEW + 1;
  return (
    <section className="stack tight">
      <h2>Plans in this workbook</h2>
      <PlanEntries plans={plans} edit={edit} focused={focused} shown={isLong && !showsAll ? FEW : all.length} />
      {isLong && (
        <div className="row">
          <Button size="small" appearance="subtle" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Show fewer plans" : `Show all ${all.length} plans`}
          </Button>
        </div>
      )}
    </section>
  );
}

/** For Share: the plans that a copy would show out of date. */
export function OutdatedPlans(): ReactElement {
  return <PlanEntries plans={usePlans()} />;
}

interface EntriesProps {
  plans: Plans;
  edit?: Edit;
  /** The id of the plan whose Edit button takes the focus. */
  focused?: string;
  shown?: number;
}

/** The first `shown` plans, and any other that needs attention. */
export function PlanEntries({ plans, edit, focused, shown = 0 }: EntriesProps): ReactElement {
  const { all = [], statuses, isBusy, changed } = plans;
  return (
    <ul className="plans" data-busy={isBusy || undefined}>
      {all.map((plan, at) =>
        "fault" in plan ? (
          <Unusable key={plan.id} plan={plan} changed={changed} />
        ) : (
          <Entry
            key={plan.id}
            {...{ plan, edit, changed }}
            status={statuses[plan.id]}
            isShown={at < shown || plan.id === focused}
            isFocused={plan.id === focused}
          />
        ),
      )}
    </ul>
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
            onClick={() => action.run(() => forgetPlan(id).then(() => changed()))}
          >
            Forget
          </Button>
        )}
      </div>
      <Notice intent="warning">{action.failure ?? fault.message}</Notice>
    </li>
  );
}

interface EntryProps {
  plan: Plan;
  status?: Status;
  /** Even while all is well with it. */
  isShown: boolean;
  isFocused: boolean;
  edit?: Edit;
  changed: Plans["changed"];
}

function Entry({ plan, status, isShown, isFocused, edit, changed }: EntryProps): ReactElement | null {
  const { id, sheet, wizard, stored } = plan;
  const [request, setRequest] = useState<{ answer?: Answer }>();
  const refreshing = useTask(
    useCallback(
      async (signal: AbortSignal) => {
        const outcome = request && (await (await import("./write-plan")).refreshPlan(id, signal, request.answer));
        if (!outcome || !("said" in outcome)) return outcome;
        changed(id);
        // Cancel came too late to stop it, and must not claim to have.
        if (signal.aborted) setRequest(undefined);
        return outcome;
      },
      [id, request, changed],
    ),
  );
  const outcome = refreshing.state === "finished" ? refreshing.result : undefined;
  const isBusy = request !== undefined && refreshing.state === "running";
  const { state = "current", message } = status ?? {};
  if (!isShown && !needsAttention(status) && !request) return null;

  const verb = state === "grown" ? "Extend" : "Refresh";
  const kind = stored.options.asValues ? `Values as of ${showTime(new Date(stored.madeAt))}` : "Formulas";
  return (
    <li className="stack tight">
      <div className="row">
        <div className="grow">
          <CellLink to={{ sheet, cell: "A1" }} label={`Go to ${sheet}`}>
            {sheet}
          </CellLink>
          <p className="hint">{sheet.startsWith(wizard.title) ? kind : `${wizard.title}. ${kind}`}</p>
        </div>
        {edit && (
          <Button
            size="small"
            aria-label={`Edit ${sheet}`}
            autoFocus={isFocused}
            disabledFocusable={isBusy}
            onClick={() => edit(plan)}
          >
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
      {message && !isBusy && <Notice intent={needsAttention(status) ? "warning" : "info"}>{message}</Notice>}
      {request && <TaskStatus task={refreshing} doing="Working the plan out again" />}
      {outcome && "said" in outcome && (state === "current" || !outcome.isWhole) && (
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
