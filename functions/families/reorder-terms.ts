// What EOQ and the reorder point functions share: the costs of an order, and the terms on which it is bought.
import { onePrice, pricesOf, type Prices } from "../../src/models/reorder";
import type { Tariff } from "../../src/shared/tariff";
import { arg, nonNegative, optional, parseNumber, positive, refuse, type Reader } from "../cells";
import { tariffText } from "../cells/tariff-text";

/** A column repeats a few tariffs, for which `tariffText` gives the same objects. */
const priceLists = new WeakMap<Tariff, Prices>();

/** One price, or price breaks as tariff text. */
const prices: Reader<Prices> = {
  kind: "tariff",
  read(value, name, mark) {
    if (typeof value === "number" || (typeof value === "string" && parseNumber(value) !== undefined))
      return onePrice(nonNegative.read(value, name, mark));
    if (typeof value !== "string") throw refuse(name, value, "a number, or text from TARIFF");
    const tariff = tariffText.read(value, name);
    const list = priceLists.get(tariff) ?? pricesOf(tariff, name);
    priceLists.set(tariff, list);
    return list;
  },
};

export const COSTS = {
  orderCost: arg(nonNegative, "Cost of placing one order, whatever its size."),
  holding: arg(nonNegative, "Cost of holding one unit for one period."),
};

export const PRICES = {
  prices: arg(optional(prices), "Price of a unit, or price breaks from TARIFF. Purchases then count in the cost."),
  holdingRate: arg(optional(nonNegative, 0), "Further cost of holding a unit for one period, as a share of its price."),
};

export const LOTS = {
  packSize: arg(optional(positive), "Units in a pack, if orders must be whole packs."),
  minimumOrder: arg(optional(nonNegative, 0), "The fewest units that may be ordered."),
};
