import { notesOnOptimum, notesOnOutcome, optimalOutcome, outcomeOf, type Outcome } from "../../src/models/dual-mode";
import { choice, define, field, nonNegative, optional, plan } from "../cells";
import type { Cells, Family, Fields, Grid } from "../cells";
import { contractSpec } from "./dual-mode-contract";
import { EXAMPLE, SCENE, TERMS } from "./dual-mode-terms";

export const MODE = optional(choice(["vmi", "ordering", "centralized"], { centralised: "centralized" }), "vmi");

const FIELDS: Fields<Outcome> = {
  key_qty: field("quantity", "Key parts ordered", (o) => o.keyQty),
  matching_qty: field("quantity", "Matching parts started, good or not", (o) => o.matchingQty),
  total_profit: field("money", "Expected profit of all three together", (o) => o.totalProfit),
  key_supplier_profit: field(
    "money",
    "The key supplier's profit; empty when centralized",
    (o) => o.profits?.keySupplier,
  ),
  matching_supplier_profit: field(
    "money",
    "The matching supplier's expected profit; empty when centralized",
    (o) => o.profits?.matchingSupplier,
  ),
  assembler_profit: field(
    "money",
    "The assembler's expected profit; empty when centralized",
    (o) => o.profits?.assembler,
  ),
  expected_sales: field("quantity", "Products sold, on average", (o) => o.sales),
  expected_shortage: field("quantity", "Demand not met, on average", (o) => o.shortage),
  expected_good_parts: field("quantity", "Matching parts that come out good, on average", (o) => o.goodParts),
  fill_rate: field("share", "Share of demand that is met", (o) => o.fillRate),
};
const PROFITS = [
  "total_profit",
  "key_supplier_profit",
  "matching_supplier_profit",
  "assembler_profit",
  "expected_sales",
];

const optimal = define({
  id: "DUAL_MODE_OPTIMAL",
  inputs: { ...TERMS, mode: MODE },
  solve: (chain) => optimalOutcome(chain, chain.mode),
  fields: FIELDS,
  report: ["key_qty", "matching_qty", ...PROFITS],
  notes: (outcome, chain) => notesOnOptimum(outcome, chain, chain.mode),
  example: {
    story: `${SCENE} How many of each are made if the matching supplier manages its own stock?`,
    args: EXAMPLE,
  },
});

/**
 * How many key parts to order and how many matching parts to start, if demand and the matching part's yield are uncertain, and what each party earns.
 * @customfunction
 * @param price Selling price of one finished product, less any cost of assembling it.
 * @param shortagePenalty What the assembler pays for each unit of demand that it cannot meet.
 * @param keyCost The key supplier's cost of making one key part. All of them come out good.
 * @param keyPrice What the assembler pays for each key part that it orders.
 * @param matchingCost The matching supplier's cost of starting one matching part, good or not.
 * @param matchingPrice What the assembler pays for a good matching part: when it is used under VMI, or on delivery when ordered.
 * @param supplierPenalty What the matching supplier pays under VMI for each unit of demand that its good parts do not cover.
 * @param demand Products wanted in the season, as a distribution such as "normal(400, 50)".
 * @param yieldRate Share of matching parts that come out good, as a distribution within 0 to 1 such as "beta(0.8, 0.1)".
 * @param [fields] Results to return, such as "key_qty,total_profit", or "all". Leave empty for a report.
 * @param [mode] "vmi" (default): the matching supplier chooses its own quantity. "ordering": the assembler orders both parts. "centralized": all act as one firm.
 */
export function DUAL_MODE_OPTIMAL(
  price: Cells,
  shortagePenalty: Cells,
  keyCost: Cells,
  keyPrice: Cells,
  matchingCost: Cells,
  matchingPrice: Cells,
  supplierPenalty: Cells,
  demand: Cells,
  yieldRate: Cells,
  fields?: Cells,
  mode?: Cells,
): Grid {
  return plan(optimal, {
    price,
    shortagePenalty,
    keyCost,
    keyPrice,
    matchingCost,
    matchingPrice,
    supplierPenalty,
    demand,
    yieldRate,
    fields,
    mode,
  });
}

const profit = define({
  id: "DUAL_MODE_PROFIT",
  inputs: { keyQty: nonNegative, matchingQty: nonNegative, ...TERMS, mode: MODE },
  solve: (given) => outcomeOf(given, given, given.mode),
  fields: FIELDS,
  report: PROFITS,
  notes: notesOnOutcome,
  example: {
    story: `${SCENE} Today 400 key parts are ordered and 500 matching parts are started.`,
    args: { keyQty: 400, matchingQty: 500, ...EXAMPLE },
  },
});

/**
 * What an assembler and its two suppliers earn from given quantities, if demand and the matching part's yield are uncertain.
 * @customfunction
 * @param keyQty Key parts ordered.
 * @param matchingQty Matching parts started, good or not.
 * @param price Selling price of one finished product, less any cost of assembling it.
 * @param shortagePenalty What the assembler pays for each unit of demand that it cannot meet.
 * @param keyCost The key supplier's cost of making one key part. All of them come out good.
 * @param keyPrice What the assembler pays for each key part that it orders.
 * @param matchingCost The matching supplier's cost of starting one matching part, good or not.
 * @param matchingPrice What the assembler pays for a good matching part: when it is used under VMI, or on delivery when ordered.
 * @param supplierPenalty What the matching supplier pays under VMI for each unit of demand that its good parts do not cover.
 * @param demand Products wanted in the season, as a distribution such as "normal(400, 50)".
 * @param yieldRate Share of matching parts that come out good, as a distribution within 0 to 1 such as "beta(0.8, 0.1)".
 * @param [fields] Results to return, such as "total_profit,expected_sales", or "all". Leave empty for a report.
 * @param [mode] "vmi" (default): matching parts are paid for when used. "ordering": when delivered. "centralized": all act as one firm.
 */
export function DUAL_MODE_PROFIT(
  keyQty: Cells,
  matchingQty: Cells,
  price: Cells,
  shortagePenalty: Cells,
  keyCost: Cells,
  keyPrice: Cells,
  matchingCost: Cells,
  matchingPrice: Cells,
  supplierPenalty: Cells,
  demand: Cells,
  yieldRate: Cells,
  fields?: Cells,
  mode?: Cells,
): Grid {
  return plan(profit, {
    keyQty,
    matchingQty,
    price,
    shortagePenalty,
    keyCost,
    keyPrice,
    matchingCost,
    matchingPrice,
    supplierPenalty,
    demand,
    yieldRate,
    fields,
    mode,
  });
}

export const dualMode: Family = {
  title: "Uncertain yield",
  page: "models/dual-mode.md",
  specs: [optimal, profit, contractSpec],
};
