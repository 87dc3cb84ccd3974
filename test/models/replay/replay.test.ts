import { MPC_REPLAY, REPLAY } from "../../../functions";
import { column, expectClose, records } from "../../support/cells";
import { seededRandom } from "../../support/random";

const random = seededRandom(12);
const lumpySales = (periods) => Array.from({ length: periods }, () => (random() < 0.25 ? 0 : 60 * random() ** 2));

/** The policy run in small steps of time, with a list of the orders on their way. */
function onTimeGrid(sales, point, qty, leadTime, min, max, steps = 4000) {
  const due = [];
  const sums = Array(8).fill(0);
  let [level, position, arrived] = [point + qty, point + qty, 0];
  const total = sales.reduce((sum, sold) => sum + sold);
  for (let step = 0; step < sales.length * steps; step++) {
    const wanted = sales[Math.floor(step / steps)] / steps;
    level -= wanted;
    for (position -= wanted; position <= point; position += qty) due.push(step + leadTime * steps);
    for (; due[arrived] <= step; arrived++) level += qty;
    sums[0] += level > 0 ? wanted / total : 0;
    const now = [level < 0, level < min, level > max, level, -level, min - level, level - max];
    for (let at = 0; at < 7; at++) sums[at + 1] += Math.max(Number(now[at]), 0) / (sales.length * steps);
  }
  return [...sums, due.length];
}

describe("REPLAY", () => {
  const FIELDS =
    "fill_rate,share_backordered,share_below_min,share_above_max," +
    "average_stock,average_backorders,average_below_min,average_above_max,orders";

  test.each([
    [20, 45, 0],
    [12, 30, 0.75],
    [40, 7, 2.25],
    [25, 0.9, 1.5],
    [-8, 50, 1],
    [-30, 20, 0.5],
    [60, 25, 40],
  ])("agrees with a fine time grid for r %f, Q %f and lead time %f", (point, qty, leadTime) => {
    const sales = lumpySales(12);
    const [exact] = REPLAY([sales], point, qty, leadTime, FIELDS, 9, 22);
    onTimeGrid(sales, point, qty, leadTime, 9, 22).forEach((value, at) =>
      expect(Math.abs(exact[at] - value)).toBeLessThan(at < 4 ? 1e-3 : 0.01),
    );
  });

  test("gives the textbook sawtooth on steady demand", () => {
    const [row] = REPLAY([Array(8).fill(10)], 0, 20, 0, "average_stock,share_below_min,orders,stock", 5);
    expect(row).toEqual([10, 0.25, 4, 10, 20, 10, 20, 10, 20, 10, 20]);
  });

  test.each([1e-6, 1e-12, 1e-30])("an order quantity of %f replaces each unit as it sells", (qty) => {
    // The level is 15 less the last period's demand: 15 to 5, 5 to −15, −15 to 15.
    const [[stock, backordered, orders]] = REPLAY([[10, 30, 0]], 15, qty, 1, "average_stock,share_backordered,orders");
    expectClose(stock, (10 + 0.625 + 3.75) / 3, 1e-6);
    expectClose(backordered, (0.75 + 0.5) / 3, 1e-6);
    expectClose(orders, 40 / qty, 1e-6);
  });

  test("a level that rests on a limit is not past it, whatever the rounding", () => {
    const fields = "share_backordered,share_below_min,fill_rate";
    expect(REPLAY([[0.1, 0.2, 0, 0]], -0.7, 1, 1, fields)).toEqual([[0, 0, 1]]);
    expect(REPLAY([[0.7, 0.1, 0]], 0, 0.8, 0, "orders")).toEqual([[1]]);
  });

  test("a period out of stock has the item's mean demand", () => {
    const [[stock, notes]] = REPLAY([[10, "n/a", 30, 20]], 15, 25, 1, "average_stock,notes");
    expect(stock).toBe(REPLAY([[10, 20, 30, 20]], 15, 25, 1, "average_stock")[0][0]);
    expect(notes).toMatch(/1 period out of stock has the item's mean demand/);
  });

  test("takes a policy for each item, and a bad one spoils only its row", () => {
    const history = [
      ["Item", "Jan", "Feb", "Mar"],
      ["Nut", 5, 5, 5],
      ["Bolt", 0, 0, 0],
      ["Pin", 1, 2, 3],
    ];
    const [nut, bolt, pin] = records(REPLAY(history, 5, column(5, 5, -1), 1));
    expect(nut).toMatchObject({ item: "Nut", fill_rate: 1, orders: 3, share_above_max: "", notes: "" });
    expect(bolt).toMatchObject({ fill_rate: "", average_stock: 10, notes: "The item has no sales." });
    expect(pin.notes).toBe("orderQty is -1, but must be above 0.");
  });

  test("refuses a maximum below the minimum, and warns of a lead time longer than the history", () => {
    expect(() => REPLAY([[1, 2]], 1, 1, 1, null, 5, 4)).toThrow("maxLevel is 4, but must be at least minLevel (5).");
    expect(REPLAY([[1, 2]], 1, 1, 14, "notes")[0][0]).toMatch(/No order arrives/);
  });
});

describe("MPC_REPLAY", () => {
  test.each([0, 1, 3])("agrees with a ledger of orders for a lead time of %i", (lead) => {
    const sales = lumpySales(60);
    const [commitment, upTo] = [9, 25 + 15 * lead];
    const pipeline = Array(lead).fill(0);
    let [level, served, met, surplus, held, indirect] = [upTo, 0, 0, 0, 0, 0];
    const stock = sales.map((wanted, period) => {
      const committed = period > 0 ? commitment : 0;
      const position = pipeline.reduce((sum, order) => sum + order, level + committed);
      pipeline.push(committed + Math.max(upTo - position, 0));
      indirect += Math.max(upTo - position, 0);
      surplus += Math.max(position - upTo, 0);
      level += pipeline.shift();
      met += Math.min(wanted, Math.max(level, 0));
      level -= wanted;
      served += Number(level >= 0);
      held += Math.max(level, 0);
      return level;
    });
    const total = sales.reduce((sum, sold) => sum + sold);
    const fields = "service_level,fill_rate,surplus,average_stock,indirect_qty,stock";
    const [row] = MPC_REPLAY([sales], commitment, upTo, fields, lead);
    [served / 60, met / total, surplus / 60, held / 60, indirect / 60, ...stock].forEach((value, at) =>
      expect(row[at]).toBeCloseTo(value, 9),
    );
  });

  test("warns of a commitment above mean demand", () => {
    expect(MPC_REPLAY([[4, 6]], 8, 10, "notes")[0][0]).toMatch(/above mean demand \(5\)/);
  });
});
