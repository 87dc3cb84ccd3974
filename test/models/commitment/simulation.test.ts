import { MPC_COST } from "../../../functions";
import { records } from "../../support/cells";
import { confidenceInterval, expectWithinInterval, sampler, seededRandom } from "../../support/random";

const COSTS = { direct: 0.8, indirect: 1.2, buyer: 0.135, regional: 0.115, central: 0.11 };
const SERVICE_LEVEL = 0.9;
const BATCHES = 40;

/** A stock point whose orders arrive `lead` periods after they are placed. Shortages wait. */
function stockPoint(stock, lead) {
  const pipeline = new Float64Array(lead + 1);
  let now = 0;
  return {
    stock,
    position: stock,
    order(quantity) {
      this.position += quantity;
      pipeline[(now + lead) % pipeline.length] = quantity;
      this.stock += pipeline[now++ % pipeline.length];
    },
    issue(quantity) {
      this.stock -= quantity;
      this.position -= quantity;
    },
  };
}

/** Runs the three stock points at the plan's levels, and gives each batch's averages. */
function simulate(demand, plan, [buyerLead, regionalLead, centralLead]) {
  const draw = sampler(demand, seededRandom(7));
  const { commitment, mean_demand: mean, order_up_to: upTo } = plan;
  const buyer = stockPoint(upTo, buyerLead);
  const regional = stockPoint(plan.regional_safety_stock + regionalLead * (mean - commitment), regionalLead);
  const central = stockPoint(plan.central_safety_stock + centralLead * mean, centralLead);
  // Stock behind a long lead time changes slowly, so it takes longer to average.
  const periods = centralLead > 100 ? 24_000 : 8000;
  const batch = () => {
    const sums = { cost: 0, surplus: 0, served: [0, 0, 0], spare: [0, 0, 0] };
    for (let period = 0; period < periods; period++) {
      const topUp = Math.max(upTo - buyer.position - commitment, 0);
      buyer.order(commitment + topUp);
      regional.issue(topUp);
      regional.order(topUp);
      central.issue(commitment + topUp);
      central.order(commitment + topUp);
      sums.surplus += (buyer.position - upTo) / periods;
      const opening = buyer.stock;
      buyer.issue(draw());

      const supply = COSTS.direct * commitment + COSTS.indirect * topUp;
      const warehouses = COSTS.regional * regional.stock + COSTS.central * central.stock;
      sums.cost += (supply + warehouses + (COSTS.buyer * (opening + buyer.stock)) / 2) / periods;
      [buyer, regional, central].forEach(({ stock }, at) => {
        if (stock > -1e-6) sums.served[at] += 1 / periods;
        if (stock > 1e-6) sums.spare[at] += 1 / periods;
      });
    }
    return sums;
  };
  batch();
  return Array.from({ length: BATCHES }, batch);
}

test.each([
  ["normal(1000,400)", 860, [0, 3, 5]],
  ["normal(100,30)", 95, [40, 80, 150]],
  ["gamma(100,60)", 80, [2, 1, 6]],
  ["gamma(100,200)", 50, [0, 2, 4]],
  ["gamma(100,40)", 90, [30, 45, 200]],
  ["lognormal(100,150)", 60, [1, 3, 8]],
  ["uniform(50,150)", 90, [0, 2, 9]],
  ["triangular(0,10,90)", 25, [3, 1, 2]],
  ["poisson(6)", 5, [1, 3, 5]],
  ["poisson(6)", 4.5, [0, 2, 4]],
  ["negbin(6,4)", 4, [1, 3, 5]],
  ["empirical(0:40,1:6,2:3,30:3)", 1, [4, 3, 12]],
  ["empirical(2.5:3,4.1:5,7.3:2,11.9)", 4.2, [0, 2, 5]],
])(
  "stock moved through time with %s and a commitment of %f does what the formulas say",
  (demand, commitment, leads) => {
    const [buyerLead, ...vendorLeads] = leads;
    const [plan] = records(
      MPC_COST(commitment, demand, ...Object.values(COSTS), ...vendorLeads, SERVICE_LEVEL, "all", buyerLead),
    );
    const batches = simulate(demand, plan, leads);
    const interval = (figure) => confidenceInterval(batches.map(figure));

    const [costs, surpluses] = ["cost", "surplus"].map((name) => batches.map((batch) => batch[name]));
    expectWithinInterval(plan.total_cost, costs, 0.02 * plan.total_cost);
    expectWithinInterval(plan.surplus, surpluses, 0.08 * plan.surplus);
    // Each level reaches the service level, and any less would not.
    for (const at of [0, 1, 2]) {
      const served = interval((batch) => batch.served[at]);
      expect(served.high - served.mean).toBeLessThan(0.02);
      expect(served.high).toBeGreaterThan(SERVICE_LEVEL);
      expect(interval((batch) => batch.spare[at]).low).toBeLessThan(SERVICE_LEVEL);
    }
  },
);
