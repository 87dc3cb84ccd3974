// Inputs of wildly different sizes: a result is the optimum, or says that it may not be.
import { ATO_COST, ATO_OPTIMAL, DUAL_MODE_CONTRACT, DUAL_MODE_OPTIMAL } from "../../functions";
import { HUB_MINMAX, JELS_COST, JELS_OPTIMAL, MPC_COST } from "../../functions";
import { expectClose } from "../support/cells";

const tableOf = (parts) => [
  ["Component", "Holding", "Lead time", "Reorder point"],
  ...parts.map(([holding, leadTime, reorderPoint = 0], i) => [`P${i}`, holding, leadTime, reorderPoint]),
];

describe("ATO_OPTIMAL", () => {
  // Each part ends with a time to order ahead, which a direct search on ATO_COST found.
  test.each([
    [
      "a part costs far more to hold than the product",
      [0.00459, 57000, 2.16e-7, 2.27e-6],
      "exact",
      [[1810, "empirical(0.549:19; 0.957:6; 1.17:3)", 0.548996]],
    ],
    [
      "dear parts must move together",
      [59100, 6.28e10, 1.99e-8, 1.27e11],
      "published",
      [
        [1.64e7, "normal(37; 0.0429)", 11.387625],
        [8.65e11, "triangular(40.5; 68.6; 162)", 15.164637],
      ],
    ],
    [
      "a cheap part must be all but never late",
      [4.39e6, 2.64e6, 9.23e10, 1.75e-7],
      "exact",
      [
        [0.0365, "lognormal(0.00231; 0.00211)", 0],
        [0.0487, "exponential(3.94e10)", 2.2001654e12],
      ],
    ],
  ])("reaches the optimum when %s", (_, [demand, ...costs], method, parts) => {
    const table = tableOf(parts.map(([holding, leadTime, ahead]) => [holding, leadTime, demand * ahead]));
    const [[total, qty, notes]] = ATO_OPTIMAL(demand, ...costs, table, "total_cost,assembly_qty,notes", method);
    const factors = Array.from({ length: 41 }, (_, k) => [qty * 1.02 ** (k - 20)]);
    const known = Math.min(...ATO_COST(factors, demand, ...costs, table, "total_cost", method).flat());
    expect(total).toBeLessThanOrEqual(known * (1 + 2e-6));
    expect(notes).not.toMatch(/rounding|search/);
  });

  test("plans the classic backorders for a certain lead time, however dear the part", () => {
    const [[total]] = ATO_OPTIMAL(250, 800, 70, 400, tableOf([[1e9, "constant(30)"]]), "total_cost");
    expectClose(total, Math.sqrt((2 * 800 * 250 * 70 * 400) / 470), 1e-6);
  });

  test("warns when a part's wait is lost in the rounding of the delay", () => {
    const table = tableOf([
      [0.0506, "exponential(3.22e6)"],
      [2.18e8, "exponential(1.36e10)"],
    ]);
    expect(ATO_COST(1e13, 693, 3.11e-7, 2.85e-6, 1.27e-9, table, "notes")[0][0]).toMatch(/rounding/);
  });

  test("warns when a strained list is too long to search to the end", () => {
    const parts = Array.from({ length: 400 }, (_, i) => [1, `constant(${1e6 + i})`]);
    expect(ATO_OPTIMAL(250, 800, 700, 4000, tableOf(parts), "notes")[0][0]).toMatch(/work limit/);
  });
});

describe("JELS_OPTIMAL", () => {
  test.each([1e-5, 1e-9, 1e-13])("has the classic lot with backorders when they cost %f of holding", (ratio) => {
    const [demand, orderCost, holding, backorderCost] = [1000, 25, 5 / ratio, 5];
    const fields = "solo_order_qty,solo_buyer_cost,notes";
    const args = [demand, 5000, 400, orderCost, 4, holding, backorderCost, "constant(2)"] as const;
    const [[qty, cost, notes]] = JELS_OPTIMAL(...args, fields);
    const rate = (holding * backorderCost) / (holding + backorderCost);
    expectClose(qty, Math.sqrt((2 * demand * orderCost) / rate), 1e-6);
    expectClose(cost, Math.sqrt(2 * demand * orderCost * rate), 1e-6);
    expect(notes).not.toMatch(/rounding/);
  });

  test("prices a stock that is a minute part of the backorders", () => {
    // With no reorder point and a delay that is uniform from 0 to b, the mean stock is Q²/(6·D·b).
    const [[holding, fillRate]] = JELS_COST(1, 0, 1, 1e6, 2e6, 0, 0, 0, 1, 0, "uniform(0, 1e4)", [
      ["buyer_holding_cost", "fill_rate"],
    ]);
    expectClose(holding, 1 / 6e10);
    expectClose(fillRate, 1 / 2e10);
  });

  test("finds a lot that lasts a minute part of the delay", () => {
    // Within a uniform delay's range the lot adds (h + π)·Q²/(24·D·b) to the cost.
    const [[qty]] = JELS_OPTIMAL(1, 5, 0, 1e-9, 4, 5, 30, "uniform(0, 1e6)", "solo_order_qty");
    expectClose(qty, Math.cbrt((12 * 1e-9 * 1e6) / 35), 1e-5);
  });

  test("warns when the plan lies beyond a Poisson delay's listed values", () => {
    const [[notes]] = JELS_OPTIMAL(461000, 1e6, 326, 0.0004, 1e-8, 2e11, 1.5e-6, "poisson(785)", "notes");
    expect(notes).toMatch(/rounding/);
  });

  test("warns when a lot is lost in the rounding of the reorder point", () => {
    const [[notes]] = JELS_OPTIMAL(6.66e9, 1e10, 1e-7, 0.0144, 5e-4, 6e7, 0.0172, "constant(1.53e8)", "notes");
    expect(notes).toMatch(/rounding/);
  });
});

describe("DUAL_MODE_OPTIMAL", () => {
  const chain = (shortagePenalty) => [80, shortagePenalty, 1, 2, 0.01, 0.02, 0.01, "constant(983)", "constant(0.27)"];

  test("warns, as does the contract, when a penalty magnifies the rounding of a shortage", () => {
    expect(DUAL_MODE_OPTIMAL(...chain(2e11), "notes", "centralized")[0][0]).toMatch(/rounding/);
    expect(DUAL_MODE_CONTRACT(...chain(2e11), "notes")[0][0]).toMatch(/rounding/);
  });

  test("does not for a penalty that is merely very high", () => {
    expect(DUAL_MODE_OPTIMAL(...chain(1e6), "notes", "centralized")[0][0]).not.toMatch(/rounding/);
  });
});

test("HUB_MINMAX warns when a dispatch is lost in the rounding of the minimum", () => {
  const [[notes]] = HUB_MINMAX(5, 0.003, 0.01, 1e-6, 1e11, 7e11, 7e11, 1e9, 6e11, "notes");
  expect(notes).toMatch(/rounding/);
});

test("MPC_COST refuses a demand that is too lopsided to compute with", () => {
  expect(() => MPC_COST(3.715e-6, "gamma(1000, 35480)", 0.8, 1.2, 0.1, 0.1, 0.1, 3, 5, 0.98)).toThrow(
    /^demand is almost/,
  );
});
