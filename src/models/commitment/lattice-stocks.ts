import { distributionOf, type Distribution } from "../../shared/distributions";
import { remember } from "../../shared/remember";
import { extentOf, gridFor, type Budget, type Grid } from "./grid";
import { extrapolate, lawsOn, type Laws, type Need } from "./laws";
import type { StockModel } from "./stock-model";

/** A little under a power of two, so that two such laws fit one transform of twice that. */
const CELLS = 3840;
const EXACT_CELLS = 2 ** 16;
const MANY_PERIODS = 16;
const MOST_REMEMBERED = 1024;

/** The law of a peak takes a convolution for each period, so a long lead time gets fewer cells. */
function peakBudget(periods: number, isThorough: boolean): Budget {
  const cells = Math.min(Math.max(2 ** 17 / periods, isThorough ? CELLS / 2 : CELLS / 4), CELLS);
  return { cells, exactCells: isThorough ? Math.min(2 ** 23 / periods, EXACT_CELLS) : 0 };
}

/** Demand over some periods, where that needs no convolution. */
function totalOver(demand: Distribution, periods: number): Distribution | undefined {
  if (periods === 1) return demand;
  if (demand.family !== "gamma") return undefined;
  return distributionOf({ family: "gamma", parameters: [periods * demand.mean, Math.sqrt(periods) * demand.sd] });
}

/**
 * The stocks for any demand that varies, at two levels of effort. `thorough` gives the figures that are reported, and
 * `quick` guides a search. They differ only for lead times above 136, and for discrete demand that ranges widely.
 */
export function latticeStocks(demand: Distribution, serviceLevel: number): { quick: StockModel; thorough: StockModel } {
  const extent = extentOf(demand, serviceLevel);
  const results = new Map<string, number>();
  let latest = { key: "", laws: [] as Laws[] };

  /** A figure in units, extrapolated from the lattices for this commitment and number of periods. */
  function measure(name: string, commitment: number, grid: Grid, figure: (laws: Laws) => number): number {
    const key = `${commitment} ${grid.step} ${grid.top}`;
    let result = results.get(`${name} ${key}`);
    if (result === undefined) {
      if (latest.key !== key) latest = { key, laws: lawsOn(extent, commitment, grid) };
      result = extrapolate(latest.laws, figure);
      results.set(`${name} ${key}`, result);
    }
    return result;
  }

  /** The α-quantile of the need over some periods less the surplus. */
  function coverOn(grid: Grid, need: Need, commitment: number, periods: number): number {
    // A commitment that demand always covers leaves no surplus, and the need is then just the total demand.
    const total = commitment === extent.low ? totalOver(demand, periods) : undefined;
    if (total) return total.quantile(serviceLevel) - periods * commitment;
    return measure(`${periods > 1 && need} ${periods}`, commitment, grid, (laws) =>
      laws.coverOf(laws[need](periods), periods, serviceLevel),
    );
  }

  const surplusOn = (grid: Grid, commitment: number) =>
    measure("surplus", commitment, grid, (laws) => laws.surplus.mean);

  function modelAt(isThorough: boolean): StockModel {
    const budget = { cells: CELLS, exactCells: isThorough ? EXACT_CELLS : 0 };
    const surplus = remember(MOST_REMEMBERED, (commitment: number) =>
      commitment > extent.low ? Math.max(surplusOn(gridFor(extent, commitment, 0, budget), commitment), 0) : 0,
    );

    function cover(need: Need, commitment: number, periods: number): number {
      const fine = gridFor(extent, commitment, periods, budget);
      const grid = need === "sumOver" ? fine : gridFor(extent, commitment, periods, peakBudget(periods, isThorough));
      let level = coverOn(grid, need, commitment, periods);
      // A peak is a sum and a little more. The sum is cheap on any grid, so only the little more is left to a coarse one.
      if (grid.step !== fine.step)
        level += -coverOn(grid, "sumOver", commitment, periods) + coverOn(fine, "sumOver", commitment, periods);
      // Over many periods the cover falls by just the mean surplus, which its own grid gives more closely.
      if (periods > MANY_PERIODS && !fine.isExact) level += surplusOn(fine, commitment) - surplus(commitment);
      return isThorough && grid.unit ? grid.unit * Math.round(level / grid.unit) : level;
    }

    const safety = (need: Need, leastCover: number) => {
      const curveOver = remember(4, (periods: number) =>
        remember(MOST_REMEMBERED, (commitment: number) => {
          return Math.max(cover(need, commitment, periods), leastCover) - periods * (demand.mean - commitment);
        }),
      );
      return (commitment: number, periods: number) => curveOver(periods)(Math.max(commitment, extent.low));
    };
    const lowestDemand = extent.low;
    return { lowestDemand, surplus, buyerSafety: safety("sumOver", -Infinity), vendorSafety: safety("peakOver", 0) };
  }

  return { quick: modelAt(false), thorough: modelAt(true) };
}
