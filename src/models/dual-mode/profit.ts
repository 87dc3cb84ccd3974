/**
 * An assembler with two suppliers, and what each of the three earns in one selling season.
 * Ma, Ying and Guan (2012), sections 2 to 4. Prices and costs are per unit.
 */
import type { Distribution } from "../../shared/distributions/distribution";
import { mustBe, showNumber } from "../../shared/input-error";
import { Market } from "./sales";

export interface Chain {
  /** p, for a finished product. */
  readonly price: number;
  /** β, paid by the assembler for each unit of demand not met. */
  readonly shortagePenalty: number;
  /** c₁ and w₁: what the reliable key part costs to make, and what the assembler pays for it. */
  readonly keyCost: number;
  readonly keyPrice: number;
  /** c₂, for each matching part started, good or not. */
  readonly matchingCost: number;
  /** w₂, for each good matching part used (under VMI) or delivered (when ordered). */
  readonly matchingPrice: number;
  /** β₂, paid by the matching supplier under VMI for each unit of demand that its good parts do not cover. */
  readonly supplierPenalty: number;
  /** D. */
  readonly demand: Distribution;
  /** θ, the share of matching parts that come out good. */
  readonly yieldRate: Distribution;
}

/** Who chooses the matching quantity: its supplier, the assembler, or one owner of all three firms. */
export type Mode = "vmi" | "ordering" | "centralized";

export interface Quantities {
  /** Q₁. */
  readonly keyQty: number;
  /** Q₂, the matching parts started. */
  readonly matchingQty: number;
}

export interface ByParty {
  readonly keySupplier: number;
  readonly matchingSupplier: number;
  readonly assembler: number;
}

/** Expected values. */
export interface Outcome extends Quantities {
  readonly sales: number;
  readonly shortage: number;
  /** Sales as a share of demand. */
  readonly fillRate: number;
  readonly goodParts: number;
  readonly totalProfit: number;
  /** The most that rounding may hide, as a share of the money that a party takes in and pays out. */
  readonly rounding: number;
  /** Absent when centralized, since no prices then pass between the parties. */
  readonly profits?: ByParty;
}

export function marketOf({ demand, yieldRate }: Chain): Market {
  if (!(demand.mean > 0)) throw mustBe("demand", `${showNumber(demand.mean)} on average`, "above 0");
  return new Market(demand, yieldRate);
}

/** A shortage is demand less sales, so it is known only to this share of demand, however small it is. */
const SHORTAGE_ROUNDING = 1e-11;

/** Equations (1) and (2) under VMI, (9) and (10) when both parts are ordered, and (5) for the total. */
export function outcomeOf(chain: Chain, quantities: Quantities, mode: Mode, market = marketOf(chain)): Outcome {
  const { price, shortagePenalty, keyCost, keyPrice, matchingCost, matchingPrice, supplierPenalty } = chain;
  const { keyQty, matchingQty } = quantities;
  const sales = Math.min(market.sales(keyQty, matchingQty), market.meanDemand);
  const shortage = market.meanDemand - sales;
  const goodParts = market.meanYield * matchingQty;
  const income = price * sales - shortagePenalty * shortage;
  const totalProfit = income - keyCost * keyQty - matchingCost * matchingQty;
  const fines =
    mode === "vmi" && supplierPenalty > 0
      ? supplierPenalty * Math.max(market.meanDemand - market.sales(Infinity, matchingQty), 0)
      : 0;
  const paidForMatching = mode === "vmi" ? matchingPrice * sales - fines : matchingPrice * goodParts;

  const hidden = (penalty: number, turnover: number): number =>
    turnover > 0 ? (penalty * SHORTAGE_ROUNDING * market.meanDemand) / turnover : 0;
  const takings = price * sales + shortagePenalty * shortage;
  const rounding = Math.max(
    hidden(shortagePenalty, takings + keyCost * keyQty + matchingCost * matchingQty),
    mode === "centralized" ? 0 : hidden(shortagePenalty, takings + keyPrice * keyQty + Math.abs(paidForMatching)),
    mode === "vmi" ? hidden(supplierPenalty, matchingPrice * sales + fines + matchingCost * matchingQty) : 0,
    // Only the very lowest yields then fall short, and their part of the mean is lost in it.
    (1e-13 * goodParts) / market.meanDemand,
  );
  const fillRate = sales / market.meanDemand;
  const outcome = { keyQty, matchingQty, sales, shortage, fillRate, goodParts, totalProfit, rounding };
  if (mode === "centralized") return outcome;

  const profits = {
    keySupplier: keyPrice * keyQty - keyCost * keyQty,
    matchingSupplier: paidForMatching - matchingCost * matchingQty,
    assembler: income - keyPrice * keyQty - paidForMatching,
  };
  return { ...outcome, profits };
}
