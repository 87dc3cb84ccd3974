import fc from "fast-check";
import { HUB_COST, HUB_LIMITS, HUB_MINMAX, HUB_PENALTY } from "../../../functions";
import { GammaDemand } from "../../../src/shared/gamma-loss";
import { findRoot } from "../../../src/shared/numerics/roots";
import { minimize } from "../../../src/shared/numerics/minimize";
import { column, expectClose, records } from "../../support/cells";
import { between, hubs, orZero, upTo } from "./support";

const BASE = [4000, 20, 720, 10, 5, 80, 240, 80, 10];
const POLICY = "dispatch_qty,reorder_point,dispatches_per_batch";

/** A hub with its lead time and the two spreads, from nearly steady to very lumpy. */
const varyingHubs = fc
  .tuple(hubs, between(0.005, 0.3), between(0.002, 2), orZero(between(0.02, 1)))
  .map(([hub, lead, ratio, leadRatio]) => ({ hub, lead, sd: ratio * hub[0], leadSd: leadRatio * lead }));

const demandOf = ({ hub, lead, sd, leadSd }) => new GammaDemand(hub[0] * lead, sd ** 2 * lead + (hub[0] * leadSd) ** 2);

/** The least cost of setups, dispatches and the supplier's stock over every likely k. */
function leastSupplyCost([demand, dispatch, setup, , hp], qty) {
  const nearly = Math.floor(Math.sqrt((2 * setup * demand) / hp) / qty);
  const at = (k) => ((setup / k + dispatch) * demand) / qty + (hp * (k - 1) * qty) / 2;
  return Math.min(at(Math.max(1, nearly)), at(nearly + 1));
}

/** The least cost with a given Q, by a search that uses no derivative. */
function leastCost(terms, qty) {
  const [, , , h, , min, max, under, over] = terms.hub;
  const demand = demandOf(terms);
  const at = (low) =>
    h * demand.overCycle(low, qty).stock +
    under * demand.overCycle(low - min, qty).backorders +
    over * demand.overCycle(low - max, qty).stock;
  return leastSupplyCost(terms.hub, qty) + minimize(at, -demand.mean - qty, max + 20 * demand.variance ** 0.5).value;
}

const RATIOS = [0.999, 1.001, ...upTo(24).flatMap((step) => [1.006 ** (step * step), 1.006 ** -(step * step)])];

describe("HUB_MINMAX with spreads", () => {
  test("costs what a search finds at its quantity, and no other quantity is cheaper", () =>
    fc.assert(
      fc.property(varyingHubs, (terms) => {
        const { hub, lead, sd, leadSd } = terms;
        const [[cost, qty]] = HUB_MINMAX(...hub, "total_cost,dispatch_qty", lead, null, sd, leadSd);
        expectClose(cost, leastCost(terms, qty), 1e-8);
        expect(Math.min(...RATIOS.map((ratio) => leastCost(terms, ratio * qty)))).toBeGreaterThan(cost * (1 - 1e-9));
      }),
      { numRuns: 20 },
    ));

  test("with packs, is the best of every number of packs", () =>
    fc.assert(
      fc.property(varyingHubs, between(0.08, 3), (terms, size) => {
        const { hub, lead, sd, leadSd } = terms;
        const pack = size * HUB_MINMAX(...hub, "dispatch_qty", lead, null, sd, leadSd)[0][0];
        const [[cost]] = HUB_MINMAX(...hub, "total_cost", lead, pack, sd, leadSd);
        expectClose(cost, Math.min(...upTo(3 + 3 / size).map((packs) => leastCost(terms, packs * pack))), 1e-8);
      }),
      { numRuns: 20 },
    ));

  test("moves smoothly to the paper's policy as the spreads go to 0", () => {
    const fields = `total_cost,${POLICY}`;
    const [steady] = HUB_MINMAX(...BASE, fields, 0.04);
    for (const size of [1e-2, 1e-3, 1e-5, 1e-8, 1e-12, 1e-200]) {
      const [varying] = HUB_MINMAX(...BASE, fields, 0.04, null, 4000 * size, 0.04 * size);
      varying.forEach((value, at) => expectClose(value, steady[at], 4 * size + 1e-9));
      expect(varying[0]).toBeGreaterThan(steady[0] * (1 - 1e-12));
    }
  });

  test.each([
    ["a huge spread", BASE, 0.04, 4e7],
    ["a slow item", [0.01, 20, 720, 10, 5, 1, 3, 80, 10], 0.04, 0.1],
    ["a long lead time", BASE, 1e4, 300],
    ["free dispatches", BASE.with(1, 0), 0.04, 300],
    ["a hub that costs nothing below its maximum", BASE.with(3, 0), 0.04, 300],
  ])("finds the optimum for %s", (_title, hub, lead, sd) => {
    const [[cost, qty]] = HUB_MINMAX(...hub, "total_cost,dispatch_qty", lead, null, sd);
    const least = Math.min(...[1, ...RATIOS].map((ratio) => leastCost({ hub, lead, sd, leadSd: 0 }, ratio * qty)));
    expectClose(cost, least, 1e-7);
  });

  test("refuses a spread about a lead time of 0, and says when demandSd has no effect", () => {
    expect(() => HUB_MINMAX(...BASE, null, 0, null, 0, 0.01)).toThrow(
      "leadTime is 0, but must be above 0 when there is a leadTimeSd.",
    );
    expect(HUB_MINMAX(...BASE, "notes", 0, null, 100)[0][0]).toMatch(/demandSd changes nothing/);
  });

  test("notes lumpy demand, and is quiet about ordinary demand", () => {
    expect(HUB_MINMAX(...BASE, "notes", 0.04, null, 100)).toEqual([[""]]);
    expect(HUB_MINMAX(...BASE, "notes", 0.04, null, 800)[0][0]).toMatch(/lumpy is served less well/);
  });
});

