// The textbook models' rows of `npm run bench`.
import { seededRandom } from "../support/random";
import type { Row } from "./rows";

const random = seededRandom(1);
const between = (low, high) => Number((low * (high / low) ** random()).toPrecision(5));

/** A row whose arguments come from `row`, each as a column unless it is left out or the same throughout. */
function list(call, title, size, targetSeconds, row: () => unknown[]): Row {
  const make = (count) => {
    const rows = Array.from({ length: count }, row);
    const isShared = (at) => rows.every((cells) => cells[at] === rows[0][at]);
    const asRow = (cell) => (Array.isArray(cell) ? cell : [cell]);
    return { call, args: rows[0].map((first, at) => (isShared(at) ? first : rows.map((cells) => asRow(cells[at])))) };
  };
  return { title: `${call}, ${title}`, size, targetSeconds, make };
}

const steadyItem = () => [between(100, 50_000), between(10, 300), between(0.2, 10), null];
const BREAKS = "incremental; 12 from 0; 11.5 from 500; 11 from 2000";
const costs = () => [between(10, 200), between(0.2, 2), null, between(4, 40), null];

export const REORDER_ROWS: Row[] = [
  list("EOQ", "100,000 rows", 100_000, 0.5, steadyItem),
  list("EOQ", "100,000 rows with price breaks, backorders and packs", 100_000, 1, () => [
    ...steadyItem(),
    ...[BREAKS, 0.2, between(5, 50), null, Math.round(between(2, 50))],
  ]),
  list("REORDER_OPTIMAL", "periodic, 10,000 rows of Poisson demand", 10_000, 0.8, () => [
    ...[`poisson(${between(1, 50)})`, Math.floor(5 * random()), ...costs(), "periodic"],
  ]),
  list("REORDER_OPTIMAL", "continuous, 10,000 rows of gamma demand", 10_000, 3, () => {
    const mean = between(10, 1000);
    return [`gamma(${mean}, ${between(0.2 * mean, mean)})`, between(0.5, 6), ...costs()];
  }),
  list("LOT_SCHEDULE", "10,000 items by 52 periods", 10_000, 0.6, () => [
    Array.from({ length: 52 }, () => (random() < 0.2 ? 0 : Math.round(200 * random()))),
    ...[between(50, 500), between(0.2, 2)],
  ]),
];
