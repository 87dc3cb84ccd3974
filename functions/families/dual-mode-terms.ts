// What the dual-mode functions share: the inputs that describe a chain, and a worked example of them.
import { distribution, nonNegative, yieldShare } from "../cells";

export const TERMS = {
  price: nonNegative,
  shortagePenalty: nonNegative,
  keyCost: nonNegative,
  keyPrice: nonNegative,
  matchingCost: nonNegative,
  matchingPrice: nonNegative,
  supplierPenalty: nonNegative,
  demand: distribution,
  yieldRate: yieldShare,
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
