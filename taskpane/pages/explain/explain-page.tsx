import { Field } from "@fluentui/react-components";
import { useCallback, useEffect, useMemo, useState, type ReactElement } from "react";
import { Choice } from "../../ui/choice";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { areaOf, onSelectionChange, readActiveFormula, resolveReferences, selectedAddress } from "../../excel";
import { calledIds, NAMESPACE } from "../../../workbook/formula/spelling";
import { preview } from "../../engine/terms/preview";
import type { Grid } from "../../engine/terms/term";
import { inFormWords } from "../../engine/answer/refusal";
import type { WhatIfChoice } from "../../engine/draft/draft";
import { NUMBER, shorten, showValue } from "../../engine/measures";
import { inputFor } from "../../engine/problem/resolve";
import { AnalysisSection } from "../../engine/review/analysis-section";
import { ListSection } from "../../engine/review/list-section";
import { WhatIfSection } from "../../engine/review/what-if-section";
import { TIME_UNITS, type Period } from "../../engine/time";
import { explain, problemOf, type Explanation } from "./explanation";
import { periodBeside } from "./period-beside";

/** The selection may be on its way elsewhere. */
const SETTLE_MS = 150;
const NO_EXTRAS = [] as const;

interface Found {
  readonly explanation: Explanation;
  readonly address: string;
  /** The sheet's row that is selected. */
  readonly row: number;
  readonly period: Period;
}

async function explainSelection(signal: AbortSignal): Promise<Found | undefined> {
  const cell = await readActiveFormula();
  if (!cell || calledIds(cell.formula).length === 0) return undefined;
  const row = areaOf(await selectedAddress()).row + 1;
  const read = (references: string[]) => resolveReferences(references, cell);
  const explanation = await explain(cell, read, preview(signal));
  return explanation && { explanation, row, address: `${cell.sheet}!${cell.cell}`, period: await periodBeside(cell) };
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

function Explained({ explanation, address, row, period: guessed }: Found): ReactElement {
  const { id, wizard, analyses, plan, failure, list, differs, args } = explanation;
  const [period, setPeriod] = useState(guessed);
  const [choice, setChoice] = useState<WhatIfChoice>({
    variable: wizard?.whatIf?.input,
    figure: wizard?.whatIf?.figure,
  });
  const [picked, setPicked] = useState<{ row: number; position: number }>();
  const selected = list ? Math.min(list.count, Math.max(1, row - list.firstRow + 1)) : 1;
  const position = picked?.row === row ? picked.position : selected;
  const choose = useCallback((next: number) => setPicked({ row, position: next }), [row]);
  const problem = useMemo(() => problemOf(explanation, period, position), [explanation, period, position]);
  const [main] = analyses;
  const setup = useMemo(
    () => ({ analysis: main, problem, choice, points: wizard?.whatIf?.points, quickRows: wizard?.whatIf?.quickRows }),
    [main, problem, choice, wizard],
  );
  const comparedWith = plan ?? analyses.find((analysis) => analysis === wizard?.plan);

  return (
    <div className="stack">
      <p role="status">
        <strong>
          {NAMESPACE}.{id}
        </strong>{" "}
        in {address}
      </p>
      {failure && <Notice intent="error">{inFormWords(failure, main, problem).message}</Notice>}
      {differs && (
        <Notice intent="warning">
          The sheet shows another result. It may need recalculating, or Excel has passed blank cells as zeros.
        </Notice>
      )}
      {!failure && wizard?.period && (
        <Field label="The formula's rates are per">
          <Choice
            value={period}
            options={[["period", "period (not said)"], ...TIME_UNITS.map((unit) => [unit, unit] as const)]}
            choose={(unit) => setPeriod(unit as Period)}
          />
        </Field>
      )}
      {!failure && problem.items && (
        <ListSection
          plan={main}
          extras={NO_EXTRAS}
          problem={problem}
          items={problem.items}
          withoutTotals
          choose={choose}
        />
      )}
      {!failure &&
        [...analyses, ...(plan ? [plan] : [])].map((analysis) => (
          <section key={analysis.name} className="stack">
            <h2>{analysis.title}</h2>
            <AnalysisSection
              analysis={analysis}
              problem={problem}
              plan={analysis === comparedWith ? undefined : comparedWith}
            />
          </section>
        ))}
      {!failure && <WhatIfSection setup={setup} choose={setChoice} />}
      <section className="stack tight">
        <h2>The formula's inputs</h2>
        <dl className="figures">
          {Object.entries(args).map(([name, cells]) => (
            <div key={name}>
              <dt>{problem.inputs[inputFor(main, name) ?? name]?.label}</dt>
              <dd>{describe(cells)}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}

function describe(cells: Grid): string {
  if (cells.length * cells[0].length > 1) return `${cells.length.toLocaleString("en-US")} × ${cells[0].length} cells`;
  return shorten(showValue(cells[0][0], NUMBER)) || "blank";
}
