// The forecast and order rows of `npm run bench`, on a seasonal catalogue with lost sales, which is the slower case.
import { historyOf, itemsOf, madeUpSales } from "../models/ordering/catalogues";
import type { Row } from "./rows";

const history = (size) => historyOf(madeUpSales("retail", size, 104));
const items = (size) =>
  itemsOf(size, {
    "Lead time": (row) => 1 + (row % 6),
    "On hand": (row) => row % 17,
    "On order": (row) => row % 5,
    "Unit cost": (row) => 1 + (row % 40),
    Pack: (row) => (row % 4 ? 1 : 6),
  });

export const ORDERING_ROWS: Row[] = [
  {
    title: "FORECAST, 10,000 items by 104 weeks",
    size: 10_000,
    targetSeconds: 1.2,
    make: (size) => ({ call: "FORECAST", args: [history(size), null, 4, 52] }),
  },
  {
    title: "ORDER_PLAN, 10,000 items by 104 weeks",
    size: 10_000,
    targetSeconds: 1.8,
    make: (size) => ({ call: "ORDER_PLAN", args: [history(size), items(size), null, 0.95, null, null, 52] }),
  },
  {
    title: "ORDER_REPLAY, 2,000 items, 39 periods",
    size: 2000,
    targetSeconds: 5,
    make: (size) => ({ call: "ORDER_REPLAY", args: [history(size), items(size), null, 0.95, 39, null, 52] }),
  },
];
