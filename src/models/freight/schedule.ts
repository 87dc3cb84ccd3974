import { InputError, mustBe, showNumber } from "../../shared/input-error";
import { departures, type Consolidation } from "./departures";
import { freightCharge, type Tariff } from "../../shared/tariff";

export interface Product {
  readonly name: string | number;
  /** Units per period: d_k. */
  readonly demand: number;
  /** Volume per unit: v_k. */
  readonly volume: number;
  /** Money per unit per period, at both ends together: h_k. */
  readonly holding: number;
}

/** One vendor shipping to one buyer. Wang, chapter III. */
export interface Link {
  readonly products: readonly Product[];
  readonly tariff: Tariff;
  readonly consolidation: Consolidation;
}

/** A part of one product's demand, and how often it ships. */
export interface Line {
  readonly product: Product;
  /** Periods between shipments: 1/f_j. */
  readonly interval: number;
  /** The fraction of the product's demand: x_k^j. */
  readonly share: number;
}

export interface Shipment {
  /** The intervals whose goods it carries. */
  readonly intervals: readonly number[];
  /** Times per period. */
  readonly frequency: number;
  readonly volume: number;
  /** Money per shipment. */
  readonly charge: number;
}

/** Costs are money per period. */
export interface Schedule {
  readonly tariff: Tariff;
  readonly lines: readonly Line[];
  /** The intervals in use, shortest first. */
  readonly intervals: readonly number[];
  readonly shipments: readonly Shipment[];
  readonly holdingCost: number;
  readonly freightCost: number;
  readonly totalCost: number;
  /** For a best schedule: the most by which its cost can exceed the optimum, as a fraction of it. 0 when proven. */
  readonly gap?: number;
}

export const MOST_PRODUCTS = 20_000;
export const MOST_INTERVALS = 12;

/** The two ends may add up to this fraction more or less than the whole, since people round them. */
const ROUNDED_HOLDING = 1e-3;

/** A product whose holding cost is given for both ends together, for each end, or both ways. 0 is not given. */
export function productOf(row: Product & { readonly vendorHolding: number; readonly buyerHolding: number }): Product {
  const { name, demand, volume, holding } = row;
  const ends = row.vendorHolding + row.buyerHolding;
  if (holding > 0 && ends > 0 && Math.abs(holding - ends) > ROUNDED_HOLDING * holding) {
    throw mustBe("Holding", holding, `Vendor holding plus Buyer holding (${showNumber(ends)}), or blank`);
  }
  return { name, demand, volume, holding: holding || ends };
}

/** Units in each of a line's shipments. */
export function lineQuantity({ product, share, interval }: Line): number {
  return product.demand * share * interval;
}

/** The volume that a line adds to each of its shipments. */
export function lineLoad(line: Line): number {
  return line.product.volume * lineQuantity(line);
}

/** Each end holds half a shipment on average. */
export function lineHoldingCost(line: Line): number {
  return (line.product.holding * lineQuantity(line)) / 2;
}

/** Volume per period: v·d of equations (3.3) and (3.4). */
export function totalFlow(products: readonly Product[]): number {
  return products.reduce((sum, { demand, volume }) => sum + demand * volume, 0);
}

/** The cost per period of holding one period's demand: h·d of equation (3.5). */
export function totalHolding(products: readonly Product[]): number {
  return products.reduce((sum, { demand, holding }) => sum + demand * holding, 0);
}

export function checkSomethingShips(products: readonly Product[]): void {
  if (totalFlow(products) > 0) return;
  throw new InputError("products has nothing to ship: at least one must have Demand and Volume above 0.");
}

/** The different intervals in a list, shortest first. */
export function distinctIntervals(intervals: readonly number[]): number[] {
  const distinct = [...new Set(intervals)].sort((a, b) => a - b);
  if (!(distinct[0] > 0)) throw mustBe("intervals: an interval", distinct[0] ?? "missing", "above 0");
  if (distinct.length > MOST_INTERVALS) {
    throw new InputError(
      `intervals has ${showNumber(distinct.length)} different intervals, but the limit is ${MOST_INTERVALS}.`,
    );
  }
  return distinct;
}

/** Refuses an interval that is not a whole number of periods. */
export function checkWholePeriods(intervals: readonly number[], advice: string): void {
  const odd = intervals.find((interval) => !Number.isSafeInteger(interval));
  if (odd === undefined) return;
  throw mustBe("intervals: an interval", odd, odd > 1e15 ? "at most 1e15" : `a whole number of periods${advice}`);
}

/** What a schedule costs: the objectives (3.25) and (3.71), the latter with its missing ½. */
export function priceSchedule({ tariff, consolidation }: Link, lines: readonly Line[]): Schedule {
  const intervals = distinctIntervals(lines.map(({ interval }) => interval));
  if (intervals.length > 1 && consolidation === "together") {
    throw new InputError(
      `intervals has ${intervals.length} different intervals, but must have one when consolidation is "together".`,
    );
  }
  if (intervals.length > 1 && consolidation === "period") {
    checkWholePeriods(intervals, ' when products on different intervals share loads (consolidation "period")');
  }

  const loads = intervals.map(() => 0);
  let holdingCost = 0;
  for (const line of lines) {
    loads[intervals.indexOf(line.interval)] += lineLoad(line);
    holdingCost += lineHoldingCost(line);
  }
  const shipments = departures(intervals, consolidation)
    .map(({ carries, frequency }) => {
      const volume = carries.reduce((sum, at) => sum + loads[at], 0);
      return {
        intervals: carries.map((at) => intervals[at]),
        frequency,
        volume,
        charge: freightCharge(tariff, volume),
      };
    })
    .filter(({ volume }) => volume > 0);
  const freightCost = shipments.reduce((sum, { frequency, charge }) => sum + frequency * charge, 0);
  return { tariff, lines, intervals, shipments, holdingCost, freightCost, totalCost: holdingCost + freightCost };
}

/** What it costs to ship at one interval for all products, or at one for each. */
export function priceIntervals(link: Link, intervals: readonly number[]): Schedule {
  const { products } = link;
  if (intervals.length !== 1 && intervals.length !== products.length) {
    const count = showNumber(products.length);
    throw new InputError(
      `intervals has ${showNumber(intervals.length)} values above 0, but must have one for all products, or one for each (${count}).`,
    );
  }
  return priceSchedule(
    link,
    products.map((product, index) => ({ product, interval: intervals[index] ?? intervals[0], share: 1 })),
  );
}
