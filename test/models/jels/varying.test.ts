import fc from "fast-check";
import { optimalJels, priceJels } from "../../../src/models/jels";
import { OvertakingBuyer } from "../../../src/models/jels/overtaking";
import { withVaryingDemand } from "../../../src/models/jels/varying-demand";
import { gamma } from "../../../src/shared/distributions";
import { integrate } from "../../../src/shared/numerics/quadrature";
import { expectClose } from "../../support/cells";
import { between, chains, chainWith, delayTexts } from "./support";

const DELAYS = delayTexts(0.2, 0.6);

describe("varying demand", () => {
  test.each(DELAYS)("over a delay of %s has the losses of a plain integral over the lead time", (text) => {
    const { delay } = chainWith(text);
    for (const ratio of [0.02, 0.3]) {
      const mixture = withVaryingDemand(delay, 0.01, ratio);
      const x = delay.mean + 1.5 * mixture.sd;
      for (const name of ["sf", "loss", "secondLoss"]) {
        const given = (late) => (late > -0.01 ? gamma(late + 0.01, ratio * (late + 0.01) ** 0.5)[name](x + 0.01) : 0);
        const expected = delay.atoms
          ? delay.atoms.values.reduce((sum, late, i) => sum + delay.atoms.chances[i] * given(late), 0)
          : integrate((late) => delay.pdf(late) * given(late), -0.01, 30, { breaks: [...delay.corners, x, 1, 3] });
        expectClose(mixture[name](x), expected, 1e-5);
      }
    }
  });

  test("no nearby policy is cheaper than the optimum, for both sides or for the buyer alone", () =>
    fc.assert(
      fc.property(chains, between(0.003, 1), (steady, ratio) => {
        const chain = { ...steady, fixedLeadTime: 0.02, demandSd: ratio * steady.demand };
        const plan = optimalJels(chain);
        for (const [best, cost] of [
          [plan, "totalCost"],
          [plan.solo, "buyerCost"],
        ] as const)
          for (const [qty, point, more] of [
            [1, 0, 0],
            [-1, 0, 0],
            [0, 1, 0],
            [0, -1, 0],
            [1, -0.5, -1],
            [-1, 0.5, 1],
          ]) {
            const orderQty = best.orderQty * (1 + qty / 50);
            const reorderPoint = Math.max(0.02 * chain.demand, best.reorderPoint + (point * best.orderQty) / 50);
            const other = priceJels(chain, { orderQty, reorderPoint, shipments: Math.max(1, best.shipments + more) });
            expect(other[cost]).toBeGreaterThan(best[cost] * (1 - 1e-8));
          }
      }),
      { numRuns: 25 },
    ));

  test.each(DELAYS)("over a delay of %s moves smoothly to the paper's plan as its spread goes to 0", (text) => {
    const steady = optimalJels(chainWith(text));
    for (const demandSd of [1, 1e-3, 1e-7]) {
      const plan = optimalJels(chainWith(text, { demandSd }));
      for (const name of ["totalCost", "orderQty", "reorderPoint"])
        expectClose(plan[name], steady[name], demandSd / 50 + 1e-5);
    }
  });

  test("is in stock for π/(h + π) of the time, also for a slow item and over a long lead time", () => {
    for (const changes of [
      { demandSd: 100 },
      { demand: 2, demandSd: 4, backorderCost: 495 },
      { demandSd: 100, fixedLeadTime: 500 },
    ]) {
      const chain = chainWith("gamma(0.2,0.1)", changes);
      expectClose(optimalJels(chain).fillRate, chain.backorderCost / (5 + chain.backorderCost), 1e-7);
    }
  });
});

describe("overtaking", () => {
  const overtaking = (text, changes = {}) => chainWith(text, { overtaking: true, ...changes });

  test("prices two possible delays as counting the cases by hand does", () => {
    // An order is 0.15 late or on time, and one leaves every 0.1. For half of a cycle two may be on their way, and else
    // one. Net stock then runs from 100 to 50 less 0, 100 or 200 (chances ¼, ½, ¼), and from 50 to 0 less 0 or 100.
    const plan = priceJels(overtaking("empirical(0,0.15)"), { orderQty: 100, reorderPoint: 0, shipments: 1 });
    expectClose(plan.fillRate, (1 / 4 + 1 / 2) / 2);
    expectClose(plan.buyerHoldingCost, (5 * (75 / 4 + 25 / 2)) / 2);
    expectClose(plan.backorderCost, (30 * (25 / 2 + 125 / 4 + 75 / 2)) / 2);
  });

  test.each(["gamma(0.3,0.003)", "uniform(0.2,0.25)", "empirical(0.1:3,0.13)", "constant(0.3)"])(
    "changes nothing where a delay of %s cannot reorder deliveries",
    (text) => {
      const [plan, paper] = [optimalJels(overtaking(text)), optimalJels(chainWith(text))];
      expectClose(plan.totalCost, paper.totalCost, 1e-6);
      expectClose(plan.solo.orderQty, paper.solo.orderQty, 1e-3);
    },
  );

  test.each([
    ["gamma(0.36,0.2)", {}, 0],
    ["exponential(0.4)", { productionRate: 20_000, vendorHolding: 5.5, backorderCost: 300, orderCost: 5 }, 0],
    ["uniform(0,0.7)", { backorderCost: 200 }, 0],
    ["empirical(0.1:4,0.75)", { backorderCost: 100 }, 0],
    ["gamma(0.36,0.2)", {}, 7],
    ["empirical(0.1:4,0.75)", { backorderCost: 100 }, 48],
  ])("with a delay of %s and %j, in packs of %d, no quantity on a fine grid is cheaper", (text, changes, pack) => {
    const chain = overtaking(text, changes);
    const [plan, buyer] = [optimalJels(chain, pack), new OvertakingBuyer(chain)];
    const utilisation = chain.demand / chain.productionRate;
    let [solo, joint] = [Infinity, Infinity];
    for (let qty = pack || 10; qty < 900; qty = pack ? qty + pack : qty * 1.012) {
      const buyerCost = (chain.demand * chain.orderCost) / qty + buyer.bestFor(qty).cost;
      solo = Math.min(solo, buyerCost);
      for (let n = 1; n < 40; n++) {
        const stock = (qty / 2) * ((n - 1) * (1 - utilisation) + utilisation);
        joint = Math.min(joint, buyerCost + (chain.demand * chain.setupCost) / (n * qty) + chain.vendorHolding * stock);
      }
    }
    for (const [found, least] of [
      [plan.totalCost, joint],
      [plan.solo.buyerCost, solo],
    ]) {
      expect(found).toBeLessThan(least * (1 + 1e-7));
      expect(found).toBeGreaterThan(least * (pack ? 1 - 1e-9 : 0.997));
    }
  });

  test("with varying demand moves smoothly to the steady cost as the spread goes to 0", () => {
    const policy = { orderQty: 80, reorderPoint: 450, shipments: 5 };
    const costWith = (demandSd) => priceJels(overtaking("gamma(0.36,0.2)", { demandSd }), policy).totalCost;
    for (const demandSd of [10, 0.1, 1e-3]) expectClose(costWith(demandSd), costWith(0), demandSd / 2000 + 1e-6);
  });
});
