/**
 * How suppliers answer a penalty for lateness or a bonus for being on time. Li et al., section 5.
 *
 * A supplier's lead time is uniform on u ± R. It chooses how long to allow, A, and the spread R, whose variance R²/3
 * costs 3θ/R² to achieve. Money is per part delivered.
 */
import { findRoot } from "../../shared/numerics/roots";

export interface Supplier {
  readonly name: string | number;
  /** h, money per part for each period that it is early. */
  readonly holding: number;
  /** u, the mean, in periods. */
  readonly leadTime: number;
  /** θ: holding the lead time's variance to δ costs θ/δ. */
  readonly investment: number;
}

export interface Response {
  readonly supplier: Supplier;
  /** A and R, in periods. They are absent when nothing gives the supplier a reason to limit them. */
  readonly plannedLeadTime?: number;
  readonly spread?: number;
  readonly onTime: number;
  /** Holding, investment and penalties, less bonuses. */
  readonly cost: number;
}

export interface Responses {
  readonly responses: readonly Response[];
  /** ρ, the chance that every supplier is on time: equation (15). */
  readonly serviceLevel: number;
}

/** A supplier that can be exact, or early, at no cost is always on time. */
const isAlwaysOnTime = ({ holding, investment }: Supplier): boolean => holding === 0 || investment === 0;

function effortless(supplier: Supplier, cost: number): Response {
  return supplier.investment === 0
    ? { supplier, plannedLeadTime: supplier.leadTime, spread: 0, onTime: 1, cost }
    : { supplier, onTime: 1, cost };
}

/** Equations (20), (22) and (25), for a penalty P per part per period late. */
function penaltyResponse(supplier: Supplier, penalty: number): Response {
  const { holding, leadTime, investment } = supplier;
  if (isAlwaysOnTime(supplier)) return effortless(supplier, 0);
  if (penalty === 0) return { supplier, onTime: 0, cost: 0 };
  const onTime = penalty / (holding + penalty);
  const spread = Math.cbrt((6 * investment) / (holding * onTime));
  const cost = holding * onTime * spread + (3 * investment) / spread ** 2;
  return { supplier, plannedLeadTime: leadTime + (2 * onTime - 1) * spread, spread, onTime, cost };
}

/** The bonus from which a supplier is always on time: B³ = 48·θ·h². */
const sufficientBonus = ({ holding, investment }: Supplier): number => Math.cbrt(48 * investment * holding ** 2);

/** Equations (27) and (29), for a bonus B per part on time. A bonus beyond the sufficient one changes only the cost. */
function rewardResponse(supplier: Supplier, bonus: number): Response {
  const { holding, leadTime, investment } = supplier;
  if (isAlwaysOnTime(supplier)) return effortless(supplier, 0 - bonus);
  if (bonus === 0) return { supplier, onTime: 0, cost: 0 };
  const sufficient = sufficientBonus(supplier);
  const effective = Math.min(bonus, sufficient);
  const onTime = (effective / sufficient) ** 3;
  const spread = (24 * holding * investment) / effective ** 2;
  const cost = holding * spread * onTime ** 2 - bonus * onTime + (3 * investment) / spread ** 2;
  return { supplier, plannedLeadTime: leadTime + (2 * onTime - 1) * spread, spread, onTime, cost };
}

function together(responses: Response[]): Responses {
  return { responses, serviceLevel: responses.reduce((chance, { onTime }) => chance * onTime, 1) };
}

export function respondToPenalty(suppliers: readonly Supplier[], penalty: number): Responses {
  return together(suppliers.map((supplier) => penaltyResponse(supplier, penalty)));
}

export function respondToBonus(suppliers: readonly Supplier[], bonus: number): Responses {
  return together(suppliers.map((supplier) => rewardResponse(supplier, bonus)));
}

/** The least penalty at which equation (25) reaches a service level between 0 and 1. */
export function leastPenalty(suppliers: readonly Supplier[], serviceLevel: number): number {
  const holdings = suppliers.filter((supplier) => !isAlwaysOnTime(supplier)).map(({ holding }) => holding);
  if (holdings.length === 0) return 0;
  const allowed = -Math.log(serviceLevel);
  const slack = (logPenalty: number): number =>
    holdings.reduce((left, holding) => left - Math.log1p(holding / Math.exp(logPenalty)), allowed);
  // The answer lies between what the dearest supplier needs alone, and what as many of its kind would need.
  const dearest = Math.max(...holdings);
  const forCopies = (count: number): number => Math.log(dearest / Math.expm1(allowed / count));
  return Math.exp(findRoot(slack, forCopies(1), forCopies(holdings.length), 1e-15));
}

/** The least bonus at which equation (29) does. Only the suppliers that are hardest to move are still late at it. */
export function leastBonus(suppliers: readonly Supplier[], serviceLevel: number): number {
  const hardestFirst = suppliers
    .filter((supplier) => !isAlwaysOnTime(supplier))
    .map(sufficientBonus)
    .sort((a, b) => b - a);
  let logProduct = Math.log(serviceLevel) / 3;
  let bonus = 0;
  for (let late = 0; late < hardestFirst.length && bonus < hardestFirst[late]; late++) {
    logProduct += Math.log(hardestFirst[late]);
    bonus = Math.exp(logProduct / (late + 1));
  }
  return bonus;
}
