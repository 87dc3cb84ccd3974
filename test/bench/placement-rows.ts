// The safety stock rows of `npm run bench`, beside the plain tree.
import { asTables, randomNetwork } from "../models/placement/networks";
import { chordOptimum } from "../models/placement/oracles";
import type { Row } from "./rows";

function network(title, size, targetSeconds, options): Row {
  const make = (count) => randomNetwork(1, { size: count, ...options });
  return {
    title: `SAFETY_STOCK_PLACEMENT, ${title}`,
    size,
    targetSeconds,
    make: (count) => ({ call: "SAFETY_STOCK_PLACEMENT", args: [...asTables(make(count)), 0.95] }),
    rival: size > 30 ? undefined : { name: "HiGHS", solve: () => chordOptimum(make(size), 0.95) },
  };
}

export const PLACEMENT_ROWS: Row[] = [
  network("a tree of 500 stages, long fractional times", 500, 0.1, { shape: "tree", unit: 0, longest: 1e6 }),
  network("a network of 30 stages", 30, 1, { shape: "any", unit: 0.1 }),
  network("10,000 stages, 95,000 links", 10_000, 60, { shape: "layers", suppliers: 12, unit: 0.01 }),
];
