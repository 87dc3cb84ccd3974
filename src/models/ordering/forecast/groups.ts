// Items often rise and fall together. A group's total shows such a move sooner than any one item's noisy sales do.
import type { Profile } from "./profile";
import type { Series } from "./series";

/** A group needs this many items for its total to be steadier than they are. */
const SMALLEST_GROUP = 80;
const MOST_GROUPS = 5;

/** Adds up items' sales beside what their own averages lead one to expect, so that launches and gaps cancel out. */
export class Total {
  readonly actual: Float64Array;
  readonly expected: Float64Array;

  constructor(periods: number) {
    this.actual = new Float64Array(periods);
    this.expected = new Float64Array(periods);
  }

  /** Items count by how steady they are, whatever their unit. The first sale is left out, as it is never 0. */
  add({ ordinary, firstSale, mean, steadiness }: Series, profile?: Profile): void {
    const { actual, expected } = this;
    const weight = steadiness / mean;
    for (let t = firstSale > 0 ? firstSale + 1 : 0; t < actual.length; t++)
      if (ordinary[t] >= 0) {
        actual[t] += weight * ordinary[t];
        expected[t] += profile ? steadiness * profile.factors[t] : steadiness;
      }
  }
}

/** Splits the items that have sold into equal groups, from the least steady to the most. Returns their positions. */
export function groupBySteadiness(catalogue: readonly Series[]): number[][] {
  const order = catalogue.flatMap(({ withSales }, at) => (withSales > 0 ? at : []));
  order.sort((a, b) => catalogue[a].steadiness - catalogue[b].steadiness);
  const count = Math.max(1, Math.min(MOST_GROUPS, Math.floor(order.length / SMALLEST_GROUP)));
  // Equally steady items stay together, so that the order of the rows does not matter.
  const groups: number[][] = [];
  order.forEach((at, rank) => {
    const isFull = rank >= (groups.length * order.length) / count;
    if (rank === 0 || (isFull && catalogue[at].steadiness > catalogue[order[rank - 1]].steadiness)) groups.push([]);
    groups[groups.length - 1].push(at);
  });
  return groups;
}

/** A group's sales in each period as a multiple of the usual, or undefined for too small a group. */
export function groupIndex(
  members: readonly { series: Series; profile: Profile }[],
  periods: number,
): Float64Array | undefined {
  if (members.length < SMALLEST_GROUP / 2) return undefined;
  const total = new Total(periods);
  for (const { series, profile } of members) total.add(series, profile);
  return total.actual.map((sold, t) => (total.expected[t] > 0 ? sold / total.expected[t] : NaN));
}
