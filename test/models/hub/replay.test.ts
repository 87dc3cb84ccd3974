// The promise of a hub plan, against what it does on weekly sales. The real sales are public data that the project may
// not hold, and are read from demand/ in SUPPLY_DATA if they are there.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { HUB_MINMAX, REPLAY } from "../../../functions";
import { column } from "../../support/cells";
import { sampler, seededRandom } from "../../support/random";

const SHOP = join(process.env.SUPPLY_DATA ?? "data", "demand", "shop-weekly.csv");

function madeUpSales() {
  const random = seededRandom(3);
  return Array.from({ length: 200 }, () => {
    const mean = 2 * 20 ** random();
    return Array.from({ length: 52 }, sampler(`gamma(${mean},${2 * Math.sqrt(mean)})`, random));
  });
}

function shopSales() {
  const [, ...lines] = readFileSync(SHOP, "utf8").trim().split("\n");
  return lines.map((line) => line.split(",").slice(3).map(Number));
}

const average = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** By how much the mean share of time below the minimum exceeds the promise, with levels of 2 and 8 weeks' sales. */
function shortOfPromise(sales, leadTime, allowsForSpread) {
  const means = sales.map(average);
  const sds = sales.map((weeks, i) => Math.sqrt(weeks.reduce((sum, x) => sum + (x - means[i]) ** 2, 0) / 51));
  const [demand, min, max] = [1, 2, 8].map((weeks) => column(...means.map((mean) => weeks * mean)));
  const [fields, demandSd] = ["reorder_point,dispatch_qty,share_below_min", allowsForSpread ? column(...sds) : 0];
  const plans = HUB_MINMAX(demand, 2, 10, 0.05, 0.03, min, max, 1, 0.05, fields, leadTime, null, demandSd);
  const [point, qty, promised] = [0, 1, 2].map((at) => plans.map((plan) => [plan[at]]));
  return average(REPLAY(sales, point, qty, leadTime, "share_below_min", min, max).flat()) - average(promised.flat());
}

const histories = { "made-up sales": madeUpSales, ...(existsSync(SHOP) && { "a shop's sales": shopSales }) };

describe.each(Object.entries(histories))("on %s", (_title, read) => {
  const sales = read();

  test.each([1, 2, 4])(
    "with a lead time of %d weeks, time below the minimum is within 1.5 points of the promise",
    (weeks) => expect(Math.abs(shortOfPromise(sales, weeks, true))).toBeLessThan(0.015),
  );

  test("a plan for steady demand misses its promise by more", () => {
    expect(shortOfPromise(sales, 4, false)).toBeGreaterThan(0.025);
  });
});
