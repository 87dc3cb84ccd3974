import fc from "fast-check";
import { optimalJels, priceJels } from "../../../src/models/jels";
import { expectClose } from "../../support/cells";
import { fuzz } from "../../support/fuzz";
import { between, chains, chainWith, delayTexts } from "./support";

/** The least value of a function that falls and then rises, by golden section. */
function least(f, low, high) {
  const inner = (from, to) => to + (from - to) * 0.381966;
  let [x, y] = [inner(high, low), inner(low, high)];
  let [fx, fy] = [f(x), f(y)];
  for (let step = 0; step < 34; step++) {
    if (fx < fy) {
      [high, y, fy, x] = [y, x, fx, inner(y, low)];
      fx = f(x);
    } else {
      [low, x, fx, y] = [x, y, fy, inner(x, high)];
      fy = f(y);
    }
  }
  return Math.min(fx, fy, f(low));
}

/** A cost at the best reorder point, by search. */
const atBestPoint = (chain, orderQty, shipments, part = "totalCost") =>
  least(
    (reorderPoint) => priceJels(chain, { orderQty, reorderPoint, shipments })[part],
    0,
    chain.demand * chain.delay.quantile(0.99999),
  );

const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

fuzz(
  "no number of shipments, with any quantity and reorder point, is cheaper than the optimum",
  fc.property(chains, (chain) => {
    const plan = optimalJels(chain);
    const counts = new Set([1, 2, ...[-2, -1, 0, 1, 2, 9].map((more) => Math.max(1, plan.shipments + more))]);
    const costs = [...counts].map((n) => least((t) => atBestPoint(chain, plan.orderQty * Math.exp(t), n), -6, 6));
    expect(plan.totalCost).toBeLessThanOrEqual(Math.min(...costs) * (1 + 1e-9));
    expectClose(plan.totalCost, Math.min(...costs), 1e-4);
  }),
  25,
);

fuzz(
  "with packs, the policies are the best of all whole packs and shipments",
  fc.property(chains, between(0.05, 3), (chain, share) => {
    const loose = optimalJels(chain);
    const packSize = share * loose.orderQty;
    const plan = optimalJels(chain, packSize);
    const most = Math.ceil((3 * Math.max(loose.orderQty, loose.solo.orderQty)) / packSize) + 2;
    fc.pre(most < 200 && plan.shipments < 100);
    const options = upTo(most).map((packs) => {
      const orderQty = packs * packSize;
      const vendor = upTo(200).map(
        (shipments) => priceJels(chain, { orderQty, reorderPoint: 0, shipments }).vendorCost,
      );
      return { buyer: atBestPoint(chain, orderQty, 1, "buyerCost"), vendor: Math.min(...vendor) };
    });
    expect(plan.totalCost).toBeLessThanOrEqual(Math.min(...options.map((o) => o.buyer + o.vendor)) * (1 + 1e-9));
    expect(plan.solo.buyerCost).toBeLessThanOrEqual(Math.min(...options.map((o) => o.buyer)) * (1 + 1e-9));
    for (const { orderQty } of [plan, plan.solo]) expectClose(orderQty / packSize, Math.round(orderQty / packSize));
  }),
  40,
);

fuzz(
  "no nearby policy is cheaper: together for the total, and alone for each side",
  fc.property(chains, (chain) => {
    const plan = optimalJels(chain);
    for (const [policy, part] of [
      [plan, "totalCost"],
      [plan.solo, "buyerCost"],
    ] as const) {
      for (const step of [0.1, 1e-3].map((share) => share * policy.orderQty)) {
        for (const [q, r] of [-1, 0, 1].flatMap((q) => [-1, -0.5, 0, 0.5, 1].map((r) => [q, r]))) {
          const reorderPoint = Math.max(0, policy.reorderPoint + r * step);
          const near = priceJels(chain, { ...policy, orderQty: policy.orderQty + q * step, reorderPoint });
          expect(near[part]).toBeGreaterThanOrEqual(policy[part] * (1 - 1e-10));
        }
      }
    }
    for (const shipments of [Math.max(1, plan.solo.shipments - 1), plan.solo.shipments + 1]) {
      const near = priceJels(chain, { ...plan.solo, shipments });
      expect(near.vendorCost).toBeGreaterThanOrEqual(plan.solo.vendorCost * (1 - 1e-10));
    }
  }),
  150,
);

fuzz(
  "the optimum prices to its own total, its parts add up, and both sides gain",
  fc.property(chains, between(0.001, 1), (given, fixedLeadTime) => {
    const chain = { ...given, fixedLeadTime };
    const plan = optimalJels(chain);
    expectClose(priceJels(chain, plan).totalCost, plan.totalCost);
    expectClose(plan.reorderPoint, optimalJels(given).reorderPoint + chain.demand * fixedLeadTime);
    expectClose(plan.orderingCost + plan.buyerHoldingCost + plan.backorderCost, plan.buyerCost);
    expectClose(plan.setupCost + plan.vendorHoldingCost + plan.buyerCost, plan.totalCost);
    expectClose(plan.buyerAllocation + plan.vendorAllocation, plan.totalCost);
    expectClose(plan.vendorCost + plan.sidePayment, plan.vendorAllocation, 1e-7);
    expectClose(plan.totalCost + plan.saving, plan.solo.totalCost);
    expect(plan.buyerAllocation).toBeLessThanOrEqual(plan.solo.buyerCost);
    expect(plan.vendorAllocation).toBeLessThanOrEqual(plan.solo.vendorCost);
  }),
);

