import type { ReactElement, ReactNode } from "react";
import { counted } from "../../../functions/cells";
import type { Answer, Row } from "../../engine/description";
import { COUNT, MONEY, showValue, UNITS } from "../../engine/measures";
import { ItemMessages } from "../../engine/review/item-messages";
import { Notes, sentencesIn } from "../../engine/review/notes";
import { DataTable } from "../../ui/data-table";
import { Notice } from "../../ui/notice";
import { plan } from "./answers";
import { FillRates } from "./fill-rates";
import { OrderList } from "./order-list";
import "./ordering.css";

const sizeOf = (total: Row) => Number(total.order_value || total.order_qty);

/** The Review of an order plan: the decision, the list, the totals by supplier, and the choice of a fill rate. */
export function OrdersView({ answer, figures }: { answer: Answer; figures: ReactNode }): ReactElement {
  const { failures, notes } = answer;
  const subtotals = answer.subtotals.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const hasValues = answer.has("total_order_value");
  return (
    <div className="stack">
      <div className="stack sentences decision" role="status">
        {plan.sentences(answer).map((sentence, index) => sentence && <p key={index}>{sentence}</p>)}
      </div>
      {failures.length > 0 && (
        <Notice intent="warning">
          {counted(failures.length, "item")} cannot be planned, and will not count in the totals.
          <ItemMessages messages={failures} />
        </Notice>
      )}
      <Notes intent="info" sentences={sentencesIn(notes)} />
      <OrderList answer={answer} />
      <section className="stack tight">
        <h2>In all</h2>
        {figures}
      </section>
      {subtotals.length > 0 && (
        <section className="stack tight">
          <h2>By supplier</h2>
          <DataTable
            label="Orders by supplier"
            headers={["Supplier", "Items", "Units", ...(hasValues ? ["Value"] : [])]}
            rowCount={subtotals.length}
            row={(row) => {
              const { supplier, count, order_qty: units, order_value: value } = subtotals[row];
              return [
                String(supplier),
                showValue(count, COUNT),
                showValue(units, UNITS),
                ...(hasValues ? [showValue(value, MONEY)] : []),
              ];
            }}
          />
        </section>
      )}
      <FillRates answer={answer} />
    </div>
  );
}
