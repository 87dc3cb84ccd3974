import { useCallback, useMemo, type ReactElement } from "react";
import { counted } from "../../../functions/cells";
import { DataTable } from "../../ui/data-table";
import { NameChoice } from "../../ui/name-choice";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import { isFailure, type Value } from "../terms/term";
import { solveList, type SolvedList } from "../answer/item-list";
import { keyFirst } from "../answer/outline";
import type { Analysis } from "../description";
import { sayValue, showValue, TEXT, unitOf, withUnit } from "../measures";
import type { ItemList, Problem } from "../problem/problem";
import { listed } from "../shared-parts";
import type { Period } from "../time";
import { ItemMessages } from "./item-messages";

interface Props {
  plan: Analysis;
  extras: readonly Analysis[];
  problem: Problem;
  items: ItemList;
  /** The rows of a formula may be a what-if, whose sum means nothing. */
  withoutTotals?: boolean;
  choose(position: number): void;
}

const nameAt = (names: readonly Value[], position: number) =>
  showValue(names[position - 1] ?? "", TEXT) || `Item ${position}`;

/** The whole item list in brief, and the choice of the item that the rest of the Review explains. */
export function ListSection({ plan, extras, problem, items, withoutTotals, choose }: Props): ReactElement {
  const work = useCallback(
    (signal: AbortSignal) => solveList(plan, extras, problem, items, preview(signal)),
    [plan, extras, problem, items],
  );
  const task = useTask(work);
  const list = task.latest;
  return (
    <div className="stack" data-analysis="Totals">
      <TaskStatus task={task} doing={`Planning ${counted(items.count, "item")}`} />
      {list && <Summary list={withoutTotals ? { ...list, totals: [] } : list} period={problem.period} />}
      {list && <ItemChoice list={{ ...list, items }} choose={choose} />}
    </div>
  );
}

function Summary({ list, period }: { list: SolvedList; period: Period }): ReactElement {
  const { names, columns, totals, failures, planned } = list;
  const [ofPlan, others] = [list.spills.slice(-1), list.spills.slice(0, -1)].map((some) =>
    some.flatMap((spill) => spill.figures),
  );
  const figures = keyFirst([...ofPlan.slice(0, -1), ...others, ...ofPlan.slice(-1)]);
  const failed = new Set([...failures.map(({ item }) => item), ...list.unsold]);
  const notes = (columns.get(figures[figures.length - 1]) ?? []).flatMap((note, row) =>
    note && !failed.has(row + 1) ? { item: row + 1, message: String(note) } : [],
  );
  const firstOf = (some: SolvedList["failures"]) => (
    <ItemMessages messages={some.map(({ item, ...rest }) => ({ name: nameAt(names, item), ...rest }))} />
  );
  // A note that many items share is said once.
  const noted = new Map<string, string[]>();
  for (const { item, message } of notes) {
    if (!noted.has(message)) noted.set(message, []);
    noted.get(message)?.push(nameAt(names, item));
  }
  const cell = (value: Value, column: number) =>
    isFailure(value) ? "Error" : showValue(value, figures[column].measure);
  return (
    <>
      <h2>{counted(planned, "item")} planned</h2>
      {list.sentences.length > 0 && (
        <div className="stack sentences">
          {list.sentences.map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </div>
      )}
      {failures.length > 0 && (
        <Notice intent={planned > 0 ? "warning" : "error"}>
          {counted(failures.length, "item")} cannot be planned
          {totals.length > 0 && ", and will not count in the totals"}.{firstOf(failures)}
        </Notice>
      )}
      {notes.length > 0 && (
        <Notice intent="info">
          {counted(notes.length, "item")} with a note:
          <ItemMessages messages={[...noted].map(([message, some]) => ({ name: listed(some, "items"), message }))} />
        </Notice>
      )}
      <dl className="figures">
        {totals.map(({ figure, total }) => (
          <div key={figure.label}>
            <dt>{figure.label}, all items</dt>
            <dd>
              <data value={total}>{sayValue(total, figure.measure, period)}</data>
            </dd>
          </div>
        ))}
      </dl>
      <DataTable
        label="Plan for every item"
        headers={["Item", ...figures.map(({ label, measure }) => withUnit(label, unitOf(measure, period)))]}
        rowCount={names.length}
        firstRows={5}
        row={(row) => [
          showValue(names[row], TEXT),
          ...figures.map((figure, column) => cell(columns.get(figure)?.[row] ?? "", column)),
        ]}
        isText={(column) => figures[column - 1].measure.format === "text"}
      />
    </>
  );
}

function ItemChoice({ list, choose }: { list: SolvedList } & Pick<Props, "choose">): ReactElement {
  const names = useMemo(() => list.names.map((_, at) => nameAt(list.names, at + 1)), [list.names]);
  return (
    <NameChoice
      label="Item to explain"
      names={names}
      chosen={list.items.position - 1}
      choose={(at) => choose(at + 1)}
    />
  );
}