test("HUB_PENALTY with spreads meets the target, and no lower penalty does", () =>
  fc.assert(
    fc.property(varyingHubs, between(0.01, 0.9), ({ hub, lead, sd, leadSd }, target) => {
      const [[penalty]] = HUB_PENALTY(target, ...hub.toSpliced(7, 1), "under_penalty", lead, sd, leadSd);
      const lower = upTo(40).map((step) => penalty * (1 - 1e-6) * Math.exp(-(((step - 1) / 30) ** 2)));
      const tried = hub.with(7, column(penalty, ...lower));
      const [share, ...others] = HUB_MINMAX(...tried, "share_below_min", lead, null, sd, leadSd).flat();
      expect(share).toBeLessThanOrEqual(target);
      expect(Math.min(...others)).toBeGreaterThan(target);
    }),
    { numRuns: 25 },
  ));

describe("HUB_LIMITS", () => {
  const limitsOf = ({ hub, lead, sd, leadSd }, fillRate, pack?) =>
    records(HUB_LIMITS(fillRate, hub[0], sd, lead, ...hub.slice(1, 5), "all", leadSd, pack))[0];
  const fillRates = between(0.001, 0.5).map((short) => 1 - short);

  function costAt(terms, fillRate, qty) {
    const demand = demandOf(terms);
    const reach = 50 * demand.variance ** 0.5;
    const low = findRoot((safety) => demand.overCycle(safety, qty).stockedShare - fillRate, -demand.mean - qty, reach);
    return leastSupplyCost(terms.hub, qty) + terms.hub[3] * demand.overCycle(low, qty).stock;
  }

  test("is the cheapest policy with the fill rate, in packs too", () =>
    fc.assert(
      fc.property(varyingHubs, fillRates, between(0.08, 3), (terms, fillRate, size) => {
        const { total_cost: cost, dispatch_qty: qty, fill_rate: reached } = limitsOf(terms, fillRate);
        expectClose(reached, fillRate);
        expectClose(cost, Math.min(...[1, ...RATIOS].map((ratio) => costAt(terms, fillRate, ratio * qty))), 1e-8);
        const packed = upTo(3 + 3 / size).map((packs) => costAt(terms, fillRate, packs * size * qty));
        expectClose(limitsOf(terms, fillRate, size * qty).total_cost, Math.min(...packed), 1e-8);
      }),
      { numRuns: 25 },
    ));

  test("gives levels that are percentiles, and a penalty under which no other reorder point is cheaper", () =>
    fc.assert(
      fc.property(varyingHubs, fillRates, (terms, fillRate) => {
        const plan = limitsOf(terms, fillRate);
        const { dispatch_qty: qty, reorder_point: point } = plan;
        const agreed = [...terms.hub.slice(0, 5), plan.min_level, plan.max_level, plan.under_penalty, 0];
        const points = column(point, point - qty / 1000, point + qty / 1000);
        const spreads = [terms.lead, terms.sd, terms.leadSd];
        const [chosen, ...others] = records(
          HUB_COST(qty, points, plan.dispatches_per_batch, ...agreed, "all", ...spreads),
        );
        expectClose(chosen.share_below_min, Math.max(0.05, 1 - fillRate), 1e-7);
        expectClose(chosen.share_above_max, 0.05, 1e-7);
        for (const other of others) expect(other.total_cost).toBeGreaterThan(chosen.total_cost);
      }),
      { numRuns: 25 },
    ));

  test.each([0, 1e-6])("with a spread of %f, is the economic order quantity with planned backorders", (sd) => {
    // Stock runs evenly from 0.98·Q down to −0.02·Q.
    const [plan] = records(HUB_LIMITS(98, 4000, sd, 0.04, 20, 0, 10, 5, "all"));
    const qty = Math.sqrt((2 * 20 * 4000) / 10) / 0.98;
    const expected = {
      dispatch_qty: qty,
      reorder_point: 160 - 0.02 * qty,
      min_level: 0.03 * qty,
      max_level: 0.93 * qty,
    };
    for (const [name, value] of Object.entries(expected)) expectClose(plan[name], value, 1e-7);
    expect(plan).toMatchObject({ under_penalty: expect.closeTo(196), notes: "" });
  });

  test("says why the minimum is 0, and refuses free stock", () => {
    expect(HUB_LIMITS(0.9, 4000, 100, 0.04, 20, 720, 10, 5, "notes")[0][0]).toMatch(/so the minimum is 0/);
    expect(() => HUB_LIMITS(0.9, 4000, 100, 0.04, 20, 720, 0, 5)).toThrow(/^hubHolding is 0/);
  });
});
