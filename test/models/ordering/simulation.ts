// One item with known Poisson demand, and a simulation of its stock that shares no code with the product.
import { ItemForecast } from "../../../src/models/ordering/forecast/item-forecast";
import { Persistence } from "../../../src/models/ordering/forecast/persistence";
import { Profile } from "../../../src/models/ordering/forecast/profile";
import { toSeries } from "../../../src/models/ordering/forecast/series";
import { sampler, seededRandom } from "../../support/random";

const PLAIN = {
  mean: 5,
  unmet: "lost" as "lost" | "backorder",
  shortageCost: 19,
  orderCost: 0,
  leadTime: 2,
  leadTimeSd: 0,
  review: 1,
  pack: 1,
  minimumOrder: 0,
};
export type Setting = typeof PLAIN;

/** A unit costs 1 to hold for a period. */
export const settingOf = (changes: Partial<Setting>): Setting => ({ ...PLAIN, ...changes });

/** The item as the model takes it, with a forecast that knows the true demand. */
export function knownItem({ mean, shortageCost, orderCost, ...terms }: Setting) {
  const path = { level: Float64Array.of(mean, mean), slope: undefined, dispersion: Float64Array.of(1, 1) };
  return {
    forecast: new ItemForecast(toSeries(Float64Array.of(1), 1), Profile.flat(1), path, Persistence.NONE, false),
    terms: { ...terms, orderCostRatio: orderCost, stockWeight: 1, demandWeight: shortageCost, fillFloor: 0 },
  };
}

/** Returns a function that plays a rule through the same demand and delays each time. Fractions are in halves. */
export function simulator(setting: Setting, periods: number) {
  const { mean, unmet, shortageCost, orderCost, leadTime, leadTimeSd, review } = setting;
  const ticks = Number.isInteger(leadTime) && Number.isInteger(review) ? 1 : 2;
  const random = seededRandom(13);
  const demands = Int32Array.from({ length: periods * ticks }, sampler(`poisson(${mean / ticks})`, random));
  const lead = sampler(leadTimeSd ? `gamma(${leadTime},${leadTimeSd})` : `constant(${leadTime})`, random);
  const leads = demands.map(() => Math.round(lead() * ticks));

  return (rule: (onHand: number, onOrder: number) => number) => {
    const due = new Float64Array(demands.length + 1000);
    let [onHand, onOrder, demanded, missed, held, orders] = [0, 0, 0, 0, 0, 0];
    for (let tick = 0; tick < demands.length; tick++) {
      onHand += due[tick];
      onOrder -= due[tick];
      const order = tick % (review * ticks) === 0 ? rule(onHand, onOrder) : 0;
      if (order > 0) orders++;
      if (leads[tick] === 0) onHand += order;
      else {
        due[tick + leads[tick]] += order;
        onOrder += order;
      }
      const served = Math.min(demands[tick], Math.max(onHand, 0));
      demanded += demands[tick];
      missed += demands[tick] - served;
      onHand -= unmet === "lost" ? served : demands[tick];
      if ((tick + 1) % ticks === 0) held += Math.max(onHand, 0);
    }
    const cost = (held + shortageCost * missed + orderCost * orders) / periods;
    return { cost, fillRate: 1 - missed / demanded, stock: held / periods };
  };
}

/** The least cost of a min–max rule that keeps to the pack and the minimum order, by trying every likely one. */
export function bestMinMaxCost(setting: Setting, play: ReturnType<typeof simulator>): number {
  const { mean, leadTime, leadTimeSd, review, pack, minimumOrder, orderCost } = setting;
  const cover = mean * (leadTime + review);
  const spread = Math.sqrt(cover + (mean * leadTimeSd) ** 2);
  const economic = Math.sqrt(2 * orderCost * mean);
  const gaps = new Set([0.6, 0.8, 1, 1.2].map((share) => Math.round(share * economic)));
  let least = Infinity;
  for (let min = Math.max(1, Math.floor(cover - 2 * spread)); min <= cover + 3 * spread; min++)
    for (const gap of gaps) {
      const rule = (onHand, onOrder) =>
        onHand + onOrder < min ? pack * Math.ceil(Math.max(min + gap - onHand - onOrder, minimumOrder) / pack) : 0;
      least = Math.min(least, play(rule).cost);
    }
  return least;
}
