import type { Planned } from "./item";

/** An item in a sample, which stands for `times` as much demand as its own. */
export interface Sampled extends Planned {
  readonly times: number;
}

/**
 * About `count` of the items that have a size: the largest for certain, and the rest by systematic sampling in
 * proportion to their size. Nothing is random, and the order of the rows does not matter.
 */
export function drawSample(items: readonly Planned[], sizes: readonly number[], count: number): Sampled[] {
  const order = sizes.map((_, at) => at).filter((at) => sizes[at] > 0);
  const levels = items.map(({ forecast }) => forecast.path.level[forecast.now]);
  order.sort((a, b) => sizes[b] - sizes[a] || levels[b] - levels[a]);
  if (order.length <= count) return order.map((at) => ({ ...items[at], times: 1 }));

  // Summed from the small end, so that a giant does not round the others away.
  const rests = new Float64Array(order.length + 1);
  for (let rank = order.length - 1; rank >= 0; rank--) rests[rank] = rests[rank + 1] + sizes[order[rank]];
  let certain = 0;
  while (certain < count - 1 && sizes[order[certain]] * (count - certain) >= rests[certain]) certain++;

  const sample: Sampled[] = [];
  let due = 0.5;
  order.forEach((at, rank) => {
    const chance = rank < certain ? 1 : Math.min(1, (sizes[at] * (count - certain)) / rests[certain]);
    due += chance;
    if (due < 1) return;
    due--;
    sample.push({ ...items[at], times: 1 / chance });
  });
  return sample;
}
