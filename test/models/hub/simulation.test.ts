import { HUB_COST, HUB_LIMITS, HUB_MINMAX } from "../../../functions";
import { records } from "../../support/cells";
import { confidenceInterval, sampler, seededRandom } from "../../support/random";

const POLICY = "dispatch_qty,reorder_point,dispatches_per_batch";

/**
 * Runs a hub in steps of time: demand comes, dispatches leave and arrive, and the stock is charged for. Returns the
 * averages of each of 30 stretches. It uses none of the product's code.
 */
function simulate(hub, [qty, reorderPoint, k], { lead, demandSd = 0, leadSd = 0, step, steps }) {
  const [demand, dispatch, setup, h, hp, min, max, under, over] = hub;
  const random = seededRandom(7);
  const drawDemand = demandSd
    ? sampler(`gamma(${demand * step},${demandSd * Math.sqrt(step)})`, random)
    : () => demand * step;
  const drawLead = leadSd ? sampler(`gamma(${lead},${leadSd})`, random) : () => lead;
  const { round } = Math;
  const arrivals = [];
  let [now, atHub, position, dispatchesLeft] = [0, reorderPoint + qty, reorderPoint + qty, 0];
  const stretch = () => {
    let [paid, held, waiting, short, excess, below, above, empty] = [0, 0, 0, 0, 0, 0, 0, 0];
    for (const end = now + steps; now < end; now++) {
      const wanted = drawDemand();
      atHub -= wanted;
      for (position -= wanted; position <= reorderPoint; position += qty) {
        if (dispatchesLeft === 0) [dispatchesLeft, paid] = [k, paid + setup];
        [dispatchesLeft, paid] = [dispatchesLeft - 1, paid + dispatch];
        arrivals.push(now + round(drawLead() / step));
      }
      for (; arrivals[0] <= now; arrivals.shift()) atHub += qty;
      waiting += dispatchesLeft * qty;
      if (atHub < 0) empty++;
      else held += atHub;
      below += +(atHub < min);
      short += atHub < min ? min - atHub : 0;
      above += +(atHub > max);
      excess += atHub > max ? atHub - max : 0;
    }
    return {
      total_cost: (paid / step + h * held + hp * waiting + under * short + over * excess) / steps,
      average_stock: held / steps,
      share_below_min: below / steps,
      share_above_max: above / steps,
      fill_rate: 1 - empty / steps,
    };
  };
  stretch();
  return Array.from({ length: 30 }, stretch);
}

/** Each field lies in its 99.9% confidence interval, which is under 2% of an amount wide, or 2 points of a share. */
function expectAgreement(plan, stretches) {
  for (const name of Object.keys(stretches[0])) {
    const { low, high } = confidenceInterval(stretches.map((stretch) => stretch[name]));
    expect([name, low - 1e-9 <= plan[name] && plan[name] <= high + 1e-9]).toEqual([name, true]);
    expect(high - low).toBeLessThan(/share|rate/.test(name) ? 0.02 : 0.02 * plan[name]);
  }
}

function priced(hub, policy, { lead, demandSd = 0, leadSd = 0 }) {
  const fields = ["total_cost", "average_stock", "share_below_min", "share_above_max", "fill_rate"];
  return records([fields, ...HUB_COST(...policy, ...hub, fields.join(), lead, demandSd, leadSd)])[0];
}

const BASE = [4000, 20, 720, 10, 5, 80, 240, 80, 10];

describe("a long simulation costs what the formula says", () => {
  test.each([
    ["the best policy", BASE, undefined, 0],
    ["several dispatches in transit", [4000, 20, 720, 10, 5, 160, 240, 20, 20], undefined, 0.2],
    ["a hub that never reaches its minimum", [4000, 20, 720, 10, 5, 2000, 2600, 4, 10], undefined, 0.01],
    ["a policy that stays above the minimum", [610, 161, 998, 14.3, 10.9, 34, 68, 96.1, 35.7], [93, 64, 2], 0.02],
  ])("with steady demand: %s", (_title, hub, given, lead) => {
    const policy = given ?? HUB_MINMAX(...hub, POLICY, lead)[0];
    const run = { lead, step: 0.002, steps: 6001 };
    expectAgreement(priced(hub, policy, run), simulate(hub, policy, run));
  });

  test.each([
    ["demand varies", BASE, { lead: 0.04, demandSd: 300, step: 0.02, steps: 6000 }],
    ["demand is lumpy", [12, 20, 50, 10, 5, 2, 9, 60, 10], { lead: 0.25, demandSd: 6, step: 0.25, steps: 14_000 }],
    ["the lead time varies", BASE, { lead: 0.04, leadSd: 0.008, step: 0.002, steps: 8000 }],
  ])("when %s", (_title, hub, run: any) => {
    const [policy] = HUB_MINMAX(...hub, POLICY, run.lead, null, run.demandSd, run.leadSd);
    expectAgreement(priced(hub, policy, run), simulate(hub, policy, run));
  });

  test("when both vary, where the gamma is only fitted to the mean and variance", () => {
    const run = { lead: 0.04, demandSd: 200, leadSd: 0.006, step: 0.005, steps: 8000 };
    const [policy] = HUB_MINMAX(...BASE, POLICY, run.lead, null, run.demandSd, run.leadSd);
    expectAgreement(priced(BASE, policy, run), simulate(BASE, policy, run));
  });

  test("under the terms that HUB_LIMITS gives", () => {
    const [plan] = records(HUB_LIMITS(0.98, 4000, 300, 0.04, 20, 720, 10, 5, "all"));
    const hub = [4000, 20, 720, 10, 5, plan.min_level, plan.max_level, 0, 0];
    const policy = POLICY.split(",").map((name) => plan[name]);
    expectAgreement(plan, simulate(hub, policy, { lead: 0.04, demandSd: 300, step: 0.02, steps: 6000 }));
  });
});
