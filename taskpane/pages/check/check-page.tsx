import { Button } from "@fluentui/react-components";
import { useCallback, useRef, useState, type ReactElement } from "react";
import { FUNCTION_IDS } from "virtual:function-ids";
import { counted } from "../../../functions/cells";
import { CellLink } from "../../ui/cell-link";
import { LongList } from "../../ui/long-list";
import { Notice } from "../../ui/notice";
import { useAction } from "../../ui/use-action";
import { useTask } from "../../ui/use-task";
import { showAddress } from "../../engine/terms/term";
import { enterFormulas, listFormulas, pause } from "../../excel";
import { CalculatedStatus, ManualNotice, useCalculatedTask } from "./calculated";
import { PlanEntries } from "../../plans/plan-list";
import { listPlans, listSheetsOf } from "../../plans/store";
import { needsAttention, usePlans } from "../../plans/use-plans";
import { messageFinder, type MessageOf } from "./messages";
import { NotesList } from "./notes-list";
import { isStuck, isSupplyFormula, problemsOf, toReenter, type Problem } from "./problems";
import { findShortRanges, type ShortRange } from "./short-ranges";

/** Formulas that were just entered are busy at first, so the check after them waits, a few times at most. */
const PAUSE_MS = 1000;
const MOST_PAUSES = 10;

async function check(signal: AbortSignal, pauses: number) {
  const formulas = await listFormulas(isSupplyFormula);
  const problems = formulas.flatMap((formula) => problemsOf(formula, FUNCTION_IDS));
  signal.throwIfAborted();
  if (pauses > 0 && problems.some(({ code }) => code === "#BUSY!")) {
    await pause(PAUSE_MS);
    return check(signal, pauses - 1);
  }
  const stuck = formulas.filter((formula) => isStuck(formula, FUNCTION_IDS)).length;
  const watched = (await listPlans()).flatMap((plan) =>
    "fault" in plan ? [] : [plan.sheet, ...Object.values(listSheetsOf(plan))],
  );
  const short = await findShortRanges(
    formulas.filter(({ sheet }) => !watched.includes(sheet)),
    signal,
  );
  return { formulas, problems, short, stuck, messageOf: messageFinder(FUNCTION_IDS, signal) };
}

export function CheckPage(): ReactElement {
  const [round, setRound] = useState<{ reentered?: number }>({});
  const checking = useCalculatedTask(
    useCallback((signal: AbortSignal) => check(signal, round.reentered ? MOST_PAUSES : 0), [round]),
  );
  const { task, isHurried } = checking;
  const plans = usePlans();
  const action = useAction();
  const checkButton = useRef<HTMLButtonElement>(null);

  function checkAgain() {
    plans.changed();
    setRound({});
  }

  async function reenter() {
    // The cells are read afresh, so that whatever the user has typed since the check is not overwritten.
    const formulas = toReenter(await listFormulas(isSupplyFormula), FUNCTION_IDS);
    await enterFormulas(formulas);
    checkButton.current?.focus();
    setRound({ reentered: formulas.length });
  }

  const result = task.state === "finished" ? task.result : undefined;
  return (
    <div className="stack">
      <div className="row" style={{ flexWrap: "wrap" }}>
        <Button ref={checkButton} onClick={checkAgain}>
          Check again
        </Button>
        {result && result.stuck > 0 && (
          <Button appearance="primary" disabledFocusable={action.busy} onClick={() => action.run(reenter)}>
            Re-enter {counted(result.stuck, "formula")}
          </Button>
        )}
      </div>
      {action.failure && <Notice intent="error">{action.failure}</Notice>}
      {round.reentered !== undefined && <p role="status">Re-entered {counted(round.reentered, "formula")}.</p>}
      <ManualNotice onCalculated={checkAgain} />
      <CalculatedStatus of={checking} doing="Reading the formulas" />
      {result && isHurried && (
        <Notice intent="warning">Cells were still calculating, so this may be about their earlier results.</Notice>
      )}
      {result && (
        <Summary
          checked={result.formulas.length}
          problems={result.problems.length + result.short.length}
          outdated={(plans.all ?? []).filter(({ id }) => needsAttention(plans.statuses[id])).length}
        />
      )}
      <PlanEntries plans={plans} />
      {result && result.problems.length > 0 && (
        <LongList label="Problems" items={result.problems}>
          {(problem) => <Entry problem={problem} messageOf={result.messageOf} />}
        </LongList>
      )}
      {result && result.short.length > 0 && (
        <LongList label="Ranges that stop short" items={result.short}>
          {(short) => <ShortEntry {...short} />}
        </LongList>
      )}
      {result && <NotesList formulas={result.formulas} />}
    </div>
  );
}

function Summary({ checked, problems, outdated }: Record<"checked" | "problems" | "outdated", number>): ReactElement {
  const found = [
    ...(problems > 0 ? [counted(problems, "problem")] : []),
    ...(outdated > 0 ? [`${counted(outdated, "plan")} out of date`] : []),
  ].join(" and ");
  if (checked === 0 && !found) return <Notice intent="info">This workbook has no SUPPLY formula.</Notice>;
  return (
    <Notice intent={found ? "warning" : "success"}>
      {checked > 0 ? `Checked ${counted(checked, "SUPPLY formula")}, and found` : "Found"} {found || "no error"}.
    </Notice>
  );
}

function ShortEntry({ location, range, rows }: ShortRange): ReactElement {
  return (
    <div className="stack tight">
      <div>
        <CellLink to={location}>
          {location.sheet}!{location.cell}
        </CellLink>
      </div>
      <p>
        It reads {showAddress(range)}, and leaves out the {counted(rows, "row")} below that. Lengthen the references, or
        make the plan again with a wizard, which can follow the list.
      </p>
    </div>
  );
}

function Entry({ problem, messageOf }: { problem: Problem; messageOf: MessageOf }): ReactElement {
  const { location, code } = problem;
  const task = useTask(useCallback(() => messageOf(problem), [messageOf, problem]));
  return (
    <div className="stack tight">
      <div>
        <CellLink to={location}>
          {location.sheet}!{location.cell}
        </CellLink>{" "}
        <span className="hint">{code}</span>
      </div>
      {task.state === "finished" && <p>{task.result}</p>}
      {task.state === "failed" && <p>{task.message}</p>}
      {task.state === "running" && (
        <p className="hint" data-busy>
          Finding the cause…
        </p>
      )}
    </div>
  );
}
