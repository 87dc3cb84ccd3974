/**
 * Where to hold safety stock in a supply network without loops: the guaranteed-service model of Graves and Willems
 * (2000), "Optimizing Strategic Safety Stock Placement in Supply Chains", with the purchase commitments of Wang (2007), A.4.
 *
 * Trees are solved by dynamic programming (tree.ts). Other networks are solved by branch and bound (search.ts), on the
 * lower bound of tree-reweighted message passing (relaxation.ts). Simulated annealing improves a plan that is not proven.
 */
import { surplusFactor } from "../../shared/surplus/normal-factors";
import { chooseCommitment, saving, surplusCost } from "./commitment";
import type { StageTimes } from "./events";
import { buildNetwork, serviceLimit, type Link, type Network, type Stage } from "./network";
import { NO_COMMITMENT, Placer } from "./placer";
import { rolesOf, tiersOf } from "./tiers";
import { Work } from "./work";

export type { Link, Stage } from "./network";

/** The steps that the search may take at an effort of 1. */
const WORK_LIMIT = 1.5e9;

/** Stocks are in the stage's own units, and costs are per period. */
export interface StagePlan extends StageTimes {
  readonly stage: Stage;
  /** μ and σ of all the demand that the stage serves. */
  readonly mean: number;
  readonly sd: number;
  readonly safetyStock: number;
  readonly baseStock: number;
  /** The cost of holding the safety stock. */
  readonly cost: number;
  /** Q = μ − z·σ a period, at a committing stage. */
  readonly commitment?: number;
  readonly surplus?: number;
}

export interface Placement {
  readonly stages: readonly StagePlan[];
  /** Safety stock and surplus, less the commitment's saving. */
  readonly totalCost: number;
  /** The most by which the total can exceed the optimum, as a fraction of the total. */
  readonly gap: number;
  readonly safetyStockCost: number;
  readonly surplusCost: number;
  readonly commitmentSaving: number;
  /** The tier that commits, if any does. */
  readonly tier?: string | number;
  readonly z?: number;
  /** The best cost found without a commitment. */
  readonly baselineCost: number;
  /** Without a commitment, the cost if every stage serves at once. */
  readonly allStockCost: number;
  /** Without a commitment, the cost if a stage holds stock only where its service time would be too long otherwise. */
  readonly endStockCost: number;
  /** The same if the stages that are stocked today also serve at once. Undefined if there are none. */
  readonly todayCost?: number;
}

/** Service levels are at least a half, so that χ is not negative. `effort` multiplies the limit on the search. */
export function placeSafetyStock(
  stages: readonly Stage[],
  links: readonly Link[],
  serviceLevel: number,
  effort = 1,
): Placement {
  const network = buildNetwork(stages, links);
  const tiers = tiersOf(network);
  const work = new Work(Math.min(effort * WORK_LIMIT, Number.MAX_SAFE_INTEGER));
  const placer = new Placer(network, serviceLevel, work);
  const baseline = placer.place(NO_COMMITMENT, tiers.length > 0 ? work.share(0.25) : work);
  const { commitment, placed, totalCost, bound } =
    tiers.length > 0
      ? chooseCommitment(placer, tiers, baseline, work)
      : { commitment: undefined, placed: baseline, totalCost: baseline.cost, bound: baseline.bound };

  const regime = commitment ? { roles: rolesOf(network, commitment.tier.buyers), z: commitment.z } : NO_COMMITMENT;
  const stocks = placer.stocks(placed.stages, regime);
  const priceOf = (serviceTime: (stage: Stage) => number) =>
    placer.price(netTimes(network, serviceTime), NO_COMMITMENT);
  return {
    stages: placed.stages.map((times, index) => {
      const [stage, mean, sd] = [stages[index], network.mean[index], network.sd[index]];
      const safetyStock = stocks[index] * sd;
      const baseStock = safetyStock + mean * times.netTime;
      const line = { ...times, stage, mean, sd, safetyStock, baseStock, cost: stage.holding * safetyStock };
      if (regime.roles.get(index) !== "buyer") return line;
      return { ...line, commitment: Math.max(0, mean - regime.z * sd), surplus: sd * surplusFactor(regime.z) };
    }),
    totalCost,
    gap: bound < totalCost ? (totalCost - bound) / Math.abs(totalCost || bound) : 0,
    safetyStockCost: placed.cost,
    surplusCost: commitment ? surplusCost(commitment.tier, commitment.z) : 0,
    commitmentSaving: commitment ? saving(commitment.tier, commitment.z) : 0,
    tier: commitment?.tier.name,
    z: commitment?.z,
    baselineCost: baseline.cost,
    allStockCost: priceOf(() => 0),
    endStockCost: priceOf(serviceLimit),
    todayCost: stages.some(({ stockedToday }) => stockedToday)
      ? priceOf((stage) => (stage.stockedToday ? 0 : serviceLimit(stage)))
      : undefined,
  };
}

/** The net times when each stage quotes as late as it can, up to a limit. */
function netTimes({ stages, suppliers, order }: Network, limit: (stage: Stage) => number): { netTime: number }[] {
  const times = stages.map(() => ({ serviceTime: 0, netTime: 0 }));
  for (const index of order) {
    const stage = stages[index];
    const inbound = suppliers[index].reduce(
      (most, other) => Math.max(most, times[other].serviceTime),
      stage.inboundServiceTime,
    );
    const serviceTime = Math.min(inbound + stage.leadTime, limit(stage));
    times[index] = { serviceTime, netTime: inbound + stage.leadTime - serviceTime };
  }
  return times;
}
