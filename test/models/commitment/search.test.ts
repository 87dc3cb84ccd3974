import fc from "fast-check";
import { MPC_COST, MPC_DISCOUNT, MPC_OPTIMAL } from "../../../functions";
import { jointPlan } from "../../../src/models/commitment";
import { modelOf, outcomeAt } from "../../../src/models/commitment/model";
import { bestCommitment } from "../../../src/models/commitment/search";
import { distributionOf } from "../../../src/shared/distributions";
import { seededRandom } from "../../support/random";
import { column, expectClose, records } from "../../support/cells";

const PRICE = 27;
const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));
const history = (values) =>
  fc.uniqueArray(values, { minLength: 3, maxLength: 20 }).map((list) => `empirical(${list.join(",")})`);

const smoothDemands = fc.oneof(
  between(2, 150).map((sd) => `normal(100,${sd})`),
  between(10, 130).map((sd) => `gamma(100,${sd})`),
  between(10, 60).map((sd) => `lognormal(100,${sd})`),
  between(1, 120).map((min) => `uniform(${min},150)`),
);
const wholeDemands = fc.oneof(
  between(1.5, 40).map((mean) => `poisson(${mean})`),
  history(fc.integer({ min: 0, max: 60 })),
);
const fractionalDemands = history(fc.integer({ min: 1, max: 1e6 }).map((n) => n / 7001));
const channels = (demands) =>
  fc.tuple(
    ...[demands, fc.constant(1), between(0.98, 3), between(0.05, 1), between(0.02, 0.5), between(0.02, 0.5)],
    ...[fc.nat(4), fc.nat(6), fc.constantFrom(0.7, 0.9, 0.98)],
  );
const forAll = (demands, numRuns, check) => fc.assert(fc.property(channels(demands), fc.nat(2), check), { numRuns });

const optimal = (terms, lead) => records(MPC_OPTIMAL(...terms, "all", lead))[0];
const priced = (commitments, terms, lead) => records(MPC_COST(column(...commitments), ...terms, "all", lead));
const deal = (terms, lead, discount = 0) => records(MPC_DISCOUNT(PRICE, ...terms, "all", lead, discount))[0];
const wholeNumbersBelow = (mean) => Array.from({ length: Math.ceil(mean) }, (_, at) => at);
const spreadBelow = (mean) => Array.from({ length: 16 }, (_, at) => mean * (1 - (1 - at / 16) ** 2));
const least = (plans, cost) => Math.min(...plans.map(cost));

test.each([
  ["smooth", smoothDemands, 14, 1e-7],
  ["fractional", fractionalDemands, 4, 1e-4],
])("for %s demand the optimum is priced the same, and nothing near or far is cheaper", (_, demands, runs, slack) => {
  forAll(demands, runs, (terms, lead) => {
    const best = optimal(terms, lead);
    const gap = best.mean_demand - best.commitment;
    const nearby = [-0.1, -0.01, 0.01, 0.1].map((share) => Math.max(best.commitment + share * gap, 0));
    const [same, ...others] = priced([best.commitment, ...nearby, ...spreadBelow(best.mean_demand)], terms, lead);
    expect(same.total_cost).toBe(best.total_cost);
    expect(best.total_cost).toBeLessThanOrEqual(least(others, (plan) => plan.total_cost) * (1 + slack));
  });
});

test("for whole-number demand the optimum is the best of all whole commitments", () => {
  forAll(wholeDemands, 20, (terms, lead) => {
    const best = optimal(terms, lead);
    const all = priced(wholeNumbersBelow(best.mean_demand), terms, lead);
    expect(best.total_cost).toBe(all[best.commitment].total_cost);
    expectClose(
      best.total_cost,
      least(all, (plan) => plan.total_cost),
    );
  });
});

test("for whole-number demand the discount is the best of all that change the buyer's mind", () => {
  forAll(wholeDemands, 12, (terms, lead) => {
    const best = deal(terms, lead);
    const all = priced(wholeNumbersBelow(best.mean_demand), terms, lead);
    const vendorCost = (plan) => {
      const slopeTo = (other) => (plan.buyer_cost - other.buyer_cost) / (plan.commitment - other.commitment);
      const enough = Math.max(0, ...all.slice(0, plan.commitment).map(slopeTo));
      const tooMuch = Math.min(PRICE, ...all.slice(plan.commitment + 1).map(slopeTo));
      return enough <= tooMuch ? plan.vendor_cost + enough * plan.commitment : Infinity;
    };
    expectClose(best.vendor_cost, least(all, vendorCost), 1e-6);
    expectClose(
      best.buyer_cost,
      least(all, (plan) => plan.buyer_cost - best.discount_per_unit * plan.commitment),
    );
  });
});

