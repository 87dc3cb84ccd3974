import { normalLoss, normalQuantile } from "../numerics/normal";
import { smoothCover } from "./cover";
import { trimmed, type Lattice, type Trim } from "./lattice";
import { peaksOf } from "./peaks";
import { remember } from "../remember";
import { NO_SURPLUS, steadySurplus } from "./surplus";

/**
 * The factors of a commitment Q = μ − z·σ when demand in a period is normal: Wang, sections IV.4.3 and IV.5.3.
 * `periods` is a whole number.
 */
export interface NormalFactors {
  /** k: the buyer's average surplus is σ·k, equation (4.21). */
  readonly surplus: number;
  /** ψ: the buyer's safety stock over n periods is σ·√n·ψ, equation (4.31). It is 0 for no periods. */
  buyer(periods: number): number;
  /** φ: a vendor's safety stock over n periods is σ·√n·φ, equation (4.38). It is 0 for no periods. */
  vendor(periods: number): number;
}

/** Demand is never this many standard deviations from its mean, as far as a double can tell. */
export const NORMAL_REACH = 8;

/**
 * The factors at one z > 0 and one service level. Each is computed when first asked for, and asking for
 * n = 1, 2, 3, … in turn costs little more than asking for the last.
 */
export function normalFactors(z: number, serviceLevel: number): NormalFactors {
  const stocks = standardStocks(z);
  const factor = (stock: (periods: number) => number) =>
    remember(4096, (periods: number) => (periods === 0 ? 0 : stock(periods) / Math.sqrt(periods)));
  return {
    surplus: surplusFactor(z),
    buyer: factor((periods) => stocks.buyer(periods, serviceLevel)),
    vendor: factor((periods) => Math.max(stocks.vendor(periods, serviceLevel), -periods * z)),
  };
}

/** ζ(½) and then ζ(−½), ζ(−1½), … */
const ZETA_HALF = -1.4603545088095868;
const ZETA_BELOW = [
  -0.2078862249773546, -0.025485201889833, 0.0085169287778503, 0.0044410113354794, -0.0030916692472158,
  -0.0026714580198992, 0.0027467679395369, 0.0032690395726002,
];

/**
 * k(z), by Spitzer's series Σ E[(Sₙ)⁺]/n. That needs about 60/z² terms, so below z = 1 its expansion in z is used
 * instead (Chang and Peres).
 */
export function surplusFactor(z: number): number {
  let sum = 0;
  if (z >= 1) {
    for (let n = Math.ceil(64 / (z * z)); n >= 1; n--) sum += normalLoss(z * Math.sqrt(n)) / Math.sqrt(n);
    return sum;
  }
  for (let r = 0, power = z * z; r < ZETA_BELOW.length; r++, power *= (-z * z) / (2 * r))
    sum += (ZETA_BELOW[r] * power) / ((2 * r + 1) * (2 * r + 2));
  return 1 / (2 * z) + z / 4 + (ZETA_HALF + sum) / Math.sqrt(2 * Math.PI);
}

/**
 * Safety stocks in standard deviations, for one period or more. The vendor's is smooth in z because it is not yet held
 * at its floor of −n·z, where the vendor stocks for the commitment alone.
 */
export interface StandardStocks {
  buyer(periods: number, serviceLevel: number): number;
  vendor(periods: number, serviceLevel: number): number;
}

/** Beyond this many periods demand is so spread out that a lattice twice as coarse gives the factor as well. */
const LONG = 64;

export function standardStocks(z: number): StandardStocks {
  if (z >= NORMAL_REACH) return { buyer: plainStock, vendor: plainStock };
  const onStep = remember(3, (step: number) => stocksOnLattice(z, step));
  // A lattice's error goes with the square of its step, so two of them give the limit (Richardson).
  const limit = (side: keyof StandardStocks) => (periods: number, serviceLevel: number) => {
    const step = periods > LONG ? 1 / 2 : 1 / 4;
    return (4 * onStep(step)[side](periods, serviceLevel) - onStep(2 * step)[side](periods, serviceLevel)) / 3;
  };
  return { buyer: limit("buyer"), vendor: limit("vendor") };
}

/** χ(α)·√n, equation (4.25): the safety stock when there is never a surplus. */
export function plainStock(periods: number, serviceLevel: number): number {
  return normalQuantile(serviceLevel) * Math.sqrt(periods);
}

const TRIM: Trim = { negligible: 1e-15, ceiling: Infinity };
const logScale = (chance: number) => Math.log(Math.max(chance, 1e-20));

function stocksOnLattice(z: number, step: number): StandardStocks {
  const sumOver = remember(4, (periods: number) => sampledNormal((periods * z) / step, Math.sqrt(periods) / step));
  const excess = sumOver(1);
  const surplus = steadySurplus(excess, z / step);
  const peakOver = remember(4, peaksOf(excess, surplus.decay, TRIM, sumOver));
  // Only the difference that the surplus makes is read off the lattice, so its error vanishes along with the surplus.
  const stock = (needOver: (periods: number) => Lattice) => (periods: number, serviceLevel: number) => {
    const cover = smoothCover(needOver(periods), surplus, serviceLevel, logScale);
    const plainCover = smoothCover(sumOver(periods), NO_SURPLUS, serviceLevel, logScale);
    return plainStock(periods, serviceLevel) + step * (cover - plainCover);
  };
  return { buyer: stock(sumOver), vendor: stock(peakOver) };
}

/** The normal density at whole numbers. With an sd of a step or more, that keeps all its moments. */
function sampledNormal(mean: number, sd: number): Lattice {
  const first = Math.floor(mean - NORMAL_REACH * sd);
  const chances = new Float64Array(Math.ceil(mean + NORMAL_REACH * sd) - first + 1);
  let total = 0;
  for (let i = 0; i < chances.length; i++) total += chances[i] = Math.exp(-(((first + i - mean) / sd) ** 2) / 2);
  for (let i = 0; i < chances.length; i++) chances[i] /= total;
  return trimmed({ first, chances }, TRIM);
}
