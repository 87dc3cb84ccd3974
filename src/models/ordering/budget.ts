// Cuts today's orders to a budget by marginal analysis: each pack is ranked by the weighted shortage that it is
// expected to prevent for its price, and the best are kept.
import { leastPassing, leastWholePassing } from "../../shared/numerics/roots";
import { ROUNDING, roundUp, type Terms } from "./item";

/** Steps whose worth differs by less than this share are worth the same. */
const TIE = 1e-3;
/** The logarithm of the best step's worth over that of the least step that is told from nothing. */
const LOG_RANGE = 30;

/** An order that would be placed if money were no object. */
export interface Wish {
  readonly terms: Terms;
  readonly price: number;
  readonly quantity: number;
  /** The demand left unmet if some quantity is ordered. It falls ever more slowly. */
  unmet(quantity: number): number;
}

/** The order after `quantity`: the least one, and then a pack more. */
const nextOrder = (terms: Terms, quantity: number): number => roundUp(terms, quantity + terms.pack);

/** The weighted shortage that the step from `quantity` prevents, per unit of money. */
function worthOfStep({ terms, price, unmet }: Wish, quantity: number): number {
  const next = nextOrder(terms, quantity);
  return (terms.demandWeight * (unmet(quantity) - unmet(next))) / (price * (next - quantity));
}

/** The most of a wish in which every step is worth more than `bar`. */
function keptAbove(wish: Wish, bar: number): number {
  if (wish.quantity === 0 || worthOfStep(wish, 0) <= bar) return 0;
  const { pack } = wish.terms;
  const least = nextOrder(wish.terms, 0);
  const most = Math.round((wish.quantity - least) / pack);
  return least + pack * leastWholePassing((packs) => worthOfStep(wish, least + packs * pack) <= bar, 0, most);
}

/** A quantity for each wish, at most the one wished for, whose values add up to at most `budget`. */
export function withinBudget(wishes: readonly Wish[], budget: number): number[] {
  const valueOf = (quantities: readonly number[]): number =>
    quantities.reduce((sum, quantity, at) => sum + quantity * wishes[at].price, 0);
  const wished = wishes.map(({ quantity }) => quantity);
  if (valueOf(wished) <= budget) return wished;

  const keptAt = (logBar: number): number[] => wishes.map((wish) => keptAbove(wish, Math.exp(logBar)));
  // No step is worth more than a unit that is sure to sell.
  const top = TIE + Math.log(wishes.reduce((most, { terms, price }) => Math.max(most, terms.demandWeight / price), 0));
  const logBar = leastPassing((candidate) => valueOf(keptAt(candidate)) <= budget, top - LOG_RANGE, top, TIE);
  const quantities = keptAt(logBar);
  const tied = keptAt(logBar - TIE);
  let left = budget - valueOf(quantities);

  /** Raises an order as far as `most` and the money left allow. */
  function raise(at: number, most: number): void {
    const { terms, price } = wishes[at];
    const reachable = Math.min(most, quantities[at] + left / price);
    const kept = Math.floor(reachable / terms.pack + ROUNDING) * terms.pack;
    if (kept < nextOrder(terms, quantities[at])) return;
    left -= (kept - quantities[at]) * price;
    quantities[at] = kept;
  }

  // Steps that are worth the same, as all units that are sure to sell are, share the money in proportion.
  const share = Math.min(1, left / (valueOf(tied) - valueOf(quantities) || 1));
  tied.forEach((most, at) => raise(at, quantities[at] + share * (most - quantities[at])));
  // What rounding leaves goes to the best steps that still fit: one each at first, and then as many as fit.
  const open = wishes
    .flatMap((wish, at) => (quantities[at] < wish.quantity ? { at, worth: worthOfStep(wish, quantities[at]) } : []))
    .sort((a, b) => b.worth - a.worth);
  for (const { at } of open) raise(at, nextOrder(wishes[at].terms, quantities[at]));
  for (const { at } of open) raise(at, wished[at]);
  return quantities;
}
