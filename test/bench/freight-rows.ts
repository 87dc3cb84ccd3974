// The freight rows of `npm run bench`.
import { formatTariff } from "../../functions/cells/tariff-text";
import { INCREMENTAL, plainProgramCost, tariffOf } from "../models/freight/support";
import { seededRandom } from "../support/random";
import type { Row } from "./rows";

const SIX = [1, 2, 3, 4, 6, 12];
const TWELVE = [1, 2, 3, 4, 6, 8, 12, 13, 16, 24, 26, 52];
const LONG_CARD = tariffOf(
  Array.from({ length: 200 }, (_, from) => [from, 50 * (1 + from) ** -0.15]),
  { kind: "all-units", fixedCharge: 40, minimumCharge: 120 },
);

/** About 12 cubic metres a period, however many products share it, with holding costs that make some wait. */
function products(size) {
  const random = seededRandom(size);
  return Array.from({ length: size }, (_, at) => {
    const volume = 0.001 * 20 ** random();
    return { name: `P${at}`, demand: (24 * random()) / size / volume, volume, holding: volume * 0.3 * 200 ** random() };
  });
}

function schedule(title, size, targetSeconds, tariff, intervals, consolidation): Row {
  const table = (count) => [["Product", "Demand", "Volume", "Holding"], ...products(count).map(Object.values)];
  return {
    title: `SINGLE_LINK_OPTIMAL, ${title}, by ${consolidation}`,
    size,
    targetSeconds,
    make: (count) => ({
      call: "SINGLE_LINK_OPTIMAL",
      args: [table(count), formatTariff(tariff), "", [intervals], consolidation],
    }),
    rival:
      size > 1000
        ? undefined
        : {
            name: "HiGHS",
            solve: () => plainProgramCost({ products: products(size), tariff, consolidation }, intervals),
          },
  };
}

export const LINK_ROWS: Row[] = [
  schedule("811 products, six intervals", 811, 2, INCREMENTAL, SIX, "period"),
  schedule("811 products, six intervals", 811, 2, INCREMENTAL, SIX, "frequency"),
  schedule("20,000 products, 12 intervals", 20_000, 2, INCREMENTAL, TWELVE, "period"),
  schedule("20,000 products, 12 intervals, 200 breaks", 20_000, 10, LONG_CARD, TWELVE, "period"),
];
