import fc from "fast-check";
import { HUB_COST, HUB_MINMAX, HUB_PENALTY } from "../../../functions";
import { column, expectClose, records } from "../../support/cells";
import { between, hubs, leastOfConvex, orZero, upTo } from "./support";

const BASE = [4000, 20, 720, 10, 5, 80, 240, 80, 10];
const POLICY = "dispatch_qty,reorder_point,dispatches_per_batch";

/** The cost by summing over the levels of a cycle, with none of the product's formulas. */
function summedCost([demand, dispatch, setup, h, hp, min, max, under, over], qty, low, k) {
  const corners = [low, ...[0, min, max].filter((x) => x > low && x < low + qty), low + qty];
  const rate = (x) => h * Math.max(x, 0) + under * Math.max(min - x, 0) + over * Math.max(x - max, 0);
  const area = corners.slice(1).reduce((sum, x, i) => sum + (x - corners[i]) * rate((x + corners[i]) / 2), 0);
  return ((setup / k + dispatch) * demand + area) / qty + (hp * (k - 1) * qty) / 2;
}

const bestAt = (hub, qty, k) => leastOfConvex((low) => summedCost(hub, qty, low, k), -qty, hub[6]);

describe("HUB_MINMAX", () => {
  test("beats the first row of the paper's Table 1", () => {
    const [[cost, qty, shortfall, k]] = HUB_MINMAX(
      4000,
      20,
      720,
      10,
      5,
      80,
      160,
      10,
      10,
      "total_cost,dispatch_qty,shortfall,dispatches_per_batch",
    );
    expect([cost, qty, shortfall, k]).toEqual([6066.3, 364.0, 242.7, 3].map((value) => expect.closeTo(value, 1)));
  });

  test("costs what a brute-force search finds", () =>
    fc.assert(
      fc.property(hubs, (hub) => {
        const [[cost, k]] = HUB_MINMAX(...hub, "total_cost,dispatches_per_batch");
        const tried = [...new Set([...upTo(6), Math.max(1, k - 1), k, k + 1, 2 * k])];
        const least = (n) => leastOfConvex((log) => bestAt(hub, Math.exp(log), n), -2, 12);
        expectClose(cost, Math.min(...tried.map(least)), 1e-7);
      }),
      { numRuns: 60 },
    ));

  test("with packs, is the best of every number of packs and dispatches", () =>
    fc.assert(
      fc.property(hubs, between(10, 600), (hub, pack) => {
        const [[cost, qty]] = HUB_MINMAX(...hub, "total_cost,dispatch_qty", null, pack);
        const packs = upTo(Math.round((3 * qty) / pack) + 10).map((count) => count * pack);
        const batching = (size, k) => (hub[2] * hub[0]) / (k * size) + (hub[4] * (k - 1) * size) / 2;
        const least = (size) =>
          bestAt(hub, size, 1) - batching(size, 1) + Math.min(...upTo(700).map((k) => batching(size, k)));
        expectClose(cost, Math.min(...packs.map(least)), 1e-7);
        expectClose(qty / pack, Math.round(qty / pack));
      }),
      { numRuns: 100 },
    ));

  test("gives a plan that HUB_COST prices the same, whose parts add up, and near which nothing is cheaper", () =>
    fc.assert(
      fc.property(hubs, orZero(between(0.001, 0.1)), (hub, lead) => {
        const [best] = records(HUB_MINMAX(...hub, "all", lead));
        const { dispatch_qty: qty, reorder_point: point, dispatches_per_batch: k, total_cost: total } = best;
        const priced = (...policy) => HUB_COST(...policy, ...hub, "total_cost", lead)[0][0];
        expectClose(priced(qty, point, k), total);
        const parts = Object.keys(best).filter((name) => name.endsWith("_cost") && name !== "total_cost");
        expectClose(
          parts.reduce((sum, name) => sum + best[name], 0),
          total,
        );
        for (const a of [-1, 0, 1])
          for (const b of [-1, 0, 1])
            for (const c of [k > 1 ? -1 : 0, 0, 1])
              expect(priced(qty * (1 + a / 100), point + (b * qty) / 100, k + c)).toBeGreaterThan(total * (1 - 1e-9));
      }),
    ));

  test("only rescales with the time unit and the currency", () =>
    fc.assert(
      fc.property(hubs, between(1e-3, 1e3), between(1e-3, 1e3), (hub, time, money) => {
        const factors = [time, money, money, time * money, time * money, 1, 1, time * money, time * money];
        const fields = "total_cost,dispatch_qty,dispatches_per_batch";
        const [plain] = HUB_MINMAX(...hub, fields);
        const [scaled] = HUB_MINMAX(...hub.map((value, at) => value * factors[at]), fields);
        [time * money, 1, 1].forEach((factor, at) => expectClose(scaled[at], plain[at] * factor));
      }),
    ));

  test("of two policies that tie, returns the one with fewer dispatches", () => {
    // One pack of 100 at a time: k = 1 and k = 2 both cost 1,000 in setups and stock at the supplier.
    expect(HUB_MINMAX(1000, 0, 100, 100, 10, 0, 0, 1e4, 0, "dispatch_qty,dispatches_per_batch", 0, 100)).toEqual([
      [100, 1],
    ]);
  });

  test("with packs, finishes where the number of dispatches hardly matters", () => {
    const hub = [4000, 0.9772, 0, 10, 1e-12, 80, 1e12, 80, 10];
    expect(HUB_MINMAX(...hub, "dispatch_qty,dispatches_per_batch", 0, 7)).toEqual([[28, 1]]);
  });

  test("notes a hub that never reaches its minimum, and a lead time in the wrong unit", () => {
    expect(HUB_MINMAX(4000, 20, 720, 10, 5, 800, 1600, 4, 10, "notes")[0][0]).toMatch(/never rises above/);
    expect(HUB_MINMAX(...BASE, "notes", 14)[0][0]).toMatch(/same time unit/);
    expect(HUB_MINMAX(...BASE, "notes", 14 / 365)).toEqual([[""]]);
  });

  test.each([
    [{ 7: 0 }, /^underPenalty is 0/],
    [{ 4: 0 }, /^supplierHolding is 0/],
    [{ 3: 0, 8: 0 }, /^hubHolding is 0/],
    [{ 1: 0 }, /^dispatchCost is 0/],
    [{ 1: 0, 2: 0 }, /^dispatchCost is 0/],
    [{ 6: 40 }, "maxLevel is 40, but must be at least minLevel (80)."],
  ])("refuses %j, which has no best policy", (changes, message) => {
    expect(() => HUB_MINMAX(...Object.assign([...BASE], changes))).toThrow(message);
  });

  test.each([[{ 1: 0, 4: 15 }], [{ 3: 0 }], [{ 7: 10 }], [{ 2: 0, 4: 0 }]])("solves the corner %j", (changes) => {
    const hub = Object.assign([...BASE], changes);
    const least = (k) => leastOfConvex((log) => bestAt(hub, Math.exp(log), k), -2, 12);
    expectClose(HUB_MINMAX(...hub, "total_cost")[0][0], Math.min(...upTo(12).map(least)), 1e-7);
  });
});

