import { HUB_COST, HUB_MINMAX, HUB_PENALTY } from "../../functions";
import { records } from "../support/cells";

const HUB = [4000, 20, 720, 10, 5, 80, 240, 80, 12];

test("every field has the value worked out by hand", () => {
  // The level runs from 300 down to −100, ten times a year.
  const expected = {
    dispatch_qty: 400,
    reorder_point: 100,
    dispatches_per_batch: 3,
    production_qty: 1200,
    shortfall: 180,
    total_cost: 2400 + 200 + 1125 + 2000 + 3240 + 54,
    setup_cost: 2400,
    dispatch_cost: 200,
    hub_holding_cost: 1125,
    supplier_holding_cost: 2000,
    under_penalty_cost: 3240,
    over_penalty_cost: 54,
    share_below_min: 0.45,
    share_above_max: 0.15,
    share_backordered: 0.25,
    dispatch_interval: 0.1,
    lowest_level: -100,
    highest_level: 300,
    fill_rate: 0.75,
    average_stock: 112.5,
  };
  expect(records(HUB_COST(400, 100, 3, ...HUB, "all", 0.05, 1e-4))[0]).toEqual({
    ...Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, expect.closeTo(value, 6)])),
    notes: "The hub is out of stock 25% of the time.",
  });
});

test("the fill rate and average stock are there by name, and join a report only with a newer argument", () => {
  expect(HUB_COST(400, 100, 3, ...HUB, "fill_rate,average_stock", 0.05)).toEqual([[0.75, 112.5]]);
  expect(HUB_MINMAX(...HUB, "all", 0.05, 10)[0]).not.toContain("Fill rate");
  expect(HUB_MINMAX(...HUB, null, 0.05, null, 100)[0]).toContain("Fill rate");
  expect(HUB_MINMAX(...HUB, "all", 0.05, null, null, 0.01)[0]).toContain("Average stock");
});

test("a lead time moves the reorder point of HUB_PENALTY by the demand over it, and not the penalty", () => {
  const at = (lead) => HUB_PENALTY(0.1, ...HUB.toSpliced(7, 1), "under_penalty,reorder_point", lead)[0];
  const [penalty, point] = at(0);
  expect(at(0.05)).toEqual([penalty, expect.closeTo(point + 200, 8)]);
});
