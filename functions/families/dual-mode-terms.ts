// What the dual-mode functions share: the inputs that describe a chain, and a worked example of them.
import { arg, distribution, nonNegative, yieldShare } from "../cells";

export const TERMS = {
  price: arg(nonNegative, "Selling price of one finished product, less any cost of assembling it."),
  shortagePenalty: arg(nonNegative, "What the assembler pays for each unit of demand that it cannot meet."),
  keyCost: arg(nonNegative, "The key supplier's cost of making one key part. All of them come out good."),
  keyPrice: arg(nonNegative, "What the assembler pays for each key part that it orders."),
  matchingCost: arg(nonNegative, "The matching supplier's cost of starting one matching part, good or not."),
  matchingPrice: arg(
    nonNegative,
    "What the assembler pays for a good matching part: when it is used under VMI, or on delivery when " + "ordered.",
  ),
  supplierPenalty: arg(
    nonNegative,
    "What the matching supplier pays under VMI for each unit of demand that its good parts do not cover.",
  ),
  demand: arg(distribution, 'Products wanted in the season, as a distribution such as "normal(400, 50)".'),
  yieldRate: arg(
    yieldShare,
    'Share of matching parts that come out good, as a distribution within 0 to 1 such as "beta(0.8, 0.1)".',
  ),
};

export const SCENE =
  "A product sells for 25 in one season. It needs a reliable key part, and a matching part of which about 75% come out good.";

export const EXAMPLE = {
  price: 25,
  shortagePenalty: 15,
  keyCost: 4,
  keyPrice: 6,
  matchingCost: 3,
  matchingPrice: 8,
  supplierPenalty: 4,
  demand: "normal(400, 60)",
  yieldRate: "beta(0.75, 0.12)",
};
