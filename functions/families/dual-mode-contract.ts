import { contractOf, notesOnContract, type Contract } from "../../src/models/dual-mode";
import { anyNumber, define, field, optional, plan } from "../cells";
import type { Cells, Fields, Grid } from "../cells";
import { EXAMPLE, SCENE, TERMS } from "./dual-mode-terms";

const FIELDS: Fields<Contract> = {
  key_share: field("share", "The key supplier's share of the chain's profit", (c) => c.shares?.key.value),
  key_share_min: field("share", "The least share that the key supplier would accept", (c) => c.shares?.key.min),
  key_share_max: field("share", "The most that the other two would grant it", (c) => c.shares?.key.max),
  matching_share: field("share", "The matching supplier's share of the profit", (c) => c.shares?.matching.value),
  matching_share_min: field("share", "The least share that it would accept", (c) => c.shares?.matching.min),
  matching_share_max: field("share", "The most that the other two would grant it", (c) => c.shares?.matching.max),
  key_payment: field("money", "Paid in advance to the key supplier: its cost and its share", (c) => c.keyPayment),
  matching_payment: field("money", "The same for the matching supplier", (c) => c.matchingPayment),
  key_supplier_profit: field("money", "The key supplier's profit", (c) => c.profits.keySupplier),
  matching_supplier_profit: field("money", "The matching supplier's profit", (c) => c.profits.matchingSupplier),
  assembler_profit: field("money", "The assembler's expected profit", (c) => c.profits.assembler),
  total_profit: field("money", "Expected profit of all three together", (c) => c.centralized.totalProfit),
  gain: field("money", "How much more that is than under VMI", (c) => c.gain),
  key_qty: field("quantity", "Key parts made under the contract", (c) => c.centralized.keyQty),
  matching_qty: field("quantity", "Matching parts started under the contract", (c) => c.centralized.matchingQty),
  expected_sales: field("quantity", "Products sold, on average", (c) => c.centralized.sales),
  vmi_key_supplier_profit: field("money", "The key supplier's profit under VMI", (c) => c.fallback.keySupplier),
  vmi_matching_supplier_profit: field("money", "The matching supplier's", (c) => c.fallback.matchingSupplier),
  vmi_assembler_profit: field("money", "The assembler's", (c) => c.fallback.assembler),
  vmi_total_profit: field("money", "That of all three together", (c) => c.vmiProfit),
};

export const contractSpec = define({
  id: "DUAL_MODE_CONTRACT",
  // What a share may be depends on the other inputs, so the model checks it.
  inputs: { ...TERMS, keyShare: optional(anyNumber), matchingShare: optional(anyNumber) },
  solve: (chain) => contractOf(chain, chain),
  fields: FIELDS,
  report: [
    "key_payment",
    "matching_payment",
    "gain",
    "key_supplier_profit",
    "matching_supplier_profit",
    "assembler_profit",
    "key_share_min",
    "key_share_max",
    "matching_share_min",
    "matching_share_max",
  ],
  notes: notesOnContract,
  example: { story: `${SCENE} Which advance payments leave all three better off than VMI does?`, args: EXAMPLE },
});

/**
 * The advance payments that get both suppliers to make what is best for the whole chain, and the profit shares that all three would accept.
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
 * @param [fields] Results to return, such as "key_payment,gain", or "all". Leave empty for a report.
 * @param [keyShare] The key supplier's share of the chain's profit, such as 0.2. By default the gain is split evenly.
 * @param [matchingShare] The matching supplier's share of the chain's profit, such as 0.3. By default the gain is split evenly.
 */
export function DUAL_MODE_CONTRACT(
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
  keyShare?: Cells,
  matchingShare?: Cells,
): Grid {
  return plan(contractSpec, {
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
    keyShare,
    matchingShare,
  });
}
