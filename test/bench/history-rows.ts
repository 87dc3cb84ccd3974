// The rows of `npm run bench` that read sales.
import { seededRandom } from "../support/random";
import type { Row } from "./rows";

/** Two years of invoice lines for 5,000 items, with timestamps as text, and a return in every fiftieth line. */
function invoiceLines(size) {
  const random = seededRandom(1);
  const lines = Array.from({ length: size }, (_, at) => [
    `INV${at >> 2}`,
    `Part ${Math.floor(5000 * random() ** 2)}`,
    new Date(Date.UTC(2023, 0, 2) + 728 * 86_400_000 * random()).toISOString().slice(0, 19).replace("T", " "),
    Math.ceil(20 * random()) * (random() < 0.02 ? -1 : 1),
  ]);
  return { call: "HISTORY", args: [[["Invoice", "Item", "Date", "Quantity"], ...lines]] };
}

export const HISTORY_ROWS: Row[] = [
  { title: "HISTORY, 250,000 lines", size: 250_000, targetSeconds: 1, make: invoiceLines },
];
