import { piecewiseChebyshev } from "../../shared/numerics/chebyshev";
import {
  NORMAL_REACH,
  plainStock,
  standardStocks,
  surplusFactor,
  type StandardStocks,
} from "../../shared/surplus/normal-factors";
import { remember } from "../../shared/remember";
import type { StockModel } from "./stock-model";

// For normal demand each stock is σ times a function of z, the service level and the periods (Propositions IV.1, IV.3
// and IV.4). So the rows of a list share one curve in log₂ z, and the curves share the laws at its points.

const logSurplus = piecewiseChebyshev((logZ) => Math.log(surplusFactor(2 ** logZ)));
const stocksAt = remember(160, (logZ: number) => standardStocks(2 ** logZ));

const curves = remember(32, (serviceLevel: number) => {
  const curvesOf = (side: keyof StandardStocks) =>
    remember(128, (periods: number) => {
      const curve = piecewiseChebyshev((logZ) => stocksAt(logZ)[side](periods, serviceLevel));
      const plain = plainStock(periods, serviceLevel);
      return (z: number) => (z < NORMAL_REACH ? curve(Math.log2(z)) : plain);
    });
  return { buyer: curvesOf("buyer"), vendor: curvesOf("vendor") };
});

/** The stocks for normal demand, which is not cut off at 0. */
export function normalStocks(mean: number, sd: number, serviceLevel: number): StockModel {
  const { buyer, vendor } = curves(serviceLevel);
  const zOf = (commitment: number) => (mean - commitment) / sd;
  return {
    lowestDemand: mean - NORMAL_REACH * sd,
    surplus(commitment) {
      const z = zOf(commitment);
      return sd * (z < NORMAL_REACH ? Math.exp(logSurplus(Math.log2(z))) : surplusFactor(z));
    },
    buyerSafety: (commitment, periods) => sd * buyer(periods)(zOf(commitment)),
    vendorSafety(commitment, periods) {
      const z = zOf(commitment);
      return sd * Math.max(vendor(periods)(z), -periods * z);
    },
  };
}
