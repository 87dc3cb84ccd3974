// Cuts today's orders to a budget by marginal analysis: each pack is ranked by the weighted shortage that it is
// expected to prevent for its price, and the best are kept.
import { leastPassing, leastWholePassing } from "../../shared/numerics/roots";
import { roundUp, type Terms } from "./item";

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
  const top = 0.01 + Math.log(wishes.reduce((most, { terms, price }) => Math.max(most, terms.demandWeight / price), 0));
  const quantities = keptAt(leastPassing((logBar) => valueOf(keptAt(logBar)) <= budget, top - 30, top, 1e-3));

  // What is left goes to the best of the steps that still fit.
  let left = budget - valueOf(quantities);
  const open = wishes.flatMap((wish, at) =>
    quantities[at] < wish.quantity ? { at, worth: worthOfStep(wish, quantities[at]) } : [],
  );
  for (const { at } of open.sort((a, b) => b.worth - a.worth)) {
    const { terms, price, quantity } = wishes[at];
    const affordable = Math.floor((quantities[at] + left / price) / terms.pack + 1e-12) * terms.pack;
    if (affordable < nextOrder(terms, quantities[at])) continue;
    const kept = Math.min(quantity, affordable);
    left -= (kept - quantities[at]) * price;
    quantities[at] = kept;
  }
  return quantities;
}
