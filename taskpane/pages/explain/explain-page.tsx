import { Field } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { ToCell } from "../../ui/cell-link";
import { Choice } from "../../ui/choice";
import { NameChoice } from "../../ui/name-choice";
import { Notice } from "../../ui/notice";
import { TaskGroup } from "../../ui/task-group";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { areaOf, onSelectionChange, readActiveFormula, readReference, selectedAddress, splitSheet } from "../../excel";
import { calledIds, NAMESPACE } from "../../../workbook/formula/spelling";
import { preview } from "../../engine/terms/preview";
import type { Grid } from "../../engine/terms/term";
import { inFormWords } from "../../engine/answer/refusal";
import { whatIfSetup } from "../../engine/answer/study";
import type { Analysis, Wizard } from "../../engine/description";
import type { WhatIfChoice } from "../../engine/draft/draft";
import { NUMBER, shorten, showValue, TEXT } from "../../engine/measures";
import type { Problem } from "../../engine/problem/problem";
import { inputFor } from "../../engine/problem/resolve";
import { AnalysisSection } from "../../engine/review/analysis-section";
import { ListSection } from "../../engine/review/list-section";
import { WhatIfSection } from "../../engine/review/what-if-section";
import { TIME_UNITS, type Period } from "../../engine/time";
import { explain, type Explanation } from "./explanation";
import { problemOf } from "./formula-problem";
import { ItemView, OnlyItemView } from "./item-view";
import { periodBeside } from "./period-beside";
import { PLAIN } from "./plain-sentences";

/** The selection may be on its way elsewhere. */
const SETTLE_MS = 150;
const NO_EXTRAS = [] as const;

interface Found {
  readonly explanation: Explanation;
  readonly address: string;
  readonly period: Period;
}

async function explainSelection(signal: AbortSignal): Promise<Found | undefined> {
  const cell = await readActiveFormula();
  if (!cell || calledIds(cell.formula).length === 0) return undefined;
  const address = await selectedAddress();
  const selected = { sheet: splitSheet(address).sheet ?? cell.sheet, area: areaOf(address) };
  const explanation = await explain(cell, selected, readReference, preview(signal));
  if (!explanation) return undefined;
  const { history } = explanation;
  const period = history ? (TIME_UNITS.find((unit) => unit === history.unit) ?? "period") : await periodBeside(cell);
  return { explanation, address: `${cell.sheet}!${cell.cell}`, period };
}

/** The Review of the selected formula. It follows the selection. */
export function ExplainPage(): ReactElement {
  const [work, setWork] = useState(() => explainSelection);
  // Each move makes new work, which replaces the old.
  useEffect(() => onSelectionChange(() => setWork(() => (signal: AbortSignal) => explainSelection(signal))), []);
  const task = useTask(work, SETTLE_MS);
  const found = task.latest;
  return (
    <div className="stack">
      <TaskStatus task={task} doing="Reading the formula" />
      {task.state === "finished" && !found && (
        <p role="status">Select a cell that holds a {NAMESPACE} formula, or any cell of its result.</p>
      )}
      {found && (
        <div className={task.state === "running" ? "stale" : undefined}>
          <Explained key={found.address} {...found} />
        </div>
      )}
    </div>
  );
}

function Explained({ explanation, address, period: guessed }: Found): ReactElement {
  const { id, wizard, item, analyses, plan, failure, list, history, differs, args } = explanation;
  const [period, setPeriod] = useState(guessed);
  const [picked, setPicked] = useState<{ explanation: Explanation; position: number }>();
  const position = picked?.explanation === explanation ? picked.position : (list?.selected ?? 1);
  const choose = (next: number) => setPicked({ explanation, position: next });
  const problem = useMemo(() => problemOf(explanation, period, position), [explanation, period, position]);
  const names = useMemo(() => list?.names.map((name) => showValue(name, TEXT)) ?? [], [list]);
  const [main] = analyses;
  const caller = main ?? item;
  const comparedWith = plan ?? analyses.find((analysis) => analysis === wizard?.plan);
  const refusal = failure === undefined ? undefined : inFormWords(failure, caller, problem);

  return (
    <div className="stack">
      <p role="status">
        <strong>
          {NAMESPACE}.{id}
        </strong>{" "}
        in {address}
      </p>
      {refusal && (
        <Notice intent="error">
          {refusal.message}
          <ToCell cell={refusal.cell} />
        </Notice>
      )}
      {differs && (
        <Notice intent="warning">
          The sheet shows another result. It may need recalculating, or Excel has passed blank cells as zeros.
        </Notice>
      )}
      {!refusal && (
        <TaskGroup>
          {wizard?.period && !history?.unit && (
            <Field label="The formula's rates are per">
              <Choice
                value={period}
                options={[["period", "period (not said)"], ...TIME_UNITS.map((unit) => [unit, unit] as const)]}
                choose={(unit) => setPeriod(unit as Period)}
              />
            </Field>
          )}
          {problem.items && main && (
            <ListSection
              plan={main}
              extras={NO_EXTRAS}
              problem={problem}
              items={problem.items}
              withoutTotals
              choose={choose}
            />
          )}
          {item && (
            <>
              <NameChoice label="Item to explain" names={names} chosen={position - 1} choose={(at) => choose(at + 1)} />
              <AnalysisSection analysis={item} problem={problem} view={main ? ItemView : OnlyItemView} />
            </>
          )}
          {[...analyses, ...(plan ? [plan] : [])].map((analysis) => (
            <section key={analysis.name} className="stack">
              <h2>{analysis.title}</h2>
              <AnalysisSection
                analysis={analysis}
                problem={problem}
                plan={analysis === comparedWith ? undefined : comparedWith}
              />
            </section>
          ))}
          {main && (!item || wizard?.whatIf) && <WhatIf wizard={wizard} analysis={main} problem={problem} />}
        </TaskGroup>
      )}
      <section className="stack tight">
        <h2>The formula's inputs</h2>
        <dl className="figures">
          {Object.entries(args).map(([name, { cells }]) => (
            <div key={name}>
              <dt>{problem.inputs[inputFor(caller, name) ?? name]?.label}</dt>
              <dd>{describe(cells)}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}

function WhatIf({
  wizard,
  analysis,
  problem,
}: {
  wizard?: Wizard;
  analysis: Analysis;
  problem: Problem;
}): ReactElement {
  const [choice, setChoice] = useState<WhatIfChoice>(wizard ? {} : { figure: PLAIN[analysis.call]?.figure });
  const setup = useMemo(
    () => whatIfSetup({ plan: analysis, whatIf: wizard?.whatIf }, choice, problem),
    [wizard, analysis, choice, problem],
  );
  return <WhatIfSection setup={setup} choose={setChoice} />;
}

function describe(cells: Grid): string {
  if (cells.length * cells[0].length > 1) return `${cells.length.toLocaleString("en-US")} × ${cells[0].length} cells`;
  return shorten(showValue(cells[0][0], NUMBER)) || "blank";
}
