import { contractOf, notesOnContract, type Contract } from "../../src/models/dual-mode";
import { arg, anyNumber, define, field, optional } from "../cells";
import type { Fields } from "../cells";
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
  about:
    "The advance payments that get both suppliers to make what is best for the whole chain, and the profit " +
    "shares that all three would accept.",
  // What a share may be depends on the other inputs, so the model checks it.
  inputs: {
    ...TERMS,
    keyShare: arg(
      optional(anyNumber),
      "The key supplier's share of the chain's profit, such as 0.2. By default the gain is split evenly.",
    ),
    matchingShare: arg(
      optional(anyNumber),
      "The matching supplier's share of the chain's profit, such as 0.3. By default the gain is split evenly.",
    ),
  },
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
