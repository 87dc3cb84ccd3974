import { Button, Input } from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons/svg/search";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import type { Answer, Row } from "../../engine/description";
import { COUNT, MONEY, SHARE, showValue, TEXT, UNITS, UNITS_PER_PERIOD, WHOLE_UNITS } from "../../engine/measures";
import { preview } from "../../engine/terms/preview";
import { ChartView } from "../../ui/charts/chart-view";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { salesChart } from "./charts";
import { reasonsFor, RUNS_OUT, sayTime, termsOf } from "./item";

const [FIRST_ROWS, MORE_ROWS] = [6, 25];

/** By ORDER_PLAN's word, most urgent first. */
const STATUSES: Record<string, { label: string; tone: string } | undefined> = {
  [RUNS_OUT]: { label: "Runs out", tone: "urgent" },
  order: { label: "Order", tone: "due" },
  enough: { label: "Enough", tone: "calm" },
  surplus: { label: "Surplus", tone: "idle" },
  dead: { label: "Dead", tone: "idle" },
};

const nameOf = (line: Row) => showValue(line.item, TEXT);

/** The items, most urgent first. Each opens to show its sales and forecast. */
export function OrderList({ answer }: { answer: Answer }): ReactElement {
  const [status, setStatus] = useState<string>();
  const [search, setSearch] = useState("");
  const [shown, setShown] = useState(FIRST_ROWS);
  const lines = useMemo(() => answer.lines.filter((line) => typeof line.order_qty === "number"), [answer]);
  const [opened, setOpened] = useState(lines[0] && nameOf(lines[0]));
  const counts = useMemo(
    () => Object.keys(STATUSES).map((word) => [word, lines.filter((line) => line.status === word).length] as const),
    [lines],
  );
  const matching = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const isFound = (line: Row) => `${nameOf(line)}\n${line.supplier ?? ""}`.toLowerCase().includes(wanted);
    return lines.filter((line) => (status === undefined || line.status === status) && isFound(line));
  }, [lines, status, search]);

  return (
    <div className="stack tight">
      <div className="statuses" role="group" aria-label="Show only">
        {counts.map(
          ([word, count]) =>
            (count > 0 || word === status) && (
              <button
                key={word}
                type="button"
                className={STATUSES[word]?.tone}
                aria-pressed={word === status}
                onClick={() => setStatus(word === status ? undefined : word)}
              >
                <strong>{showValue(count, COUNT)}</strong> {STATUSES[word]?.label}
              </button>
            ),
        )}
      </div>
      {lines.length > FIRST_ROWS && (
        <Input
          type="search"
          aria-label="Find an item or a supplier"
          placeholder="Find an item or a supplier"
          contentBefore={<SearchRegular />}
          value={search}
          onChange={(_, { value }) => setSearch(value)}
        />
      )}
      <ul className="orders" aria-label="Order list">
        {matching.slice(0, shown).map((line) => {
          const name = nameOf(line);
          const isOpen = name === opened;
          return (
            <li key={name} className={STATUSES[line.status as string]?.tone ?? "calm"}>
              <button type="button" aria-expanded={isOpen} onClick={() => setOpened(isOpen ? "" : name)}>
                <strong>{name}</strong>
                <strong className="amount">{line.order_qty ? `Order ${showValue(line.order_qty, UNITS)}` : ""}</strong>
                <span className="hint">{describe(answer, line)}</span>
                <span className="hint amount">{line.order_value ? showValue(line.order_value, MONEY) : ""}</span>
              </button>
              {isOpen && <Details answer={answer} line={line} />}
            </li>
          );
        })}
      </ul>
      <div className="row spread">
        <span className="hint" role="status">
          {matching.length === 0
            ? "No item matches."
            : `${showValue(Math.min(shown, matching.length), COUNT)} of ${showValue(matching.length, COUNT)}, most urgent first`}
        </span>
        {shown < matching.length && (
          <Button size="small" appearance="subtle" onClick={() => setShown(shown + MORE_ROWS)}>
            Show more
          </Button>
        )}
      </div>
    </div>
  );
}

/** "Runs out · lasts 4 days · Northway". */
function describe({ period }: Answer, { status, cover, supplier }: Row): string {
  const lasts = typeof cover === "number" && (cover > 0 ? `lasts ${sayTime(cover, period)}` : "no stock");
  return [STATUSES[status as string]?.label ?? "No sales", lasts, supplier].filter(Boolean).join(" · ");
}

function Details({ answer, line }: { answer: Answer; line: Row }): ReactElement {
  const draw = useCallback(
    (signal: AbortSignal) => salesChart(answer.askingWith(preview(signal)), answer.salesOf(line.item)),
    [answer, line],
  );
  const chart = useTask(draw);
  const terms = termsOf(answer, line);
  const leadTime = terms["Lead time"];
  const facts = [
    ["On hand", terms["On hand"], UNITS],
    ["On order", terms["On order"], UNITS],
    ["Lead time", typeof leadTime === "number" ? sayTime(leadTime, answer.period) : leadTime, TEXT],
    ["Demand meanwhile", line.forecast, UNITS_PER_PERIOD],
    ["Safety stock", line.safety_stock, WHOLE_UNITS],
    ["Its own fill rate", line.fill_rate, SHARE],
  ] as const;
  return (
    <div className="details stack tight">
      <p className="reasons">{reasonsFor(answer, line).filter(Boolean).join(" ")}</p>
      {!chart.latest && <TaskStatus task={chart} doing="Drawing" />}
      {chart.latest && <ChartView chart={chart.latest} isTitled={false} />}
      <dl className="figures">
        {facts.map(
          ([label, value, measure]) =>
            value !== undefined &&
            value !== "" && (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{answer.sayAs(value, measure)}</dd>
              </div>
            ),
        )}
      </dl>
      {line.notes && <p className="hint">{String(line.notes)}</p>}
    </div>
  );
}
