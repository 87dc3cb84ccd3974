import { notesOnOptimum, notesOnOutcome, optimalOutcome, outcomeOf, type Outcome } from "../../src/models/dual-mode";
import { arg, choice, define, field, nonNegative, optional } from "../cells";
import type { Family, Fields } from "../cells";
import { contractSpec } from "./dual-mode-contract";
import { EXAMPLE, SCENE, TERMS } from "./dual-mode-terms";

export type { Mode } from "../../src/models/dual-mode";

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
  about:
    "How many key parts to order and how many matching parts to start, if demand and the matching part's " +
    "yield are uncertain, and what each party earns.",
  inputs: {
    ...TERMS,
    mode: arg(
      MODE,
      '"vmi" (default): the matching supplier chooses its own quantity. "ordering": the assembler orders both ' +
        'parts. "centralized": all act as one firm.',
    ),
  },
  solve: (chain) => optimalOutcome(chain, chain.mode),
  fields: FIELDS,
  report: ["key_qty", "matching_qty", ...PROFITS],
  notes: (outcome, chain) => notesOnOptimum(outcome, chain, chain.mode),
  example: {
    story: `${SCENE} How many of each are made if the matching supplier manages its own stock?`,
    args: EXAMPLE,
  },
});

const profit = define({
  id: "DUAL_MODE_PROFIT",
  about:
    "What an assembler and its two suppliers earn from given quantities, if demand and the matching part's " +
    "yield are uncertain.",
  inputs: {
    keyQty: arg(nonNegative, "Key parts ordered."),
    matchingQty: arg(nonNegative, "Matching parts started, good or not."),
    ...TERMS,
    mode: arg(
      MODE,
      '"vmi" (default): matching parts are paid for when used. "ordering": when delivered. "centralized": all ' +
        "act as one firm.",
    ),
  },
  solve: (given) => outcomeOf(given, given, given.mode),
  fields: FIELDS,
  report: PROFITS,
  notes: notesOnOutcome,
  example: {
    story: `${SCENE} Today 400 key parts are ordered and 500 matching parts are started.`,
    args: { keyQty: 400, matchingQty: 500, ...EXAMPLE },
  },
});

export const dualMode: Family = {
  title: "Uncertain yield",
  page: "models/dual-mode.md",
  specs: [optimal, profit, contractSpec],
};
