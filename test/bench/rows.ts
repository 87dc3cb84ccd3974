// The work that `npm run bench` times. Every row of every list is different.
import { seededRandom } from "../support/random";
import { LINK_ROWS } from "./freight-rows";
import { HISTORY_ROWS } from "./history-rows";
import { ORDERING_ROWS } from "./ordering-rows";
import { PLACEMENT_ROWS } from "./placement-rows";
import { REORDER_ROWS } from "./reorder-rows";
import { VARYING_ROWS } from "./varying-rows";
import { REPLAY_ROWS } from "./replay-rows";

export interface Call {
  call: string;
  args: unknown[];
}

/** One decision problem, as it would be put to a general-purpose optimiser. */
export interface Problem {
  /** The call whose one cell is the optimum. */
  best: Call;
  /** The call that prices the decisions, which are all positive. */
  priced(decisions: number[]): Call;
  start: number[];
  maximise?: boolean;
}

export interface Row {
  title: string;
  size: number;
  targetSeconds: number;
  make(size: number): Call;
  /** The problem in one row of a call that `make` gave, whose arguments are passed in. */
  problem?(args: any[]): Problem;
  /** A general solver of the whole call, to be timed once. */
  rival?: { name: string; solve(): Promise<unknown> };
}

const random = seededRandom(1);
const between = (low, high) => Number((low * (high / low) ** random()).toPrecision(5));
const columns = (size, row) => {
  const rows = Array.from({ length: size }, row) as unknown[][];
  return rows[0].map((_, at) => rows.map((cells) => [cells[at]]));
};
const whole = (value) => Math.max(1, Math.round(value));

function hubRow() {
  const demand = between(500, 50_000);
  const minLevel = demand * between(0.01, 0.05);
  const costs = [between(10, 200), between(100, 2000), between(5, 30), between(2, 15)];
  return [demand, ...costs, minLevel, minLevel * between(1.5, 4), between(20, 100), between(5, 40)];
}

function jels(title, size, targetSeconds, delay): Row {
  const row = () => {
    const demand = between(500, 5000);
    const costs = [between(200, 800), between(10, 60), between(2, 5), between(4, 8), between(15, 60)];
    return [demand, demand * between(2, 8), ...costs, delay(between(0.01, 0.1))];
  };
  return {
    title,
    size,
    targetSeconds,
    make: (rows) => ({ call: "JELS_OPTIMAL", args: columns(rows, row) }),
    problem: (args) => ({
      best: { call: "JELS_OPTIMAL", args: [...args, "total_cost"] },
      priced: ([qty, point, n]) => ({ call: "JELS_COST", args: [qty, point, whole(n), ...args, "total_cost"] }),
      start: [args[0] / 10, args[0] / 20, 3],
    }),
  };
}

function commitment(title, size, targetSeconds, demand): Row {
  const row = () => {
    const holding = [between(0.1, 0.2), between(0.08, 0.14), between(0.06, 0.12)];
    return [demand(), between(0.5, 0.9), between(1, 1.5), ...holding];
  };
  return {
    title,
    size,
    targetSeconds,
    make: (rows) => ({ call: "MPC_OPTIMAL", args: [...columns(rows, row), 3, 5, 0.98] }),
    problem: (args) => ({
      best: { call: "MPC_OPTIMAL", args: [...args, "total_cost"] },
      priced: ([amount]) => ({ call: "MPC_COST", args: [amount, ...args, "total_cost"] }),
      start: [400],
    }),
  };
}

function randomTree(size) {
  const links = Array.from({ length: size - 1 }, (_, at) => {
    const pair = [`S${at + 1}`, `S${Math.floor(random() * (at + 1))}`];
    return random() < 0.7 ? pair : pair.reverse();
  });
  const suppliers = new Set(links.map(([from]) => from));
  const stages = Array.from({ length: size }, (_, at) => {
    const demand = suppliers.has(`S${at}`) ? [0, 0, 0] : [between(50, 500), between(10, 50), whole(between(1, 4)) - 1];
    return [`S${at}`, whole(between(1, 20)), between(0.5, 20), ...demand];
  });
  const header = ["Stage", "Lead time", "Holding", "Demand", "Demand SD", "Max service time"];
  return [
    [header, ...stages],
    [["From", "To"], ...links],
  ];
}

