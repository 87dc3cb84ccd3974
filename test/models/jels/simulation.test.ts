import { optimalJels, priceJels } from "../../../src/models/jels";
import { confidenceInterval, sampler, seededRandom } from "../../support/random";
import { chainWith } from "./support";

/** Follows the buyer's net stock from one delivery to the next, in whatever order the deliveries come. */
function simulateBuyer(chain, { orderQty, reorderPoint }, drawDelay, orders) {
  const { demand } = chain;
  const cycle = orderQty / demand;
  const arrivals = Float64Array.from({ length: orders + 40 }, (_, n) => n * cycle + chain.fixedLeadTime + drawDelay());
  const [start, end] = [20 * cycle, (orders + 20) * cycle];
  let [time, stock, held, owed, late] = [0, reorderPoint, 0, 0, 0];
  const runUntil = (until) => {
    const after = stock - demand * (until - time);
    if (time >= start) {
      held += (Math.max(stock, 0) ** 2 - Math.max(after, 0) ** 2) / (2 * demand);
      owed += (Math.min(after, 0) ** 2 - Math.min(stock, 0) ** 2) / (2 * demand);
      late += Math.min(stock, 0) - Math.min(after, 0);
    }
    [time, stock] = [until, after];
  };
  for (const arrival of arrivals.sort().filter((at) => at < end)) {
    if (time < start && arrival > start) runUntil(start);
    runUntil(arrival);
    stock += orderQty;
  }
  runUntil(end);
  const cost = orders * chain.orderCost + held * chain.buyerHolding + owed * chain.backorderCost;
  return { cost: cost / (end - start), fillRate: 1 - late / (orders * orderQty) };
}

/** Follows one production run in small steps, from its first unit to its last shipment. */
function simulateVendor(chain, { orderQty, shipments }) {
  const cycle = orderQty / chain.demand;
  const step = cycle / 100_000;
  let [made, shipped, held] = [0, 0, 0];
  for (let time = 0; shipped < shipments; time += step) {
    made = Math.min(made + chain.productionRate * step, shipments * orderQty);
    if (time >= orderQty / chain.productionRate + shipped * cycle) shipped++;
    held += (made - shipped * orderQty) * step;
  }
  return (chain.setupCost + held * chain.vendorHolding) / (shipments * cycle);
}

function simulate(text, chain, policy) {
  const drawDelay = sampler(text, seededRandom(7));
  const runs = Array.from({ length: 40 }, () => simulateBuyer(chain, policy, drawDelay, 1500));
  return {
    cost: confidenceInterval(runs.map((run) => run.cost)),
    fillRate: confidenceInterval(runs.map((run) => run.fillRate)),
  };
}

function expectWithin(value, { low, high }) {
  expect(value).toBeGreaterThan(low - 1e-6);
  expect(value).toBeLessThan(high + 1e-6);
  expect(high - low).toBeLessThan(0.03 * value);
}

describe.each([
  "exponential(0.03)",
  "gamma(0.06,0.03)",
  "lognormal(0.05,0.02)",
  "normal(0.1,0.02)",
  "beta(0.05,0.03)",
  "uniform(0.3,0.42)",
  "triangular(0,0.02,0.14)",
  "empirical(0.01:5,0.04:3,0.13)",
  "constant(0.07)",
])("with a delay of %s, a long simulation costs what the formula says", (text) => {
  const chain = chainWith(text, { fixedLeadTime: 0.2 });
  const lean = { orderQty: 180, reorderPoint: 170 + 1000 * chain.delay.mean, shipments: 5 };

  test.each([
    ["the best policy", optimalJels(chain)],
    ["one that often runs out", priceJels(chain, lean)],
  ])("for %s", (_, policy) => {
    const { cost, fillRate } = simulate(text, chain, policy);
    expectWithin(policy.buyerCost, cost);
    expectWithin(policy.fillRate, fillRate);
    expect(simulateVendor(chain, policy) / policy.vendorCost).toBeCloseTo(1, 3);
  });
});

test("when orders overtake each other, the formula overstates the cost", () => {
  const chain = chainWith("exponential(0.3)");
  const policy = priceJels(chain, { orderQty: 150, reorderPoint: 400, shipments: 3 });
  expect(policy.buyerCost).toBeGreaterThan(simulate("exponential(0.3)", chain, policy).cost.high);
});
