// The rows of `npm run bench` for hubs and joint lot sizes under varying demand.
import { seededRandom } from "../support/random";
import type { Row } from "./rows";

const random = seededRandom(12);
const between = (low, high) => Number((low * (high / low) ** random()).toPrecision(5));

function list(title, size, targetSeconds, row): Row {
  const make = (count) => {
    const rows = Array.from({ length: count }, row) as unknown[][];
    const args = rows[0].map((cell, at) => (cell === null ? null : rows.map((cells) => [cells[at]])));
    return { call: /^\w+/.exec(title)[0], args };
  };
  return { title, size, targetSeconds, make };
}

function hub() {
  const demand = between(500, 50_000);
  const [minLevel, leadTime] = [demand * between(0.01, 0.05), between(0.01, 0.1)];
  const costs = [between(10, 200), between(100, 2000), between(5, 30), between(2, 15)];
  const terms = [minLevel, minLevel * between(1.5, 4), between(20, 100), between(5, 40)];
  return { demand, costs, terms, leadTime, sd: demand * between(0.02, 0.2), leadSd: leadTime * between(0.05, 0.4) };
}

function chain() {
  const [demand, delay] = [between(500, 5000), between(0.02, 0.3)];
  const costs = [between(200, 800), between(10, 60), between(2, 5), between(4, 8), between(15, 300)];
  return [demand, demand * between(2, 8), ...costs, `gamma(${delay}, ${between(delay / 5, delay)})`];
}

export const VARYING_ROWS: Row[] = [
  list("HUB_MINMAX, 10,000 rows, varying demand", 10_000, 1, () => {
    const { demand, costs, terms, leadTime, sd, leadSd } = hub();
    return [demand, ...costs, ...terms, null, leadTime, null, sd, leadSd];
  }),
  list("HUB_LIMITS, 10,000 rows, varying demand", 10_000, 1, () => {
    const { demand, costs, leadTime, sd, leadSd } = hub();
    return [1 - between(0.005, 0.1), demand, sd, leadTime, ...costs, null, leadSd];
  }),
  list("JELS_OPTIMAL, 1,000 rows, gamma delays, varying demand", 1000, 1, () => {
    const terms = chain();
    return [...terms, null, between(0.005, 0.05), null, Number(terms[0]) * between(0.02, 0.2)];
  }),
  list("JELS_OPTIMAL, 1,000 rows, gamma delays, overtaking", 1000, 2, () => [...chain(), null, null, null, null, true]),
];