export const ROWS: Row[] = [
  {
    title: "HUB_MINMAX, 100,000 rows",
    size: 100_000,
    targetSeconds: 1,
    make: (size) => ({ call: "HUB_MINMAX", args: columns(size, hubRow) }),
    problem: (args) => ({
      best: { call: "HUB_MINMAX", args: [...args, "total_cost"] },
      priced: ([qty, shortfall, k]) => ({
        call: "HUB_COST",
        args: [qty, args[5] - shortfall, whole(k), ...args, "total_cost"],
      }),
      start: [args[6] - args[5], args[5] / 2, 3],
    }),
  },
  jels("JELS_OPTIMAL, 100,000 rows, exponential delays", 100_000, 2, (mean) => `exponential(${mean})`),
  jels("JELS_OPTIMAL, 10,000 rows, gamma delays", 10_000, 3, (mean) => `gamma(${mean}, ${between(mean / 5, mean)})`),
  commitment("MPC_OPTIMAL, 10,000 rows, normal demand", 10_000, 2, () => {
    return `normal(${between(500, 2000)}, ${between(100, 400)})`;
  }),
  commitment("MPC_OPTIMAL, 1,000 rows, gamma demand", 1000, 1.5, () => {
    const mean = between(500, 2000);
    return `gamma(${mean}, ${between(mean / 10, mean)})`;
  }),
  commitment("MPC_OPTIMAL, one row, gamma demand", 1, 0.3, () => "gamma(1000, 400)"),
  commitment("MPC_OPTIMAL, one row, empirical demand", 1, 0.3, () => {
    return `empirical(${Array.from({ length: 104 }, () => whole(between(300, 2000))).join(", ")})`;
  }),
  {
    title: "ATO_OPTIMAL, 100 components, gamma lead times",
    size: 100,
    targetSeconds: 1,
    make(size) {
      const parts = Array.from({ length: size }, (_, at) => {
        const mean = between(0.02, 0.1);
        return [`Part ${at}`, between(0.1, 1), `gamma(${mean}, ${between(mean / 5, mean / 2)})`];
      });
      return { call: "ATO_OPTIMAL", args: [250, 800, 70, 400, [["Component", "Holding", "Lead time"], ...parts]] };
    },
    problem(args) {
      const priced = ([qty, ...points]) => {
        const table = args[4].map((part, at) => [...part, at === 0 ? "Reorder point" : points[at - 1]]);
        return { call: "ATO_COST", args: [qty, ...args.slice(0, 4), table, "total_cost"] };
      };
      const start = [80, ...args[4].slice(1).map(() => 20)];
      return { best: { call: "ATO_OPTIMAL", args: [...args, "total_cost"] }, priced, start };
    },
  },
  {
    title: "DUAL_MODE_OPTIMAL, 1,000 rows",
    size: 1000,
    targetSeconds: 3,
    make: (size) => ({
      call: "DUAL_MODE_OPTIMAL",
      args: columns(size, () => [
        ...[between(18, 25), between(2, 6), between(2, 4), between(5, 7), between(1, 2), between(4, 6), between(1, 4)],
        `normal(${between(40, 400)}, ${between(2, 10)})`,
        `beta(${between(0.6, 0.85)}, ${between(0.05, 0.15)})`,
      ]),
    }),
    // An equilibrium is no optimum, so the comparison is on the centralised mode.
    problem: (args) => ({
      best: { call: "DUAL_MODE_OPTIMAL", args: [...args, "total_profit", "centralized"] },
      priced: (orders) => ({ call: "DUAL_MODE_PROFIT", args: [...orders, ...args, "total_profit", "centralized"] }),
      start: [100, 140],
      maximise: true,
    }),
  },
  ...VARYING_ROWS,
  ...LINK_ROWS,
  {
    title: "SAFETY_STOCK_PLACEMENT, a tree of 500 stages",
    size: 500,
    targetSeconds: 0.1,
    make: (size) => ({ call: "SAFETY_STOCK_PLACEMENT", args: [...randomTree(size), 0.95] }),
  },
  ...PLACEMENT_ROWS,
  ...REORDER_ROWS,
  ...REPLAY_ROWS,
  ...HISTORY_ROWS,
  ...ORDERING_ROWS,
];