describe("HUB_COST", () => {
  test("prices any policy, inside the band or not", () =>
    fc.assert(
      fc.property(hubs, between(1, 2000), fc.integer({ min: -2500, max: 1500 }), (hub, qty, point) => {
        expectClose(HUB_COST(qty, point, 3, ...hub, "total_cost")[0][0], summedCost(hub, qty, point, 3));
      }),
    ));

  test("takes the reorder point that HUB_MINMAX reports", () => {
    const [policy] = HUB_MINMAX(...BASE, POLICY, 0.05);
    expectClose(HUB_COST(...policy, ...BASE, "shortfall", 0.05)[0][0], HUB_MINMAX(...BASE, "shortfall")[0][0]);
  });
});

describe("HUB_PENALTY", () => {
  const sharesAt = (hub, penalties) => HUB_MINMAX(...hub.with(7, column(...penalties)), "share_below_min").flat();

  test("meets the target, and no lower penalty does", () =>
    fc.assert(
      fc.property(hubs, between(0.01, 0.99), (hub, target) => {
        const [[penalty, share]] = HUB_PENALTY(target, ...hub.toSpliced(7, 1), "under_penalty,share_below_min");
        expect(share).toBeLessThanOrEqual(target);
        expect(sharesAt(hub, [penalty])).toEqual([share]);
        const lower = upTo(300).map((step) => penalty * (1 - 1e-7) * Math.exp(-(((step - 1) / 130) ** 2)));
        expect(Math.min(...sharesAt(hub, lower))).toBeGreaterThan(target);
      }),
      { numRuns: 150 },
    ));

  test("finds the least penalty where a higher one fails again, and notes a jump past the target", () => {
    const hub = [4000, 20, 720, 10, 5, 40, 1000, 0, 10];
    const penalties = upTo(3000).map((step) => 10 + step / 100);
    const shares = sharesAt(hub, penalties);
    const rise = shares.findIndex((share, at) => share < shares[at + 1]);
    const target = (shares[rise] + shares[rise + 1]) / 2;
    const [[least]] = HUB_PENALTY(target, ...hub.toSpliced(7, 1), "under_penalty");
    expect(least).toBeCloseTo(penalties[shares.findIndex((share) => share <= target)], 1);
    expect(least).toBeLessThan(penalties[rise]);

    const narrow = [4000, 20, 720, 10, 5, 160, 200, 0, 30];
    const falling = sharesAt(
      narrow,
      penalties.map((penalty) => 3 * penalty),
    );
    const drop = falling.findIndex((share, at) => share - falling[at + 1] > 0.005);
    const inside = (falling[drop] + falling[drop + 1]) / 2;
    expect(HUB_PENALTY(inside, ...narrow.toSpliced(7, 1), "notes")[0][0]).toMatch(/overshoots the target/);
  });

  test.each([0, 1, 5])("refuses a target of %d", (target) => {
    expect(() => HUB_PENALTY(target, ...BASE.toSpliced(7, 1))).toThrow(/targetShareBelowMin .* above 0 and below 1/);
  });
});