test("the buyer's response is its best, no nearby discount suits the vendor better, and coordination costs least", () => {
  forAll(smoothDemands, 8, (terms, lead) => {
    const best = deal(terms, lead);
    const slack = 1e-5 * best.total_cost;
    const others = priced(spreadBelow(best.mean_demand), terms, lead);
    const buyerCost = (plan) => plan.buyer_cost - best.discount_per_unit * plan.commitment;
    expect(best.buyer_cost).toBeLessThan(least(others, buyerCost) + slack);
    for (const discount of [0.8 * best.discount + 1e-6, 1.25 * best.discount + 1e-4])
      expect(best.vendor_cost).toBeLessThan(deal(terms, lead, discount).vendor_cost + slack);
    if (best.discount > 0) expect(deal(terms, lead, best.discount).commitment).toBe(best.commitment);
    expect(optimal(terms, lead).total_cost).toBeLessThan(best.total_cost + slack);
  });
});

test("a small commitment is found when the least demand is a hair above 0", () => {
  const terms = ["gamma(100,121.5)", 1, 1.03, 0.426, 0.103, 0.249, 0, 0, 0.95];
  expect(deal(terms, 3, 0.0002).commitment).toBeCloseTo(12.3, 1);
});

test("the parts add up, and the transfer leaves each side half the saving", () => {
  forAll(fc.oneof(smoothDemands, wholeDemands), 10, (terms, lead) => {
    const plan = optimal(terms, lead);
    const [none] = priced([0], terms, lead);
    expectClose(plan.cycle_stock_cost + plan.surplus_cost + plan.buyer_safety_cost, plan.buyer_cost);
    expectClose(plan.supply_cost + plan.regional_safety_cost + plan.central_safety_cost, plan.vendor_cost);
    expectClose(plan.buyer_cost + plan.vendor_cost, plan.total_cost);
    expectClose(plan.order_up_to, plan.buyer_safety_stock + (lead + 1) * plan.mean_demand);
    expect(plan.baseline_cost).toBe(none.total_cost);
    expect(plan.saving).toBeGreaterThanOrEqual(0);
    expectClose(plan.buyer_cost - plan.transfer, none.buyer_cost - plan.saving / 2);
    expectClose(plan.vendor_cost + plan.transfer, none.vendor_cost - plan.saving / 2);
    expectClose(plan.discount_per_unit * plan.commitment, plan.commitment > 0 ? plan.transfer : 0);
  });
});

test.each(["normal", "gamma", "uniform"])("another currency or unit of %s demand only rescales the plan", (family) => {
  const planIn = (money, unit) => {
    const costs = [0.8, 1.2, 0.135, 0.115, 0.11].map((cost) => (cost * money) / unit);
    return optimal([`${family}(${100 * unit},${130 * unit})`, ...costs, 3, 5, 0.98], 1);
  };
  const plain = planIn(1, 1);
  for (const [money, unit] of [
    [1e9, 1],
    [1e-9, 1e9],
    [1, 1e-9],
  ]) {
    const scaled = planIn(money, unit);
    expectClose(scaled.total_cost, plain.total_cost * money, 1e-7);
    expectClose(scaled.commitment, plain.commitment * unit, 1e-4);
  }
});

test("the table for gamma demand leads to the commitment that a search on the row's own lattice finds", () => {
  const random = seededRandom(7);
  const between = (low, high) => low * (high / low) ** random();
  for (let row = 0; row < 16; row++) {
    const mean = between(5, 5000);
    const terms = {
      demand: distributionOf({
        family: "gamma",
        parameters: [mean, mean * [between(0.002, 0.2), between(0.2, 1.25)][row % 2]],
      }),
      ...{ directCost: 1, indirectCost: between(0.95, 2), serviceLevel: 1 - between(0.0005, 0.3) },
      ...{ buyerHolding: between(0.02, 1), regionalHolding: between(0.01, 0.3), centralHolding: between(0.01, 0.3) },
      ...{ buyerLead: row % 3, regionalLead: Math.floor(between(0.5, 9)), centralLead: Math.floor(between(1, 27)) },
    };
    const model = modelOf(terms);
    const direct = outcomeAt(model, bestCommitment(model));
    const { totalCost } = jointPlan(terms).outcome;
    expect(Math.abs(totalCost - direct.totalCost)).toBeLessThan(1e-4 * terms.demand.sd * terms.buyerHolding);
  }
});
