import type { Distribution } from "../../shared/distributions";
import { mustBe, showNumber } from "../../shared/input-error";
import { latticeStocks } from "./lattice-stocks";
import { normalStocks } from "./normal-stocks";
import type { StockModel } from "./stock-model";

/**
 * A buyer who takes a fixed quantity Q straight from the vendor's central warehouse every period, and tops up from a
 * regional one: Wang (2007), chapter IV. The time unit is the review period, and lead times are whole periods.
 */
export interface Channels {
  /** D, in units a period. */
  readonly demand: Distribution;
  /** c₁ and c₂: the cost of supplying a unit directly, and through the regional warehouse. */
  readonly directCost: number;
  readonly indirectCost: number;
  /** h_b, h_RDC and h_CDC, per unit per period. */
  readonly buyerHolding: number;
  readonly regionalHolding: number;
  readonly centralHolding: number;
  /** L_b, L_RDC and L_CDC. */
  readonly buyerLead: number;
  readonly regionalLead: number;
  readonly centralLead: number;
  /** α: the chance of no shortage in a period, at each of the three stock points. */
  readonly serviceLevel: number;
}

/** The channels, ready to be priced at any commitment. */
export interface Model {
  readonly channels: Channels;
  /** Whether demand is a whole number, so that commitments are too. */
  readonly isWhole: boolean;
  /** The stocks that are reported. */
  readonly thorough: StockModel;
  /** The same or very nearly, and cheaper to search. */
  readonly quick: StockModel;
}

/** What a commitment leads to: stocks in units, and costs per period. */
export interface Outcome {
  readonly commitment: number;
  readonly surplus: number;
  readonly buyerSafetyStock: number;
  readonly regionalSafetyStock: number;
  readonly centralSafetyStock: number;
  readonly supplyCost: number;
  readonly cycleStockCost: number;
  readonly surplusCost: number;
  readonly buyerSafetyCost: number;
  readonly regionalSafetyCost: number;
  readonly centralSafetyCost: number;
  /** Cycle stock, surplus and the buyer's safety stock. */
  readonly buyerCost: number;
  /** Supply and the safety stock at both warehouses. */
  readonly vendorCost: number;
  readonly totalCost: number;
}

/** Closer to 0 or 1 than this, a service level is lost in the rounding of the laws. */
const SERVICE_MARGIN = 1e-9;

export function checkServiceLevel(serviceLevel: number): void {
  if (Math.min(serviceLevel, 1 - serviceLevel) < 0.999 * SERVICE_MARGIN)
    throw mustBe("serviceLevel", String(serviceLevel), "from 0.000000001 to 0.999999999");
}

/** Past this, mean demand hangs on events too rare for any lattice, and for any plan. */
const MOST_SKEW = 1000;

/** The standard deviation over the mean absolute deviation: 1.25 for normal demand, and large for a long tail. */
export function skewOf(demand: Distribution): number {
  return demand.sd === 0 ? 1 : demand.sd / (2 * demand.loss(demand.mean));
}

export function modelOf(channels: Channels): Model {
  const { demand, serviceLevel } = channels;
  if (!(demand.mean > 0)) throw mustBe("demand", `${showNumber(demand.mean)} on average`, "above 0");
  if (skewOf(demand) > MOST_SKEW) {
    const found = `almost all in rare extremes (mean ${showNumber(demand.mean)}, sd ${showNumber(demand.sd)})`;
    throw mustBe("demand", found, "less skewed");
  }
  checkServiceLevel(serviceLevel);
  const isWhole = demand.mean < 2 ** 52 && (demand.atoms?.values.every(Number.isInteger) ?? false);
  const stocks = closedStocks(demand, serviceLevel);
  return { channels, isWhole, ...(stocks ? { quick: stocks, thorough: stocks } : latticeStocks(demand, serviceLevel)) };
}

/** Below this sd/mean, the skew of a gamma or lognormal is smaller than the round-off in its own formulas. */
const NEARLY_NORMAL = 1e-5;

/** The stocks of demand that needs no lattice of its own. */
function closedStocks({ family, mean, sd }: Distribution, serviceLevel: number): StockModel | undefined {
  if (sd === 0) return { lowestDemand: mean, surplus: () => 0, buyerSafety: () => 0, vendorSafety: () => 0 };
  const isNormal = family === "normal" || ((family === "gamma" || family === "lognormal") && sd < NEARLY_NORMAL * mean);
  return isNormal ? normalStocks(mean, sd, serviceLevel) : undefined;
}

/** A warehouse that is refilled at once needs no safety stock. */
export function warehouseStock(stocks: StockModel, commitment: number, lead: number): number {
  return lead === 0 ? 0 : stocks.vendorSafety(commitment, lead);
}

/** The cost per period of a commitment from 0 to below mean demand, equations (4.2) and (4.44). */
export function outcomeAt({ channels, thorough: stocks }: Model, commitment: number): Outcome {
  const { mean } = channels.demand;
  if (!(commitment >= 0 && commitment < mean))
    throw mustBe("commitment", commitment, `0 or more and below mean demand (${showNumber(mean)})`);
  const surplus = stocks.surplus(commitment);
  const buyerSafetyStock = stocks.buyerSafety(commitment, channels.buyerLead + 1);
  const regionalSafetyStock = warehouseStock(stocks, commitment, channels.regionalLead);
  const centralSafetyStock = warehouseStock(stocks, commitment, channels.centralLead);
  const supplyCost = channels.directCost * commitment + channels.indirectCost * (mean - commitment);
  const cycleStockCost = (channels.buyerHolding * mean) / 2;
  const surplusCost = channels.buyerHolding * surplus;
  const buyerSafetyCost = channels.buyerHolding * buyerSafetyStock;
  const regionalSafetyCost = channels.regionalHolding * regionalSafetyStock;
  const centralSafetyCost = channels.centralHolding * centralSafetyStock;
  const buyerCost = cycleStockCost + surplusCost + buyerSafetyCost;
  const vendorCost = supplyCost + regionalSafetyCost + centralSafetyCost;
  return {
    commitment,
    surplus,
    buyerSafetyStock,
    regionalSafetyStock,
    centralSafetyStock,
    supplyCost,
    cycleStockCost,
    surplusCost,
    buyerSafetyCost,
    regionalSafetyCost,
    centralSafetyCost,
    buyerCost,
    vendorCost,
    totalCost: buyerCost + vendorCost,
  };
}
