import { ORDER_PLAN, ORDER_REPLAY } from "../../functions";
import { historyOf, itemsOf, madeUpSales } from "../models/ordering/catalogues";
import { expectClose, records } from "../support/cells";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const leadOf = (row) => row % 4;
const costOf = (row) => 1 + (row % 7);
const COLUMNS = { "Lead time": leadOf, "Unit cost": costOf };

/** Plays a rule, which orders for all items at once, through the last periods. It shares no code with the product. */
function play(sales, periods, unmet, rule) {
  const from = sales[0].length - periods;
  const scoreFrom = from + Math.floor(periods / 3);
  const none = sales.map(() => 0);
  const onHand = rule(from, none, none);
  const due = sales.map(() => []);
  let [demanded, missed, held] = [0, 0, 0];
  for (let t = from; t < sales[0].length; t++) {
    due.forEach((queue, row) => (onHand[row] += queue.shift() ?? 0));
    rule(t, onHand, due.map(sum)).forEach((order, row) => {
      if (leadOf(row) === 0) onHand[row] += order;
      else due[row][leadOf(row) - 1] = order;
      const served = Math.min(sales[row][t], Math.max(onHand[row], 0));
      onHand[row] -= unmet === "lost" ? served : sales[row][t];
      if (t < scoreFrom) return;
      demanded += costOf(row) * sales[row][t];
      missed += costOf(row) * (sales[row][t] - served);
      held += costOf(row) * Math.max(onHand[row], 0);
    });
  }
  return { fillRate: 1 - missed / demanded, stock: held / (sales[0].length - scoreFrom) };
}

const totalOf = (report) => records(report).at(-1);

test.each([
  ["retail", "lost"],
  ["spares", "backorder"],
] as const)("a replay of %s with %s sales is ORDER_PLAN called period by period", (kind, unmet) => {
  const sales = madeUpSales(kind, 16, 70);
  const expected = play(sales, 9, unmet, (t, onHand, onOrder) => {
    const items = itemsOf(16, { ...COLUMNS, "On hand": (row) => onHand[row], "On order": (row) => onOrder[row] });
    return ORDER_PLAN(historyOf(sales.map((row) => row.slice(0, t))), items, "order_qty", 0.9, null, unmet).flat();
  });
  const total = totalOf(ORDER_REPLAY(historyOf(sales), itemsOf(16, COLUMNS), null, 0.9, 9, unmet));
  expectClose(total.overall_fill_rate, expected.fillRate);
  expectClose(total.average_stock_value, expected.stock);
});

test("today's Min and Max, and the textbook rule at the same fill rate, hold what a simulation of them does", () => {
  const sales = madeUpSales("steady", 20, 60);
  const items = itemsOf(20, { ...COLUMNS, Min: 15, Max: 40 });
  const total = totalOf(ORDER_REPLAY(historyOf(sales), items, null, 0.95, 18));
  const playEach = (order) =>
    play(sales, 18, "lost", (t, onHand, onOrder) => sales.map((_, row) => order(onHand[row] + onOrder[row], row, t)));

  const today = playEach((position) => (position <= 15 ? 40 - position : 0));
  expectClose(total.today_fill_rate, today.fillRate);
  expectClose(total.today_stock_value, today.stock);

  const textbook = (z) =>
    playEach((position, row, t) => {
      const last = sales[row].slice(t - 26, t);
      const mean = sum(last) / 26;
      const variance = sum(last.map((sold) => (sold - mean) ** 2)) / 25;
      return Math.max(0, Math.round(mean * (leadOf(row) + 1) + z * Math.sqrt(variance * (leadOf(row) + 1))) - position);
    });
  let z = 0;
  while (textbook(z).fillRate < total.overall_fill_rate) z += 0.01;
  expectClose(total.textbook_stock_value, textbook(z).stock, 0.02);
});

test("a replay never sees the future", () => {
  const sales = madeUpSales("retail", 45, 72);
  const items = itemsOf(45, { ...COLUMNS, "Lead time SD": 0.5, Review: (row) => [1, 0.5, 2][row % 3] });
  const stocks = (later) => {
    const changed = sales.map((row) => row.map((sold, t) => (t < 68 ? sold : later(sold))));
    return ORDER_REPLAY(historyOf(changed), items, "stock", 0.95, 8, null, 26);
  };
  const [before, after] = [(row) => row.slice(0, 4), (row) => row.slice(4)];
  const plain = stocks((sold) => sold);
  for (const later of [() => 0, (sold) => 500 * sold + 0.5, () => "n/a"]) {
    const changed = stocks(later);
    expect(changed.map(before)).toEqual(plain.map(before));
    expect(changed.map(after)).not.toEqual(plain.map(after));
  }
});

test.each([
  ["retail", 0.9, "lost"],
  ["steady", 0.98, "backorder"],
  ["spares", 0.95, "backorder"],
] as const)("%s demand gets about its fill rate of %d, on less stock than the textbook rule's", (kind, aim, unmet) => {
  const history = historyOf(madeUpSales(kind, 250, 122));
  const total = totalOf(ORDER_REPLAY(history, itemsOf(250, COLUMNS), null, aim, 21, unmet, 52));
  expect((1 - total.overall_fill_rate) / (1 - aim)).toBeGreaterThan(0.5);
  expect((1 - total.overall_fill_rate) / (1 - aim)).toBeLessThan(1.2);
  expect(total.average_stock_value).toBeLessThan(total.textbook_stock_value);
});

test("a bad row spoils only itself, and the notes say what is rough or assumed", () => {
  const history = historyOf(madeUpSales("steady", 3, 12));
  const items = itemsOf(3, { Min: 10, Max: (row) => [30, 5, ""][row] });
  const [good, bad, withoutMax, total] = records(ORDER_REPLAY(history, items));
  expect(good.fill_rate).toBeGreaterThan(0.5);
  expect(bad.notes).toBe('items, row "P2": Max is 5, but must be at least Min (10).');
  expect(withoutMax.notes).toContain("It has no Max, so today's rule orders up to its Min.");
  expect(total.notes).toContain("The replay is rough: it starts from 6 periods of history, and scores 4.");
  expect(() => ORDER_REPLAY(history, items, null, null, 12)).toThrow(
    "periods is 12, but must be below the history's length (12).",
  );
});
