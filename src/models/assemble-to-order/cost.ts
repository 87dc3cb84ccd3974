/**
 * An assemble-to-order system, and what a plan for it costs.
 * Li, Liu, Guan and Huang (2014), section 3. All rates and durations share one time unit.
 */
import type { Distribution } from "../../shared/distributions/distribution";
import { DELAY_TOLERANCE, delayMoments, type Delay } from "./delay";

export interface Component {
  readonly name: string | number;
  /** Money per part per period. Times `perUnit`, this is hᵢ. */
  readonly holding: number;
  /** Yᵢ, in periods, independent of the other components'. */
  readonly leadTime: Distribution;
  /** Parts in one product. */
  readonly perUnit: number;
}

export interface Assembly {
  /** D, products per period. */
  readonly demand: number;
  /** A, money for one round of orders. */
  readonly orderCost: number;
  /** h, money per finished product per period. */
  readonly holding: number;
  /** π, money per backordered product per period. */
  readonly backorderCost: number;
  readonly components: readonly Component[];
}

/** The paper takes E[L]² for the squared delay; a plan really incurs E[L²]. */
export type Method = "published" | "exact";

export interface Plan {
  /** Q, products assembled at a time. */
  readonly assemblyQty: number;
  /** rᵢ/D for each component: periods between its order and the planned assembly. */
  readonly orderAhead: readonly number[];
}

/** Money per period. */
export interface Costs {
  readonly total: number;
  readonly ordering: number;
  readonly productHolding: number;
  readonly componentHolding: number;
  readonly backorder: number;
}

export interface Line {
  readonly component: Component;
  /** In parts. */
  readonly reorderPoint: number;
  readonly orderAhead: number;
  /** The chance that the part is in by the planned assembly. */
  readonly onTime: number;
  /** Mean periods between the part's arrival and the actual assembly, E[L] − E[Lᵢ]. */
  readonly wait: number;
  readonly holdingCost: number;
}

export interface PricedPlan extends Plan {
  /** By the method asked for. */
  readonly costs: Costs;
  readonly exactCost: number;
  /** Q/D, in periods. */
  readonly interval: number;
  /** E[L], in periods. */
  readonly expectedDelay: number;
  /** The chance that every part is on time. */
  readonly serviceLevel: number;
  /** P(D·L > Q): the chance that a batch is too late to clear its backorders. The model assumes this is small. */
  readonly overrunChance: number;
  /** The share of the costs that rounding may hide. */
  readonly rounding: number;
  readonly lines: readonly Line[];
}

/** hᵢ: what one product's worth of the component costs to hold for a period. */
export const kitHolding = ({ holding, perUnit }: Component): number => holding * perUnit;

/** M, the squared delay as a method sees it. */
export const squaredDelay = (delay: Delay, method: Method): number =>
  method === "exact" ? delay.meanSquare : delay.mean ** 2;

/** The best Q for given reorder points: equation (11), with M for z². */
export function bestAssemblyQty({ demand, orderCost, holding, backorderCost }: Assembly, squared: number): number {
  return Math.sqrt(((holding + backorderCost) * demand * demand * squared + 2 * orderCost * demand) / holding);
}

/** Equation (2), split as in equation (1). */
function costsOf(assembly: Assembly, assemblyQty: number, lines: Line[], delay: Delay, method: Method): Costs {
  const { demand, orderCost, holding, backorderCost } = assembly;
  // The best batch is empty only when orders are free and no part is ever late.
  const perProduct = assemblyQty > 0 ? 1 / assemblyQty : 0;
  const squared = squaredDelay(delay, method);
  const squaredStock = (assemblyQty - demand * delay.mean) ** 2 + demand ** 2 * Math.max(squared - delay.mean ** 2, 0);
  const ordering = orderCost * demand * perProduct;
  const productHolding = (holding * squaredStock * perProduct) / 2;
  const componentHolding = lines.reduce((sum, line) => sum + line.holdingCost, 0);
  const backorder = (backorderCost * demand ** 2 * squared * perProduct) / 2;
  const total = ordering + productHolding + componentHolding + backorder;
  return { total, ordering, productHolding, componentHolding, backorder };
}

/** A part's wait, and the delay's variance, are small differences of large numbers when the delay is very long. */
function roundingOf({ demand, holding, components }: Assembly, delay: Delay, total: number, exact: number): number {
  const blur = DELAY_TOLERANCE * delay.mean;
  const waits = components.reduce(
    (sum, component) => sum + kitHolding(component) * (blur + Number.EPSILON * component.leadTime.mean),
    0,
  );
  return total > 0 ? demand * (waits / total + (holding * blur) / exact) : 0;
}

/** P(Y ≤ time). A time that was divided out of a reorder point may fall a rounding error short of a recorded value. */
const chanceWithin = (leadTime: Distribution, time: number): number =>
  leadTime.cdf(leadTime.atoms ? time * (1 + 1e-12) : time);

/** What ordering this far ahead costs, with the given batch or else the best one. */
export function pricePlan(
  assembly: Assembly,
  orderAhead: readonly number[],
  method: Method,
  givenQty?: number,
): PricedPlan {
  const { demand, components } = assembly;
  const delay = delayMoments(
    components.map((component) => component.leadTime),
    orderAhead,
  );
  const assemblyQty = givenQty ?? bestAssemblyQty(assembly, squaredDelay(delay, method));
  const lines = components.map((component, i): Line => {
    const wait = Math.max(delay.mean + (orderAhead[i] - component.leadTime.mean), 0);
    return {
      component,
      reorderPoint: demand * orderAhead[i] * component.perUnit,
      orderAhead: orderAhead[i],
      onTime: chanceWithin(component.leadTime, orderAhead[i]),
      wait,
      holdingCost: demand * kitHolding(component) * wait,
    };
  });
  const allWithin = (slack: number): number =>
    components.reduce((chance, { leadTime }, i) => chance * chanceWithin(leadTime, orderAhead[i] + slack), 1);
  const costs = costsOf(assembly, assemblyQty, lines, delay, method);
  const exactCost = costsOf(assembly, assemblyQty, lines, delay, "exact").total;
  return {
    assemblyQty,
    orderAhead,
    costs,
    exactCost,
    rounding: roundingOf(assembly, delay, costs.total, exactCost),
    interval: assemblyQty / demand,
    expectedDelay: delay.mean,
    serviceLevel: allWithin(0),
    overrunChance: 1 - allWithin(assemblyQty / demand),
    lines,
  };
}

/** What a plan given as reorder points, in parts, costs. */
export function priceReorderPoints(
  assembly: Assembly,
  assemblyQty: number,
  reorderPoints: readonly number[],
  method: Method,
): PricedPlan {
  const orderAhead = assembly.components.map(({ perUnit }, i) => reorderPoints[i] / (assembly.demand * perUnit));
  const plan = pricePlan(assembly, orderAhead, method, assemblyQty);
  return { ...plan, lines: plan.lines.map((line, i) => ({ ...line, reorderPoint: reorderPoints[i] })) };
}
