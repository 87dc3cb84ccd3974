import { totalFlow, type Line, type Product } from "./schedule";

/**
 * The products in falling order of holding cost per volume. One that ranks higher never ships less often
 * (Proposition III.2), so a schedule is a few cuts along the ranking, measured as fractions of the whole flow.
 */
export interface Ranking {
  /** Positions in the list of products. */
  readonly order: readonly number[];
  /** The fraction of the flow that the first 0, 1, 2, … ranked products make up. */
  readonly flow: Float64Array;
  /** The sum of h·d over them. */
  readonly holding: Float64Array;
}

/** A cut this close to the end of a product, as a fraction of the whole flow, does not split it. */
const SLIVER = 1e-13;

export function rankProducts(products: readonly Product[]): Ranking {
  const ratios = products.map(({ holding, volume }) => (volume > 0 ? holding / volume : Number.MAX_VALUE));
  const order = [...products.keys()].sort((a, b) => ratios[b] - ratios[a] || b - a);
  const flow = new Float64Array(order.length + 1);
  const holding = new Float64Array(order.length + 1);
  order.forEach((index, rank) => {
    const product = products[index];
    flow[rank + 1] = flow[rank] + product.demand * product.volume;
    holding[rank + 1] = holding[rank] + product.demand * product.holding;
  });
  const whole = flow[order.length];
  return { order, flow: flow.map((part) => part / whole), holding };
}

/** The lines, in the products' own order, of the schedule that puts `shares` of the flow on rising `intervals`. */
export function cutRanking(
  products: readonly Product[],
  { order, flow }: Ranking,
  intervals: readonly number[],
  shares: ArrayLike<number>,
): Line[] {
  const used = [...intervals.keys()].filter((position) => shares[position] > 0);
  const whole = totalFlow(products);
  const lines: Line[][] = products.map(() => []);
  let step = 0;
  let cut = shares[used[0]];
  const advance = (): void => {
    step++;
    cut += shares[used[step]];
  };

  order.forEach((index, rank) => {
    const product = products[index];
    if (product.volume === 0 && product.demand * product.holding > 0) {
      // It pays no freight, so nothing is gained by making it wait.
      lines[index].push({ product, interval: intervals[0], share: 1 });
      return;
    }
    const size = (product.demand * product.volume) / whole;
    let placed = 0;
    while (step < used.length - 1 && cut < flow[rank + 1] - SLIVER) {
      const reached = (cut - flow[rank]) / size;
      if ((reached - placed) * size > SLIVER) {
        lines[index].push({ product, interval: intervals[used[step]], share: reached - placed });
        placed = reached;
      }
      advance();
    }
    lines[index].push({ product, interval: intervals[used[step]], share: 1 - placed });
  });
  return lines.flat();
}