fuzz(
  "another time unit or currency only rescales the answer",
  fc.property(
    chains,
    between(0.01, 400),
    between(1e-4, 1e4),
    fc.constantFrom(0, 1, 2, 3, 5, 6, 8, 9),
    (chain, time, money, family) => {
      const plan = optimalJels({ ...chain, delay: chainWith(delayTexts(0.05, 0.4)[family]).delay });
      const rescaled = optimalJels(
        chainWith(delayTexts(0.05 * time, 0.4)[family], {
          demand: chain.demand / time,
          productionRate: chain.productionRate / time,
          setupCost: chain.setupCost * money,
          orderCost: chain.orderCost * money,
          vendorHolding: (chain.vendorHolding * money) / time,
          buyerHolding: (chain.buyerHolding * money) / time,
          backorderCost: (chain.backorderCost * money) / time,
        }),
      );
      expectClose(rescaled.totalCost, (plan.totalCost * money) / time);
      expectClose(rescaled.orderQty, plan.orderQty, 1e-6);
      expect(rescaled.shipments).toBe(plan.shipments);
    },
  ),
);

const extreme = between(1e-9, 1e12);

fuzz(
  "inputs from 1e-9 to 1e12 give finite plans",
  fc.property(
    fc.array(extreme, { minLength: 10, maxLength: 10 }),
    fc.nat(9),
    fc.boolean(),
    (numbers, family, inPacks) => {
      const [demand, spare, setupCost, orderCost, vendorHolding, buyerHolding, backorderCost, size, sd, pack] = numbers;
      const costs = { setupCost, orderCost, vendorHolding, buyerHolding, backorderCost };
      const text = delayTexts(size, Math.min(sd / size, 1e6))[family];
      const chain = chainWith(text, { demand, productionRate: demand * (1 + spare), ...costs });
      const { solo, soloIsContinuous, ...joint } = optimalJels(chain, inPacks ? pack : 0);
      expect(soloIsContinuous).toBe(false);
      expect([...Object.values(joint), ...Object.values(solo)].filter((value) => !Number.isFinite(value))).toEqual([]);
      expect(joint.orderQty).toBeGreaterThan(0);
      expect(joint.fillRate).toBeLessThanOrEqual(1);
    },
  ),
);

test("with no delay, the buyer alone orders the economic order quantity", () => {
  expect(optimalJels(chainWith(0)).solo).toMatchObject({ orderQty: 100, reorderPoint: 0, fillRate: 1 });
});

test("with a long constant delay, the buyer alone plans the textbook backorders", () => {
  const { solo } = optimalJels(chainWith("constant(1)"));
  expectClose(solo.orderQty, 100 * Math.sqrt(35 / 30));
  expectClose(solo.fillRate, 30 / 35);
});

test("a lot far smaller than the delay's spread is still exact", () => {
  // As Q nears 0, equation (4) tends to D·A/Q + h·λ·Q²/(24·D) plus a constant.
  const { solo } = optimalJels(chainWith(1e6, { orderCost: 1e-3 }));
  expectClose(solo.orderQty, Math.cbrt((12 * 1000 ** 2 * 1e-3 * 1e6) / 5), 1e-4);
});

test("of two policies that tie, the one with fewer shipments is chosen", () => {
  // Without a delay the cost is √(2·D·(A_b + A_v/n)·(h_b + n·h_v/2)) when P = 2·D, which is the same for n = 2 and 3.
  const chain = chainWith(0, { productionRate: 2000, setupCost: 60 });
  expect(optimalJels(chain).shipments).toBe(2);
  expect(optimalJels({ ...chain, setupCost: 60.001 }).shipments).toBe(3);
});

test("without a setup cost, each run is one shipment", () => {
  for (const vendorHolding of [0, 4]) {
    expect(optimalJels(chainWith(0.05, { setupCost: 0, vendorHolding }))).toMatchObject({ shipments: 1 });
  }
});

test("free orders have a joint optimum when the vendor's stock rewards larger shipments", () => {
  const free = optimalJels(chainWith(0.05, { orderCost: 0 }));
  const nearlyFree = optimalJels(chainWith(0.05, { orderCost: 1e-10 }));
  expect(free.soloIsContinuous).toBe(true);
  expectClose(free.totalCost, nearlyFree.totalCost, 1e-9);
  expectClose(free.solo.totalCost, nearlyFree.solo.totalCost, 1e-4);
});

test("free orders otherwise need a pack", () => {
  const chain = chainWith(0.05, { orderCost: 0, productionRate: 1500 });
  expect(() => optimalJels(chain)).toThrow(/^orderCost is 0.*packSize/);
  expect(optimalJels(chain, 10).orderQty).toBe(10);
});
