import { optimalJels, priceJels } from "../../../src/models/jels";
import { confidenceInterval, sampler, seededRandom } from "../../support/random";
import { chainWith } from "./support";

/** Follows the buyer's net stock from one delivery to the next, in whatever order the deliveries come. */
function simulateBuyer(chain, { orderQty, reorderPoint }, drawDelay, orders) {
  const { demand } = chain;
  const cycle = orderQty / demand;
  const arrivals = Float64Array.from({ length: orders + 80 }, (_, n) => n * cycle + chain.fixedLeadTime + drawDelay());
  const [start, end] = [60 * cycle, (orders + 60) * cycle];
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

function simulate(text, chain, policy, orders = 1500) {
  const drawDelay = sampler(text, seededRandom(7));
  const runs = Array.from({ length: 40 }, () => simulateBuyer(chain, policy, drawDelay, orders));
  return {
    cost: confidenceInterval(runs.map((run) => run.cost)),
    fillRate: confidenceInterval(runs.map((run) => run.fillRate)),
  };
}

/** The value lies in a 99.9% confidence interval that is under 3% of it wide. */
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

test.each([
  "exponential(0.3)",
  "gamma(0.2,0.3)",
  "normal(0.36,0.1)",
  "uniform(0.1,0.6)",
  "empirical(0.05:5,0.2:3,0.71)",
])(
  "with a delay of %s, orders that overtake cost what the formula for them says, and less than the paper's",
  (text) => {
    const chain = chainWith(text, { fixedLeadTime: 0.05, overtaking: true });
    const policy = optimalJels(chain);
    const { cost, fillRate } = simulate(text, chain, policy, 6000);
    expectWithin(policy.buyerCost, cost);
    expectWithin(policy.fillRate, fillRate);
    expect(priceJels({ ...chain, overtaking: false }, policy).buyerCost).toBeGreaterThan(cost.high);
  },
);

/**
 * Follows the buyer in steps of time while demand varies: demand comes, orders leave, and each arrives after its own
 * delay. Returns the intervals for its cost and fill rate over 30 stretches.
 */
function simulateVarying(text, chain, { orderQty, reorderPoint }, step, steps) {
  const random = seededRandom(7);
  const drawDelay = sampler(text, random);
  const drawDemand = sampler(`gamma(${chain.demand * step},${chain.demandSd * Math.sqrt(step)})`, random);
  const { floor } = Math;
  const due = new Int32Array(4096);
  let [now, position, stock] = [0, reorderPoint + orderQty, reorderPoint + orderQty];
  const stretch = () => {
    let [cost, stocked] = [0, 0];
    for (const end = now + steps; now < end; now++) {
      const wanted = drawDemand();
      stock -= wanted;
      for (position -= wanted; position <= reorderPoint; position += orderQty) {
        // The order left at some moment in this step.
        due[(now + floor((chain.fixedLeadTime + drawDelay()) / step + random())) % due.length]++;
        cost += chain.orderCost / step;
      }
      stock += orderQty * due[now % due.length];
      due[now % due.length] = 0;
      cost += stock > 0 ? chain.buyerHolding * stock : -chain.backorderCost * stock;
      if (stock > 0) stocked++;
    }
    return [cost / steps, stocked / steps];
  };
  stretch();
  const runs = Array.from({ length: 30 }, stretch);
  return { cost: confidenceInterval(runs.map(([cost]) => cost)), fillRate: confidenceInterval(runs.map(([, f]) => f)) };
}

test.each(["gamma(0.06,0.025)", "empirical(0.02:3,0.08)", "constant(0.1)"])(
  "with varying demand and a delay of %s, a long simulation costs what the formula says",
  (text) => {
    const chain = chainWith(text, { fixedLeadTime: 0.02, demandSd: 120, orderCost: 150 });
    const policy = optimalJels(chain);
    const { cost, fillRate } = simulateVarying(text, chain, policy, 0.02, 8000);
    expectWithin(policy.buyerCost, cost);
    expectWithin(policy.fillRate, fillRate);
  },
);

test.each([
  ["gamma(0.36,0.2)", 120],
  ["exponential(0.2)", 200],
])("with varying demand and overtaking, a delay of %s costs within 2%% of a simulation", (text, demandSd) => {
  const chain = chainWith(text, { demandSd, overtaking: true });
  const policy = optimalJels(chain);
  const { cost } = simulateVarying(text, chain, policy, 0.04, 10_000);
  // The whole confidence interval must be that close.
  expect(policy.totalCost).toBeGreaterThan(0.98 * (cost.high + policy.vendorCost));
  expect(policy.totalCost).toBeLessThan(1.02 * (cost.low + policy.vendorCost));
});
